package dev.atomiccss.internal.syntax;

import java.util.List;

/** Prints trees and generated rules, for people or minified. Generated neighbours under the same at-rules share a block. */
public final class Printer {
    private final StringBuilder out;
    private final boolean minify;
    private List<String> open = List.of();

    /** Creates a printer that appends to {@code out}. */
    public Printer(StringBuilder out, boolean minify) {
        this.out = out;
        this.minify = minify;
    }

    /** Prints a tree: minified on one line, or with one declaration a line. */
    public static String print(List<CssNode> nodes, boolean minify) {
        StringBuilder out = new StringBuilder();
        new Printer(out, minify).nodes(nodes);
        return out.toString();
    }

    /** Returns a stylesheet on one line, without its comments and the white space that means nothing. */
    public static String minify(String css) {
        return print(CssTree.parse(css, "").nodes(), true);
    }

    /** Prints a tree at the top level. */
    public void nodes(List<CssNode> nodes) {
        finish();
        nodes(nodes, "");
    }

    /** Prints a generated rule on one line, inside its at-rules, the outermost first. */
    public void rule(List<String> parents, String selector, String declarations) {
        if (!parents.equals(open)) {
            finish();
            for (String parent : parents) {
                line(parent + "{");
            }
            open = parents;
        }
        out.append(selector).append('{').append(declarations);
        line("}");
    }

    /** Prints finished CSS at the top level, as it is. */
    public void raw(String css) {
        finish();
        line(css);
    }

    /** Closes the at-rules that generated rules have left open. */
    public void finish() {
        if (!open.isEmpty()) {
            line("}".repeat(open.size()));
            open = List.of();
        }
    }

    private void nodes(List<CssNode> nodes, String indent) {
        for (int i = 0; i < nodes.size(); i++) {
            CssNode node = nodes.get(i);
            out.append(indent);
            if (node instanceof CssNode.Property declaration) {
                declaration(declaration, i == nodes.size() - 1);
            } else if (node instanceof CssNode.Rule rule) {
                block(minify ? compact(rule.selector(), ",") : rule.selector(), node, indent);
            } else if (node instanceof CssNode.AtRule rule) {
                String head = minify ? compact(rule.head(), ",:") : rule.head();
                if (rule.block() == null) {
                    line(head + ";");
                } else {
                    block(head, node, indent);
                }
            }
        }
    }

    private void block(String head, CssNode node, String indent) {
        line(head + (minify ? "{" : " {"));
        nodes(node.children(), minify ? "" : indent + "  ");
        line(indent + "}");
    }

    private void declaration(CssNode.Property declaration, boolean last) {
        String value = declaration.value();
        if (minify) {
            // The browser keeps a custom property's value as text, which a script can read.
            value = compact(value, declaration.name().startsWith("--") ? "" : ",");
        }
        // Generated declarations print as in utilities. An empty custom property keeps its space, which older browsers
        // need.
        out.append(declaration.name())
                .append((minify || declaration.position().isGenerated()) && !value.isEmpty() ? ":" : ": ")
                .append(value);
        line((declaration.important() ? " !important" : "") + (last && !declaration.semicolon() ? "" : ";"));
    }

    /** Collapses white space, and drops it after these marks, and before a comma if that is one of them. */
    private static String compact(String text, String marks) {
        StringBuilder compact = new StringBuilder(text.length());
        Tokenizer tokens = new Tokenizer(text);
        boolean spaceMatters = false;
        String pending = "";
        for (Token token = tokens.next(); token != Token.EOF; token = tokens.next()) {
            if (token == Token.WHITESPACE) {
                pending = spaceMatters ? " " : "";
                continue;
            }
            compact.append(token == Token.COMMA && isOneOf(tokens, marks) ? "" : pending)
                    .append(text, tokens.start(), tokens.end());
            // A backslash that escapes nothing needs its line break.
            compact.append(tokens.is('\\') ? "\n" : "");
            spaceMatters = !isOneOf(tokens, marks) && !tokens.is('\\');
            pending = "";
        }
        return compact.toString();
    }

    private static boolean isOneOf(Tokenizer tokens, String punctuation) {
        for (int i = 0; i < punctuation.length(); i++) {
            if (tokens.is(punctuation.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private void line(String text) {
        out.append(text);
        if (!minify) {
            out.append('\n');
        }
    }
}
