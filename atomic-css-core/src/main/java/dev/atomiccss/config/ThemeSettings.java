package dev.atomiccss.config;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Blocks;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Values;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The key {@code theme}: its scales, checked, and its adaptive colours. */
final class ThemeSettings {
    private static final String ADAPTIVE = "adaptive-colors";
    /** Scales that rules read although no preset gives them a value. */
    private static final String EMPTY_SCALES = ADAPTIVE
            + " container animation aria data supports grid-column grid-row grid-auto-column grid-auto-row grid-template-column grid-template-row";

    private static final Set<String> LIST_SCALES =
            Set.of("font-family", "font-size", "box-shadow", "text-shadow", "drop-shadow", "transition-property");

    private final Theme theme;
    private final List<AdaptiveColor> adaptive = new ArrayList<>();

    ThemeSettings(Node section, Theme base) {
        Node extend = section.get("extend");
        if (!extend.isAbsent() || !section.get("screens").isAbsent()) {
            throw extend.isAbsent()
                    ? section.get("screens").error("there is no such scale", "Did you mean breakpoints?")
                    : extend.error(
                            "there is no such scale",
                            "Move its scales directly under theme, which always extends the defaults.");
        }
        Map<String, Node> scales = section.keys(String.join(" ", base.scales()) + " " + EMPTY_SCALES)
                .entries();
        Node adaptiveColors = requireNonNullElse(scales.remove(ADAPTIVE), section.get(ADAPTIVE));
        Map<String, Map<String, Object>> values = new LinkedHashMap<>();
        scales.forEach((scale, node) -> values.put(scale, values(scale, node)));
        Theme own = Theme.of(values);
        AdaptiveColor.read("", adaptiveColors, base.merge(own), adaptive);
        Map<String, String> variables = new LinkedHashMap<>();
        adaptive.forEach(color -> variables.put(color.name(), color.reference()));
        this.theme = own.merge(Theme.of(Map.of("colors", variables)));
    }

    Theme theme() {
        return theme;
    }

    Set<String> ownColors() {
        return theme.scale("colors").keySet();
    }

    void registerVariables(Registry registry) {
        if (!adaptive.isEmpty()) {
            registry.preflight(
                    Layers.PREFLIGHTS,
                    AdaptiveColor.css(adaptive, registry.options().darkMode()));
        }
    }

    private static Map<String, Object> values(String scale, Node node) {
        Map<String, Object> values = new LinkedHashMap<>();
        node.entries()
                .forEach((key, child) ->
                        values.put(key.equalsIgnoreCase(Theme.DEFAULT) ? Theme.DEFAULT : key, value(scale, child)));
        return values;
    }

    private static Object value(String scale, Node node) {
        if (node.value() instanceof Map<?, ?>) {
            return values(scale, node);
        } else if (node.value() instanceof List<?> && LIST_SCALES.contains(scale)) {
            return node.items().stream().flatMap(item -> listItem(scale, item)).toList();
        }
        return switch (scale) {
            case "colors" -> ColorCheck.color(node);
            case "breakpoints", "vertical-breakpoints" -> width(node);
            case "animation" -> node.key().contains(".keyframes.") ? keyframes(node) : node.css();
            default -> node.css();
        };
    }

    private static Stream<String> listItem(String scale, Node item) {
        if (scale.equals("font-size") && item.value() instanceof Map<?, ?>) {
            Node extras = item.keys("line-height letter-spacing");
            return Stream.of(
                            extras.get("line-height").text("1"),
                            extras.get("letter-spacing").text(""))
                    .filter(text -> !text.isEmpty());
        }
        // CSS takes a family's name without quotes only if no word of it starts with a digit.
        return Stream.of(
                scale.equals("font-family") && item.css().matches("[\\w -]*\\b\\d[\\w -]*")
                        ? '"' + item.css() + '"'
                        : item.css());
    }

    private static String width(Node node) {
        if (Values.LENGTH.resolve(node.text(), Theme.EMPTY) == null) {
            throw node.error("\"" + node.text() + "\" is not a length", "Give it a unit, as in 640px or 40rem.");
        }
        return node.text();
    }

    private static String keyframes(Node node) {
        String frames = node.text();
        node.checked(() -> Blocks.parse(frames));
        return frames.startsWith("{") ? frames : "{" + frames + "}";
    }
}
