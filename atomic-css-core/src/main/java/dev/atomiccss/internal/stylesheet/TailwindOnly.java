package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Notices what only a Tailwind 4 entry stylesheet may have. Anywhere else it reaches the browser, which ignores it. */
final class TailwindOnly {
    private static final Set<String> AT_RULES =
            Set.of("theme", "utility", "plugin", "variant", "custom-variant", "source", "config", "reference", "slot");
    private static final List<String> FUNCTIONS = List.of("--spacing", "--alpha", "--theme");

    private TailwindOnly() {}

    /** Warns of the first use of each in each file. */
    static void warn(List<CssNode> nodes, Consumer<String> warnings) {
        Set<List<String>> seen = new HashSet<>();
        CssNode.walk(nodes)
                .forEach(node -> usedIn(node)
                        .filter(name -> seen.add(List.of(node.position().source(), name)))
                        .forEach(name -> warnings.accept(node.position() + ": " + name
                                + " is Tailwind 4's, and has no effect in a file under the key stylesheets."
                                + " Name the Tailwind entry file with the key tailwind instead.")));
    }

    private static Stream<String> usedIn(CssNode node) {
        if (node instanceof CssNode.AtRule rule
                && AT_RULES.contains(rule.name())
                && !node.position().isGenerated()) {
            return Stream.of("@" + rule.name());
        }
        String text = node instanceof CssNode.Property property
                ? property.value()
                : node instanceof CssNode.AtRule rule ? rule.prelude() : "";
        return FUNCTIONS.stream()
                .filter(name ->
                        text.contains(name + "(") && CssText.functions(text).contains(name))
                .map(name -> name + "()");
    }
}
