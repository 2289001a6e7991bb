package dev.atomiccss.internal.config;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Values;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The key {@code theme}: its scales, checked, and its adaptive colours. */
final class ThemeSettings {
    static final String ADAPTIVE = "adaptive-colors";
    /** Scales that rules read although no preset gives them a value. */
    private static final String EMPTY_SCALES = ADAPTIVE
            + " container animation aria data supports grid-column grid-row grid-auto-column grid-auto-row grid-template-column grid-template-row";

    private static final Set<String> LIST_SCALES =
            Set.of("font-family", "font-size", "box-shadow", "text-shadow", "drop-shadow", "transition-property");

    private static final Pattern LENGTH_SCALE = Pattern.compile(
            "spacing|font-size|border-radius|containers|blur|text-indent|(letter|word)-spacing|(\\w+-)*(width|height|size)(?<!line-height)");

    /** The scales whose keys are settings, not names. */
    private static final Map<String, List<String>> FIXED_KEYS = Map.of(
            "container",
            List.of("center", "padding", "max-width"),
            "animation",
            List.of("keyframes", "durations", "timing-fns", "counts", "properties", "category"));

    /** What to do with the keys of a Tailwind theme that have no scale of their name. */
    private static final Map<String, String> TAILWIND_KEYS = Map.of(
            "extend", "Move its scales directly under theme, which always extends the defaults.",
            "screens", "Did you mean breakpoints?",
            "keyframes", "Move it under animation, as text: animation.keyframes.wiggle.",
            "transitionduration", "Did you mean duration?",
            "transitiontimingfunction", "Did you mean easing?",
            "borderwidth", "Did you mean line-width?",
            "backgroundimage", "Declare its classes under utilities.",
            "aspectratio", "Declare its classes under utilities.",
            "opacity", "Any number works already, as in opacity-15.");

    private final Theme theme;
    private final List<AdaptiveColor> adaptive = new ArrayList<>();

    ThemeSettings(Node section, Theme base) {
        // Only Tailwind's presets have a scale of this name.
        boolean tailwind = base.scales().contains("screens");
        section.entries().forEach((key, node) -> {
            String advice = TAILWIND_KEYS.get(Keys.loose(key));
            if (advice != null
                    && (tailwind ? key.equals("extend") : base.scale(key).isEmpty())) {
                throw node.error("there is no such scale", advice);
            }
        });
        List<String> known = tailwind ? TailwindScales.keys(section, base) : scales(base);
        Map<String, Node> scales = section.keys(known).entries();
        scales.replaceAll(ThemeValues::unquoted);
        Node adaptiveColors = requireNonNullElse(scales.remove(ADAPTIVE), section.get(ADAPTIVE));
        Theme own = tailwind ? TailwindScales.read(scales, base) : read(scales);
        scales.forEach(ThemeValues::check);
        AdaptiveColor.read("", adaptiveColors, base.merge(own), adaptive);
        Map<String, String> variables = new LinkedHashMap<>();
        adaptive.forEach(color -> variables.put(color.name(), color.reference()));
        this.theme = own.merge(Theme.of(Map.of("colors", variables)));
    }

    static Theme read(Map<String, Node> scales) {
        Map<String, Map<String, Object>> values = new LinkedHashMap<>();
        scales.forEach((scale, node) -> values.put(
                scale, values(scale, FIXED_KEYS.containsKey(scale) ? node.keys(FIXED_KEYS.get(scale)) : node)));
        return Theme.of(values);
    }

    static boolean holdsLengths(String scale) {
        return LENGTH_SCALE.matcher(scale).matches();
    }

    /** The keys of a theme are no record, since each preset brings its own scales. */
    static List<String> scales(Theme base) {
        return Stream.concat(base.scales().stream(), Stream.of(EMPTY_SCALES.split(" ")))
                .distinct()
                .toList();
    }

    Theme theme() {
        return theme;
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
            case "font-family" ->
                CssText.split(node.css(), ',').stream()
                        .map(ThemeSettings::family)
                        .toList();
            default -> holdsLengths(scale) ? length(node) : node.css();
        };
    }

    private static Stream<String> listItem(String scale, Node item) {
        if (scale.equals("font-size") && item.value() instanceof Map<?, ?>) {
            Node extras = item.keys(List.of("line-height", "letter-spacing"));
            return Stream.of(
                            extras.get("line-height").text("1"),
                            extras.get("letter-spacing").text(""))
                    .filter(text -> !text.isEmpty());
        }
        return Stream.of(scale.equals("font-family") ? family(item.css()) : item.css());
    }

    /** CSS takes a family's name without quotes only if no word of it starts with a digit. */
    static String family(String name) {
        return name.matches("[\\w -]*\\b\\d[\\w -]*") ? '"' + name + '"' : name;
    }

    static String length(Node node) {
        if (Numbers.isNumber(node.css()) && Numbers.parse(node.css()) != 0) {
            throw node.error(node.css() + " has no unit", "Give it one, as in " + node.css() + "px.");
        }
        return node.css();
    }

    private static String width(Node node) {
        if (Values.LENGTH.resolve(node.text(), Theme.EMPTY) == null) {
            throw node.error("\"" + node.text() + "\" is not a length", "Give it a unit, as in 640px or 40rem.");
        }
        return node.text();
    }

    static String keyframes(Node node) {
        String frames = node.text();
        node.checked(() -> CssTree.parse(frames, "").requireBalanced());
        return frames.startsWith("{") ? frames : "{" + frames + "}";
    }
}
