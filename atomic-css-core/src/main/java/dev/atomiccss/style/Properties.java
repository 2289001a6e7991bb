package dev.atomiccss.style;

import dev.atomiccss.internal.syntax.Containment;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.spi.Brackets;
import dev.atomiccss.spi.Sides;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names and values of a style's declarations. */
final class Properties {
    private static final Set<String> UNITLESS = Set.of(
            ("opacity z-index order flex flex-grow flex-shrink font-weight line-height zoom scale columns column-count aspect-ratio tab-size "
                            + "orphans widows grid-row grid-column grid-row-start grid-row-end grid-column-start grid-column-end animation-iteration-count line-clamp -webkit-line-clamp "
                            + "fill-opacity stroke-opacity stop-opacity stroke-miterlimit font-size-adjust")
                    .split(" "));
    private static final Map<String, List<String>> ALIASES = aliases();

    private Properties() {}

    static List<String> named(String property) {
        String name = property.startsWith("--") ? property : Theme.kebabCase(property);
        if (!Escapes.isName(name)) {
            throw new IllegalArgumentException("\"" + property + "\" is not the name of a CSS property");
        }
        return ALIASES.getOrDefault(name, List.of(name));
    }

    static String number(String property, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(property + " cannot be " + value);
        }
        String name = named(property).get(0);
        if (name.endsWith("-duration") || name.endsWith("-delay")) {
            return Numbers.format(value) + "ms";
        } else if (name.equals("rotate")) {
            return Numbers.format(value) + "deg";
        }
        return UNITLESS.contains(name) || name.startsWith("--") ? Numbers.format(value) : Numbers.format(value, "px");
    }

    static String checked(String css) {
        if (css.isBlank() || !Containment.isContained(css)) {
            throw new IllegalArgumentException("\"" + css + "\" is not one complete piece of CSS");
        }
        return css.contains("</") ? Containment.forStyleElement(css) : css;
    }

    static String checkedSelector(String selector) {
        return checked(selector).strip();
    }

    static String withTheme(String value, Theme theme) {
        String resolved = Brackets.resolveTheme(value, theme);
        if (resolved == null) {
            throw new IllegalArgumentException("the theme lacks what " + value + " names");
        }
        return checked(Color.withoutPlaceholder(resolved));
    }

    private static Map<String, List<String>> aliases() {
        Map<String, List<String>> aliases = new HashMap<>(Map.of(
                "bg",
                List.of("background"),
                "w",
                List.of("width"),
                "h",
                List.of("height"),
                "size",
                List.of("width", "height"),
                "rounded",
                List.of("border-radius"),
                "m",
                List.of("margin"),
                "p",
                List.of("padding")));
        Sides.parse(Sides.AXES + " " + Sides.EDGES).forEach((side, parts) -> {
            aliases.put("m" + side, parts.stream().map("margin"::concat).toList());
            aliases.put("p" + side, parts.stream().map("padding"::concat).toList());
        });
        return aliases;
    }
}
