package dev.atomiccss.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the classes that a script, JSON or a selector spells with backslashes: {@code 'a\\_b'}, {@code "w-1\/2"},
 * {@code .md\:flex}. Nothing tells how often a text was escaped, so each reading counts.
 */
final class EscapedText {
    /** A selector in a script's string in JSON. */
    private static final int MAX_READINGS = 3;

    private EscapedText() {}

    /** Passes on the candidates that only show once the escapes are written out. */
    static void scan(String text, Consumer<String> sink) {
        for (int backslash = text.indexOf('\\'); backslash >= 0; ) {
            int start = backslash;
            while (start > 0 && !Groups.isSpace(text.charAt(start - 1))) {
                start--;
            }
            int end = backslash;
            while (end < text.length() && !Groups.isSpace(text.charAt(end))) {
                end++;
            }
            scanRun(text.substring(start, end), sink);
            backslash = text.indexOf('\\', end);
        }
    }

    private static void scanRun(String run, Consumer<String> sink) {
        // A sink that counts must not get a class once for each reading.
        Set<String> passed = new HashSet<>();
        if (!(sink instanceof WordSink)) {
            ClassScanner.scanAsWritten(run, passed::add);
        }
        String reading = run;
        for (int i = 0; i < MAX_READINGS && reading.indexOf('\\') >= 0; i++) {
            reading = unescape(reading);
            if (sink instanceof WordSink) {
                ClassScanner.scanAsWritten(reading, sink);
            } else {
                List<String> found = new ArrayList<>();
                ClassScanner.scanAsWritten(reading, found::add);
                found.removeAll(passed);
                found.forEach(sink);
                passed.addAll(found);
            }
        }
    }

    private static String unescape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            if (c != '\\' || i == text.length()) {
                out.append(c);
                continue;
            }
            char escaped = text.charAt(i++);
            int digits = escaped == 'u' ? 4 : escaped == 'x' ? 2 : 0;
            int code = digits == 0 ? -1 : hex(text, i, i + digits);
            if (code >= 0) {
                out.append((char) code);
                i += digits;
            } else {
                // Any other letter is a line break, a tab or a class of a regular expression.
                out.append(Character.isLetter(escaped) ? ' ' : escaped);
            }
        }
        return out.toString();
    }

    private static int hex(String text, int start, int end) {
        int value = 0;
        for (int i = start; i < end && value >= 0; i++) {
            int digit = i < text.length() ? Character.digit(text.charAt(i), 16) : -1;
            value = digit < 0 ? -1 : value * 16 + digit;
        }
        return value;
    }
}
