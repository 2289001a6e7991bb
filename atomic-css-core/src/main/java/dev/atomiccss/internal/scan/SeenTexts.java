package dev.atomiccss.internal.scan;

import java.util.Random;

/**
 * Remembers short texts by fingerprints of 64 bits, so that to recognise one takes no second look at its bytes. Among
 * the 40,000 pieces of a large application, two share a fingerprint with a chance of less than one in a billion. A slot
 * holds one text, and the one before it is forgotten. Threads may share it with no lock: one that misses what another has
 * added only reads a text again.
 */
public final class SeenTexts {
    /** Longer texts that repeat a pattern would collide more often than by chance. */
    static final int MAX_LENGTH = 128;

    /** For each byte, a fingerprint is multiplied by this and the byte's {@link #code} is added. */
    static final int FACTOR = 5;

    private static final long[] CODES = new long[256];
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int SLOT_BITS = 16;
    private static final int SHIFT = Long.SIZE - SLOT_BITS;

    static {
        Random random = new Random(0);
        for (int b = 0; b < CODES.length; b++) {
            CODES[b] = random.nextLong() | 1;
        }
    }

    private final long[] slots = new long[1 << SLOT_BITS];

    /** Returns an odd number. */
    static long code(byte b) {
        return CODES[b & 0xFF];
    }

    static long fingerprint(byte[] text, int start, int end) {
        long fingerprint = 0;
        for (int i = start; i < end; i++) {
            fingerprint = fingerprint * FACTOR + CODES[text[i] & 0xFF];
        }
        return fingerprint;
    }

    /** Returns 1 for a new text and 0 for a known one, which a loop can count with no branch. */
    int countIfNew(long fingerprint) {
        long difference = slots[slot(fingerprint)] ^ fingerprint;
        return (int) ((difference | -difference) >>> (Long.SIZE - 1));
    }

    void add(long fingerprint) {
        slots[slot(fingerprint)] = fingerprint;
    }

    private static int slot(long fingerprint) {
        return (int) ((fingerprint * GOLDEN_RATIO) >>> SHIFT);
    }
}
