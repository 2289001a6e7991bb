package dev.atomiccss.internal.input;

import dev.atomiccss.internal.support.FileEncoding;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.support.Utf8Text;
import dev.atomiccss.spi.ConfigurationException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the files that are scanned for classes, and decides which of them are text, and in which charset. */
public final class ScannedFiles {
    private static final int START_BYTES = 4096;

    /** A larger file is looked at before it is read, and is read in pieces, since the JDK copies each through a buffer. */
    private static final int PIECE_BYTES = 1 << 20;

    private ScannedFiles() {}

    /**
     * Returns a file's bytes; of a large binary file, only enough to tell that it is one.
     *
     * @throws ConfigurationException if it is text, and past the limit or too large for the heap
     */
    public static byte[] read(Path file) throws IOException {
        try (RandomAccessFile opened = openQuickly(file)) {
            if (opened == null) {
                return read(file.toString(), Files.size(file), Files.newInputStream(file));
            }
            long size = opened.length();
            if (size == 0 || size > PIECE_BYTES) {
                return read(file.toString(), size, Channels.newInputStream(opened.getChannel()));
            }
            // Templates are small, so the calls to the system cost more than the bytes. This makes the fewest.
            byte[] bytes = new byte[(int) size];
            int done = 0;
            for (int read = 0; read >= 0 && done < size; done += Math.max(0, read)) {
                read = opened.read(bytes, done, bytes.length - done);
            }
            return done < size ? Arrays.copyOf(bytes, done) : bytes;
        }
    }

    /** This spares a cold JVM the classes of a channel. Only a channel can open any path, or tell why it cannot. */
    private static @Nullable RandomAccessFile openQuickly(Path file) {
        try {
            return file.getFileSystem().equals(FileSystems.getDefault())
                    ? new RandomAccessFile(file.toFile(), "r")
                    : null;
        } catch (FileNotFoundException forAnyCause) {
            return null;
        }
    }

    /** Does the same for a stream, which it closes. The size is a hint, and may be negative. */
    public static byte[] read(String name, long size, InputStream stream) throws IOException {
        try (InputStream in = stream) {
            if (size <= PIECE_BYTES) {
                return Input.read(name, in, Limit.SCANNED_FILE);
            }
            byte[] start = in.readNBytes(START_BYTES);
            if (FileEncoding.isBinary(start)) {
                return start;
            }
            Input.require(name, size, Limit.SCANNED_FILE);
            byte[] bytes = Arrays.copyOf(start, (int) size);
            for (int done = start.length; done < size; done += PIECE_BYTES) {
                int wanted = Math.min(PIECE_BYTES, bytes.length - done);
                int read = in.readNBytes(bytes, done, wanted);
                if (read < wanted) {
                    return Arrays.copyOf(bytes, done + read);
                }
            }
            return bytes;
        } catch (OutOfMemoryError full) {
            throw Input.outOfMemory(name);
        }
    }

    /**
     * Returns how a file was saved, as its first kilobytes tell; null, with a warning, if it is no text.
     *
     * @param given the charset that the user has named, if any
     * @throws ConfigurationException if the file is past the limit
     */
    public static @Nullable FileEncoding encoding(
            String name, byte[] bytes, @Nullable Charset given, Consumer<String> warnings) {
        if (FileEncoding.isBinary(bytes)) {
            if (!isHidden(name)) {
                warnings.accept(name + ": it is no text, so it is not scanned. List it under content.exclude.");
            }
            return null;
        }
        Input.require(name, bytes.length, Limit.SCANNED_FILE);
        return FileEncoding.of(bytes, given);
    }

    /** Returns the text to scan, which is empty for a binary file. It warns if it had to guess what a byte means. */
    public static String text(String name, byte[] bytes, @Nullable Charset given, Consumer<String> warnings) {
        FileEncoding encoding = encoding(name, bytes, given, warnings);

        if (encoding == null) {
            return "";
        }
        String fix = given == null
                ? " Save it as UTF-8, or name its charset in <meta charset> or, on the command line, with --encoding."
                : " Save it in that charset, or correct --encoding or spring.thymeleaf.encoding.";
        try {
            return encoding.decode(bytes, line -> warnings.accept(Input.guessed(name, line, encoding) + fix));
        } catch (OutOfMemoryError full) {
            throw Input.outOfMemory(name);
        }
    }

    /** Does the same, but leaves a file that is UTF-8 as it is. */
    public static Utf8Text utf8(String name, byte[] bytes, @Nullable Charset given, Consumer<String> warnings) {
        // What is valid is not binary, which then needs no look.
        Utf8Text valid = bytes.length <= Limit.SCANNED_FILE.max() ? Utf8Text.ofValid(bytes) : null;
        return valid != null && FileEncoding.of(bytes, given).isPlainUtf8()
                ? valid
                : Utf8Text.of(text(name, bytes, given, warnings));
    }

    /** Such as {@code .DS_Store} and an editor's swap file, which nobody put there to be scanned. */
    private static boolean isHidden(String name) {
        return name.startsWith(".", Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }
}
