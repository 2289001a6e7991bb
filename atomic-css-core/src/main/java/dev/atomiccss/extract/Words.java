package dev.atomiccss.extract;

import org.jspecify.annotations.Nullable;

/**
 * Gives the same string for a word that was seen lately. Templates repeat few words very often, and a string that
 * exists already needs no allocation, has its hash, and equals itself at once.
 *
 * <p>Threads share it without a lock: strings are immutable, so a race only loses an entry.
 */
final class Words {
    private static final int SLOTS = 1 << 13;
    private static final int MAX_LENGTH = 64;

    private final @Nullable String[] slots = new String[SLOTS];

    /** The hash must be that of {@link String#hashCode}. */
    String of(char[] text, int start, int end, int hash) {
        int slot = (hash ^ (hash >>> 13)) & (SLOTS - 1);
        String word = slots[slot];
        if (word == null || word.hashCode() != hash || !matches(word, text, start, end)) {
            word = new String(text, start, end - start);
            slots[slot] = word.length() <= MAX_LENGTH ? word : null;
        }
        return word;
    }

    private static boolean matches(String word, char[] text, int start, int end) {
        if (word.length() != end - start) {
            return false;
        }
        int difference = 0;
        for (int i = 0; i < word.length(); i++) {
            difference |= word.charAt(i) ^ text[start + i];
        }
        return difference == 0;
    }
}
