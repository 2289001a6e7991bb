package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.preset.tailwind4.Nesting;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.SelectorList;
import java.util.ArrayList;
import java.util.List;

/**
 * Lifts nested rules out of the rule of a pseudo-element. In a browser {@code &} cannot stand for one, so
 * {@code ::-webkit-scrollbar-thumb { &:hover { … } }} works only as Tailwind's build flattens it.
 */
final class PseudoElementNesting {

    private PseudoElementNesting() {}

    static List<CssNode> flatten(List<CssNode> nodes) {
        List<CssNode> flat = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Rule rule) {
                flat.addAll(flatten(rule));
            } else {
                flat.add(
                        node.children().isEmpty()
                                ? node
                                : ((CssNode.AtRule) node).withChildren(flatten(node.children())));
            }
        }
        return flat;
    }

    private static List<CssNode> flatten(CssNode.Rule rule) {
        boolean needed = CssNode.walk(rule.children()).anyMatch(CssNode.Rule.class::isInstance)
                && SelectorList.pseudoElementStart(rule.selector())
                        < rule.selector().length();
        try {
            return needed ? lift(rule) : List.of(rule.withChildren(flatten(rule.children())));
        } catch (IllegalArgumentException tooLong) {
            throw CssErrors.at(rule, String.valueOf(tooLong.getMessage()), "Flatten the CSS.");
        }
    }

    private static List<CssNode> lift(CssNode.Rule rule) {
        List<CssNode> flat = new ArrayList<>();
        List<CssNode> run = new ArrayList<>();
        for (CssNode node : rule.children()) {
            if (node.children().isEmpty()) {
                run.add(node);
                continue;
            }
            end(run, rule, flat);
            if (node instanceof CssNode.Rule inner) {
                String selector = new Nesting(List.of(), rule.selector())
                        .nest(inner.selector())
                        .selector();
                flat.addAll(lift(new CssNode.Rule(selector, inner.children(), inner.position())));
            } else {
                flat.add(((CssNode.AtRule) node).withChildren(lift(rule.withChildren(node.children()))));
            }
        }
        end(run, rule, flat);
        return flat;
    }

    private static void end(List<CssNode> run, CssNode.Rule rule, List<CssNode> flat) {
        if (!run.isEmpty()) {
            flat.add(rule.withChildren(List.copyOf(run)));
            run.clear();
        }
    }
}
