package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.internal.preset.tailwind4.DataType;
import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in square brackets: {@code [3px]}, {@code [length:var(--x)]}, or {@code [--x]} for a variable.
 *
 * @param hint the type that the class names; empty if it names none
 */
record ArbitraryValue(String css, String hint) {
    private static final Pattern HINTED = Pattern.compile("([a-z][a-z-]*):(.*)");
    private static final Set<String> OTHER_HINTS = Set.of("any", "lookup", "shadow", "size");

    static @Nullable ArbitraryValue parse(String text, Theme theme) {
        if (!text.startsWith("[") || ClassSyntax.indexOf(text, ']', 1) != text.length() - 1) {
            return null;
        }
        String body = text.substring(1, text.length() - 1);
        Matcher hinted = HINTED.matcher(body);
        String hint = hinted.matches() ? hinted.group(1) : "";
        if (!hint.isEmpty() && !OTHER_HINTS.contains(hint) && DataType.named(hint) == null) {
            return null;
        }
        String css = css(hint.isEmpty() ? body : hinted.group(2), theme);
        // Tailwind decides the type before it reads the theme.
        String type = body.startsWith("theme(") ? "any" : hint;
        return css == null || ClassSyntax.indexOf(css, ':', 0) >= 0 ? null : new ArbitraryValue(css, type);
    }

    /** Returns what follows a slash, which is a key of the scale or stands in brackets; null if it is neither. */
    static @Nullable String modifier(String text, String scale, Theme theme) {
        ArbitraryValue value = parse(text, theme);
        return value == null ? theme.get(scale, text) : value.css();
    }

    /** Returns the CSS for what stands between brackets; null if it is blank, or names what the theme lacks. */
    static @Nullable String css(String text, Theme theme) {
        String decoded = ClassSyntax.decode(text.startsWith("--") ? "var(" + text + ")" : text);
        String css = CssSyntax.replaceCalls(decoded, "theme", argument -> {
            int comma = CssSyntax.indexOf(argument, ',', 0);
            String value = theme.lookup(comma < 0 ? argument : argument.substring(0, comma));
            if (value == null && comma >= 0) {
                return argument.substring(comma + 1).strip();
            }
            return value == null ? "theme()" : Color.withoutPlaceholder(value);
        });
        return css.isBlank() || css.contains("theme()") ? null : css.strip();
    }

    /** Tells whether the value has a type, by its hint or else by its looks. */
    boolean is(String type) {
        if (!hint.isEmpty()) {
            return hint.equals(type);
        }
        DataType known = DataType.named(type);
        return switch (type) {
            case "shadow" -> ComputedUtilities.isShadow(css);
            case "line-width" -> css.matches("thin|medium|thick");
            case "size" -> DataType.BG_SIZE.matches(css);
            case "length" -> css.equals("0") || DataType.LENGTH.matches(css);
            case "family-name" -> DataType.FAMILY_NAME.matches(css) && !DataType.NUMBER.matches(css);
            default -> known != null && known.matches(css);
        };
    }
}
