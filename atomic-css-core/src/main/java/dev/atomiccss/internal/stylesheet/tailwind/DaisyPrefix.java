package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.internal.syntax.SelectorPart;
import java.util.List;
import java.util.regex.Pattern;

/**
 * daisyUI's option {@code prefix}, which renames its own classes and variables.
 *
 * @param text such as {@code d-}; may be empty
 */
record DaisyPrefix(String text) {

    /** Those of the typography plugin, and of the date pickers that daisyUI has styles for. */
    private static final Pattern FOREIGN_CLASS = Pattern.compile("prose|(?:vc|pika|pick|rdp|is|has)-.*");

    /** Where a variable starts that is neither a theme's nor Tailwind's. */
    private static final Pattern OWN_VARIABLE =
            Pattern.compile("(?<![\\w-])--(?!(?:color|size|radius|tw)-|(?:border|depth|noise)(?![\\w-]))(?=[a-z])");

    static DaisyPrefix of(PluginRule rule) {
        String text = rule.isOn("prefix") ? rule.text("prefix", "") : "";
        if (!text.matches("([a-zA-Z_][\\w-]*)?")) {
            throw CssErrors.at(
                    rule.position(), "the prefix \"" + text + "\" cannot start a class", "Write it as in prefix: d-;");
        }
        return new DaisyPrefix(text);
    }

    List<CssNode> apply(List<CssNode> nodes) {
        return text.isEmpty() ? nodes : nodes.stream().map(this::apply).toList();
    }

    String selector(String selector) {
        return text.isEmpty() || selector.indexOf('.') < 0
                ? selector
                : SelectorList.parse(selector).map(this::part).toString();
    }

    private CssNode apply(CssNode node) {
        if (node instanceof CssNode.Property each) {
            return new CssNode.Property(
                    variables(each.name()), variables(each.value()), each.important(), each.position());
        } else if (node instanceof CssNode.AtRule rule) {
            return rule.withPrelude(variables(rule.prelude())).withChildren(apply(rule.children()));
        }
        return new CssNode.Rule(selector(((CssNode.Rule) node).selector()), apply(node.children()), node.position());
    }

    private SelectorPart part(SelectorPart part) {
        return part.kind() != SelectorPart.Kind.CLASS
                        || FOREIGN_CLASS.matcher(part.name()).matches()
                ? part
                : new SelectorPart(part.kind(), "." + text + part.text().substring(1), null);
    }

    private String variables(String css) {
        return OWN_VARIABLE.matcher(css).replaceAll("--" + text);
    }
}
