package dev.atomiccss.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Searches, splits and rewrites a value, selector or prelude by its tokens. */
public final class CssText {
    private CssText() {}

    /** Returns where a punctuation mark first stands outside brackets, from an index on, or -1. A space is any white space. */
    public static int indexOf(String css, char wanted, int from) {
        Tokenizer tokens = new Tokenizer(css, from);
        return seek(tokens, wanted) ? tokens.start() : -1;
    }

    /** Splits at each separator outside brackets; the parts are stripped and never empty. A space is any white space. */
    public static List<String> split(String css, char separator) {
        List<String> parts = new ArrayList<>();
        Tokenizer tokens = new Tokenizer(css);
        for (int start = 0; start < css.length(); start = tokens.end()) {
            seek(tokens, separator);
            String part = strip(css.substring(start, tokens.start()));
            if (!part.isEmpty()) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Drops the white space at both ends, but not one that belongs to an escape. */
    public static String strip(String css) {
        if (css.indexOf('\\') < 0) {
            return trim(css);
        }
        Tokenizer tokens = new Tokenizer(css);
        int start = -1;
        int end = 0;
        while (tokens.next() != Token.EOF) {
            if (tokens.token() != Token.WHITESPACE) {
                start = start < 0 ? tokens.start() : start;
                // A backslash that escapes nothing must not come to escape what is printed next.
                end = tokens.is('\\') ? Math.min(css.length(), tokens.end() + 1) : tokens.end();
            }
        }
        return css.substring(Math.max(0, start), end);
    }

    /** Drops the comments. One that alone keeps two tokens apart stays, empty: a space could mean something else. */
    public static String withoutComments(String css) {
        return withoutComments(css, "/**/");
    }

    static String withoutComments(String css, String separator) {
        if (!css.contains("/*")) {
            return css;
        }
        StringBuilder out = new StringBuilder(css.length());
        Tokenizer tokens = new Tokenizer(css);
        String previous = "";
        boolean commented = false;
        while (tokens.next() != Token.EOF) {
            if (tokens.token() != Token.COMMENT) {
                if (commented && wouldJoin(previous, tokens.text())) {
                    // A hex escape takes one space for its own end, which is enough only before another.
                    String apart = wouldJoin(previous, separator) ? "/**/" : separator;
                    out.append(tokens.token() == Token.WHITESPACE ? " " : apart);
                }
                previous = tokens.text();
                out.append(previous);
            }
            commented = tokens.token() == Token.COMMENT;
        }
        return out.toString();
    }

    /** Returns where a value's trailing {@code !important} starts, in any spelling, or -1. */
    public static int importantStart(String value) {
        int bang = value.indexOf('!') < 0 ? -1 : indexOf(value, '!', 0);
        while (bang >= 0) {
            Tokenizer tokens = new Tokenizer(value, bang + 1);
            if (tokens.nextVisible() == Token.IDENT
                    && tokens.value().equalsIgnoreCase("important")
                    && tokens.nextVisible() == Token.EOF) {
                return bang;
            }
            bang = indexOf(value, '!', bang + 1);
        }
        return -1;
    }

    /** Returns the text that a lone string stands for; anything else as it is. */
    public static String unquote(String css) {
        Tokenizer tokens = new Tokenizer(css);
        String value = tokens.nextVisible() == Token.STRING ? tokens.value() : css;
        return tokens.nextVisible() == Token.EOF ? value : css;
    }

    /** Returns the names of all functions at any depth, in lower case; {@code url} among them. */
    public static Set<String> functions(String css) {
        Set<String> names = new HashSet<>();
        for (Tokenizer tokens = new Tokenizer(css); tokens.next() != Token.EOF; ) {
            if (tokens.token() == Token.FUNCTION) {
                names.add(tokens.value().toLowerCase(Locale.ROOT));
            } else if (tokens.token() == Token.URL || tokens.token() == Token.BAD_URL) {
                names.add("url");
            }
        }
        return names;
    }

    /**
     * Replaces each call of a function, at any depth.
     *
     * @param replacement takes the text between the parentheses, in which calls are not yet replaced
     */
    public static String replaceCalls(String css, String function, UnaryOperator<String> replacement) {
        if (!css.contains(function + "(")) {
            return css;
        }
        StringBuilder out = new StringBuilder(css.length());
        for (Tokenizer tokens = new Tokenizer(css); tokens.next() != Token.EOF; ) {
            if (tokens.token() == Token.FUNCTION && tokens.value().equals(function)) {
                int arguments = tokens.end();
                tokens.skipBrackets();
                out.append(replacement.apply(css.substring(arguments, tokens.start())));
            } else {
                out.append(css, tokens.start(), tokens.end());
            }
        }
        return out.toString();
    }

    /**
     * Passes on the name, as it is written, in each {@code var()}. It searches the text, also its strings, since to
     * tokenize a whole sheet would cost more than to generate it.
     */
    public static void forEachVariable(String css, Consumer<String> names) {
        for (int at = css.indexOf("var("); at >= 0; at = css.indexOf("var(", at + 1)) {
            int start = at + "var(".length();
            while (start < css.length() && css.charAt(start) <= ' ') {
                start++;
            }
            int end = start;
            while (end < css.length() && (Escapes.isNameChar(css.charAt(end)) || css.charAt(end) == '\\')) {
                end += css.charAt(end) == '\\' ? 2 : 1;
            }
            names.accept(css.substring(start, Math.min(end, css.length())));
        }
    }

    /** Returns the names that {@link #forEachVariable} finds, each once. */
    public static Set<String> variables(String css) {
        Set<String> names = new LinkedHashSet<>();
        forEachVariable(css, names::add);
        return names;
    }

    /** Unlike {@link String#trim}, it keeps control characters, which are no white space in CSS. */
    private static String trim(String css) {
        int start = 0;
        int end = css.length();
        while (start < end && Tokenizer.isWhitespace(css.charAt(start))) {
            start++;
        }
        while (start < end && Tokenizer.isWhitespace(css.charAt(end - 1))) {
            end--;
        }
        return css.substring(start, end);
    }

    private static boolean seek(Tokenizer tokens, char wanted) {
        for (Token token = tokens.next(); token != Token.EOF; token = tokens.next()) {
            if (wanted == ' ' ? token == Token.WHITESPACE : tokens.is(wanted)) {
                return true;
            }
            tokens.skipBrackets();
        }
        return false;
    }

    /** The digit stands for what may follow: {@code 1} and {@code .} would join once a digit comes. */
    private static boolean wouldJoin(String first, String second) {
        if ((first.equals("<") && second.equals("!")) || (first.equals("!") && second.startsWith("--"))) {
            // Three tokens could become <!--.
            return true;
        }
        Tokenizer joined = new Tokenizer(first + second + "0");
        return !first.isEmpty() && joined.next() != Token.WHITESPACE && joined.end() != first.length();
    }
}
