package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.internal.support.Digests;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A printed stylesheet, a script, a font or an image. Its gzip is made once, when it is first asked for. */
public final class Body {
    private static final int VERSION_BYTES = 12;

    private final byte[] plain;
    private final String version;
    private volatile byte @Nullable [] gzip;

    Body(String css, String version) {
        this(css.getBytes(UTF_8), version);
    }

    Body(byte[] plain, String version) {
        this.plain = plain;
        this.version = version;
    }

    /** Returns a text with its hash as its version. */
    static Body of(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Body(bytes, hash(bytes));
    }

    /** Returns a short hash that can stand in an address or an attribute. */
    public static String hash(String text) {
        return hash(text.getBytes(UTF_8));
    }

    private static String hash(byte[] bytes) {
        return Base64.getUrlEncoder().encodeToString(Arrays.copyOf(Digests.sha256(bytes), VERSION_BYTES));
    }

    /** Returns what changes whenever the bytes do. */
    public String version() {
        return version;
    }

    /** Returns the bytes, which the caller must not change. */
    public byte[] bytes(boolean gzipped) {
        byte[] bytes = gzipped ? gzip : plain;
        if (bytes == null) {
            bytes = gzip(plain);
            gzip = bytes;
        }
        return bytes;
    }

    /** Compresses bytes. */
    public static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(plain.length / 4);
        try (GZIPOutputStream zip = new GZIPOutputStream(out, 8192)) {
            zip.write(plain);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out.toByteArray();
    }
}
