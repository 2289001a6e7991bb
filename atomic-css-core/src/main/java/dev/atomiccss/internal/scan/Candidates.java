package dev.atomiccss.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Set;

/** Keeps each word once, if it may be a class. Only a word that passes becomes a string. Not thread-safe. */
public final class Candidates implements WordSink {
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

    @Override
    public void acceptWord(byte[] text, int start, int end) {
        if (starts.admits(text, start, end)) {
            found.add(new String(text, start, end - start, ISO_8859_1));
        }
    }

    @Override
    public void acceptPiece(byte[] text, int start, int end) {
        if (starts.admitsAnyPart(text, start, end)) {
            int from = Math.max(0, start - (Utf8Scanner.mayBeObjectKey(text, start) ? 2 : 1));
            int to = Math.min(text.length, end + 1);
            ClassScanner.scanAsWritten(new String(text, from, to - from, UTF_8), this);
        }
    }
}
