package dev.atomiccss.spi;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.internal.syntax.MathOperators;
import dev.atomiccss.internal.syntax.SelectorList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads and writes CSS with the engine's own tokenizer. For the text of a class, see {@link ClassSyntax}. */
public final class CssSyntax {
    private CssSyntax() {}

    /** Returns where a punctuation mark first stands outside strings and brackets, from an index on, or -1. */
    public static int indexOf(String css, char wanted, int from) {
        return CssText.indexOf(css, wanted, from);
    }

    /** Splits at each separator outside strings and brackets; a space is any white space. No part is empty. */
    public static List<String> split(String css, char separator) {
        return CssText.split(css, separator);
    }

    /** Replaces each call of a function, at any depth, by what the text between its parentheses gives. */
    public static String replaceCalls(String css, String function, UnaryOperator<String> replacement) {
        return CssText.replaceCalls(css, function, replacement);
    }

    /** Tells whether CSS starts with a call of a maths function. */
    public static boolean isCalculation(String css) {
        return MathOperators.isCalculation(css);
    }

    /** Tells whether CSS has the name of a maths function and its parenthesis anywhere. */
    public static boolean hasCalculation(String css) {
        return css.indexOf('(') >= 0 && MathOperators.FUNCTIONS.stream().anyMatch(name -> css.contains(name + "("));
    }

    /** Tells whether text is one or more characters that need no escape in a name. */
    public static boolean isName(String text) {
        return Escapes.isName(text);
    }

    /** Escapes text as an identifier, as the browser's {@code CSS.escape} does. */
    public static String escape(String name) {
        return Escapes.identifier(name);
    }

    /** Puts text in place of each {@code &} of a selector. */
    public static String replaceNesting(String selector, String replacement) {
        return SelectorList.replaceNesting(selector, replacement);
    }

    /** Tells whether a selector has an {@code &} outside strings and escapes. */
    public static boolean hasNesting(String selector) {
        return SelectorList.hasNesting(selector);
    }

    /** Returns where a selector's first pseudo-element starts, or its length. Of a list, only the last member counts. */
    public static int pseudoElementStart(String selector) {
        return SelectorList.pseudoElementStart(selector);
    }

    /** Returns the selector and the declarations of each top-level rule of a stylesheet, in order. */
    public static List<Map.Entry<String, List<Declaration>>> rules(String css) {
        List<Map.Entry<String, List<Declaration>>> rules = new ArrayList<>();
        for (CssNode node : CssTree.parse(css, "").nodes()) {
            if (node instanceof CssNode.Rule rule) {
                List<Declaration> declarations = new ArrayList<>();
                for (CssNode child : rule.children()) {
                    if (child instanceof CssNode.Property property) {
                        declarations.add(new Declaration(property.name(), property.value(), property.important()));
                    }
                }
                rules.add(Map.entry(rule.selector(), declarations));
            }
        }
        return rules;
    }
}
