package dev.atomiccss.internal.content;

import dev.atomiccss.internal.support.Utf8Text;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;

/** A template, script or stylesheet, wherever it is kept. */
public interface Source {
    /** Returns a name for messages, such as {@code board.html}. */
    String name();

    /** Returns the path that patterns are matched against, such as {@code templates/board.html}. */
    default String path() {
        return name();
    }

    /** Returns what identifies the file and changes when it is edited. */
    Object version() throws IOException;

    /** Returns the file's text. */
    String text() throws IOException;

    /** Does the same where a failure cannot be mended, and is an error that names the file. */
    default String read() {
        try {
            return text();
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** Returns the error for a failure to read this file. */
    default ConfigurationException unreadable(IOException failure) {
        return new ConfigurationException(
                name(),
                "it cannot be read: " + failure,
                "Check that it is there and readable, or list it under content.exclude.");
    }

    /** Returns the same text for scanning, which a file in UTF-8 can give without decoding it. */
    default Utf8Text utf8() throws IOException {
        return Utf8Text.of(text());
    }

    /** Does the same where a failure cannot be mended, and is an error that names the file. */
    default Utf8Text readUtf8() {
        try {
            return utf8();
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** Returns what changes with the file's content, and is the same in a folder and in a jar. */
    default long checksum() throws IOException {
        return text().hashCode();
    }

    /** Tells whether the file has an ASCII word. It warns of nothing, since the file may be one that is not scanned. */
    default boolean has(String word) throws IOException {
        return text().contains(word);
    }

    /** Returns a source whose text never changes. */
    static Source of(String name, String text) {
        return new InlineSource(name, text);
    }
}
