package dev.atomiccss.spi;

import org.jspecify.annotations.Nullable;

/**
 * Text that may be a class, on its way to being matched.
 *
 * @param name what is matched against variants, shortcuts and rules
 * @param selector what its rules select; null for the class as it was written
 */
public record Candidate(String name, @Nullable String selector) {
    /** Returns this candidate, matched under another name. */
    public Candidate withName(String newName) {
        return new Candidate(newName, selector);
    }
}
