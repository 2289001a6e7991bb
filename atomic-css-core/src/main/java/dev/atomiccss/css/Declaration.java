package dev.atomiccss.css;

import dev.atomiccss.internal.syntax.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One CSS declaration.
 *
 * @param property the property's name
 * @param value its value, without {@code !important}
 * @param important whether it is printed with {@code !important}
 */
public record Declaration(String property, String value, boolean important) {
    private static final String IMPORTANT = "!important";

    /** Creates a declaration, reading a trailing {@code !important} from the value. */
    public static Declaration of(String property, String value) {
        return value.endsWith(IMPORTANT)
                ? new Declaration(
                        property,
                        value.substring(0, value.length() - IMPORTANT.length()).stripTrailing(),
                        true)
                : new Declaration(property, value, false);
    }

    /**
     * Parses declarations such as {@code "color: red; margin: 0"}.
     *
     * @throws IllegalArgumentException if one of them lacks its property or value
     */
    public static List<Declaration> parse(String css) {
        List<Declaration> declarations = new ArrayList<>();
        for (String part : CssText.split(CssText.withoutComments(css), ';')) {
            int colon = part.indexOf(':');
            if (colon <= 0 || colon == part.length() - 1) {
                throw new IllegalArgumentException("\"" + part + "\" is not a declaration; write property: value");
            }
            declarations.add(of(
                    part.substring(0, colon).strip(), part.substring(colon + 1).strip()));
        }
        return List.copyOf(declarations);
    }

    /** Returns this declaration with another value. */
    public Declaration withValue(String newValue) {
        return new Declaration(property, newValue, important);
    }

    /** Returns this declaration with {@code !important}. */
    public Declaration asImportant() {
        return new Declaration(property, value, true);
    }

    // Written out for the same reason as those of Selector.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Declaration that
                && important == that.important
                && property.equals(that.property)
                && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(property, value, important);
    }

    @Override
    public String toString() {
        return property + ":" + value + (important ? " " + IMPORTANT : "");
    }
}
