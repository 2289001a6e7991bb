package dev.atomiccss.internal.scan;

import java.util.function.Consumer;

/** Takes what a {@link Utf8Scanner} finds. Most words of templates are no class, so it gets them as bytes where it can. */
public sealed interface WordSink extends Consumer<String> permits Candidates, UnfilteredWords {
    /** Takes a word in ASCII with no brackets. */
    void acceptWord(byte[] text, int start, int end);

    /** Takes a piece of UTF-8 that has yet to be scanned. Up to two bytes before it and one after it can change its meaning. */
    void acceptPiece(byte[] text, int start, int end);
}
