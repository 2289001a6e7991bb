package dev.atomiccss.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A sink that keeps each candidate once, if it may be a class. Most words of templates are none, so the scanner hands
 * over plain words as bytes, and only one that passes becomes a string. Not thread-safe.
 */
public final class Candidates implements Consumer<String> {
    private final ClassStarts starts;
    private final Set<String> found;

    /** Takes what tells a class from other words. */
    public Candidates(ClassStarts starts) {
        this(starts, new HashSet<>());
    }

    /** Also takes the set to fill, which other threads may share. */
    public Candidates(ClassStarts starts, Set<String> found) {
        this.starts = starts;
        this.found = found;
    }

    @Override
    public void accept(String candidate) {
        if (starts.admits(candidate)) {
            found.add(candidate);
        }
    }

    /** Returns the candidates so far. */
    public Set<String> found() {
        return found;
    }

    /** Takes a word in ASCII with no brackets. */
    void accept(byte[] text, int start, int end) {
        if (starts.admits(text, start, end)) {
            found.add(new String(text, start, end - start, ISO_8859_1));
        }
    }

    /** Tells whether any part of a text may be a class. */
    boolean mayBeIn(byte[] text, int start, int end) {
        return starts.admitsAnyPart(text, start, end);
    }
}
