package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.internal.stylesheet.StyleNodes;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the style rules of a stylesheet, or of a page's {@code <style>} elements. */
final class StyleRules {
    private StyleRules() {}

    /** One selector of a rule, with the rule's declarations as written. */
    record Rule(String selector, List<String> declarations) {}

    /** Returns none for a sheet that this engine generated, which is no second opinion on anything. */
    static List<Rule> of(Source source) {
        String text = source.read();
        List<Rule> rules = new ArrayList<>();
        (Selection.isCss(source.name()) ? Stream.of(text) : Tags.styleElements(text).stream())
                .filter(css -> !css.contains("@layer atomic-reset") && !css.contains("--un-rotate:"))
                .forEach(css -> collect(parse(css), rules));
        return rules;
    }

    private static List<CssNode> parse(String css) {
        try {
            return CssTree.parse(css, "").nodes();
        } catch (SyntaxException tooDeep) {
            // This file is only consulted, so it must not stop anything.
            return List.of();
        }
    }

    private static void collect(List<CssNode> nodes, List<Rule> rules) {
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Rule rule) {
                List<String> declarations = rule.children().stream()
                        .flatMap(child -> child instanceof CssNode.Property property
                                ? Stream.of(StyleNodes.declaration(property).toString())
                                : Stream.empty())
                        .toList();
                CssText.split(rule.selector(), ',').forEach(selector -> rules.add(new Rule(selector, declarations)));
            }
            if (!(node instanceof CssNode.AtRule rule && rule.name().endsWith("keyframes"))) {
                collect(node.children(), rules);
            }
        }
    }
}
