package dev.atomiccss.spring;

import dev.atomiccss.AtomicCss;

/** A bean that changes the engine, after {@code application.yml} has been applied. */
@FunctionalInterface
public interface AtomicCssCustomizer {
    /** Changes the builder. */
    void customize(AtomicCss.Builder builder);
}
