package dev.atomiccss.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.atomiccss.internal.syntax.Escapes;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The scanner's fast path. Nine words of ten are ASCII between two separators, and this loop passes them on as bytes. It
 * stops at anything else, so it stays small, and a cold JVM compiles it in a fraction of the time of the whole scanner.
 */
final class PlainWords {
    /** Starts no candidate. */
    private static final byte SKIPPED = 1;

    /** Ends a candidate, whatever stands around it. */
    private static final byte ENDS_WORD = 2;

    private static final byte PLAIN = 4;
    private static final byte COLON = 8;

    private static final int LAST_ASCII = 127;
    private static final int MAX_PENDING = 4096;

    /** What is not ASCII is here too, so that a look-up needs no test. */
    private static final byte[] KINDS = new byte[256];

    static {
        for (char c = 0; c < LAST_ASCII; c++) {
            if (Escapes.isNameChar(c) || "/.%!@#$*~".indexOf(c) >= 0) {
                KINDS[c] = PLAIN;
            } else if ("[<\\&".indexOf(c) < 0) {
                KINDS[c] = c == '(' || c == ',' || c == '?' ? SKIPPED : SKIPPED | ENDS_WORD;
            }
        }
        KINDS[':'] = COLON;
    }

    private final byte[] chars;
    private final Consumer<String> sink;

    /** The start and the end of each word that is still to be passed on. With the sink in it, the loop would be large. */
    private int[] pending = new int[4];

    private int pendingCount;

    PlainWords(String text, Consumer<String> sink) {
        this(oneBytePerChar(text), sink);
    }

    /** Takes a text in which a byte that is ASCII stands for that character. */
    PlainWords(byte[] chars, Consumer<String> sink) {
        this.chars = chars;
        this.sink = sink;
    }

    /** Takes a character of ASCII. */
    static boolean isPlain(char c) {
        return KINDS[c] >= PLAIN;
    }

    static boolean endsWord(byte b) {
        return (KINDS[b & 0xff] & ENDS_WORD) != 0;
    }

    static boolean precedesSelector(int c) {
        return c <= ' ' || c == '\'' || c == '"' || c == '`' || c == '<' || c == '>' || c == '(' || c == ',';
    }

    /** Passes on words, and returns the index of the first thing that needs more care, or the text's length. */
    int readFrom(int from) {
        int stop = read(from, Integer.MAX_VALUE);
        flush();
        return stop;
    }

    /** Does the same up to a separator, and keeps the words for {@link #flush()}. */
    int read(int from, int to) {
        int start = from;
        while (start >= 0 && start < to) {
            start = start < chars.length && (KINDS[chars[start] & 0xff] & SKIPPED) != 0 ? start + 1 : readWord(start);
        }
        return start < 0 ? ~start : start;
    }

    void flush() {
        for (int i = 0; i < pendingCount; i += 2) {
            if (sink instanceof WordSink words) {
                words.acceptWord(chars, pending[i], pending[i + 1]);
            } else {
                sink.accept(new String(chars, pending[i], pending[i + 1] - pending[i], ISO_8859_1));
            }
        }
        pendingCount = 0;
    }

    /** Reads the next word. Returns the index after it, or the complement of its start if it needs more care. */
    private int readWord(int start) {
        byte[] text = chars;
        boolean tag = start < text.length && text[start] == '<';
        int end = tag ? start + 1 : start;
        int seen = 0;
        int kind = 0;

        for (; end < text.length && (kind = KINDS[text[end] & 0xff]) >= PLAIN; end++) {
            seen |= kind;
        }
        if (end == text.length || ((kind & ENDS_WORD) == 0 && (end == start || mayGoOn(end)))) {
            return ~start;
        } else if (tag && (text[start + 1] == '.' || text[end - 1] == ':' || text[end - 1] == '.')) {
            return ~start;
        } else if (tag && (seen & COLON) == 0) {
            // A tag is no candidate, unless it goes on as in <sm:p-4.
            return end;
        }
        int last = end;
        while (last > start && (text[last - 1] == ':' || text[last - 1] == '.')) {
            last--;
        }
        if (last > start && !isOneCandidate(start, last, end, (seen & COLON) != 0)) {
            return ~start;
        } else if (last > start) {
            pass(start, last);
        }
        return end;
    }

    private void pass(int start, int end) {
        if (pendingCount == MAX_PENDING) {
            flush();
        } else if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 4 * pendingCount);
        }
        pending[pendingCount++] = start;
        pending[pendingCount++] = end;
    }

    /** Rules out the usual cases, such as {@code call(}, {@code a, b} and {@code text</p>}. */
    private boolean mayGoOn(int end) {
        byte last = chars[end - 1];
        byte next = chars[end];
        if (next == '(' || next == '[' || next == '<') {
            return last == '-' || last == ':' || last == '/' || last == '!' || last == '@';
        }
        if (next == '?') {
            // As in i-logo?mask, ?bg and ?auto.
            return end + 1 < chars.length && "mba".indexOf(chars[end + 1]) >= 0;
        }
        return next != ',' || (end + 1 < chars.length && (KINDS[chars[end + 1] & 0xff] & SKIPPED) == 0);
    }

    /** Tells whether the scanner would find this word without the punctuation from {@code last} on, and nothing inside it. */
    private boolean isOneCandidate(int start, int last, int end, boolean hasColon) {
        byte first = chars[start];
        return start >= 2
                && end - start <= ClassScanner.MAX_CLASS_LENGTH
                && !(first == '.' && chars[end] != '(' && precedesSelector(chars[start - 1]))
                && !(hasColon && mayHoldMore(start, last))
                && !(chars[end] == '=' && end - start > "class:".length() && mayNameClass(start, end));
    }

    /** As {@code data-class:hidden} and {@code class.hidden} do. */
    private boolean mayNameClass(int start, int end) {
        for (int i = start; i + 2 < end && (chars[start] == 'd' || chars[start] == 'c'); i++) {
            if (chars[i] == 'c' && chars[i + 1] == 'l' && chars[i + 2] == 'a') {
                return true;
            }
        }
        return false;
    }

    /** The key of an object, or a class with a delay. */
    private boolean mayHoldMore(int start, int end) {
        int colon = end - 1;
        while (colon >= start && chars[colon] != ':') {
            colon--;
        }
        return colon >= start && (chars[colon + 1] <= '9' || mayBeObjectKey(start));
    }

    private boolean mayBeObjectKey(int start) {
        return chars[start - 1] == '{' || chars[start - 2] == '{' || chars[start - 2] == ',';
    }

    /** What is not ASCII becomes a character that has no kind. */
    private static byte[] oneBytePerChar(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.min(text.charAt(i), LAST_ASCII);
        }
        return bytes;
    }
}
