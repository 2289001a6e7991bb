package dev.atomiccss.internal.preset.tailwind3;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Style;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The utilities whose declarations are more than a value in a pattern. */
final class ComputedUtilities {
    private static final Pattern WORD = Pattern.compile("[^\\s,]+");
    private static final Set<String> SHADOW_KEYWORDS = Set.of("inset", "inherit", "initial", "revert", "unset");

    private ComputedUtilities() {}

    static @Nullable Style fontSize(String key, String size, @Nullable String modifier, Theme theme) {
        Style style = Style.of("font-size", size);
        if (modifier == null) {
            return withParts(style, "font-size", key, theme, "line-height", "letter-spacing", "font-weight");
        }
        String lineHeight = ArbitraryValue.modifier(modifier, "line-height", theme);
        return lineHeight == null ? null : style.and("line-height", lineHeight);
    }

    static Style fontFamily(String key, String families, Theme theme) {
        Style style = Style.of("font-family", families);
        return withParts(style, "font-family", key, theme, "font-feature-settings", "font-variation-settings");
    }

    private static Style withParts(Style style, String scale, String key, Theme theme, String... properties) {
        Style whole = style;
        for (String property : properties) {
            String value = theme.get(scale, key + "--" + property);
            whole = value == null || value.isEmpty() ? whole : whole.and(property, value);
        }
        return whole;
    }

    static Style animation(String value, String prefix, Theme theme) {
        Map<String, String> keyframes = theme.scale("keyframes");
        Style style = Style.of(
                "animation",
                WORD.matcher(value)
                        .replaceAll(word -> Matcher.quoteReplacement(
                                (keyframes.containsKey(word.group()) ? prefix : "") + word.group())));
        for (Matcher word = WORD.matcher(value); word.find(); ) {
            String frames = keyframes.get(word.group());
            style = frames == null ? style : style.needing("@keyframes " + prefix + word.group() + frames);
        }
        return style;
    }

    static Style transition(String properties, Theme theme) {
        Style style = Style.of("transition-property", properties);
        for (String property : List.of("transition-timing-function", "transition-duration")) {
            String value = theme.get(property, Theme.DEFAULT);
            style = value == null || properties.equals("none") ? style : style.and(property, value);
        }
        return style;
    }

    /** A gradient fades to the transparent form of its last colour. */
    static Style gradientStop(boolean first, String color, String opaque) {
        String faded = requireNonNullElse(Colors.derived(opaque, "0"), "rgb(255 255 255 / 0)");
        String end = faded + " var(--tw-gradient-to-position)";
        if (first) {
            return Style.of("--tw-gradient-from", color + " var(--tw-gradient-from-position)")
                    .and("--tw-gradient-to", end)
                    .and("--tw-gradient-stops", "var(--tw-gradient-from), var(--tw-gradient-to)");
        }
        String middle = color + " var(--tw-gradient-via-position)";
        return Style.of("--tw-gradient-to", end)
                .and("--tw-gradient-stops", "var(--tw-gradient-from), " + middle + ", var(--tw-gradient-to)");
    }

    static Style shadow(String value) {
        String shadows = value.equals("none") ? "0 0 #0000" : value;
        String colored = value.equals("none")
                ? shadows
                : CssSyntax.split(value, ',').stream()
                        .map(ComputedUtilities::colored)
                        .collect(Collectors.joining(", "));
        return Style.of("--tw-shadow", shadows)
                .and("--tw-shadow-colored", colored)
                .and(
                        "box-shadow",
                        "var(--tw-ring-offset-shadow, 0 0 #0000), var(--tw-ring-shadow, 0 0 #0000), var(--tw-shadow)");
    }

    /** Tells whether each part of a list has the two offsets that a shadow needs. */
    static boolean isShadow(String value) {
        return CssSyntax.split(value, ',').stream()
                .allMatch(shadow -> lengths(shadow).size() >= 2);
    }

    private static String colored(String shadow) {
        List<String> lengths = lengths(shadow);
        if (lengths.size() < 2) {
            return shadow;
        }
        Stream<String> keywords = CssSyntax.split(shadow, ' ').stream().filter(SHADOW_KEYWORDS::contains);
        return Stream.concat(keywords, lengths.stream())
                .collect(Collectors.joining(" ", "", " var(--tw-shadow-color)"));
    }

    private static List<String> lengths(String shadow) {
        return CssSyntax.split(shadow, ' ').stream()
                .filter(part -> Numbers.prefixLength(part.startsWith("-") ? part.substring(1) : part) > 0)
                .toList();
    }
}
