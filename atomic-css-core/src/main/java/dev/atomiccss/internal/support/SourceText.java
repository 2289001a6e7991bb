package dev.atomiccss.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Decodes the files that people write, however their editor saved them. */
public final class SourceText {
    private SourceText() {}

    /** Decodes a file by its {@link FileEncoding}. */
    public static String decode(byte[] bytes) {
        return FileEncoding.of(bytes, null).decode(bytes);
    }

    /** Reads a resource that is packaged beside a class. */
    public static String bundled(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
