package dev.atomiccss.spi;

import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import org.jspecify.annotations.Nullable;

/**
 * The colour that a class names: {@code red-500}, {@code #f00/50}, {@code [rgb(1,2,3)]:20} or {@code $accent}.
 *
 * @param value the colour as the theme or the class gives it
 * @param color its channels, or null if it is a keyword or a variable
 * @param opacity the opacity that the class gives, or null
 */
public record Paint(
        String value, @Nullable Color color, @Nullable String opacity) {

    /** Reads the text after a root; returns null if it names no colour. */
    public static @Nullable Paint parse(String text, Theme theme) {
        int modifier = modifierIndex(text);
        String value = value(modifier < 0 ? text : text.substring(0, modifier), theme);
        if (value == null) {
            return null;
        } else if (modifier < 0) {
            // What theme() gives is used as it stands.
            return new Paint(value, text.contains("theme(") ? null : Color.parse(value), null);
        }
        String after = text.substring(modifier + 1);
        String percent = Dimensions.percent(after);
        String opacity = percent != null ? percent : Values.ARBITRARY.resolve(after, theme);
        return opacity == null ? null : new Paint(value, Color.parse(value), opacity);
    }

    /** Returns where the {@code /} or {@code :} stands that separates a value from its modifier, or -1. */
    public static int modifierIndex(String text) {
        int slash = text.indexOf('/') < 0 ? -1 : ClassText.indexOf(text, '/', 0);
        return slash >= 0 || text.indexOf(':') < 0 ? slash : ClassText.indexOf(text, ':', 0);
    }

    /** Returns the colour with the class's opacity, if it has one. */
    public String css() {
        return opacity != null ? withAlpha(opacity) : Color.withoutPlaceholder(value);
    }

    /** Returns the colour with another opacity, as {@link Color#withAlpha} does. */
    public String withAlpha(String alpha) {
        return color != null && color.channels().size() >= 3 ? color.print(alpha) : Color.withAlpha(value, alpha);
    }

    /** Tells whether the opacity is left to a custom property, for a utility such as {@code bg-opacity-50} to set. */
    public boolean isAdjustable() {
        return opacity == null && (color != null || value.contains(Color.ALPHA_PLACEHOLDER));
    }

    /** Returns the opacity that the colour has of itself. */
    public String ownAlpha() {
        return color == null || color.alpha() == null ? "1" : color.alpha();
    }

    private static @Nullable String value(String text, Theme theme) {
        if (text.startsWith("#") || text.startsWith("hex-")) {
            String hex = "#" + text.substring(text.startsWith("#") ? 1 : 4);
            return Color.parse(hex) == null ? null : hex;
        } else if (text.startsWith("[")) {
            return Brackets.isLength(text, theme) ? null : Brackets.decodeColor(text, theme);
        } else if (text.startsWith("$")) {
            return Brackets.variable(text);
        }
        return theme.color(text);
    }
}
