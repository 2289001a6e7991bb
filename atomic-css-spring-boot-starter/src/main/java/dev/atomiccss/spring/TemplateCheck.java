package dev.atomiccss.spring;

import java.util.List;

/** Checks the application's templates for typos and blocked classes, with its own configuration. */
@FunctionalInterface
public interface TemplateCheck {
    /** Returns the mistakes, each as {@code file:line: message}. */
    List<String> findings();

    /** Throws an {@link AssertionError} that lists the mistakes, if there are any. */
    default void verify() {
        List<String> findings = findings();
        if (!findings.isEmpty()) {
            throw new AssertionError("Mistakes in templates:\n" + String.join("\n", findings));
        }
    }
}
