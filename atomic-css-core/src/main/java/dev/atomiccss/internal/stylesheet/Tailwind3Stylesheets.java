package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.SheetLayout;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The application's stylesheets, read as Tailwind 3 reads them. {@code @tailwind} marks where the generated rules go, and
 * {@code @layer base}, {@code components} and {@code utilities} move CSS there; they are no cascade layers.
 *
 * @param nodes the stylesheets, with their imports compiled in
 */
public record Tailwind3Stylesheets(List<CssNode> nodes) implements Preset {
    /** The preset's name. */
    public static final String NAME = "tailwind3-stylesheets";

    /** The places of a sheet, in the order that they have where a stylesheet does not mark them. */
    private static final List<String> PLACES = List.of("base", "components", "utilities", "variants");

    /** After what the key {@code add} brings, as a stylesheet comes after the plugins. */
    private static final int FIRST_RANK = 2 * RuleRegistry.OWN_PLACE;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void configure(Registry spi) {
        // The layout is a tree, and @apply needs the compiler, neither of which the spi has.
        RuleRegistry registry = (RuleRegistry) spi;
        List<CssNode> marked = withMarks(nodes);
        if (!hasMark(marked, "base")) {
            registry.preflights().remove(Layers.RESET);
        }
        LayerClasses classes =
                new LayerClasses(layer("components", marked), layer("utilities", marked), FIRST_RANK, registry.rules());
        Map<String, UnaryOperator<List<CssNode>>> resolvers =
                Map.of("components", classes::resolveComponents, "utilities", classes::resolveUtilities);
        if (registry.layout() == null) {
            registry.layout(new SheetLayout("", Map.of(), Set.of(), Map.of()));
        }
        registry.whenReady(directives -> {
            List<CssNode> tree = layout(DuplicateDeclarations.collapse(directives.apply(marked)), resolvers);
            registry.layoutTree(() -> tree);
        });
    }

    private static List<CssNode> layout(List<CssNode> plain, Map<String, UnaryOperator<List<CssNode>>> resolvers) {
        List<CssNode> tree = new ArrayList<>(hasMark(plain, "base") ? List.of() : layer("base", plain));
        tree.addAll(filled(
                plain.stream().filter(node -> layerOf(node) == null).toList(),
                place -> resolvers.getOrDefault(place, always -> always).apply(layer(place, plain))));
        return tree;
    }

    /** Puts the slot of the generated rules in place of each mark, and after it the stylesheets' own CSS. */
    private static List<CssNode> filled(List<CssNode> nodes, Function<String, List<CssNode>> ownCss) {
        List<CssNode> tree = new ArrayList<>();
        for (CssNode node : nodes) {
            String place = PLACES.stream()
                    .filter(each -> node.equals(slot(each)))
                    .findFirst()
                    .orElse(null);
            if (place == null) {
                tree.add(node.mapChildren(children -> filled(children, ownCss)));
            } else {
                tree.add(slot(
                        place.equals("base") ? "preflights" : place.equals("utilities") ? "rules" : "layer " + place));
                tree.addAll(ownCss.apply(place));
            }
        }
        return tree;
    }

    /** Marks every place, also those that the stylesheets do not. */
    private static List<CssNode> withMarks(List<CssNode> nodes) {
        Set<String> found = new HashSet<>();
        List<CssNode> marked = marked(nodes, found);
        if (found.isEmpty()) {
            marked.addAll(0, List.of(slot("base"), slot("components")));
            found.add("components");
        }
        if (!found.contains("utilities")) {
            marked.add(slot("utilities"));
        }
        if (!found.contains("components")) {
            marked = withComponentsBeforeUtilities(marked);
        }
        if (!found.contains("variants")) {
            marked.add(slot("variants"));
        }
        return marked;
    }

    /** Writes the first mark of each place as a slot of its name. A mark may stand in a block, such as a cascade layer. */
    private static List<CssNode> marked(List<CssNode> nodes, Set<String> found) {
        List<CssNode> marked = new ArrayList<>();
        for (CssNode node : nodes) {
            String place = placeMarkedBy(node);
            if (place == null) {
                marked.add(layerOf(node) == null ? node.mapChildren(children -> marked(children, found)) : node);
            } else if (found.add(place)) {
                List<CssNode> slot = List.of(slot(place));
                marked.addAll(ImportRule.parse((CssNode.AtRule) node)
                        .map(rule -> rule.wrap(slot))
                        .orElse(slot));
            }
        }
        return marked;
    }

    private static List<CssNode> withComponentsBeforeUtilities(List<CssNode> nodes) {
        List<CssNode> marked = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node.equals(slot("utilities"))) {
                marked.add(slot("components"));
            }
            marked.add(node.mapChildren(Tailwind3Stylesheets::withComponentsBeforeUtilities));
        }
        return marked;
    }

    private static @Nullable String placeMarkedBy(CssNode node) {
        if (!(node instanceof CssNode.AtRule rule)) {
            return null;
        }
        String place = switch (rule.name()) {
            case "tailwind" -> rule.prelude();
            case "import" ->
                ImportRule.parse(rule)
                        .filter(ImportRule::isTailwind)
                        .map(imported -> imported.url().replaceAll("^tailwindcss/|\\.css$", ""))
                        .orElse("");
            default -> "";
        };
        return PLACES.contains(place) ? place : place.equals("screens") ? "variants" : null;
    }

    private static List<CssNode> layer(String name, List<CssNode> nodes) {
        return nodes.stream()
                .filter(node -> name.equals(layerOf(node)))
                .flatMap(node -> node.children().stream())
                .toList();
    }

    /** Any other name is that of a cascade layer. {@code @responsive} and {@code @variants} are Tailwind 2's. */
    private static @Nullable String layerOf(CssNode node) {
        if (!(node instanceof CssNode.AtRule rule) || rule.block() == null) {
            return null;
        } else if (rule.name().equals("responsive") || rule.name().equals("variants")) {
            return "utilities";
        }
        return rule.name().equals("layer") && PLACES.subList(0, 3).contains(rule.prelude()) ? rule.prelude() : null;
    }

    private static boolean hasMark(List<CssNode> nodes, String place) {
        return CssNode.walk(nodes).anyMatch(slot(place)::equals);
    }

    private static CssNode slot(String name) {
        return new CssNode.AtRule("slot", name, null, Position.GENERATED);
    }
}
