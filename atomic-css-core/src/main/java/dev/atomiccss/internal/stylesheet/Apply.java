package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.spi.ConfigurationException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @apply}, or a custom property that stands for one.
 *
 * @param classes with variant groups written out
 */
record Apply(List<String> classes, boolean important, Position position) {
    static final Set<String> PROPERTIES = Set.of("--at-apply", "--uno-apply", "--uno");

    /** Returns null if the node is something else. */
    static @Nullable Apply of(CssNode node) {
        if (node instanceof CssNode.Property property && PROPERTIES.contains(property.name())) {
            return of(property.value(), property.important(), node.position());
        } else if (node instanceof CssNode.AtRule rule && rule.name().equals("apply") && rule.block() == null) {
            int bang = CssText.importantStart(rule.prelude());
            return of(bang < 0 ? rule.prelude() : rule.prelude().substring(0, bang), bang >= 0, node.position());
        }
        return null;
    }

    private static Apply of(String classes, boolean important, Position position) {
        return new Apply(
                Groups.expand(classes.strip().replaceFirst("(?s)^([\"'])(.*)\\1$", "$2")), important, position);
    }

    ConfigurationException error(String problem, String fix) {
        return CssErrors.at(position, problem, fix);
    }
}
