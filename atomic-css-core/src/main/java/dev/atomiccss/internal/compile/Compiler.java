package dev.atomiccss.internal.compile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.scan.ClassScanner;
import dev.atomiccss.internal.syntax.Containment;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.spi.Blocker;
import dev.atomiccss.spi.Candidate;
import dev.atomiccss.spi.ClassOrder;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns one candidate into finished rules. Whatever goes wrong stays with that candidate. */
public final class Compiler {
    /** How many variants a class may have. */
    public static final int MAX_VARIANTS = 16;

    private final RuleRegistry registry;

    public Compiler(RuleRegistry registry) {
        this.registry = registry;
    }

    /** What a class is compiled for. */
    private enum Purpose {
        SHEET,
        APPLY,
        COMPARISON
    }

    /** Compiles one class; never throws. */
    public Compiled compile(String raw) {
        return compile(raw, new Lookup(registry), Purpose.SHEET);
    }

    /** For {@code @apply}. A library's stylesheet cannot know the application's prefix, so there it may be left out, as in a shortcut. */
    public Compiled compileApplied(String raw) {
        return compile(raw, new Lookup(registry), Purpose.APPLY);
    }

    /** Leaves each member of a shortcut a rule of its own, to be compared with other classes. */
    public Compiled compileByMember(String raw) {
        return compile(raw, new Lookup(registry), Purpose.COMPARISON);
    }

    /** Returns what gives each thread a compiler for its share of many classes. They reuse each other's work. */
    public Supplier<Function<String, List<CssRule>>> batch(int classes) {
        Map<String, RuleTable.Hit> shared = new ConcurrentHashMap<>(classes);
        return () -> {
            Lookup lookup = new Lookup(registry, shared);
            return name -> compile(name, lookup, Purpose.SHEET).rules();
        };
    }

    /**
     * Returns the classes of a shortcut that give no CSS.
     *
     * @throws IllegalArgumentException if it is circular, or past a limit
     */
    public List<String> unknownMembers(String shortcut) {
        Resolver resolver = new Resolver(registry, new Lookup(registry), shortcut, false);
        resolver.resolve(shortcut);
        return resolver.unknownMembers();
    }

    private Compiled compile(String raw, Lookup lookup, Purpose purpose) {
        if (raw.length() > ClassScanner.MAX_CLASS_LENGTH) {
            return Compiled.nothing(raw, false, "it is longer than " + ClassScanner.MAX_CLASS_LENGTH + " characters");
        }
        try {
            return compileOrFail(raw, lookup, purpose);
        } catch (RuntimeException | StackOverflowError failure) {
            // A user's regular expression can overflow the stack on a long name.
            boolean refusal = failure instanceof IllegalArgumentException && failure.getMessage() != null;
            return Compiled.nothing(
                    raw, false, refusal ? requireNonNull(failure.getMessage()) : "a rule failed: " + failure);
        }
    }

    private Compiled compileOrFail(String raw, Lookup lookup, Purpose purpose) {
        boolean applied = purpose == Purpose.APPLY;
        Candidate candidate = new Candidate(raw, null);
        // A new JVM would allocate an iterator for each of these loops, which makes a tenth of a sheet's garbage.
        for (int i = 0; i < registry.candidateHooks().size(); i++) {
            candidate = registry.candidateHooks().get(i).apply(candidate);
        }
        Resolver resolver = new Resolver(registry, lookup, raw, applied);
        List<Resolver.OrderedStyle> styles = resolver.resolve(candidate.name());
        Resolver.ParsedClass parsed = resolver.parsed();
        for (int i = 0; i < registry.blockers().size(); i++) {
            Blocker blocker = registry.blockers().get(i);
            String reason = blocker.reason(raw);
            boolean decided = reason != null || parsed.utility().equals(raw) || blocker instanceof ExactBlocker;
            reason = decided ? reason : blocker.reason(parsed.utility());
            if (reason != null) {
                return Compiled.nothing(raw, true, reason);
            }
        }
        if (styles.isEmpty()) {
            return Compiled.nothing(raw, false, "");
        }
        for (int i = 0; i < registry.styleHooks().size(); i++) {
            Variant hook = registry.styleHooks().get(i);
            styles = applied && hook instanceof ImportantSetting ? styles : Resolver.apply(hook, styles);
        }
        String self = candidate.selector() != null ? candidate.selector() : Escapes.classSelector(raw);
        if (resolver.isShortcut() && purpose != Purpose.COMPARISON) {
            styles = registry.order() == null ? merge(styles) : mergeNeighbours(styles);
        }
        List<CssRule> rules = finish(styles, self, resolver.isShortcut() ? Layers.SHORTCUTS : Layers.DEFAULT);
        if (hasSyntax(raw) || (!candidate.name().equals(raw) && hasSyntax(candidate.name()))) {
            for (int i = 0; i < rules.size(); i++) {
                rules.set(i, contained(rules.get(i), candidate.selector() == null));
            }
        }
        return new Compiled(raw, rules, false, "", parsed);
    }

    /** Compiles a style from Java. */
    public List<CssRule> compile(Css css) {
        String name = css.className();
        List<Style> styles = css.toStyles(registry.theme(), registry.variants());
        List<Resolver.OrderedStyle> placed = styles.stream()
                .map(style -> new Resolver.OrderedStyle(style, 0).with(style, registry.order() == null ? "" : name))
                .toList();
        for (Variant hook : registry.styleHooks()) {
            placed = Resolver.apply(hook, placed);
        }
        return finish(placed, "." + name, Layers.DEFAULT);
    }

    /** A shortcut's members print in the order of their rules, and share a block where they can. */
    private static List<Resolver.OrderedStyle> merge(List<Resolver.OrderedStyle> styles) {
        List<Resolver.OrderedStyle> sorted = new ArrayList<>(styles);
        sorted.sort(Comparator.comparingInt(Resolver.OrderedStyle::order));
        Map<List<Object>, Resolver.OrderedStyle> blocks = new LinkedHashMap<>();
        for (Resolver.OrderedStyle next : sorted) {
            Style style = next.style();
            blocks.merge(List.of(style.parents(), style.selector(), style.order()), next, Compiler::join);
        }
        // One order for all blocks, so that hover: comes before focus: whichever rules they hold.
        return blocks.values().stream()
                .map(block ->
                        new Resolver.OrderedStyle(block.style(), sorted.get(0).order()))
                .toList();
    }

    /** Under a {@link ClassOrder} the members are in their order already, which a block must not change. */
    private static List<Resolver.OrderedStyle> mergeNeighbours(List<Resolver.OrderedStyle> styles) {
        List<Resolver.OrderedStyle> blocks = new ArrayList<>();
        for (Resolver.OrderedStyle next : styles) {
            Style last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1).style();
            boolean same = last != null
                    && last.parents().equals(next.style().parents())
                    && last.selector().equals(next.style().selector())
                    && Objects.equals(last.order().layer(), next.style().order().layer());
            blocks.add(same ? join(blocks.remove(blocks.size() - 1), next) : next);
        }
        return blocks;
    }

    private static Resolver.OrderedStyle join(Resolver.OrderedStyle first, Resolver.OrderedStyle second) {
        List<Declaration> declarations = new ArrayList<>(first.style().declarations());
        declarations.removeAll(second.style().declarations());
        declarations.addAll(second.style().declarations());
        Style style = first.style().withDeclarations(declarations);
        for (String global : second.style().globals()) {
            style = style.needing(global);
        }
        return first.with(style);
    }

    private List<CssRule> finish(List<Resolver.OrderedStyle> styles, String self, String defaultLayer) {
        List<CssRule> rules = new ArrayList<>(styles.size());
        for (int i = 0; i < styles.size(); i++) {
            Resolver.OrderedStyle placed = styles.get(i);
            Style style = placed.style();
            String layer = requireNonNullElse(style.order().layer(), defaultLayer);
            rules.add(CssRule.of(self, layer, registry.layers().getOrDefault(layer, 0), placed, i));
        }
        return rules;
    }

    /** A name made of these characters alone cannot open or close anything, wherever a rule puts it. */
    private static boolean hasSyntax(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Escapes.isNameChar(c) && c != ':' && c != '/' && c != '.') {
                return true;
            }
        }
        return false;
    }

    /** With {@code escaped}, a selector that is only the class needs no check. */
    private static CssRule contained(CssRule rule, boolean escaped) {
        Style style = rule.style();
        require(
                (escaped && rule.selector().equals(rule.self()))
                        || (Containment.isContained(rule.selector())
                                && !rule.selector().contains("</")
                                && !rule.selector().startsWith("@")),
                "selector");
        if (rule.block().endsWith("}")) {
            String nested = style.selector().print("&");
            require(Containment.isContained(nested) && !nested.contains("</"), "selector");
        }
        require(Escapes.isName(rule.layer().replace('.', '-')), "layer");
        for (String parent : style.parents()) {
            require(Containment.isContained(parent) && !parent.contains("</"), "at-rule");
        }
        for (Declaration declaration : style.declarations()) {
            require(
                    Escapes.isName(declaration.property()) && Containment.isContained(declaration.value()),
                    "declaration");
        }
        return !rule.block().contains("</")
                ? rule
                : rule.withStyle(style.withDeclarations(style.declarations().stream()
                        .map(each -> each.value().contains("</")
                                ? each.withValue(Containment.forStyleElement(each.value()))
                                : each)
                        .toList()));
    }

    private static void require(boolean contained, String part) {
        if (!contained) {
            throw new IllegalArgumentException("its CSS would not stay inside its " + part);
        }
    }
}
