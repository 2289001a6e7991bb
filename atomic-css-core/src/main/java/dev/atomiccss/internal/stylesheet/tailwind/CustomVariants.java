package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.preset.tailwind4.Branch;
import dev.atomiccss.internal.preset.tailwind4.NestedVariant;
import dev.atomiccss.internal.preset.tailwind4.TailwindVariants;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.StyleNodes;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Variants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Defines the variants of {@code @custom-variant}, and writes out {@code @variant}. */
final class CustomVariants {
    private static final Pattern NAME = Pattern.compile("@?[a-z0-9]([\\w-]*[a-zA-Z0-9])?");
    private static final Pattern COMPOUND = Pattern.compile("(?:not|group|peer|in|has)-(.+?)(?:/.*)?");

    /** Each branch of a variant repeats the content, so nested ones multiply it. */
    private static final int MAX_NODES = 100_000;

    private final Variants variants;

    /** A name that is defined again keeps its first place and gets its last definition. */
    private final Map<String, CssNode.AtRule> definitions = new LinkedHashMap<>();

    private final Map<String, NestedVariant> defined = new HashMap<>();
    private final List<String> defining = new ArrayList<>();

    private CustomVariants(Variants variants) {
        this.variants = variants;
    }

    /** Tells whether a top-level rule defines a variant, which the older {@code @variant} does with a selector or a slot. */
    static boolean isDefinition(CssNode.AtRule rule) {
        return rule.name().equals("custom-variant")
                || (rule.name().equals("variant")
                        && (rule.block() == null
                                || CssNode.walk(rule.children()).anyMatch(node -> node.isAtRule("slot"))));
    }

    /** Adds the variants that these rules define, after the built-in ones. Their theme functions must be written out. */
    static void register(List<CssNode.AtRule> rules, Registry registry) {
        CustomVariants custom = new CustomVariants(registry.variants());
        rules.forEach(rule -> custom.definitions.put(nameOf(rule), rule));
        custom.definitions.forEach(custom::define);
        // They were added as they need each other, and must print as they are written.
        custom.definitions.forEach(
                (name, rule) -> TailwindVariants.define(custom.variants, name, custom.define(name, rule)));
    }

    /** Returns {@code @variant md:hover, focus { ... }} as nested CSS, and likewise those inside it. See {@link #globals}. */
    static List<CssNode> expand(CssNode.AtRule variantRule, Variants variants) {
        List<CssNode> content = expandAll(variantRule.children(), variants);
        List<CssNode> expanded = new ArrayList<>();
        for (NestedVariant stack : stacks(variantRule, variants)) {
            for (Branch branch : stack.branches()) {
                expanded.addAll(nodes(branch, content, variantRule.position()));
            }
        }
        if (CssNode.walk(expanded).limit(MAX_NODES).count() == MAX_NODES) {
            throw CssErrors.at(
                    variantRule, variantRule.head() + " is too large when it is written out", "Nest fewer variants.");
        }
        return expanded;
    }

    /** Returns the top-level CSS that the result of {@link #expand} needs, such as the {@code @property} of {@code before}. */
    static List<String> globals(CssNode.AtRule variantRule, Variants variants) {
        return uses(List.of(variantRule))
                .flatMap(rule -> stacks(rule, variants).stream())
                .flatMap(stack -> stack.globals().stream())
                .distinct()
                .toList();
    }

    private NestedVariant define(String name, CssNode.AtRule rule) {
        NestedVariant variant = defined.get(name);
        if (variant != null) {
            return variant;
        } else if (defining.contains(name)) {
            String circle = String.join(" -> ", defining.subList(defining.indexOf(name), defining.size()));
            throw CssErrors.at(
                    rule,
                    "the variant " + name + " is circular: " + circle + " -> " + name,
                    "Write a selector or an at-rule in place of one @variant.");
        }
        defining.add(name);
        uses(rule.children())
                .flatMap(use -> names(use).stream())
                .flatMap(List::stream)
                .forEach(this::defineFirst);
        defining.remove(name);
        variant = rule.block() == null ? fromList(name, rule) : fromBlock(name, rule);
        defined.put(name, variant);
        TailwindVariants.define(variants, name, variant);
        return variant;
    }

    private void defineFirst(String used) {
        CssNode.AtRule definition = definitions.get(used);
        Matcher compound = COMPOUND.matcher(used);
        if (definition != null) {
            define(used, definition);
        } else if (compound.matches()) {
            defineFirst(compound.group(1));
        }
    }

    /** The selectors share a rule, and each at-rule gets its own. */
    private static NestedVariant fromList(String name, CssNode.AtRule rule) {
        String list = rule.prelude().substring(name.length()).strip();
        boolean enclosed = list.startsWith("(") && list.endsWith(")");
        List<String> heads = enclosed ? members(list.substring(1, list.length() - 1), ',') : List.of();
        if (heads.isEmpty()) {
            throw CssErrors.at(
                    rule,
                    "the variant " + name + (enclosed ? " has an empty selector" : " has no selector in parentheses"),
                    "Write it as in @custom-variant " + name + " (&:hover);");
        }
        List<String> selectors =
                heads.stream().filter(head -> !head.startsWith("@")).toList();
        Stream<String> shared = selectors.isEmpty() ? Stream.of() : Stream.of(String.join(", ", selectors));
        List<Branch> branches = Stream.concat(shared, heads.stream().filter(head -> head.startsWith("@")))
                .map(head -> Branch.of(List.of(head), List.of()))
                .toList();
        return new NestedVariant(branches, List.of(), "", true);
    }

    private NestedVariant fromBlock(String name, CssNode.AtRule rule) {
        if (!rule.prelude().equals(name)) {
            throw CssErrors.at(
                    rule, "the variant " + name + " has both a selector and a block", "Keep one of the two.");
        }
        List<Branch> branches = new ArrayList<>();
        List<String> globals = new ArrayList<>();
        uses(rule.children()).forEach(use -> globals.addAll(globals(use, variants)));
        try {
            collect(expandAll(rule.children(), variants), List.of(), branches, globals);
        } catch (IllegalArgumentException tooLarge) {
            throw CssErrors.at(
                    rule, "the variant " + name + " is too large: " + tooLarge.getMessage(), "Nest less in it.");
        }
        if (branches.isEmpty()) {
            throw CssErrors.at(rule, "the variant " + name + " has no @slot", "Write @slot; where the utility goes.");
        }
        boolean compounds = globals.isEmpty() && uses(rule.children()).findAny().isEmpty();
        return new NestedVariant(
                List.copyOf(branches), globals.stream().distinct().toList(), "", compounds);
    }

    private static void collect(List<CssNode> nodes, List<String> heads, List<Branch> branches, List<String> globals) {
        for (CssNode node : nodes) {
            if (branches.size() == NestedVariant.MAX_BRANCHES) {
                throw new IllegalArgumentException("it gives more than " + NestedVariant.MAX_BRANCHES + " rules");
            } else if (node instanceof CssNode.Property property) {
                branches.add(Branch.of(heads, List.of(StyleNodes.declaration(property))));
            } else if (node.isAtRule("slot")) {
                branches.add(Branch.of(heads, List.of()));
            } else if (node.isAtRule("keyframes") || node.isAtRule("property")) {
                globals.add(Printer.print(List.of(node), true));
            } else if (node instanceof CssNode.AtRule rule && rule.block() == null) {
                throw CssErrors.at(
                        rule,
                        "@" + rule.name() + " cannot stand in a variant",
                        "Write plain declarations, or remove it.");
            } else {
                String head = node instanceof CssNode.AtRule rule ? rule.head() : ((CssNode.Rule) node).selector();
                collect(
                        node.children(),
                        Stream.concat(heads.stream(), Stream.of(head)).toList(),
                        branches,
                        globals);
            }
        }
    }

    private static List<CssNode> expandAll(List<CssNode> nodes, Variants variants) {
        List<CssNode> expanded = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node instanceof CssNode.AtRule rule && rule.name().equals("variant")) {
                expanded.addAll(expand(rule, variants));
            } else {
                expanded.add(node.mapChildren(children -> expandAll(children, variants)));
            }
        }
        return expanded;
    }

    private static List<CssNode> nodes(Branch branch, List<CssNode> content, Position position) {
        List<CssNode> nodes = branch.isSlot()
                ? content
                : branch.declarations().stream()
                        .<CssNode>map(
                                each -> new CssNode.Property(each.property(), each.value(), each.important(), position))
                        .toList();
        for (int i = branch.heads().size() - 1; i >= 0; i--) {
            String head = branch.heads().get(i);
            nodes = List.of(
                    head.startsWith("@")
                            ? CssNode.AtRule.of(head, nodes, position)
                            : new CssNode.Rule(head, nodes, position));
        }
        return nodes;
    }

    /** Returns one variant for each member of the list that a {@code @variant} names. */
    private static List<NestedVariant> stacks(CssNode.AtRule rule, Variants variants) {
        try {
            return names(rule).stream()
                    .map(stack -> stack.stream()
                            .map(name -> find(name, rule, variants))
                            .reduce(NestedVariant::around)
                            .orElseThrow())
                    .toList();
        } catch (IllegalArgumentException tooLarge) {
            throw CssErrors.at(rule, rule.head() + " is too large: " + tooLarge.getMessage(), "Stack fewer variants.");
        }
    }

    private static NestedVariant find(String name, CssNode.AtRule rule, Variants variants) {
        NestedVariant variant = TailwindVariants.find(variants, name);
        if (variant == null) {
            throw CssErrors.at(
                    rule, "there is no variant " + name, "Correct the name, or define it with @custom-variant.");
        }
        return variant;
    }

    private static List<List<String>> names(CssNode.AtRule rule) {
        List<List<String>> stacks = members(rule.prelude(), ',').stream()
                .map(stack -> members(stack, ':'))
                .toList();
        if (stacks.isEmpty() || stacks.contains(List.<String>of())) {
            throw CssErrors.at(
                    rule, rule.head() + " lacks a variant's name", "Write it as in @variant md:hover, focus { ... }.");
        }
        return stacks;
    }

    /** Splits outside brackets and strings; gives nothing if a member is empty. */
    private static List<String> members(String text, char separator) {
        List<String> members = new ArrayList<>();
        int start = 0;
        while (start <= text.length()) {
            int found = CssText.indexOf(text, separator, start);
            int end = found < 0 ? text.length() : found;
            members.add(text.substring(start, end).strip());
            start = end + 1;
        }
        return members.contains("") ? List.of() : members;
    }

    private static String nameOf(CssNode.AtRule rule) {
        String name = rule.prelude().split("\\s", 2)[0];
        if (!NAME.matcher(name).matches()) {
            throw CssErrors.at(
                    rule,
                    "\"" + name + "\" cannot name a variant",
                    "Use letters, digits, dashes and underscores, start with a lower-case letter or a digit, "
                            + "and leave a space before the selector.");
        }
        return name;
    }

    private static Stream<CssNode.AtRule> uses(List<CssNode> nodes) {
        return CssNode.walk(nodes).filter(node -> node.isAtRule("variant")).map(CssNode.AtRule.class::cast);
    }
}
