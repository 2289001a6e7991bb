package dev.atomiccss.internal.scan;

import dev.atomiccss.internal.syntax.Escapes;
import java.util.ArrayList;
import java.util.List;

/** Searches and splits class names, and lists of names. They are no CSS: a slash and a star start no comment there. */
public final class ClassText {
    private ClassText() {}

    /** Returns where a character first stands outside quotes and brackets, from an index on, or -1. */
    public static int indexOf(String text, char wanted, int from) {
        int depth = 0;
        for (int i = from; i < text.length(); i = next(text, i)) {
            char c = text.charAt(i);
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

    /** Splits at each separator outside quotes and brackets; the parts are stripped and never empty. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int found = indexOf(text, separator, start);
            int end = found < 0 ? text.length() : found;
            String part = text.substring(start, end).strip();
            if (!part.isEmpty()) {
                parts.add(part);
            }
            start = end + 1;
        }
        return parts;
    }

    /** Returns the index after the string, escape or character that starts at an index. */
    static int next(String text, int index) {
        char first = text.charAt(index);
        int end = index + (first == '\\' ? 2 : 1);
        if (first == '"' || first == '\'') {
            while (end < text.length() && text.charAt(end) != first) {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            end++;
        }
        return end;
    }

    /** Tells whether a character can stand in a class outside brackets. */
    public static boolean isPlainChar(char c) {
        return Escapes.isNameChar(c) || ":/.!@*<~".indexOf(c) >= 0;
    }
}
