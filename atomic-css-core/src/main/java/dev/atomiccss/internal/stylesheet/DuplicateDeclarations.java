package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.syntax.CssNode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Of two declarations in a rule that differ at most in a number, Tailwind 3 keeps the later, even if the earlier is
 * important. Pages rely on it: after {@code @apply text-black !important}, {@code @apply text-opacity-50} still counts.
 */
final class DuplicateDeclarations {
    private DuplicateDeclarations() {}

    static List<CssNode> collapse(List<CssNode> nodes) {
        return IntStream.range(0, nodes.size())
                .filter(i -> !isRepeated(nodes.get(i), nodes.subList(i + 1, nodes.size())))
                .mapToObj(i -> nodes.get(i).mapChildren(DuplicateDeclarations::collapse))
                .toList();
    }

    /** A declaration that is not important loses to a later one anyway. */
    private static boolean isRepeated(CssNode node, List<CssNode> following) {
        return node instanceof CssNode.Property earlier
                && earlier.important()
                && following.stream()
                        .anyMatch(each -> each instanceof CssNode.Property later
                                && later.name().equals(earlier.name())
                                && withoutNumber(later).equals(withoutNumber(earlier)));
    }

    private static String withoutNumber(CssNode.Property property) {
        return property.value().replaceFirst("^-?\\d*\\.?\\d+(?=[a-z%]*$)", "0");
    }
}
