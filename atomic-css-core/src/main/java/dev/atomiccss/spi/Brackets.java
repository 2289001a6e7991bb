package dev.atomiccss.spi;

import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.internal.scan.Underscores;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.internal.syntax.MathOperators;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the free-form values of classes: {@code [calc(100%-1rem)]}, {@code [length:--x]} and {@code $x}. */
public final class Brackets {
    private static final Set<String> HINTS = Set.of(
            "color",
            "length",
            "size",
            "position",
            "percentage",
            "image",
            "url",
            "number",
            "family-name",
            "quoted",
            "string");

    private Brackets() {}

    /** Returns the type hint of a bracket value, such as {@code length}, or the empty string. */
    public static String hint(String text) {
        int colon = text.startsWith("[") ? text.indexOf(':') : -1;
        return colon > 0 && HINTS.contains(text.substring(1, colon)) ? text.substring(1, colon) : "";
    }

    /**
     * Returns the CSS that a bracket value stands for: the hint dropped, underscores as spaces, operators spaced and
     * {@code theme()} resolved. Returns null if the text is no bracket value or names something the theme lacks.
     */
    public static @Nullable String decode(String text, Theme theme) {
        String css = decodeColor(text, theme);
        return css == null ? null : Color.withoutPlaceholder(css);
    }

    /** Leaves a colour its place for an opacity. */
    static @Nullable String decodeColor(String text, Theme theme) {
        if (!isBracketed(text)) {
            return null;
        }
        String hint = hint(text);
        String body = text.substring(hint.isEmpty() ? 1 : hint.length() + 2, text.length() - 1);
        if (body.isEmpty()) {
            return null;
        } else if (hint.equals("quoted")) {
            String words = resolveTheme(Underscores.toSpaces(body), theme);
            return words == null ? null : '"' + words.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        } else if (body.startsWith("http") && (hint.equals("url") || hint.equals("image"))) {
            return body;
        }
        String spaced = Underscores.toSpaces(body.startsWith("--") ? "var(" + body + ")" : body);
        String css = resolveTheme(MathOperators.space(spaced), theme);
        return css == null || css.isBlank() ? null : css;
    }

    /** Returns what stands in the brackets of a variant, with underscores as spaces; null if there are none. */
    public static @Nullable String content(String text) {
        return isBracketed(text) && text.length() > 2
                ? Underscores.toSpaces(text.substring(1, text.length() - 1))
                : null;
    }

    /** Replaces each {@code theme(path)} by its value; returns null if the theme lacks one. */
    public static @Nullable String resolveTheme(String css, Theme theme) {
        int call = css.indexOf("theme(");
        if (call < 0) {
            return css;
        }
        int close = ClassText.indexOf(css, ')', call + "theme(".length());
        String value = close < 0
                ? null
                : theme.lookup(css.substring(call + "theme(".length(), close).replace("_/_", "/"));
        String rest = value == null ? null : resolveTheme(css.substring(close + 1), theme);
        return rest == null ? null : css.substring(0, call) + value + rest;
    }

    static @Nullable String variable(String text) {
        if (text.length() < 2 || text.charAt(0) != '$') {
            return null;
        }
        int comma = text.indexOf(',');
        String name = text.substring(1, comma < 0 ? text.length() : comma);
        if (!Escapes.isName(name.replace('.', '-').replace('/', '-'))) {
            return null;
        }
        return "var(--" + Escapes.identifier(name) + (comma < 0 ? "" : ", " + text.substring(comma + 1)) + ")";
    }

    static boolean isLength(String text, Theme theme) {
        String hint = hint(text);
        if (!hint.isEmpty()) {
            return hint.equals("length") || hint.equals("size") || hint.equals("percentage");
        }
        String css = decode(text, theme);
        if (css == null) {
            return false;
        }
        for (String part : CssText.split(css, ' ')) {
            boolean dimension =
                    Numbers.isNumber(part) || (Numbers.prefixLength(part) > 0 && Dimensions.length(part) != null);
            if (!dimension && !MathOperators.isCalculation(part)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBracketed(String text) {
        return text.startsWith("[") && text.endsWith("]");
    }
}
