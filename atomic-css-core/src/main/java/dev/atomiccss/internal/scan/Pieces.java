package dev.atomiccss.internal.scan;

/**
 * Cuts a text at the characters that end any word, such as a space or a quote, and steps through the pieces that it has
 * not been told to skip. In real templates, most pieces have been there before. The loops over all bytes and all pieces
 * have no branch, so the processor never guesses wrong in them, and they are so small that a cold JVM compiles them at
 * once. Not thread-safe.
 */
final class Pieces {
    private static final int BLOCK = 2048;

    // What the bytes around a piece can change in its meaning. These are added to its fingerprint.
    private static final byte IS_OBJECT_KEY = 1;
    private static final byte IS_NO_SELECTOR = 2;
    private static final byte IS_SPACED_OBJECT_KEY = 4;
    private static final byte IS_ATTRIBUTE_NAME = 8;
    private static final byte MAY_END_REFERENCE = 16;

    /** Zero for a separator, and odd for any other byte. */
    private static final long[] CODES = new long[256];

    private static final byte[] TWO_BEFORE = new byte[256];
    private static final byte[] BEFORE = new byte[256];
    private static final byte[] AFTER = new byte[256];

    static {
        for (int b = 0; b < CODES.length; b++) {
            boolean separates = b != ']' && PlainWords.endsWord((byte) b);
            CODES[b] = separates ? 0 : SeenTexts.code((byte) b);
            BEFORE[b] = separates && !PlainWords.precedesSelector(b) ? IS_NO_SELECTOR : 0;
            TWO_BEFORE[b] = (byte) (b == '{' || b == ',' ? ~0 : ~IS_SPACED_OBJECT_KEY);
        }
        BEFORE['{'] |= IS_OBJECT_KEY;
        BEFORE[' '] |= IS_SPACED_OBJECT_KEY;
        AFTER['='] = IS_ATTRIBUTE_NAME;
        AFTER[';'] = MAY_END_REFERENCE;
    }

    private final SeenTexts seen;

    /** Where the pieces of the block start and end, in turn. */
    private final int[] edges = new int[BLOCK + 2];

    /** For each edge that is an end, the fingerprint of its piece. */
    private final long[] fingerprints = new long[BLOCK + 2];

    /** The first edges of the pieces that were new when the block was cut. */
    private final int[] unseen = new int[BLOCK / 2 + 1];

    private byte[] text = {};
    private int cutUntil;
    private int unseenCount;
    private int nextUnseen;

    /** The first edge of the current piece. */
    private int current;

    Pieces(SeenTexts seen) {
        this.seen = seen;
    }

    /** Begins with another text. */
    void open(byte[] other) {
        text = other;
        cutUntil = 0;
        unseenCount = 0;
    }

    /** Moves to the next piece that is not to be skipped, and starts at an index or later. Returns false at the end. */
    boolean next(int from) {
        while (nextUnseen < unseenCount || Math.max(from, cutUntil) < text.length) {
            if (nextUnseen >= unseenCount) {
                readBlock(Math.max(from, cutUntil));
                continue;
            }
            current = unseen[nextUnseen++];
            if (edges[current] >= from && seen.countIfNew(fingerprints[current + 1]) == 1) {
                return true;
            }
        }
        return false;
    }

    int start() {
        return edges[current];
    }

    int end() {
        return edges[current + 1];
    }

    /** Skips the current piece from now on, wherever it has the same surroundings. */
    void skipFromNowOn() {
        if (edges[current + 1] - edges[current] <= SeenTexts.MAX_LENGTH) {
            seen.add(fingerprints[current + 1]);
        }
    }

    private void readBlock(int from) {
        cutUntil = Math.min(text.length, from + BLOCK);
        int count = cut(text, from, cutUntil, edges, fingerprints);
        if (count % 2 == 1) {
            // The last piece may reach beyond the block.
            while (cutUntil < text.length && CODES[text[cutUntil] & 0xFF] != 0) {
                cutUntil++;
            }
            fingerprints[count] = SeenTexts.fingerprint(text, edges[count - 1], cutUntil);
            edges[count++] = cutUntil;
        }
        unseenCount = listUnseen(count);
        nextUnseen = 0;
    }

    /** Writes every index down, and keeps it only if it is an edge. Returns the number of edges. */
    private static int cut(byte[] text, int from, int to, int[] edges, long[] fingerprints) {
        int count = 0;
        int wasInside = 0;
        long fingerprint = 0;
        for (int i = from; i < to; i++) {
            long code = CODES[text[i] & 0xFF];
            int inside = (int) code & 1;
            edges[count] = i;
            fingerprints[count] = fingerprint;
            count += inside ^ wasInside;
            wasInside = inside;
            fingerprint = (fingerprint * SeenTexts.FACTOR + code) & -inside;
        }
        return count;
    }

    private int listUnseen(int edgeCount) {
        int count = 0;
        for (int edge = 0; edge < edgeCount; edge += 2) {
            int twoBefore = text[Math.max(0, edges[edge] - 2)] & 0xFF;
            int before = text[Math.max(0, edges[edge] - 1)] & 0xFF;
            int after = text[Math.min(edges[edge + 1], text.length - 1)] & 0xFF;
            fingerprints[edge + 1] += (TWO_BEFORE[twoBefore] & BEFORE[before]) | AFTER[after];
            unseen[count] = edge;
            count += seen.countIfNew(fingerprints[edge + 1]);
        }
        return count;
    }
}
