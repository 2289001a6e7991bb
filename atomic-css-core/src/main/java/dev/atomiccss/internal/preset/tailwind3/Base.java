package dev.atomiccss.internal.preset.tailwind3;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.spi.TextFiles;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;

/** What {@code @tailwind base} stands for: the reset, and the variables that utilities build their values from. */
final class Base {
    /** Every element starts with these, so that none inherits a part of its parent's transform, ring or filter. */
    private static final String VARIABLES = """
            0: border-spacing-x border-spacing-y translate-x translate-y rotate skew-x skew-y
            1: scale-x scale-y
            proximity: scroll-snap-strictness
            0 0 #0000: ring-offset-shadow ring-shadow shadow shadow-colored
             : pan-x pan-y pinch-zoom gradient-from-position gradient-via-position gradient-to-position ring-inset
             : ordinal slashed-zero numeric-figure numeric-spacing numeric-fraction
             : blur brightness contrast grayscale hue-rotate invert saturate sepia drop-shadow
             : backdrop-blur backdrop-brightness backdrop-contrast backdrop-grayscale backdrop-hue-rotate
             : backdrop-invert backdrop-opacity backdrop-saturate backdrop-sepia
             : contain-size contain-layout contain-paint contain-style
            """;

    private Base() {}

    static String variables(Theme theme) {
        StringBuilder css = new StringBuilder("*,::before,::after,::backdrop{");
        for (String row : VARIABLES.lines().toList()) {
            int colon = row.indexOf(": ");
            for (String name : row.substring(colon + 2).split(" ", -1)) {
                css.append("--tw-" + name + ":" + row.substring(0, colon) + ";");
            }
        }
        String opacity = value(theme, "ring-opacity", Theme.DEFAULT, "0.5");
        String ring = Colors.derived(requireNonNullElse(theme.get("ring-color", Theme.DEFAULT), ""), opacity);
        return css + "--tw-ring-offset-width:" + value(theme, "ring-offset-width", Theme.DEFAULT, "0px")
                + ";--tw-ring-offset-color:" + value(theme, "ring-offset-color", Theme.DEFAULT, "#fff")
                + ";--tw-ring-color:" + requireNonNullElse(ring, "rgb(147 197 253 / " + opacity + ")") + ";}";
    }

    static String reset(Theme theme) {
        return TextFiles.bundled(Base.class, "reset.css")
                .replace("$border", value(theme, "border-color", Theme.DEFAULT, "currentColor"))
                .replace("$placeholder", value(theme, "colors", "gray-400", "#9ca3af"))
                .replace("$sans", font(theme, "sans"))
                .replace("$mono", font(theme, "mono"));
    }

    private static String font(Theme theme, String key) {
        String families = requireNonNull(DefaultTheme.THEME.get("font-family", key));
        return "font-family: " + value(theme, "font-family", key, families)
                + "; font-feature-settings: " + value(theme, "font-family", key + "--font-feature-settings", "normal")
                + "; font-variation-settings: "
                + value(theme, "font-family", key + "--font-variation-settings", "normal");
    }

    private static String value(Theme theme, String scale, String key, String fallback) {
        String value = theme.get(scale, key);
        return value == null || value.isEmpty() ? fallback : Color.withoutPlaceholder(value);
    }
}
