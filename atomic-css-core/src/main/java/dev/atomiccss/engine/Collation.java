package dev.atomiccss.engine;

import java.util.List;

/**
 * Orders text as the root locale of Unicode does for ASCII: punctuation, then digits, then letters whatever their
 * case. UnoCSS breaks ties this way, so it decides which of {@code p-4} and {@code p-[3px]} wins.
 */
final class Collation {
    private static final byte[] WEIGHTS = new byte[128];

    static {
        String order = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";
        for (int i = 0; i < order.length(); i++) {
            WEIGHTS[order.charAt(i)] = (byte) (i + 1);
            WEIGHTS[Character.toUpperCase(order.charAt(i))] = (byte) (i + 1);
        }
    }

    private Collation() {}

    static int compare(String a, String b) {
        if (a.equals(b)) {
            return 0;
        }
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            char x = a.charAt(i);
            char y = b.charAt(i);
            if (x != y && weight(x) != weight(y)) {
                return weight(x) - weight(y);
            }
        }
        return a.length() != b.length() ? a.length() - b.length() : b.compareTo(a);
    }

    static int compare(List<String> a, List<String> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int result = compare(a.get(i), b.get(i));
            if (result != 0) {
                return result;
            }
        }
        return a.size() - b.size();
    }

    private static int weight(char c) {
        return c < WEIGHTS.length ? WEIGHTS[c] : c;
    }
}
