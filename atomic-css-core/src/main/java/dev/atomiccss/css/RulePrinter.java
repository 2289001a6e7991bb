package dev.atomiccss.css;

import java.util.List;

/** Prints rules one after the other; neighbours under the same at-rules share one block. */
public final class RulePrinter {
    private final StringBuilder out;
    private final boolean minify;
    private List<String> open = List.of();

    /** Creates a printer that appends to {@code out}: minified, or with one rule a line. */
    public RulePrinter(StringBuilder out, boolean minify) {
        this.out = out;
        this.minify = minify;
    }

    /** Prints one rule inside its at-rules, the outermost first. */
    public void rule(List<String> parents, String selector, List<Declaration> declarations) {
        rule(parents, selector, block(declarations));
    }

    /** Does the same for declarations that {@link #block} has printed. */
    public void rule(List<String> parents, String selector, String block) {
        if (!parents.equals(open)) {
            finish();
            for (String parent : parents) {
                line(parent + "{");
            }
            open = parents;
        }
        out.append(selector).append('{').append(block);
        line("}");
    }

    /** Prints declarations, without braces. */
    public static String block(List<Declaration> declarations) {
        int length = 0;
        for (int i = 0; i < declarations.size(); i++) {
            length += declarations.get(i).property().length()
                    + declarations.get(i).value().length()
                    + ":;".length();
        }
        StringBuilder block = new StringBuilder(length);
        for (int i = 0; i < declarations.size(); i++) {
            Declaration declaration = declarations.get(i);
            block.append(declaration.property()).append(':').append(declaration.value());
            block.append(declaration.important() ? " !important;" : ";");
        }
        return block.toString();
    }

    /** Prints CSS at the top level. */
    public void raw(String css) {
        finish();
        line(css);
    }

    /** Closes the at-rules that are still open. */
    public void finish() {
        if (!open.isEmpty()) {
            line("}".repeat(open.size()));
            open = List.of();
        }
    }

    private void line(String text) {
        out.append(text);
        if (!minify) {
            out.append('\n');
        }
    }
}
