package dev.atomiccss.internal.scan;

import dev.atomiccss.internal.support.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Expands {@code bg-{red,green}-500} and {@code p-{1..4}}, as a shell does. */
public final class Braces {
    /** How many names one pattern may stand for. */
    private static final int MAX_NAMES = Limit.BRACE_NAMES.max();

    private Braces() {}

    /**
     * Returns every name that a pattern stands for, in order.
     *
     * @throws IllegalArgumentException if a brace stays open, or past {@link #MAX_NAMES}
     */
    public static List<String> expand(String pattern) {
        int open = ClassText.indexOf(pattern, '{', 0);
        if (open < 0) {
            return List.of(pattern);
        } else if (pattern.length() > Limit.BRACE_PAIRS.max()
                && pattern.chars().filter(c -> c == '{').count() > Limit.BRACE_PAIRS.max()) {
            throw new IllegalArgumentException(Limit.BRACE_PAIRS.problem());
        }
        int close = ClassText.indexOf(pattern, '}', open + 1);
        if (close < 0) {
            throw new IllegalArgumentException("\"" + pattern + "\" has a { that is never closed");
        }
        String head = pattern.substring(0, open);
        List<String> tails = expand(pattern.substring(close + 1));
        List<String> names = new ArrayList<>();
        for (String choice : choices(pattern.substring(open + 1, close))) {
            checkSize(names.size() + (long) tails.size(), pattern);
            for (String tail : tails) {
                names.add(head + choice + tail);
            }
        }
        return names;
    }

    private static List<String> choices(String body) {
        List<String> choices = new ArrayList<>();
        for (int start = 0; start <= body.length(); ) {
            int comma = ClassText.indexOf(body, ',', start);
            int end = comma < 0 ? body.length() : comma;
            String choice = body.substring(start, end).strip();
            choices.addAll(choice.contains("..") && !choice.contains("{") ? range(choice) : expand(choice));
            checkSize(choices.size(), "{" + choice + ",...}");
            start = end + 1;
        }
        return choices;
    }

    private static List<String> range(String range) {
        if (!range.matches("\\d{1,9}\\.\\.\\d{1,9}(\\.\\.[1-9]\\d{0,8})?")) {
            throw new IllegalArgumentException(
                    "{" + range + "} is not a range; write {1..4}, or {100..900..100} for steps");
        }
        String[] parts = range.split("\\.\\.");
        int first = Integer.parseInt(parts[0]);
        int last = Integer.parseInt(parts[1]);
        int step = (parts.length > 2 ? Integer.parseInt(parts[2]) : 1) * (last < first ? -1 : 1);
        int count = (last - first) / step + 1;
        checkSize(count, "{" + range + "}");
        return IntStream.range(0, count)
                .mapToObj(i -> Integer.toString(first + i * step))
                .toList();
    }

    private static void checkSize(long size, String pattern) {
        if (size > MAX_NAMES) {
            throw new IllegalArgumentException("\"" + pattern + "\" stands for more than " + MAX_NAMES + " names");
        }
    }
}
