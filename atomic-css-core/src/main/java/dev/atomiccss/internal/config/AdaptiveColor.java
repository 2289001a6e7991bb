package dev.atomiccss.internal.config;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A colour with one name and two values, between which a CSS variable switches. */
record AdaptiveColor(String name, String light, String dark) {
    static void read(String name, Node node, Theme theme, List<AdaptiveColor> found) {
        Map<String, Node> entries = node.entries();
        if (name.isEmpty() || entries.values().stream().allMatch(entry -> entry.value() instanceof Map<?, ?>)) {
            entries.forEach((key, child) -> read(
                    name.isEmpty() ? key : key.equals(Theme.DEFAULT) ? name : name + "-" + key, child, theme, found));
            return;
        } else if (!Escapes.isName(name)) {
            throw node.error("this cannot be the name of a CSS variable", "Use letters, digits and dashes.");
        }
        Node pair = node.keys(List.of("light", "dark"));
        Node light = pair.get("light").isAbsent() ? pair.get("dark") : pair.get("light");
        Node dark = pair.get("dark").isAbsent() ? light : pair.get("dark");
        found.add(new AdaptiveColor(Theme.kebabCase(name), color(light, theme), color(dark, theme)));
    }

    static String css(List<AdaptiveColor> colors, DarkMode mode) {
        String light = block(colors, AdaptiveColor::light);
        String dark = block(colors, AdaptiveColor::dark);
        return mode.byMedia()
                ? ":root" + light + "@media (prefers-color-scheme: dark){:root" + dark + "}"
                : ":where(:root)," + mode.lightSelector() + light + mode.darkSelector() + dark;
    }

    /** The theme's value for this colour, with a place for the opacity. */
    String reference() {
        return hasChannels()
                ? "rgb(var(" + variable() + ") / " + Color.ALPHA_PLACEHOLDER + ")"
                : "color-mix(in srgb, var(" + variable() + ") calc(" + Color.ALPHA_PLACEHOLDER
                        + " * 100%), transparent)";
    }

    private static String block(List<AdaptiveColor> colors, Function<AdaptiveColor, String> side) {
        return colors.stream()
                .map(color -> color.variable() + ":" + color.stored(side.apply(color)) + ";")
                .collect(Collectors.joining("", "{", "}"));
    }

    private String variable() {
        return "--un-color-" + name;
    }

    private String stored(String value) {
        return hasChannels()
                ? String.join(" ", requireNonNull(Color.parse(value)).channels())
                : value;
    }

    private boolean hasChannels() {
        return Stream.of(light, dark)
                .map(Color::parse)
                .allMatch(color -> color != null
                        && color.function().equals("rgb")
                        && color.channels().size() == 3
                        && color.alpha() == null);
    }

    /** A shade of the theme, such as {@code slate-900}, or any CSS colour. */
    private static String color(Node node, Theme theme) {
        String themed = theme.color(node.text());
        return themed != null ? Color.withoutPlaceholder(themed) : ColorCheck.color(node);
    }
}
