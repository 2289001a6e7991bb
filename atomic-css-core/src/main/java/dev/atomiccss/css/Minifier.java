package dev.atomiccss.css;

/** Drops the comments and the white space that mean nothing from hand-written CSS. */
public final class Minifier {
    private Minifier() {}

    /** Returns the stylesheet on one line; strings and URLs stay as they are. */
    public static String minify(String css) {
        StringBuilder out = new StringBuilder(css.length());
        boolean space = false;
        for (int i = 0; i < css.length(); ) {
            char c = css.charAt(i);
            int end = tokenEnd(css, i);
            if (Character.isWhitespace(c) || (css.startsWith("/*", i) && separates(out, css, end))) {
                space = true;
            } else if (!css.startsWith("/*", i)) {
                if (space && needsSpace(out, c)) {
                    out.append(' ');
                }
                out.append(css, i, end);
                space = false;
            }
            i = end;
        }
        return out.toString();
    }

    /** Returns the index after the comment, unquoted URL, string, escape or single character at {@code index}. */
    public static int tokenEnd(String css, int index) {
        if (css.startsWith("/*", index)) {
            int close = css.indexOf("*/", index + 2);
            return close < 0 ? css.length() : close + 2;
        }
        if (css.regionMatches(true, index, "url(", 0, 4)) {
            int end = index + 4;
            while (end < css.length() && "\"')".indexOf(css.charAt(end)) < 0) {
                end = CssText.next(css, end);
            }
            return css.startsWith(")", end) ? end + 1 : index + 1;
        }
        return CssText.next(css, index);
    }

    /** Tells whether a comment is all that keeps the text before it and the word at {@code next} apart. */
    static boolean separates(CharSequence before, String css, int next) {
        return !before.isEmpty()
                && CssText.isNameChar(before.charAt(before.length() - 1))
                && next < css.length()
                && CssText.isNameChar(css.charAt(next));
    }

    private static boolean needsSpace(StringBuilder out, char next) {
        if (out.isEmpty()) {
            return false;
        }
        char last = out.charAt(out.length() - 1);
        boolean escaped = out.length() > 1 && out.charAt(out.length() - 2) == '\\';
        if (escaped || (last == ':' && (next == ';' || next == '}'))) {
            // "--x: ;" is how an empty custom property is written.
            return true;
        }
        return "{};,:".indexOf(last) < 0 && "{};,".indexOf(next) < 0;
    }
}
