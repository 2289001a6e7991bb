package dev.atomiccss.spi;

import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The kinds of query on a width, in the order that they print. Within a kind, the narrower range prints later. */
public enum SizeQuery {
    /** {@code @container (min-width: ...)}. */
    CONTAINER,
    /** {@code @media (max-width: ...)}. */
    BELOW,
    /** {@code @media (min-width: ...)}. */
    FROM;

    private static final int RANKS = 10_000_000;
    private static final int STEPS_PER_PIXEL = 10;

    /** Returns the rank of this query for a width such as {@code 640px} or {@code 40rem}. */
    public int rank(String width) {
        int steps = (int) Math.max(0, Math.min(RANKS - 1, pixels(width) * STEPS_PER_PIXEL));
        int kind = switch (this) {
            case CONTAINER -> 1;
            case BELOW -> 2;
            case FROM -> 3;
        };
        return kind * RANKS + (this == BELOW ? RANKS - 1 - steps : steps);
    }

    /** Returns the theme's breakpoints from the narrowest to the widest. */
    public static List<Map.Entry<String, String>> breakpoints(Theme theme) {
        List<Map.Entry<String, String>> sorted =
                new ArrayList<>(theme.scale("breakpoints").entrySet());
        sorted.sort(Comparator.comparingDouble(breakpoint -> pixels(breakpoint.getValue())));
        return sorted;
    }

    private static double pixels(String width) {
        int unit = width.endsWith("em") ? 16 : width.endsWith("ch") ? 8 : 1;
        return Numbers.prefixLength(width) == 0 ? 0 : Numbers.parse(width) * unit;
    }
}
