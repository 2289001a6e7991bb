package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.preset.tailwind4.ThemeFunctions;
import dev.atomiccss.internal.preset.tailwind4.ThemeVariables;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.Containment;
import dev.atomiccss.internal.syntax.CssNode;
import java.util.List;
import java.util.Set;

/** Writes out the {@link ThemeFunctions} of a tree. */
record FunctionCalls(ThemeVariables variables) {

    private static final Set<String> CONDITIONS = Set.of("media", "custom-media", "container", "supports");

    List<CssNode> resolve(List<CssNode> nodes) {
        return nodes.stream().map(this::resolve).toList();
    }

    /** Writes out the functions of a definition such as {@code @custom-variant wide (@media (width > theme(…)))}. */
    CssNode.AtRule resolveDefinition(CssNode.AtRule rule) {
        return (CssNode.AtRule) resolve(rule.withPrelude(resolve(rule.prelude(), rule, true)));
    }

    String resolve(String css, CssNode node, boolean inPrelude) {
        try {
            String resolved = ThemeFunctions.resolve(css, variables, inPrelude);
            // A function takes the quotes off its argument, and with them what kept a bracket from counting.
            if (!resolved.equals(css)
                    && (css.contains("'") || css.contains("\""))
                    && isContained(css)
                    && !isContained(resolved)) {
                throw CssErrors.at(
                        node,
                        css + " has an open bracket, a brace, a comment or a semicolon in its quotes",
                        "Write an opacity such as 50%.");
            }
            return resolved;
        } catch (ThemeFunctions.CallException mistake) {
            throw CssErrors.at(node, String.valueOf(mistake.getMessage()), mistake.fix());
        }
    }

    private CssNode resolve(CssNode node) {
        if (node instanceof CssNode.Property property) {
            return property.withValue(resolve(property.value(), node, false));
        } else if (node instanceof CssNode.AtRule rule && CONDITIONS.contains(rule.name())) {
            return rule.withPrelude(resolve(rule.prelude(), node, true)).mapChildren(this::resolve);
        }
        return node.mapChildren(this::resolve);
    }

    private static boolean isContained(String css) {
        return Containment.isContained(css.replaceAll("\\s", " "));
    }
}
