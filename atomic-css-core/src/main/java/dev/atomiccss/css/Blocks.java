package dev.atomiccss.css;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a stylesheet as nested blocks and statements, without interpreting either. */
public final class Blocks {
    private static final int MAX_DEPTH = 64;

    private final String css;
    private int position;
    private int line = 1;

    private Blocks(String css) {
        this.css = css;
    }

    /**
     * A statement such as a declaration, or a block with what precedes it.
     *
     * @param head the text before the semicolon or the brace, without comments
     * @param body what stands in the braces; null for a statement
     * @param line where the head starts, from 1
     */
    public record Node(String head, @Nullable List<Node> body, int line) {}

    /** CSS that is not well-formed. */
    public static final class SyntaxException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final int line;

        SyntaxException(int line, String problem) {
            super(problem);
            this.line = line;
        }

        /** Returns the line of the mistake, from 1. */
        public int line() {
            return line;
        }
    }

    /**
     * Returns the top-level nodes.
     *
     * @throws SyntaxException if a block, bracket, string or comment stays open
     */
    public static List<Node> parse(String css) {
        return new Blocks(css).nodes(0, 0);
    }

    private List<Node> nodes(int depth, int openedOn) {
        List<Node> nodes = new ArrayList<>();
        while (true) {
            StringBuilder head = new StringBuilder();
            int start = readHead(head);
            char stop = position < css.length() ? css.charAt(position++) : '\0';
            if (stop == '{' && depth == MAX_DEPTH) {
                throw new SyntaxException(line, "blocks nest more than " + MAX_DEPTH + " deep");
            } else if (stop == '{' || !head.isEmpty()) {
                nodes.add(new Node(head.toString().strip(), stop == '{' ? nodes(depth + 1, line) : null, start));
            }
            if (stop == '}' || stop == '\0') {
                if ((stop == '}') == (depth == 0)) {
                    throw depth == 0
                            ? new SyntaxException(line, "this } closes nothing")
                            : new SyntaxException(openedOn, "this { is never closed");
                }
                return nodes;
            }
        }
    }

    /** Reads up to a semicolon or brace outside brackets, and returns the line on which the text starts. */
    private int readHead(StringBuilder head) {
        int start = line;
        int depth = 0;
        while (position < css.length()) {
            char c = css.charAt(position);
            // A custom property's value may hold braces.
            boolean valueBrace = c == '{' && head.length() > 2 && head.charAt(0) == '-' && head.charAt(1) == '-';
            if (depth == 0 && (c == ';' || c == '}' || (c == '{' && !valueBrace))) {
                break;
            }
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
            start = head.isEmpty() ? line : start;
            String token = token();
            if (token.startsWith("/*")) {
                head.append(Minifier.separates(head, css, position) ? " " : "");
            } else if (!(head.isEmpty() && token.isBlank())) {
                head.append(token);
            }
        }
        if (depth != 0) {
            throw new SyntaxException(start, "a bracket is never closed, or closes nothing");
        }
        return start;
    }

    private String token() {
        int end = Minifier.tokenEnd(css, position);
        String token = css.substring(position, end);
        char first = token.charAt(0);
        boolean string = first == '"' || first == '\'';
        if (string
                && (token.length() == 1
                        || token.charAt(token.length() - 1) != first
                        || token.replaceAll("\\\\\\R", "").contains("\n"))) {
            throw new SyntaxException(line, "a string is never closed");
        } else if (token.startsWith("/*") && (token.length() < 4 || !token.endsWith("*/"))) {
            throw new SyntaxException(line, "a comment is never closed");
        }
        for (; position < end; position++) {
            line += css.charAt(position) == '\n' ? 1 : 0;
        }
        return token;
    }
}
