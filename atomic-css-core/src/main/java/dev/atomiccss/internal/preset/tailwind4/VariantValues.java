package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.CssSyntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variants that take a value: attributes, positions, feature queries, widths, and any selector or at-rule in brackets. */
record VariantValues(ThemeVariables variables) {
    private static final String ARBITRARY_RANK =
            new OrderKey().number(OrderKey.MAX_NUMBER).toString();
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "((?:[\\w\\-\\P{ASCII}]|\\\\.)*+\\s*)(?:([~|^$*]?=)\\s*(.*?)(\\s+[isIS])?\\s*)?", Pattern.DOTALL);
    private static final Pattern STARTS_WITH_CALL = Pattern.compile("[\\w-]*\\s*\\(");
    private static final Pattern OPERATOR = Pattern.compile("(?<![\\w:-])(and|or|not)(?=\\s*\\()");
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*([-+]?(?:\\d*\\.)?\\d+)");

    /** Widths that differ by less than one such part of their unit sort as equal. */
    private static final int PRECISION = 10_000;

    static boolean isArbitrary(NestedVariant variant) {
        return variant.key().startsWith(ARBITRARY_RANK);
    }

    /** Reads {@code [&_p]}, {@code [p]} or {@code [@media_print]}. */
    @Nullable
    NestedVariant arbitrary(String text) {
        String css = bracketed(text);
        if (css == null || (css.startsWith("@") && (css.contains("&") || css.length() == 1))) {
            return null;
        }
        String head = css.contains("&") || "@>+~".indexOf(css.charAt(0)) >= 0 ? css : "&:is(" + css + ")";
        return NestedVariant.of(new OrderKey().raw(ARBITRARY_RANK).text(head).toString(), head.strip());
    }

    /** Reads what follows {@code data-} or {@code aria-}; a bare name gets the implied test, such as {@code ="true"}. */
    @Nullable
    NestedVariant attribute(int rank, String root, String implied, String text) {
        if (CssSyntax.isName(text)) {
            return NestedVariant.of(key(rank, text, text), "&[" + root + text + implied + "]");
        }
        String css = text.startsWith("[") ? bracketed(text) : null;
        Matcher parts = ATTRIBUTE.matcher(css == null ? "" : css);
        if (css == null || !parts.matches()) {
            return null;
        }
        String value = parts.group(3);
        String test = value == null || value.startsWith("\"") || value.startsWith("'")
                ? css
                : parts.group(1)
                        + parts.group(2)
                        + '"'
                        + value.replace("\\", "\\\\").replace("\"", "\\\"")
                        + '"'
                        + (parts.group(4) == null ? "" : parts.group(4));
        return NestedVariant.of(key(rank, text, css), "&[" + root + test + "]");
    }

    @Nullable
    NestedVariant nth(int rank, String pseudoClass, String text) {
        String position = ValueTypes.isInteger(text) ? text : bracketed(text);
        return position == null
                ? null
                : NestedVariant.of(key(rank, text, position), "&:" + pseudoClass + "(" + position + ")");
    }

    @Nullable
    NestedVariant supports(int rank, String text) {
        String value = CssSyntax.isName(text) ? text : bracketed(text);
        if (value == null) {
            return null;
        }
        String query;
        if (STARTS_WITH_CALL.matcher(value).lookingAt()) {
            query = OPERATOR.matcher(value)
                    .replaceAll(" $1 ")
                    .replace("  ", " ")
                    .strip();
        } else {
            query = "(" + value + (value.contains(":") ? ")" : ": var(--tw))");
        }
        return NestedVariant.of(key(rank, text, value), "@supports " + query);
    }

    /** Reads a breakpoint, for the comparison {@code >=} or {@code <}. */
    @Nullable
    NestedVariant media(int rank, String comparison, String text) {
        String size = size("--breakpoint", text);
        return size == null ? null : width(rank, "@media", comparison, size);
    }

    /** Reads a container's size, with its name after a slash. */
    @Nullable
    NestedVariant container(int rank, String comparison, String text) {
        int slash = ClassSyntax.indexOf(text, '/', 0);
        String name = slash < 0 ? "" : modifier(text.substring(slash + 1));
        String size = size("--container", slash < 0 ? text : text.substring(0, slash));
        return name == null || size == null ? null : width(rank, ("@container " + name).strip(), comparison, size);
    }

    /** Reads what follows a slash. */
    @Nullable
    String modifier(String text) {
        return CssSyntax.isName(text.replace('.', '-').replace('%', '-')) ? text : bracketed(text);
    }

    private @Nullable String size(String namespace, String text) {
        String name = text.isEmpty() ? null : variables.scale(namespace).get(text);
        String size = name == null ? bracketed(text) : variables.value(name);
        // A query cannot read a variable.
        return size == null || (name == null ? text.startsWith("(") || text.contains("var(") : size.contains("var("))
                ? null
                : size;
    }

    /** Widths sort by unit or function, and then so that the narrower range comes later. */
    static NestedVariant width(int rank, String atRule, String comparison, String size) {
        StringBuilder unit = new StringBuilder();
        size.chars().filter(c -> c != '.' && (c < '0' || c > '9')).forEach(c -> unit.append((char) c));
        int call = size.indexOf('(');
        OrderKey key = new OrderKey().number(rank).text(call < 0 ? unit.toString() : size.substring(0, call));
        Matcher number = LEADING_NUMBER.matcher(size);
        if (number.lookingAt()) {
            key.integer(
                    Math.round(Double.parseDouble(number.group(1)) * PRECISION) * (comparison.equals("<") ? -1 : 1));
        } else {
            key.text(size);
        }
        return NestedVariant.of(key.toString(), atRule + " (width " + comparison + " " + size + ")");
    }

    /** Returns the CSS in square brackets, or for round ones the variable; null if the text is neither. */
    private @Nullable String bracketed(String text) {
        boolean variable = text.startsWith("(--") && text.endsWith(")");
        if (!variable && !(text.startsWith("[") && text.endsWith("]"))) {
            return null;
        }
        String body = text.substring(1, text.length() - 1);
        if (ClassSyntax.indexOf(text, variable ? ')' : ']', 1) != text.length() - 1) {
            return null;
        }
        String css = ClassSyntax.decode(variable ? "var(" + body + ")" : body);
        try {
            return css.isBlank() ? null : ThemeFunctions.resolve(css, variables, true);
        } catch (ThemeFunctions.CallException unknown) {
            return null;
        }
    }

    /** Named values precede those in brackets. */
    private static String key(int rank, String text, String value) {
        return new OrderKey()
                .number(rank)
                .raw(CssSyntax.isName(text) ? '0' : '1')
                .text(value)
                .toString();
    }
}
