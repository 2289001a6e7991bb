package dev.atomiccss.internal.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How a text file was saved.
 *
 * @param byteOrderMark how many bytes stand before the text
 */
public record FileEncoding(Charset charset, int byteOrderMark) {
    private static final FileEncoding PLAIN = new FileEncoding(UTF_8, 0);
    private static final int SNIFFED_BYTES = 1024;

    /**
     * Decides as a browser does: by the byte-order mark, then by the given charset, then by what the file declares.
     * Only a file that declares another charset than UTF-8 is read beyond its first kilobytes.
     */
    public static FileEncoding of(byte[] bytes, @Nullable Charset given) {
        FileEncoding marked = marked(bytes);
        if (marked != null) {
            return marked;
        } else if (given != null) {
            return new FileEncoding(given, 0);
        }
        Charset declared = DeclaredCharset.in(bytes);
        return declared == null || declared.equals(UTF_8) || isUtf8AfterAll(bytes, declared)
                ? PLAIN
                : new FileEncoding(declared, 0);
    }

    /** Tells by its start whether a file is no text. A stray control character, or a legacy charset, is not enough. */
    public static boolean isBinary(byte[] bytes) {
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        int controls = 0;
        for (int i = 0; i < sniffed; i++) {
            // Below the space, text has only tabs and line ends, and in ISO-2022 the escape.
            controls += (bytes[i] & 0xE0) == 0 && (bytes[i] < '\t' || bytes[i] > '\r') && bytes[i] != 0x1B ? 1 : 0;
        }
        return controls > 1 + sniffed / 64 && marked(bytes) == null && PLAIN.firstStrayByte(bytes, sniffed) >= 0;
    }

    /** Tells whether it is UTF-8 with no byte-order mark. */
    public boolean isPlainUtf8() {
        return byteOrderMark == 0 && charset.equals(UTF_8);
    }

    /** Returns the text. A byte that the charset does not allow is read as Windows-1252, and spoils nothing else. */
    public String decode(byte[] bytes) {
        return decode(bytes, null);
    }

    /** Does the same, and tells the line of the first such byte. */
    public String decode(byte[] bytes, @Nullable IntConsumer guessedAtLine) {
        String text = new String(bytes, byteOrderMark, bytes.length - byteOrderMark, charset);
        int stray = text.indexOf('\uFFFD') < 0 || isWide() ? -1 : firstStrayByte(bytes);
        if (stray >= 0 && guessedAtLine != null) {
            guessedAtLine.accept(new Lines(new String(bytes, 0, stray, ISO_8859_1)).at(stray));
        }
        return stray < 0 ? text : withLegacyBytes(bytes);
    }

    /** Returns the index of the first byte that the charset does not allow, or -1. */
    public int firstStrayByte(byte[] bytes) {
        return firstStrayByte(bytes, bytes.length);
    }

    private int firstStrayByte(byte[] bytes, int end) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, byteOrderMark, end - byteOrderMark);
        CharBuffer ignored = CharBuffer.allocate(SNIFFED_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(in, ignored.clear(), end == bytes.length);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    /** Tells whether even an ASCII character takes several bytes. */
    public boolean isWide() {
        return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
    }

    private String withLegacyBytes(byte[] bytes) {
        CharsetDecoder decoder = charset.newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        ByteBuffer in = ByteBuffer.wrap(bytes, byteOrderMark, bytes.length - byteOrderMark);
        CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }

    /**
     * An editor that saves as UTF-8 leaves an old declaration as it is. Legacy text is hardly ever valid UTF-8, except
     * that one Chinese, Japanese or Korean character can look like a sequence of two bytes.
     */
    private static boolean isUtf8AfterAll(byte[] bytes, Charset declared) {
        boolean singleByte = declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1;
        int telling = singleByte ? 0xC0 : 0xE0;
        for (byte b : bytes) {
            if ((b & 0xFF) >= telling) {
                return PLAIN.firstStrayByte(bytes) < 0;
            }
        }
        return false;
    }

    private static @Nullable FileEncoding marked(byte[] bytes) {
        int start = 0;
        for (int i = 0; i < 4; i++) {
            start = start << 8 | (i < bytes.length ? bytes[i] & 0xFF : 1);
        }
        if (start >>> 8 == 0xEFBBBF) {
            return new FileEncoding(UTF_8, 3);
        } else if (start == 0x0000FEFF || start == 0xFFFE0000) {
            return new FileEncoding(Charset.forName(start > 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        } else if (start >>> 16 == 0xFEFF || start >>> 16 == 0xFFFE) {
            return new FileEncoding(start >>> 16 == 0xFEFF ? UTF_16BE : UTF_16LE, 2);
        }
        return unmarkedUtf16(bytes);
    }

    /** ASCII in UTF-16 has a zero in every other byte. */
    private static @Nullable FileEncoding unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, 256);
        for (int i = 0; i < sniffed; i++) {
            zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        return most > sniffed / 4 && Math.min(zeros[0], zeros[1]) <= most / 4
                ? new FileEncoding(most == zeros[0] ? UTF_16BE : UTF_16LE, 0)
                : null;
    }
}
