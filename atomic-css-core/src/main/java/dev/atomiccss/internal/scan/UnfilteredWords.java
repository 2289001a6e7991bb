package dev.atomiccss.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps all that a scan finds, until there is an engine to tell which of it may be a class. Most of the words will be
 * dropped then, so they wait in one array. As strings they would keep the garbage collector busy. Not thread-safe.
 */
public final class UnfilteredWords implements WordSink {
    private static final int CONTEXT_BEFORE = 2;
    private static final int CONTEXT_AFTER = 1;
    private static final int BYTES_PER_STRING = 48;

    private final List<String> strings = new ArrayList<>();
    private final Spans words = new Spans();
    private final Spans pieces = new Spans();
    private byte[] bytes = new byte[1 << 16];
    private int length;
    private long stringBytes;

    @Override
    public void accept(String word) {
        strings.add(word);
        stringBytes += BYTES_PER_STRING + word.length();
    }

    @Override
    public void acceptWord(byte[] text, int start, int end) {
        words.add(length, length + end - start);
        append(text, start, end);
    }

    @Override
    public void acceptPiece(byte[] text, int start, int end) {
        if (start < CONTEXT_BEFORE || end + CONTEXT_AFTER > text.length) {
            // Here it would have neighbours that it does not have in its file.
            Candidates all = new Candidates(ClassStarts.any());
            all.acceptPiece(text, start, end);
            all.found().forEach(this);
            return;
        }
        pieces.add(length + CONTEXT_BEFORE, length + CONTEXT_BEFORE + end - start);
        append(text, start - CONTEXT_BEFORE, end + CONTEXT_AFTER);
    }

    /** Returns about how many bytes of memory it holds. */
    public long size() {
        return bytes.length + stringBytes + (long) Integer.BYTES * (words.edges.length + pieces.edges.length);
    }

    /** Has a sink take everything, as if it had been there for the scan. */
    public void passTo(WordSink sink) {
        strings.forEach(sink);
        for (int i = 0; i < words.count; i += 2) {
            sink.acceptWord(bytes, words.edges[i], words.edges[i + 1]);
        }
        for (int i = 0; i < pieces.count; i += 2) {
            sink.acceptPiece(bytes, pieces.edges[i], pieces.edges[i + 1]);
        }
    }

    private void append(byte[] text, int start, int end) {
        if (length + end - start > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.multiplyExact(2, length + end - start));
        }
        System.arraycopy(text, start, bytes, length, end - start);
        length += end - start;
    }

    /** Starts and ends, in turn. */
    private static final class Spans {
        private int[] edges = new int[1 << 12];
        private int count;

        void add(int start, int end) {
            if (count == edges.length) {
                edges = Arrays.copyOf(edges, 2 * count);
            }
            edges[count++] = start;
            edges[count++] = end;
        }
    }
}
