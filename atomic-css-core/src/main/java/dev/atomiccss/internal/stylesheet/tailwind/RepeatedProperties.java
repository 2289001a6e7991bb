package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.syntax.CssNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Of top-level {@code @property} rules with one name, Tailwind prints the first, where a browser would take the last. */
final class RepeatedProperties {
    private RepeatedProperties() {}

    static List<CssNode> keepFirst(List<CssNode> tree) {
        Set<String> registered = new HashSet<>();
        List<CssNode> kept = new ArrayList<>(tree.size());
        for (CssNode node : tree) {
            if (!(node instanceof CssNode.AtRule rule && rule.name().equals("property"))
                    || registered.add(rule.prelude())) {
                kept.add(node);
            }
        }
        return kept;
    }
}
