package dev.atomiccss.css;

import java.util.HexFormat;

/** Decides, token by token, whether a piece of CSS ends where it seems to end. */
public final class Containment {
    /** How deeply brackets may nest. */
    public static final int MAX_DEPTH = 32;

    private Containment() {}

    /**
     * Tells whether text is safe as a value, a selector or an at-rule's prelude: its brackets and strings close,
     * and outside strings it has no comment, brace or semicolon.
     */
    public static boolean isContained(String css) {
        char[] closers = new char[MAX_DEPTH];
        int depth = 0;
        boolean escapedName = false;
        int i = 0;
        while (i >= 0 && i < css.length()) {
            char c = css.charAt(i);
            if (c == '\\') {
                escapedName = true;
                i = afterEscape(css, i);
                continue;
            }
            if (c == '"' || c == '\'') {
                i = afterString(css, i);
            } else if (c == '(' && escapedName) {
                // An escaped name may spell "url", whose argument the browser tokenizes by other rules.
                return false;
            } else if (c == '(' && startsBareUrl(css, i)) {
                i = afterBareUrl(css, i);
            } else if (c == '(' || c == '[') {
                if (depth == MAX_DEPTH) {
                    return false;
                }
                closers[depth++] = c == '(' ? ')' : ']';
                i++;
            } else if (c == ')' || c == ']') {
                i = depth > 0 && closers[--depth] == c ? i + 1 : -1;
            } else {
                i = c == ';' || c == '{' || c == '}' || isControl(c) || css.startsWith("/*", i) ? -1 : i + 1;
            }
            escapedName &= CssText.isNameChar(c);
        }
        return i >= 0 && depth == 0;
    }

    /** Rewrites a stylesheet so that an HTML parser finds no tag in it, in any context; its meaning stays. */
    public static String forStyleElement(String css) {
        if (css.indexOf('<') < 0) {
            return css;
        }
        StringBuilder out = new StringBuilder(css.length() + 16);
        for (int i = 0; i < css.length(); ) {
            int end = CssText.next(css, i);
            if (css.charAt(i) == '<') {
                // A range such as (1px<width) takes a space; in a bare URL, "</" takes an escape.
                out.append(css.startsWith("/", end) ? "\\3c " : "< ");
            } else {
                appendEscapingAngles(css, i, end, out);
            }
            i = end;
        }
        return out.toString();
    }

    private static void appendEscapingAngles(String css, int start, int end, StringBuilder out) {
        boolean escaped = false;
        for (int i = start; i < end; i++) {
            char c = css.charAt(i);
            if (c == '<') {
                out.append(escaped ? "3c " : "\\3c ");
            } else {
                out.append(c);
            }
            escaped = c == '\\' && !escaped;
        }
    }

    static int afterEscape(String css, int backslash) {
        int end = backslash + 1;
        if (end == css.length() || isControl(css.charAt(end))) {
            return -1;
        }
        while (end < css.length() && end <= backslash + 6 && HexFormat.isHexDigit(css.charAt(end))) {
            end++;
        }
        boolean hex = end > backslash + 1;
        return !hex || css.startsWith(" ", end) ? end + 1 : end;
    }

    private static int afterString(String css, int open) {
        int i = open + 1;
        while (i > 0 && i < css.length() && !isControl(css.charAt(i))) {
            if (css.charAt(i) == css.charAt(open)) {
                return i + 1;
            }
            i = css.charAt(i) == '\\' ? afterEscape(css, i) : i + 1;
        }
        return -1;
    }

    private static boolean startsBareUrl(String css, int open) {
        int first = open + 1;
        while (css.startsWith(" ", first)) {
            first++;
        }
        return css.regionMatches(true, open - 3, "url", 0, 3)
                && !css.startsWith("\"", first)
                && !css.startsWith("'", first);
    }

    /** Accepts only what reads the same as a URL token and as a function, since {@code 1url(} is the latter. */
    private static int afterBareUrl(String css, int open) {
        for (int i = open + 1; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c == ')') {
                return i + 1;
            } else if ("\"'([]{}\\<".indexOf(c) >= 0 || isControl(c) || css.startsWith("/*", i)) {
                break;
            }
        }
        return -1;
    }

    private static boolean isControl(char c) {
        return c < ' ' || c == 0x7f;
    }
}
