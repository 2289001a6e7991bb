package dev.atomiccss.css;

import java.util.ArrayList;
import java.util.List;

/** Searches and splits CSS text without looking into strings, escapes or brackets. */
public final class CssText {
    private CssText() {}

    /** Returns where {@code wanted} first stands outside strings and brackets, from {@code from} on, or -1. */
    public static int indexOf(String css, char wanted, int from) {
        int depth = 0;
        for (int i = from; i < css.length(); i = next(css, i)) {
            char c = css.charAt(i);
            if (c == wanted && depth == 0) {
                return i;
            } else if (c == '(' || c == '[' || c == '{') {
                depth++;
            } else if (c == ')' || c == ']' || c == '}') {
                depth--;
            }
        }
        return -1;
    }

    /** Splits at each separator outside strings and brackets; the parts are stripped and never empty. */
    public static List<String> split(String css, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < css.length(); ) {
            int found = indexOf(css, separator, start);
            int end = found < 0 ? css.length() : found;
            String part = css.substring(start, end).strip();
            if (!part.isEmpty()) {
                parts.add(part);
            }
            start = end + 1;
        }
        return parts;
    }

    /** Returns the index after the character, escape or whole string at {@code index}. */
    public static int next(String css, int index) {
        char first = css.charAt(index);
        int end = index + (first == '\\' ? 2 : 1);
        if (first == '"' || first == '\'') {
            while (end < css.length() && css.charAt(end) != first) {
                end += css.charAt(end) == '\\' ? 2 : 1;
            }
            end++;
        }
        return Math.min(end, css.length());
    }

    /** Replaces each {@code &} of a selector that is neither quoted nor escaped. */
    public static String replaceNesting(String pattern, String replacement) {
        if (pattern.lastIndexOf('&') == 0) {
            return replacement.concat(pattern.substring(1));
        }
        StringBuilder out = new StringBuilder(pattern.length() + replacement.length());
        int copied = 0;
        for (int i = 0; i < pattern.length(); i = next(pattern, i)) {
            if (pattern.charAt(i) == '&') {
                out.append(pattern, copied, i).append(replacement);
                copied = i + 1;
            }
        }
        return out.append(pattern, copied, pattern.length()).toString();
    }

    /** Returns where a selector's first pseudo-element starts, or the selector's length. */
    public static int pseudoElementStart(String selector) {
        int colon = indexOf(selector, ':', 0);
        while (colon >= 0 && !selector.startsWith("::", colon)) {
            colon = indexOf(selector, ':', colon + 1);
        }
        return colon < 0 ? selector.length() : colon;
    }

    /** Tells whether a character may stand unescaped in a CSS name. */
    public static boolean isNameChar(char c) {
        return (c >= 'a' && c <= 'z')
                || c == '-'
                || (c >= '0' && c <= '9')
                || (c >= 'A' && c <= 'Z')
                || c == '_'
                || c >= 0x80;
    }

    /** Tells whether text is one or more characters that need no escape in a name. */
    public static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isNameChar(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Escapes text as a CSS identifier, as the browser's {@code CSS.escape} does. */
    public static String escape(String name) {
        StringBuilder out = null;
        int copied = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean leadingDigit = c >= '0' && c <= '9' && (i == 0 || (i == 1 && name.charAt(0) == '-'));
            if (leadingDigit || !isNameChar(c) || (c == '-' && name.length() == 1)) {
                out = (out != null ? out : new StringBuilder(name.length() + 8))
                        .append(name, copied, i)
                        .append('\\');
                boolean byNumber = leadingDigit || c < ' ' || c == 0x7f;
                if (byNumber) {
                    out.append(Integer.toHexString(c)).append(' ');
                }
                copied = byNumber ? i + 1 : i;
            }
        }
        return out == null ? name : out.append(name, copied, name.length()).toString();
    }
}
