package dev.atomiccss.internal.scan;

/** The comments by which a file keeps all or part of itself from being scanned. */
public final class MagicComments {
    /** Has a file scanned although no pattern includes it. */
    public static final String INCLUDE = "@unocss-include";

    private static final String PREFIX = "@unocss-";
    private static final String IGNORE = "@unocss-ignore";
    private static final String SKIP_START = "@unocss-skip-start";
    private static final String SKIP_END = "@unocss-skip-end";

    private MagicComments() {}

    /** Returns what is left to scan. Skipped parts become spaces and line breaks, so offsets and lines stay right. */
    public static String apply(String text) {
        if (!mayBeIn(text)) {
            return text;
        } else if (text.contains(IGNORE)) {
            return "";
        }
        StringBuilder out = new StringBuilder(text.length());
        int copied = 0;
        for (int start = text.indexOf(SKIP_START); start >= 0; start = text.indexOf(SKIP_START, copied)) {
            int end = text.indexOf(SKIP_END, start);
            if (end < 0) {
                break;
            }
            out.append(text, copied, start);
            for (int i = start; i < end; i++) {
                out.append(text.charAt(i) == '\n' ? '\n' : ' ');
            }
            copied = end;
        }
        return out.append(text, copied, text.length()).toString();
    }

    /** A new JVM searches for one character much faster than for a word. */
    static boolean mayBeIn(String text) {
        int at = text.indexOf('@');
        while (at >= 0 && !text.startsWith(PREFIX, at)) {
            at = text.indexOf('@', at + 1);
        }
        return at >= 0;
    }
}
