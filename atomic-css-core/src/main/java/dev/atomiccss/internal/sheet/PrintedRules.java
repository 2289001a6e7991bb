package dev.atomiccss.internal.sheet;

import dev.atomiccss.css.Selector;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.internal.syntax.SelectorList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one layer as text.
 *
 * @param globals the top-level CSS that they need
 */
record PrintedRules(String css, Set<String> globals) {
    private static final int CHUNK = 64;
    private static final int USUAL_LENGTH = 96;

    /** Prints sorted rules, many of them on every core, and notes what they need of a layout. */
    static PrintedRules of(List<CssRule> sorted, String scope, boolean minify, Layout.@Nullable Needs needs) {
        int parts = Sheet.coresFor(sorted.size());
        if (parts == 1) {
            return print(sorted, scope, minify, needs);
        }
        List<PrintedRules> pieces = Cores.map(parts, part -> {
            int start = boundaryFrom(sorted, sorted.size() / parts * part);
            int end = part == parts - 1 ? sorted.size() : boundaryFrom(sorted, sorted.size() / parts * (part + 1));
            return print(sorted.subList(start, end), scope, minify, needs);
        });
        List<String> texts = new ArrayList<>();
        Set<String> globals = new HashSet<>();
        for (PrintedRules piece : pieces) {
            texts.add(piece.css);
            globals.addAll(piece.globals);
        }
        return new PrintedRules(String.join("", texts), globals);
    }

    /** Returns the rules with their top-level CSS after them. */
    String withGlobals(boolean minify) {
        if (globals.isEmpty()) {
            return css;
        }
        StringBuilder out = new StringBuilder();
        Printer printer = new Printer(out, minify);
        for (String global : new TreeSet<>(globals)) {
            if (!Layout.isVariable(global)) {
                printer.raw(global);
            }
        }
        return css.concat(out.toString());
    }

    /** Returns the next index at which no at-rule stays open, so that the bytes do not depend on the number of cores. */
    private static int boundaryFrom(List<CssRule> rules, int from) {
        int index = from;
        while (index > 0 && index < rules.size() && !closesBetween(rules.get(index - 1), rules.get(index))) {
            index++;
        }
        return index;
    }

    private static boolean closesBetween(CssRule rule, CssRule next) {
        List<String> parents = rule.style().parents();
        return isPrinted(rule)
                && isPrinted(next)
                && (parents.isEmpty() || !parents.equals(next.style().parents()));
    }

    private static boolean isPrinted(CssRule rule) {
        return !rule.block().isEmpty() && !rule.selector().isEmpty();
    }

    private static PrintedRules print(List<CssRule> rules, String scope, boolean minify, Layout.@Nullable Needs needs) {
        StringBuilder out = new StringBuilder(rules.size() * USUAL_LENGTH);
        Printer printer = new Printer(out, minify);
        Set<String> globals = new HashSet<>();
        List<CssRule> printed = new ArrayList<>(Math.min(CHUNK, rules.size()));
        for (int start = 0; start < rules.size(); start += CHUNK) {
            // In a short loop of its own, the processor fetches many rules from memory at once.
            printed.clear();
            for (int i = start; i < Math.min(start + CHUNK, rules.size()); i++) {
                CssRule rule = rules.get(i);
                if (!rule.style().globals().isEmpty()) {
                    globals.addAll(rule.style().globals());
                }
                if (isPrinted(rule)) {
                    printed.add(rule);
                }
            }
            for (CssRule rule : printed) {
                printer.rule(
                        rule.style().parents(), scope.isEmpty() ? rule.selector() : scoped(rule, scope), rule.block());
            }
        }
        printer.finish();
        String css = out.toString();
        if (needs != null) {
            needs.add(css, globals);
        }
        return new PrintedRules(css, globals);
    }

    /** The scope goes inside the ancestors, since {@code .dark} usually stands on the root element. */
    private static String scoped(CssRule rule, String scope) {
        Selector selector = rule.style().selector();
        String head = selector.ancestors() + (scope.indexOf(',') < 0 ? scope : ":is(" + scope + ")") + " ";
        return SelectorList.parse(selector.withAncestors("").print(rule.self())).print(each -> head + each);
    }
}
