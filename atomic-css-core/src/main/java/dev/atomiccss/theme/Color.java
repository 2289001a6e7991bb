package dev.atomiccss.theme;

import dev.atomiccss.internal.color.ColorNames;
import dev.atomiccss.internal.syntax.CssText;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A colour whose opacity can be replaced.
 *
 * @param function the CSS function that prints it, such as {@code rgb}
 * @param channels that function's arguments, without the alpha
 * @param alpha the colour's own opacity, or null
 */
public record Color(
        String function, List<String> channels, @Nullable String alpha) {
    /** Marks where a theme colour takes its opacity, as in {@code rgb(var(--brand) / <alpha-value>)}. */
    public static final String ALPHA_PLACEHOLDER = "<alpha-value>";

    private static final Set<String> FUNCTIONS =
            Set.of("rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch", "color");

    /** The functions that give a colour, but have no place for its opacity. */
    private static final Set<String> DERIVING = Set.of("color-mix", "light-dark", "contrast-color", "device-cmyk");

    /** The functions that may stand for a colour. */
    private static final Set<String> SUBSTITUTING = Set.of("var", "env", "attr", "if");

    /** Parses a hex colour or a colour function; returns null for anything else, such as a keyword or a variable. */
    public static @Nullable Color parse(String css) {
        if (css.startsWith("#")) {
            return parseHex(css);
        }
        String function = functionOf(css);
        return FUNCTIONS.contains(function)
                ? parseArguments(function, css.substring(function.length() + 1, css.length() - 1))
                : null;
    }

    /** Tells whether CSS is a colour by its looks: a name, hex digits or a colour function. A variable could be anything. */
    public static boolean isColor(String css) {
        if (css.startsWith("#")) {
            return parseHex(css) != null;
        }
        String function = functionOf(css);
        return function.isEmpty()
                ? ColorNames.ALL.contains(css.toLowerCase(Locale.ROOT))
                : FUNCTIONS.contains(function) || DERIVING.contains(function);
    }

    /** Returns a value of the theme as plain CSS: where it has the {@linkplain #ALPHA_PLACEHOLDER placeholder}, it is opaque. */
    public static String withoutPlaceholder(String css) {
        return css.replace(ALPHA_PLACEHOLDER, "1");
    }

    /**
     * Returns any CSS colour with another opacity. One with no place for it, such as a name or a variable, is mixed with
     * {@code transparent}. What is no colour, such as {@code inherit}, comes back unchanged.
     *
     * @param alpha a number, a percentage, or a variable or calculation that gives either
     */
    public static String withAlpha(String css, String alpha) {
        if (css.contains(ALPHA_PLACEHOLDER)) {
            // A calculation expects the placeholder to be a number.
            return css.replace(ALPHA_PLACEHOLDER, css.contains("calc(") ? asNumber(alpha) : alpha);
        }
        Color color = parse(css);
        if (color != null && !color.hidesSeparator()) {
            return color.print(alpha);
        } else if (css.equals("transparent") || !(isColor(css) || SUBSTITUTING.contains(functionOf(css)))) {
            return css;
        }
        String number = asNumber(alpha);
        // color-mix() takes only a percentage, and a variable may as well hold a number.
        return Numbers.isNumber(number)
                ? "color-mix(in oklab, " + css + " " + percentage(number) + ", transparent)"
                : "rgb(from " + css + " r g b / calc(alpha * " + alpha + "))";
    }

    /** Prints the colour with this opacity, or with none. */
    public String print(@Nullable String opacity) {
        boolean commas = takesCommas(function);
        StringBuilder out = new StringBuilder(48).append(function).append('(');
        for (int i = 0; i < channels.size(); i++) {
            out.append(i == 0 ? "" : commas ? ", " : " ").append(channels.get(i));
        }
        if (opacity != null) {
            out.append(commas ? ", " : " / ").append(opacity);
        }
        return out.append(')').toString();
    }

    /** In {@code hsl(var(--h))} the variable may hold commas or spaces, and an opacity would have to match them. */
    private boolean hidesSeparator() {
        return channels.size() == 1 && alpha == null && hasLegacyForm(function);
    }

    /** Returns the name, in lower case, if the whole text is one call; otherwise the empty string. */
    private static String functionOf(String css) {
        int open = css.indexOf('(');
        return open < 0 || CssText.indexOf(css, ')', open + 1) != css.length() - 1
                ? ""
                : css.substring(0, open).toLowerCase(Locale.ROOT);
    }

    private static @Nullable Color parseArguments(String function, String arguments) {
        List<String> parts = CssText.split(arguments, ',');
        if (parts.size() > 1) {
            return parseLegacy(function, parts);
        }
        List<String> halves = CssText.split(arguments, '/');
        if (halves.isEmpty() || halves.size() > 2) {
            return null;
        }
        List<String> channels = CssText.split(halves.get(0), ' ');
        if (channels.size() > (function.equals("color") ? 4 : 3)) {
            return null;
        }
        boolean alone = channels.size() == 1 && halves.size() == 1;
        boolean needsSpaces = takesCommas(function) && !alone && !fitsLegacyForm(function, channels);
        return of(
                needsSpaces ? function.substring(0, 3) : function, channels, halves.size() == 2 ? halves.get(1) : null);
    }

    /** A variable may stand for several channels, and then has commas too: {@code rgba(var(--c), 0.5)}. */
    private static @Nullable Color parseLegacy(String function, List<String> parts) {
        String last = parts.get(parts.size() - 1);
        List<String> others = parts.subList(0, parts.size() - 1);
        if (parts.size() >= 4) {
            return parts.size() == 4 ? of(function, others, last) : null;
        }
        boolean abridged = hasLegacyForm(function) && others.stream().anyMatch(part -> part.startsWith("var("));
        if (abridged && (isAlpha(function, last) || (parts.size() == 2 && takesCommas(function)))) {
            return of(function.substring(0, 3) + "a", others, last);
        }
        return parts.size() == 3 ? of(function, parts, null) : null;
    }

    /** Among commas a lightness is a percentage, and nobody writes a blue between 0 and 1. */
    private static boolean isAlpha(String function, String last) {
        return last.contains(ALPHA_PLACEHOLDER)
                || (Numbers.isNumber(last)
                        && (function.startsWith("hsl") || (Numbers.parse(last) > 0 && Numbers.parse(last) < 1)));
    }

    /** Commas allow no {@code none}, no mix of numbers and percentages, and no lightness that is a number. */
    private static boolean fitsLegacyForm(String function, List<String> channels) {
        if (channels.size() < 3) {
            return false;
        } else if (function.equals("hsla")) {
            return Numbers.prefixLength(channels.get(0)) > 0
                    && channels.get(1).endsWith("%")
                    && channels.get(2).endsWith("%");
        }
        return channels.stream().allMatch(Numbers::isNumber);
    }

    /** An opacity that is computed from the placeholder must stay, so such a colour is not taken apart. */
    private static @Nullable Color of(String function, List<String> channels, @Nullable String alpha) {
        if (alpha == null || alpha.equals(ALPHA_PLACEHOLDER)) {
            return new Color(function, List.copyOf(channels), null);
        }
        return alpha.contains(ALPHA_PLACEHOLDER) ? null : new Color(function, List.copyOf(channels), alpha);
    }

    private static boolean hasLegacyForm(String function) {
        return function.startsWith("rgb") || function.startsWith("hsl");
    }

    private static boolean takesCommas(String function) {
        return function.equals("rgba") || function.equals("hsla");
    }

    private static String asNumber(String alpha) {
        boolean percentage = alpha.endsWith("%") && Numbers.isNumber(alpha.substring(0, alpha.length() - 1));
        return percentage ? Numbers.format(Numbers.parse(alpha) / 100) : alpha;
    }

    /** An opacity past its range counts as the nearest one, but would make a mix invalid. */
    private static String percentage(String number) {
        return Numbers.format(Math.max(0, Math.min(1, Numbers.parse(number))) * 100) + "%";
    }

    private static @Nullable Color parseHex(String css) {
        int digits = css.length() - 1;
        if (digits != 3 && digits != 4 && digits != 6 && digits != 8) {
            return null;
        }
        int width = digits <= 4 ? 1 : 2;
        int[] values = new int[digits / width];
        for (int i = 0; i < values.length; i++) {
            char high = css.charAt(1 + i * width);
            char low = css.charAt((i + 1) * width);
            if (!HexFormat.isHexDigit(high) || !HexFormat.isHexDigit(low)) {
                return null;
            }
            values[i] = HexFormat.fromHexDigit(high) * 16 + HexFormat.fromHexDigit(low);
        }
        String alpha = values.length == 4 ? Numbers.format((double) Math.round(values[3] / 2.55) / 100) : null;
        return new Color(
                "rgb",
                List.of(Integer.toString(values[0]), Integer.toString(values[1]), Integer.toString(values[2])),
                alpha);
    }
}
