package dev.atomiccss.internal.syntax;

import java.net.URL;

/** Decides whether a piece of CSS ends where it seems to end. */
public final class Containment {
    /** How deeply brackets may nest. */
    public static final int MAX_DEPTH = 32;

    private Containment() {}

    /**
     * Tells whether text is safe as a value, a selector or an at-rule's prelude: its brackets and strings close, and
     * outside strings it has no comment, brace or semicolon.
     */
    public static boolean isContained(String css) {
        boolean plain = true;
        int depth = 0;
        for (int i = 0; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c < ' ' || c == 0x7f) {
                return false;
            } else if (c == '(' || c == ')') {
                depth += c == '(' ? 1 : -1;
                // An address has a syntax of its own, and only url( ends in that letter.
                plain &= depth >= 0 && depth <= MAX_DEPTH && !(c == '(' && i > 0 && (css.charAt(i - 1) | ' ') == 'l');
            } else {
                plain &= Escapes.isNameChar(c) || " .%#,*:".indexOf(c) >= 0;
            }
        }
        return (plain && depth == 0) || hasContainedTokens(css);
    }

    private static boolean hasContainedTokens(String css) {
        char[] closers = new char[MAX_DEPTH];
        int depth = 0;
        boolean escapedName = false;
        Tokenizer tokens = new Tokenizer(css);
        for (Token token = tokens.next(); token != Token.EOF; token = tokens.next()) {
            if (tokens.isUnterminated() || !isHarmless(tokens) || (escapedName && token == Token.OPEN_PAREN)) {
                return false;
            } else if (token.closer() != 0) {
                if (depth == MAX_DEPTH) {
                    return false;
                }
                closers[depth++] = token.closer();
            } else if (token.closes() && (depth == 0 || !tokens.is(closers[--depth]))) {
                return false;
            }
            escapedName = (token == Token.DIMENSION || token == Token.HASH || token == Token.AT_KEYWORD)
                    && tokens.text().indexOf('\\') >= 0;
        }
        return depth == 0;
    }

    /** Rewrites a stylesheet so that an HTML parser finds no tag in it, in any context; its meaning stays. */
    public static String forStyleElement(String css) {
        if (css.indexOf('<') < 0) {
            return css;
        }
        StringBuilder out = new StringBuilder(css.length() + 16);
        for (Tokenizer tokens = new Tokenizer(css); tokens.next() != Token.EOF; ) {
            if (tokens.is('<') && !css.startsWith("/", tokens.end())) {
                // In a range such as (1px<width), an escape would make a name of it, and a space would break <=.
                out.append(css.startsWith("=", tokens.end()) ? "<" : "< ");
            } else {
                appendEscapingAngles(css, tokens.start(), tokens.end(), out);
            }
        }
        return out.toString();
    }

    private static boolean isHarmless(Tokenizer tokens) {
        return switch (tokens.token()) {
            case COMMENT, BAD_STRING, BAD_URL, SEMICOLON, OPEN_CURLY -> false;
            // What is refused here would hide a function's name from a simple check.
            case FUNCTION -> tokens.text().indexOf('\\') < 0;
            // Only what reads the same as a function's argument, should a rule put something before it.
            case URL ->
                tokens.text().chars().noneMatch(c -> "[]{}\\<".indexOf(c) >= 0)
                        && !tokens.text().contains("/*");
            default -> true;
        };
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
}
