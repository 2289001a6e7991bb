package dev.atomiccss.internal.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * A text that stays in UTF-8 while it is searched. One letter outside Latin-1 makes Java decode a whole template to two
 * bytes a character, which takes longer than to scan it. Not thread-safe.
 */
public final class Utf8Text {
    /** A larger text does not keep its copy, which could fill the heap while it is scanned. */
    private static final int MAX_KEPT_BYTES = 1 << 20;

    private final byte[] bytes;
    private @Nullable String undecoded;

    private Utf8Text(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Encodes a text. */
    public static Utf8Text of(String text) {
        return new Utf8Text(text.getBytes(UTF_8));
    }

    /** Returns the text that these bytes are, without copying them; null unless they are valid UTF-8. */
    public static @Nullable Utf8Text ofValid(byte[] bytes) {
        for (int i = afterAscii(bytes, 0); i < bytes.length; i = afterAscii(bytes, i)) {
            int length = sequenceLength(bytes, i);
            if (length == 0) {
                return null;
            }
            i += length;
        }
        return new Utf8Text(bytes);
    }

    /** Decodes a part of an {@link #undecoded()} text. */
    public static String decode(String part) {
        return new String(part.getBytes(ISO_8859_1), UTF_8);
    }

    /** Returns the bytes, which the caller must not change. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the bytes with a character for each. ASCII reads as it does in the text, so it can be searched for. */
    public String undecoded() {
        String text = undecoded != null ? undecoded : new String(bytes, ISO_8859_1);
        undecoded = bytes.length <= MAX_KEPT_BYTES ? text : null;
        return text;
    }

    /** Decodes the whole text. */
    @Override
    public String toString() {
        return new String(bytes, UTF_8);
    }

    private static int afterAscii(byte[] bytes, int from) {
        int i = from;
        while (i < bytes.length && bytes[i] >= 0) {
            i++;
        }
        return i;
    }

    /** Follows the table in section 3.9 of the Unicode Standard, and returns 0 for what it does not allow. */
    private static int sequenceLength(byte[] bytes, int start) {
        int lead = bytes[start] & 0xFF;
        int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        for (int i = 1; i < length; i++) {
            int next = start + i < bytes.length ? bytes[start + i] & 0xFF : 0;
            int lowest = i == 1 && lead == 0xE0 ? 0xA0 : i == 1 && lead == 0xF0 ? 0x90 : 0x80;
            int highest = i == 1 && lead == 0xED ? 0x9F : i == 1 && lead == 0xF4 ? 0x8F : 0xBF;
            if (next < lowest || next > highest) {
                return 0;
            }
        }
        return length;
    }
}
