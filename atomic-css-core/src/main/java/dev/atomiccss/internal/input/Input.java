package dev.atomiccss.internal.input;

import dev.atomiccss.internal.support.FileEncoding;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.spi.ConfigurationException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads a user's file, and refuses it in one line, with its name, if it is past its limit or the heap. */
public final class Input {
    private Input() {}

    /** Reads a stream and closes it. A file or an entry of a jar tells its size, and is refused before it is read. */
    public static byte[] read(String name, InputStream stream, Limit limit) throws IOException {
        try (InputStream in = stream) {
            int expected = expectedSize(in);
            require(name, expected, limit);
            byte[] bytes = new byte[expected];
            int read = in.readNBytes(bytes, 0, expected);
            int next = in.read();
            if (next < 0) {
                return read == expected ? bytes : Arrays.copyOf(bytes, read);
            }
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            all.write(bytes);
            all.write(next);
            all.write(in.readNBytes(limit.max() - expected));
            require(name, all.size(), limit);
            return all.toByteArray();
        } catch (OutOfMemoryError full) {
            throw outOfMemory(name);
        }
    }

    /** The stream of a pipe fails at this question, and can still be read. */
    private static int expectedSize(InputStream in) {
        try {
            return in.available();
        } catch (IOException cannotSeek) {
            return 0;
        }
    }

    /** Decodes a stylesheet or a configuration file, and warns if it had to guess what a byte means. */
    public static String text(String name, byte[] bytes, Consumer<String> warnings) {
        FileEncoding encoding = FileEncoding.of(bytes, null);
        return encoding.decode(bytes, line -> warnings.accept(guessed(name, line, encoding) + " Save it as UTF-8."));
    }

    /** Returns the sentence that says where a file is not what its encoding allows. */
    public static String guessed(String name, int line, FileEncoding encoding) {
        return name + ":" + line + ": it is not valid " + encoding.charset()
                + ", so such bytes are read as Windows-1252.";
    }

    /** Refuses an input of which there is more than its limit allows. */
    public static void require(String name, long amount, Limit limit) {
        if (amount > limit.max()) {
            throw past(name, limit);
        }
    }

    /** Returns the refusal of an input that is past its limit. */
    public static ConfigurationException past(String name, Limit limit) {
        return new ConfigurationException(name, limit.problem(), limit.fix());
    }

    /** Returns the refusal of an input that is within its limit, but too large for this JVM. */
    public static ConfigurationException outOfMemory(String name) {
        return new ConfigurationException(
                name,
                "it is too large for the " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java has",
                "Make it smaller, leave it out, or raise -Xmx.");
    }
}
