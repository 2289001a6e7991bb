package dev.atomiccss.internal.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.compile.Collation;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.spi.Layers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints sorted rules, layer by layer, each layer after its preflights. */
public final class SheetPrinter {
    private static final List<String> BASE_LAYERS = List.of(Layers.RESET, Layers.PREFLIGHTS);

    private static final Pattern IMPORT = Pattern.compile("@(?i:import)");

    private final RuleRegistry registry;
    private final @Nullable Layout layout;
    private final Predicate<String> preflights;
    private final boolean minify;
    private final String scope;

    private final StringBuilder imports = new StringBuilder();
    private final String included;

    public SheetPrinter(
            RuleRegistry registry,
            @Nullable Layout layout,
            Predicate<String> preflights,
            boolean minify,
            String scope,
            String included) {
        this.registry = registry;
        this.layout = layout;
        this.preflights = preflights;
        this.minify = minify;
        this.scope = scope;
        this.included = IMPORT.matcher(included).find() ? withoutImports(included) : included;
    }

    /** Prints one class's rules with what they need, minified and outside any layer. */
    public static String printAlone(List<CssRule> rules) {
        List<CssRule> sorted = new ArrayList<>(rules);
        Collections.sort(sorted);
        return PrintedRules.of(sorted, "", true, null).withGlobals(true);
    }

    /** Returns the CSS of each layer that has any, in print order. */
    public Map<String, String> layers(List<CssRule> sorted) {
        return layers(sorted, null);
    }

    /** Prints a whole sheet. */
    public String sheet(List<CssRule> sorted) {
        if (layout == null) {
            return join(layers(sorted));
        }
        Layout.Needs needs = layout.needs(registry.layoutGlobals());
        Map<String, String> layers = layers(sorted, needs);
        StringBuilder base = new StringBuilder();
        for (String layer : layout.hasPreflightsSlot() ? BASE_LAYERS : List.<String>of()) {
            base.append(requireNonNullElse(layers.remove(layer), ""));
        }
        return layout.sheet(imports.toString(), base.toString(), layers, needs, minify);
    }

    /** Prints rules that stand after a sheet. */
    public String supplement(List<CssRule> sorted) {
        if (layout == null) {
            return join(layers(sorted));
        }
        Layout.Needs needs = layout.needs(Set.of());
        return layout.supplement(layers(sorted, needs), needs, minify);
    }

    /** The stylesheet around the rules; null if they stand alone. */
    @Nullable
    Layout layout() {
        return layout;
    }

    /** Notes what the CSS needs of the layout, or with no layout prints the globals in their layer. */
    private Map<String, String> layers(List<CssRule> sorted, Layout.@Nullable Needs needs) {
        Map<String, List<CssRule>> byLayer = new HashMap<>();
        for (int start = 0, end = 0; start < sorted.size(); start = end) {
            end = endOfLayer(sorted, start);
            byLayer.put(sorted.get(start).layer(), sorted.subList(start, end));
        }
        Map<String, String> layers = new LinkedHashMap<>();
        for (String layer : inOrder(byLayer.keySet())) {
            List<String> parts = new ArrayList<>();
            for (String css : writtenCss(layer)) {
                parts.add(minify ? Printer.minify(css) : css + "\n");
            }
            PrintedRules rules = PrintedRules.of(byLayer.getOrDefault(layer, List.of()), scope, minify, needs);
            if (needs != null) {
                parts.forEach(css -> needs.add(css, Set.of()));
            }
            parts.add(needs != null ? rules.css() : rules.withGlobals(minify));
            String css = parts.size() == 1 ? parts.get(0) : String.join("", parts);
            if (!css.isEmpty()) {
                layers.put(layer, css);
            }
        }
        return layers;
    }

    /** A binary search, which spares a pass that would fetch every rule from memory. */
    private static int endOfLayer(List<CssRule> sorted, int start) {
        String layer = sorted.get(start).layer();
        int inside = start;
        int end = sorted.size();
        while (end - inside > 1) {
            int middle = (inside + end) >>> 1;
            if (sorted.get(middle).layer().equals(layer)) {
                inside = middle;
            } else {
                end = middle;
            }
        }
        return end;
    }

    /** Joins printed layers into a sheet. */
    private String join(Map<String, String> layers) {
        String newline = minify ? "" : "\n";
        boolean asCss = registry.settings().cssLayers();
        List<String> parts = new ArrayList<>(List.of(imports.toString()));
        if (asCss && !layers.isEmpty()) {
            // Also names the empty layers, for which a page may bring rules later.
            parts.add("@layer " + String.join(",", inOrder(layers.keySet())) + ";" + newline);
        }
        for (Map.Entry<String, String> layer : layers.entrySet()) {
            parts.add(
                    asCss
                            ? "@layer " + layer.getKey() + "{" + newline
                            : minify ? "" : "/* layer: " + layer.getKey() + " */\n");
            parts.add(layer.getValue());
            parts.add(asCss ? "}" + newline : "");
        }
        return String.join("", parts);
    }

    /** The CSS that a layer starts with. */
    List<String> writtenCss(String layer) {
        List<String> written = new ArrayList<>();
        if (preflights.test(layer)) {
            written.addAll(registry.preflights().getOrDefault(layer, List.of()));
        }
        if (layer.equals(Layers.STYLES) && !included.isBlank()) {
            written.add(included.strip());
        }
        return written;
    }

    /** The layers that start between a rule of one layer and a later rule, where the order of the text decides ties. */
    List<String> layersAfter(String layer, Optional<String> until) {
        if (registry.settings().cssLayers() || until.equals(Optional.of(layer))) {
            return List.of();
        }
        List<String> all = inOrder(Set.copyOf(List.of(layer, until.orElse(layer))));
        return all.subList(
                all.indexOf(layer) + 1, until.map(last -> all.indexOf(last) + 1).orElse(all.size()));
    }

    /** The at-rules that a rule is printed in. */
    List<String> parentsOf(CssRule rule) {
        List<String> around = layout != null
                ? layout.parents(rule.layer())
                : registry.settings().cssLayers() ? List.of("@layer " + rule.layer()) : List.of();
        List<String> parents = new ArrayList<>(around);
        parents.addAll(rule.style().parents());
        return parents;
    }

    /** Tells whether a rule can be added to a layer without changing the order of the cascade layers. */
    boolean declares(String layer) {
        return !registry.settings().cssLayers() || registry.layers().containsKey(layer);
    }

    private String withoutImports(String css) {
        HoistedImports hoisted = HoistedImports.of(
                CssTree.parse(css, "").nodes(), registry.settings().cssLayers());
        imports.append(Printer.print(hoisted.top(), minify));
        return Printer.print(hoisted.rest(), false);
    }

    private List<String> inOrder(Set<String> used) {
        Set<String> all = new HashSet<>(used);
        all.addAll(registry.layers().keySet());
        all.addAll(registry.preflights().keySet());
        List<String> sorted = new ArrayList<>(all);
        sorted.sort((first, second) -> {
            int result = Integer.compare(
                    registry.layers().getOrDefault(first, 0), registry.layers().getOrDefault(second, 0));
            return result != 0 ? result : Collation.compare(first, second);
        });
        return sorted;
    }
}
