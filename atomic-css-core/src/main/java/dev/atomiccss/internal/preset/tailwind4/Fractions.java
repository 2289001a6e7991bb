package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.ValueType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values with a slash, such as the {@code 1/2} of {@code w-1/2} and the {@code 16/9} of {@code aspect-16/9}. */
final class Fractions {
    /** Two whole numbers, as a share of 100%. */
    static final ValueType PERCENTAGE = percentage(" / ");

    /** The same, for the utilities that print no spaces around the slash. */
    static final ValueType TIGHT_PERCENTAGE = percentage("/");

    /** Two multiples of a quarter. */
    static final ValueType RATIO = new ValueTypes.Type(Fractions::ratio, List::of, "<ratio>");

    private Fractions() {}

    private static ValueType percentage(String divide) {
        return new ValueTypes.Type(
                text -> isFraction(text) ? "calc(" + text.replace("/", divide) + " * 100%)" : null,
                Fractions::samples,
                "<fraction>");
    }

    private static boolean isFraction(String text) {
        int slash = text.indexOf('/');
        return slash > 0
                && ValueTypes.isInteger(text.substring(0, slash))
                && ValueTypes.isInteger(text.substring(slash + 1));
    }

    private static @Nullable String ratio(String text) {
        int slash = text.indexOf('/');
        return slash > 0
                        && ValueTypes.isQuarterMultiple(text.substring(0, slash))
                        && ValueTypes.isQuarterMultiple(text.substring(slash + 1))
                ? text
                : null;
    }

    private static List<String> samples() {
        return Stream.of(2, 3, 4, 5, 6, 12)
                .flatMap(whole -> IntStream.range(1, whole).mapToObj(part -> part + "/" + whole))
                .toList();
    }
}
