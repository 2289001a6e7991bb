package dev.atomiccss.internal.support;

import java.util.HexFormat;
import java.util.List;

/**
 * Writes nested lists of text and integers exactly as JavaScript's {@code JSON.stringify} does. Jackson would pass half
 * of a surrogate pair through, and to set up its generator takes as long as to compile a class.
 */
public final class CompactJson {
    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPE_LETTERS = "\"\\bfnrt";

    private final StringBuilder json = new StringBuilder(256);

    private CompactJson() {}

    /** Returns the text of a list. */
    public static String of(List<?> items) {
        CompactJson writer = new CompactJson();
        writer.list(items);
        return writer.json.toString();
    }

    private void list(List<?> items) {
        json.append('[');
        for (int i = 0; i < items.size(); i++) {
            json.append(i == 0 ? "" : ",");
            if (items.get(i) instanceof String text) {
                string(text);
            } else if (items.get(i) instanceof List<?> inner) {
                list(inner);
            } else {
                json.append(items.get(i));
            }
        }
        json.append(']');
    }

    private void string(String text) {
        json.append('"');
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || (Character.isSurrogate(c) && !isPaired(text, i))) {
                int letter = ESCAPED.indexOf(c);
                json.append(text, copied, i)
                        .append('\\')
                        .append(
                                letter < 0
                                        ? "u" + HexFormat.of().toHexDigits(c)
                                        : ESCAPE_LETTERS.substring(letter, letter + 1));
                copied = i + 1;
            }
        }
        json.append(text.substring(copied)).append('"');
    }

    private static boolean isPaired(String text, int index) {
        return Character.isSupplementaryCodePoint(text.codePointAt(index))
                || Character.isSupplementaryCodePoint(text.codePointBefore(index + 1));
    }
}
