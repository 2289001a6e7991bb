package dev.atomiccss.engine;

import dev.atomiccss.css.Blocks;
import dev.atomiccss.css.CssText;
import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Minifier;
import dev.atomiccss.css.RulePrinter;
import dev.atomiccss.css.Selector;
import dev.atomiccss.extract.Groups;
import dev.atomiccss.extract.Spelling;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites one stylesheet: {@code @apply}, {@code --at-apply}, {@code @screen} and {@code theme()}. The rest passes through. */
final class Directives {
    private static final Pattern APPLY = Pattern.compile(
            "(?:@apply\\s|--(?:at-apply|uno-apply|uno)\\s*:)\\s*(.*?)\\s*(!important)?", Pattern.DOTALL);
    /** The lines with which a Tailwind stylesheet pulls in what the sheet has anyway. */
    private static final Pattern BOILERPLATE =
            Pattern.compile("@(tailwind|unocss|charset)\\b.*|@import\\s+[\"']tailwindcss.*", Pattern.DOTALL);

    private final Engine engine;
    private final Variants variants;
    private final String source;
    private final Set<String> globals = new TreeSet<>();
    /** The bodies of rules for one class, which later rules may apply as they would a utility. */
    private final Map<String, List<Blocks.Node>> ownClasses = new HashMap<>();

    Directives(Engine engine, Variants variants, String source) {
        this.engine = engine;
        this.variants = variants;
        this.source = source;
    }

    String transform(String css) {
        try {
            StringBuilder out = new StringBuilder();
            print(Blocks.parse(css), null, out, out);
            return out + String.join("\n", globals);
        } catch (Blocks.SyntaxException failure) {
            throw error(failure.line(), String.valueOf(failure.getMessage()), "Correct the CSS.");
        }
    }

    /**
     * Prints the content of a block.
     *
     * @param selector what the block's declarations apply to; null outside any rule
     * @param after takes the rules that variants make, which follow the block
     */
    private void print(List<Blocks.Node> nodes, @Nullable String selector, StringBuilder out, StringBuilder after) {
        for (Blocks.Node node : nodes) {
            Matcher apply = APPLY.matcher(node.head());
            if (node.body() != null) {
                block(node, node.body(), selector, out);
            } else if (apply.matches()) {
                apply(node, apply.group(1), apply.group(2) != null, selector, out, after);
            } else if (!BOILERPLATE.matcher(node.head()).matches()) {
                out.append(withTheme(node)).append(node.head().endsWith(":") ? " ;\n" : ";\n");
            }
        }
    }

    private void block(Blocks.Node node, List<Blocks.Node> body, @Nullable String outer, StringBuilder out) {
        String head = node.head().startsWith("@screen ") ? screen(node) : withTheme(node);
        out.append(head).append(" {\n");
        if (head.startsWith("@")) {
            print(body, outer == null ? null : "&", out, out);
            out.append("}\n");
            return;
        }
        StringBuilder after = new StringBuilder();
        print(body, outer == null ? head : relative(head), out, after);
        out.append("}\n").append(after);
        if (outer == null && head.startsWith(".") && CssText.isName(head.substring(1))) {
            ownClasses.putIfAbsent(head.substring(1), body);
        }
    }

    private static String relative(String selectors) {
        return CssText.split(selectors, ',').stream()
                .map(each -> each.contains("&") ? each : "& " + each)
                .collect(Collectors.joining(","));
    }

    private void apply(
            Blocks.Node node,
            String classes,
            boolean important,
            @Nullable String selector,
            StringBuilder out,
            StringBuilder after) {
        if (selector == null) {
            throw error(node.line(), "@apply stands outside any rule", "Move it into one.");
        }
        List<CssRule> rules = new ArrayList<>();
        for (String name : Groups.expand(classes.replaceFirst("(?s)^([\"'])(.*)\\1$", "$2"))) {
            Compiled compiled = engine.compile(name);
            // Taken out meanwhile, so that a class that applies itself is an error and no loop.
            List<Blocks.Node> own = compiled.rules().isEmpty() ? ownClasses.remove(name) : null;
            if (own != null) {
                print(own, selector, out, after);
                ownClasses.put(name, own);
            } else if (compiled.rules().isEmpty()) {
                String meant = engine.correction(name);
                throw error(
                        node.line(),
                        name + " gives no CSS" + (compiled.reason().isEmpty() ? "" : ": " + compiled.reason()),
                        meant != null ? "Did you mean " + meant + "?" : "Remove it, or define it as a shortcut.");
            }
            rules.addAll(compiled.rules());
        }
        Collections.sort(rules);
        for (CssRule rule : rules) {
            Style style = rule.style();
            List<Declaration> declarations = important
                    ? style.declarations().stream()
                            .map(Declaration::asImportant)
                            .toList()
                    : style.declarations();
            globals.addAll(style.globals());
            if (style.parents().isEmpty() && style.selector().equals(Selector.SELF)) {
                declarations.forEach(declaration -> out.append(declaration).append(";\n"));
            } else {
                RulePrinter printer = new RulePrinter(after, false);
                printer.rule(style.parents(), forEach(selector, style.selector()), declarations);
                printer.finish();
            }
        }
    }

    private static String forEach(String selectors, Selector pattern) {
        return CssText.split(selectors, ',').stream()
                .map(each -> {
                    int pseudo = CssText.pseudoElementStart(each);
                    return pattern.withPseudoElement(each.substring(pseudo)).print(each.substring(0, pseudo));
                })
                .collect(Collectors.joining(","));
    }

    private String screen(Blocks.Node node) {
        String name = node.head().substring("@screen ".length()).strip();
        Variant variant = variants.find(name);
        List<Style> wrapped = variant == null ? List.of() : variant.apply(Style.of(List.of()));
        if (wrapped.size() != 1 || wrapped.get(0).parents().size() != 1) {
            List<String> known = engine.theme().scale("breakpoints").keySet().stream()
                    .flatMap(each -> Stream.of(each, "lt-" + each, "at-" + each))
                    .toList();
            throw error(
                    node.line(),
                    "there is no breakpoint " + name,
                    Spelling.advice(name, known, "Use one of: " + String.join(", ", known) + "."));
        }
        return wrapped.get(0).parents().get(0);
    }

    private String withTheme(Blocks.Node node) {
        String text = node.head();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            boolean call = text.startsWith("theme(", i) && (i == 0 || !CssText.isNameChar(text.charAt(i - 1)));
            int end = call ? CssText.indexOf(text, ')', i + "theme(".length()) + 1 : Minifier.tokenEnd(text, i);
            out.append(
                    call
                            ? themeValue(
                                    text.substring(i + "theme(".length(), Math.max(end - 1, i + "theme(".length())),
                                    node.line())
                            : text.substring(i, end));
            i = end;
        }
        return out.toString();
    }

    private String themeValue(String argument, int line) {
        int comma = CssText.indexOf(argument, ',', 0);
        String path = comma < 0 ? argument : argument.substring(0, comma);
        Theme theme = engine.theme();
        String value = theme.lookup(path);
        if (value == null && comma < 0) {
            List<String> paths = theme.scales().stream()
                    .flatMap(scale ->
                            theme.scale(scale).keySet().stream().map(key -> scale + "." + key.replace('-', '.')))
                    .toList();
            throw error(
                    line,
                    "the theme has no " + path,
                    Spelling.advice(
                            path.replaceAll("['\"]", ""),
                            paths,
                            "Write a scale and a key, as in theme(colors.red.500)."));
        }
        return value != null
                ? value.replace(Color.ALPHA_PLACEHOLDER, "1")
                : argument.substring(comma + 1).strip();
    }

    private ConfigurationException error(int line, String problem, String fix) {
        return new ConfigurationException(source + ":" + line, problem, fix);
    }
}
