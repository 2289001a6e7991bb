package dev.atomiccss.engine;

import java.util.Arrays;

/**
 * Orders text as the root locale of Unicode does for ASCII: punctuation, then digits, then letters whatever their
 * case. UnoCSS breaks ties this way, so it decides which of {@code p-4} and {@code p-[3px]} wins.
 *
 * <p>An instance builds a key that plain string comparison puts in that order, which is far cheaper in a sort.
 */
final class Collation {
    private static final char[] WEIGHTS = new char[128];

    static {
        String order = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";
        Arrays.fill(WEIGHTS, (char) 1);
        for (int i = 0; i < order.length(); i++) {
            WEIGHTS[order.charAt(i)] = (char) (i + 2);
            WEIGHTS[Character.toUpperCase(order.charAt(i))] = (char) (i + 2);
        }
    }

    private char[] key = new char[96];
    private int length;

    Collation number(int number) {
        reserve(Integer.BYTES);
        for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            key[length++] = (char) (((number ^ Integer.MIN_VALUE) >>> shift) & 0xff);
        }
        return this;
    }

    /** Text ends in a zero, so that it comes before any text that it is the start of. */
    Collation text(String text) {
        int end = length + text.length();
        reserve(text.length() + 1);
        text.getChars(0, text.length(), key, length);
        for (int i = length; i < end; i++) {
            key[i] = key[i] < WEIGHTS.length ? WEIGHTS[key[i]] : key[i];
        }
        key[end] = 0;
        length = end + 1;
        return this;
    }

    /** The hash keeps apart layers whose names differ only in case. */
    Collation layer(String name, int order) {
        return number(order).text(name).number(name.hashCode());
    }

    String key() {
        return new String(key, 0, length);
    }

    private void reserve(int more) {
        if (length + more > key.length) {
            key = Arrays.copyOf(key, 2 * (length + more));
        }
    }
}
