package dev.atomiccss.spi;

import dev.atomiccss.theme.Theme;
import java.util.Collection;
import java.util.List;

/** Turns a class into CSS, for what a table row cannot express. Called from several threads at once. */
@FunctionalInterface
public interface Rule {
    /** Returns the class's styles, usually one; none to let the next rule try. */
    List<Style> apply(Match match);

    /** Returns values that this rule accepts, for completion and the reference. */
    default Collection<String> samples(Theme theme) {
        return List.of();
    }

    /** Tells whether the rule accepts only names from a finite list, such as an icon set, and so no user's data. */
    default boolean isFinite() {
        return false;
    }
}
