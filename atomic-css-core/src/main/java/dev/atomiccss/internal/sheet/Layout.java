package dev.atomiccss.internal.sheet;

import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.spi.SheetLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link SheetLayout}, ready to be printed around any rules. Thread-safe. */
public final class Layout {
    private static final Pattern SLOT = Pattern.compile("(?m) *@slot (rules|variables|preflights|layer [\\w-]+);\\n?");

    /** Safari before 16.4 and Firefox before 128, which lack {@code @property}. */
    private static final String WITHOUT_PROPERTY_RULES =
            "((-webkit-hyphens: none) and (not (margin-trim: block))) or ((-moz-orient: inline) and (not (color:rgb(from red r g b))))";

    private final OnDemandCss onDemand;
    private final HoistedImports nodes;
    private final boolean hasPreflightsSlot;
    private final Slot rulesSlot;
    private final Slot variablesSlot;
    private final Map<String, Slot> layerSlots = new HashMap<>();
    private final Map<Boolean, String> printed = new ConcurrentHashMap<>();
    private final OnDemandCss.Usage ownUsage;

    /**
     * Where a slot stands.
     *
     * @param parents the at-rules and selectors around it
     * @param following the rest of the stylesheet, from the slot on
     */
    private record Slot(List<String> parents, List<CssNode> following) {}

    /** Takes the layout's stylesheet as a tree, with no directives left. */
    public Layout(SheetLayout layout, List<CssNode> tree) {
        Slot nowhere = new Slot(List.of(), List.of());
        Optional<Slot> variables = find("variables", tree, List.of());
        List<CssNode> all = new ArrayList<>(tree);
        // The lowest layer takes the fallback for @property, which a sheet with no cascade layers can do without.
        if (variables.isPresent()
                || !find("rules", tree, List.of()).orElse(nowhere).parents.isEmpty()) {
            all.add(0, new CssNode.AtRule("layer", "properties", null, Position.GENERATED));
        }
        this.onDemand = new OnDemandCss(layout);
        this.nodes = HoistedImports.of(all, false);
        this.rulesSlot = find("rules", tree, List.of()).orElse(nowhere);
        this.variablesSlot = variables.orElse(nowhere);
        this.hasPreflightsSlot = find("preflights", tree, List.of()).isPresent();
        for (Matcher slot = SLOT.matcher(text(true)); slot.find(); ) {
            if (slot.group(1).startsWith("layer ")) {
                layerSlots.put(
                        slot.group(1).substring("layer ".length()),
                        find(slot.group(1), tree, List.of()).orElse(nowhere));
            }
        }
        this.ownUsage = onDemand.always().add(text(true));
    }

    /** Returns the variables and keyframes that a sheet has only if it uses them, as text; empty if there are none. */
    public String onDemandText() {
        return onDemand.text();
    }

    /** The at-rules around the generated rules of a layer. */
    List<String> parents(String layer) {
        return layerSlots.getOrDefault(layer, rulesSlot).parents;
    }

    /** What stands between the rules of a layer and the next slot. */
    List<CssNode> following(String layer) {
        return layerSlots.getOrDefault(layer, rulesSlot).following.stream()
                .takeWhile(node -> !node.isAtRule("slot"))
                .toList();
    }

    /** Tells whether two layers print in one slot. */
    boolean together(String layer, String other) {
        return layer.equals(other) || !(layerSlots.containsKey(layer) || layerSlots.containsKey(other));
    }

    boolean hasPreflightsSlot() {
        return hasPreflightsSlot;
    }

    /** What the printed CSS needs besides itself. Several threads may add to it. */
    final class Needs {
        private final OnDemandCss.Usage usage = onDemand.new Usage();
        private final Set<String> globals = new TreeSet<>();

        /** Takes CSS, and the globals of its styles. */
        void add(String css, Set<String> ownGlobals) {
            OnDemandCss.Usage own = onDemand.new Usage().add(css);
            for (String global : ownGlobals) {
                if (isVariable(global)) {
                    own.addVariable(global);
                } else {
                    own.add(global);
                }
            }
            synchronized (this) {
                usage.add(own);
                globals.addAll(ownGlobals);
            }
        }
    }

    Needs needs(Set<String> globals) {
        Needs needs = new Needs();
        needs.add("", globals);
        return needs;
    }

    String sheet(String imports, String preflights, Map<String, String> layers, Needs needs, boolean minify) {
        Map<String, String> others = new LinkedHashMap<>(layers);
        others.keySet().removeAll(layerSlots.keySet());
        needs.usage.add(ownUsage);
        List<String> parts = new ArrayList<>(List.of(Printer.print(nodes.top(), minify), imports));
        String text = text(minify);
        int copied = 0;
        for (Matcher slot = SLOT.matcher(text); slot.find(); copied = slot.end()) {
            parts.add(text.substring(copied, slot.start()));
            switch (slot.group(1)) {
                case "rules" -> parts.addAll(others.values());
                case "preflights" -> parts.add(preflights);
                case "variables" -> parts.add(Printer.print(variables(":root, :host", needs.usage), minify));
                default -> parts.add(layers.getOrDefault(slot.group(1).substring("layer ".length()), ""));
            }
        }
        parts.add(text.substring(copied));
        parts.add(printGlobals(needs, minify));
        return String.join("", parts);
    }

    /** Prints rules that follow the sheet. Their variables have no specificity, so they override none that it has. */
    String supplement(Map<String, String> layers, Needs needs, boolean minify) {
        StringBuilder css = new StringBuilder(
                inside(variablesSlot.parents, Printer.print(variables(":where(:root)", needs.usage), minify)));
        layers.forEach((layer, rules) -> css.append(inside(parents(layer), rules)));
        return css + printGlobals(needs, minify);
    }

    /** Returns declarations that need no variable of the sheet. */
    String selfContained(String declarations) {
        return onDemand.withFallbacks(declarations, 0);
    }

    /** Returns the theme's keyframes that declarations use. */
    List<String> keyframes(String declarations) {
        return onDemand.new Usage().add(declarations).keyframes();
    }

    /** Tells whether a style's global is the name of a variable, and no CSS. */
    static boolean isVariable(String global) {
        return global.startsWith("--");
    }

    private static List<CssNode> variables(String selector, OnDemandCss.Usage usage) {
        List<CssNode> variables = usage.variables();
        return variables.isEmpty() ? List.of() : List.of(new CssNode.Rule(selector, variables, Position.GENERATED));
    }

    private static String printGlobals(Needs needs, boolean minify) {
        StringBuilder out = new StringBuilder();
        Printer printer = new Printer(out, minify);
        StringBuilder propertyRules = new StringBuilder();
        for (String global : needs.globals) {
            if (!isVariable(global)) {
                printer.raw(global);
                propertyRules.append(global.startsWith("@property") ? global : "");
            }
        }
        for (String rule : needs.usage.keyframes()) {
            printer.raw(minify ? Printer.minify(rule) : rule);
        }
        StringBuilder initialValues = new StringBuilder();
        for (CssNode node : CssTree.parse(propertyRules.toString(), "").nodes()) {
            initialValues.append(
                    node instanceof CssNode.AtRule rule && rule.name().equals("property") ? initialValue(rule) : "");
        }
        if (!initialValues.isEmpty()) {
            printer.rule(
                    List.of("@layer properties", "@supports " + WITHOUT_PROPERTY_RULES),
                    "*,::before,::after,::backdrop",
                    initialValues.toString());
        }
        printer.finish();
        return out.toString();
    }

    private static String initialValue(CssNode.AtRule propertyRule) {
        String value = "initial";
        boolean inherits = false;
        for (CssNode node : propertyRule.children()) {
            if (node instanceof CssNode.Property descriptor) {
                value = descriptor.name().equals("initial-value") ? descriptor.value() : value;
                inherits = descriptor.name().equals("inherits")
                        ? descriptor.value().equals("true")
                        : inherits;
            }
        }
        return inherits ? "" : propertyRule.prelude() + ":" + value + ";";
    }

    private static String inside(List<String> parents, String css) {
        return css.isEmpty()
                ? ""
                : parents.stream().map(parent -> parent + "{").collect(Collectors.joining())
                        + css
                        + "}".repeat(parents.size());
    }

    private String text(boolean minify) {
        return printed.computeIfAbsent(minify, key -> Printer.print(nodes.rest(), key));
    }

    private static Optional<Slot> find(String name, List<CssNode> tree, List<String> parents) {
        for (int i = 0; i < tree.size(); i++) {
            CssNode node = tree.get(i);
            if (node instanceof CssNode.AtRule rule
                    && rule.name().equals("slot")
                    && rule.prelude().equals(name)) {
                return Optional.of(new Slot(parents, tree.subList(i + 1, tree.size())));
            } else if (!node.children().isEmpty()) {
                String head = node instanceof CssNode.AtRule rule ? rule.head() : ((CssNode.Rule) node).selector();
                Optional<Slot> inner = find(
                        name,
                        node.children(),
                        Stream.concat(parents.stream(), Stream.of(head)).toList());
                if (inner.isPresent()) {
                    List<CssNode> following = new ArrayList<>(tree.subList(i + 1, tree.size()));
                    following.add(0, CssNode.AtRule.of(head, inner.get().following, node.position()));
                    return Optional.of(new Slot(inner.get().parents, following));
                }
            }
        }
        return Optional.empty();
    }
}
