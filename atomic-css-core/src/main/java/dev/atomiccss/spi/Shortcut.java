package dev.atomiccss.spi;

import org.jspecify.annotations.Nullable;

/** Computes the classes that a name stands for. */
@FunctionalInterface
public interface Shortcut {
    /** Returns the classes, separated by spaces, or null to decline the name. */
    @Nullable
    String expand(Match match);
}
