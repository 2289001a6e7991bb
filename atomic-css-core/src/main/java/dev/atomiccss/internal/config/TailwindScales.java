package dev.atomiccss.internal.config;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.Presets;
import dev.atomiccss.internal.support.Log;
import dev.atomiccss.internal.support.Spelling;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads scales in the shapes that a Tailwind 3 configuration gives them. Keys keep their letter case. */
final class TailwindScales {
    /** The key that lists the scales which start empty. */
    private static final String REPLACE = "replace";

    /** The key of the scales that no utility reads, but {@code theme()} does. */
    private static final String CUSTOM = "custom";

    /** What may follow a font's size or its families in a list. Each is kept under a key such as {@code sm--line-height}. */
    private static final Map<String, List<String>> PARTS = Map.of(
            "font-size", List.of("line-height", "letter-spacing", "font-weight"),
            "font-family", List.of("font-feature-settings", "font-variation-settings"));

    private TailwindScales() {}

    static Theme read(Map<String, Node> scales, Theme base) {
        Map<String, Map<String, String>> values = new LinkedHashMap<>();
        Set<String> replaced = new HashSet<>();
        scales.forEach((scale, node) -> {
            if (scale.equals(REPLACE)) {
                node.words().forEach(name -> replaced.add(known(name, node, base)));
            } else if (scale.equals(CUSTOM)) {
                node.entries().forEach((name, own) -> values.put(Theme.kebabCase(name), custom(name, own, base)));
            } else if (!base.scales().contains(scale)) {
                Log.warn(node.key() + ": Tailwind 4 does not read this scale. Declare its classes with @utility.");
            } else if (scale.equals("breakpoints")) {
                values.put("screens", ThemeSettings.read(Map.of(scale, node)).scale(scale));
                replaced.add("screens");
            } else if (hasAnimationSettings(scale, node, base)) {
                values.put(scale, ThemeSettings.read(Map.of(scale, node)).scale(scale));
            } else {
                values.put(scale, read(scale, node));
            }
        });
        if (values.containsKey("screens") || replaced.contains("screens")) {
            Map<String, String> widths =
                    new LinkedHashMap<>(replaced.contains("screens") ? Map.of() : base.scale("breakpoints"));
            widths.putAll(values.getOrDefault("screens", Map.of()));
            widths.values().removeIf(screen -> !isWidth(screen));
            values.put("breakpoints", widths);
        }
        return Theme.ofFlat(values).replacing(replaced);
    }

    /** Returns the keys that may stand under {@code theme}. Tailwind 4 accepts all that {@code migrate} may write. */
    static List<String> keys(Node section, Theme base) {
        Set<String> keys = new LinkedHashSet<>(base.scales());
        keys.addAll(List.of(ThemeSettings.ADAPTIVE, REPLACE, CUSTOM));
        if (!keys.containsAll(section.entries().keySet())) {
            keys.addAll(Presets.tailwind3().theme().scales());
        }
        return List.copyOf(keys);
    }

    private static boolean isWidth(String screen) {
        return Numbers.prefixLength(screen) > 0;
    }

    /** Under tailwind4, an animation may also be written as under wind3: keyframes, durations and so on, by name. */
    private static boolean hasAnimationSettings(String scale, Node node, Theme base) {
        if (!scale.equals("animation")
                || node.entries().values().stream().noneMatch(each -> each.value() instanceof Map<?, ?>)) {
            return false;
        } else if (!base.scales().contains("easing")) {
            throw node.error(
                    "expected a name with its animation, but found keys with values",
                    "Write spin: spin 1s infinite, and put the frames under theme.keyframes.");
        }
        return true;
    }

    private static String known(String name, Node list, Theme base) {
        String scale = Theme.kebabCase(name);
        if (!base.scales().contains(scale)
                && !Presets.tailwind3().theme().scales().contains(scale)) {
            throw list.error(
                    "there is no scale " + name,
                    Spelling.advice(scale, List.copyOf(base.scales()), "List scales such as colors or screens."));
        }
        return scale;
    }

    private static Map<String, String> custom(String name, Node node, Theme base) {
        if (base.scales().contains(Theme.kebabCase(name))) {
            throw node.error("Tailwind has a scale of this name", "Move it directly under theme.");
        }
        return node.value() instanceof Map<?, ?> ? read(CUSTOM, node) : Map.of(Theme.DEFAULT, node.css());
    }

    private static Map<String, String> read(String scale, Node node) {
        Map<String, String> values = new LinkedHashMap<>();
        Node checked = scale.equals("container") ? node.keys(List.of("center", "padding", "screens")) : node;
        checked.entries().forEach((key, child) -> add(scale, key, child, values));
        return values;
    }

    private static void add(String scale, String key, Node node, Map<String, String> values) {
        if (node.value() instanceof Map<?, ?> && (scale.equals("screens") || scale.equals("keyframes"))) {
            throw node.error(
                    "expected text, but found keys with values",
                    scale.equals("screens")
                            ? "Write a width, or a media query such as \"(max-width: 500px)\"."
                            : "Write CSS such as \"from {opacity: 0} to {opacity: 1}\".");
        } else if (node.value() instanceof Map<?, ?>) {
            node.entries().forEach((name, child) -> {
                // A palette under DEFAULT is a level like any other, and must not replace its neighbours.
                boolean unnamed = name.equals(Theme.DEFAULT) && !(child.value() instanceof Map<?, ?>);
                add(scale, unnamed ? key : key + "-" + name, child, values);
            });
        } else if (PARTS.containsKey(scale)) {
            font(scale, key, node, values);
        } else if (node.value() instanceof List<?>) {
            values.put(key, node.items().stream().map(Node::css).collect(Collectors.joining(", ")));
        } else {
            values.put(key, value(scale, key, node));
        }
    }

    private static String value(String scale, String key, Node node) {
        return switch (scale) {
            case "colors" -> ColorCheck.color(node);
            case "keyframes" -> ThemeSettings.keyframes(node);
            case "screens" -> isWidth(node.css()) ? ThemeSettings.length(node) : node.css();
            case "container" -> key.equals("center") ? String.valueOf(node.flag()) : node.css();
            case "blur", "backdrop-blur" -> node.text("").isEmpty() ? "" : ThemeSettings.length(node);
            case "stroke-width" -> node.css();
            default -> ThemeSettings.holdsLengths(scale) ? ThemeSettings.length(node) : node.css();
        };
    }

    /** A part that is not given is empty, so that it hides the part of the default value. */
    private static void font(String scale, String key, Node node, Map<String, String> values) {
        List<String> parts = requireNonNull(PARTS.get(scale));
        parts.forEach(part -> values.put(key + "--" + part, ""));
        List<String> texts = new ArrayList<>();
        for (Node item : node.items()) {
            if (item.value() instanceof Map<?, ?>) {
                item.keys(parts).entries().forEach((part, value) -> values.put(key + "--" + part, value.css()));
            } else if (item.css().matches("\\d+,\\d+[a-z]+")) {
                // A decimal comma, which gets its warning.
                texts.add(item.css());
            } else {
                texts.addAll(CssText.split(item.css(), ','));
            }
        }
        if (texts.isEmpty()) {
            throw node.missing();
        } else if (scale.equals("font-family")) {
            values.put(key, texts.stream().map(ThemeSettings::family).collect(Collectors.joining(", ")));
            return;
        }
        values.put(key, ThemeSettings.length(node.with(texts.get(0))));
        for (int i = 1; i < texts.size() && i <= parts.size(); i++) {
            values.put(key + "--" + parts.get(i - 1), texts.get(i));
        }
    }
}
