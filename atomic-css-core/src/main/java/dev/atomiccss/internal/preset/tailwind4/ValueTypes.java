package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of value that Tailwind's utilities take under any theme. */
final class ValueTypes {
    static final ValueType PIXELS = integer("{}px", "0 1 2 4 8");
    static final String FIVES = "0 5 10 15 20 25 30 35 40 45 50 55 60 65 70 75 80 85 90 95 100";
    static final ValueType PERCENTAGE = percentage(0, Double.POSITIVE_INFINITY, FIVES);

    static final String TWELVE = "1 2 3 4 5 6 7 8 9 10 11 12";

    /** Any whole number, with the first twelve as samples. */
    static final ValueType ONE_TO_TWELVE = integer("{}", TWELVE);

    /** Browsers read numbers as doubles, which hold no more digits than this. */
    private static final int MAX_DIGITS = 15;

    private ValueTypes() {}

    /** A value type from its three parts. */
    record Type(Function<String, @Nullable String> resolver, Supplier<Collection<String>> listed, String describe)
            implements ValueType {
        @Override
        public @Nullable String resolve(String text, Theme theme) {
            return resolver.apply(text);
        }

        @Override
        public Collection<String> samples(Theme theme) {
            return listed.get();
        }
    }

    /** A whole number, written into a pattern such as {@code "{}px"}. The samples are separated by spaces. */
    static ValueType integer(String pattern, String samples) {
        return new Type(
                text -> isInteger(text) ? pattern.replace("{}", text) : null,
                () -> samples.isEmpty() ? List.of() : List.of(samples.split(" ")),
                "<integer>");
    }

    /** As {@link #integer}, but the number may end in .25, .5 or .75. */
    static ValueType quarters(String pattern, String samples) {
        return new Type(
                text -> isQuarterMultiple(text) ? pattern.replace("{}", text) : null,
                () -> samples.isEmpty() ? List.of() : List.of(samples.split(" ")),
                "<number>");
    }

    /** The values of a type, written into a pattern such as {@code "blur({})"}. */
    static ValueType wrapped(String pattern, ValueType type) {
        return new Type(
                text -> {
                    String value = type.resolve(text, Theme.EMPTY);
                    return value == null ? null : pattern.replace("{}", value);
                },
                () -> type.samples(Theme.EMPTY),
                type.describe());
    }

    /** The values of a type, which may have a modifier that changes nothing. Some of Tailwind's older utilities do that. */
    static ValueType ignoring(ValueType modifier, ValueType type) {
        return new Type(
                text -> {
                    int slash = ClassSyntax.indexOf(text, '/', 0);
                    boolean modified = slash >= 0 && modifier.resolve(text.substring(slash + 1), Theme.EMPTY) != null;
                    return type.resolve(modified ? text.substring(0, slash) : text, Theme.EMPTY);
                },
                () -> type.samples(Theme.EMPTY),
                type.describe());
    }

    /** The values of a type, times -1. What stands in brackets is then part of a calculation. */
    static ValueType negated(ValueType type) {
        return new Type(
                text -> {
                    String value = type.resolve(text, Theme.EMPTY);
                    String product = "calc(" + value + " * -1)";
                    return value == null ? null : text.startsWith("[") ? ClassSyntax.decode(product) : product;
                },
                () -> type.samples(Theme.EMPTY),
                type.describe());
    }

    /** Digits with no leading zero. */
    static boolean isInteger(String text) {
        return Numbers.isDigits(text) && text.length() <= MAX_DIGITS && (text.length() == 1 || text.charAt(0) != '0');
    }

    /** A whole number, or one that ends in .25, .5 or .75. */
    static boolean isQuarterMultiple(String text) {
        int point = text.indexOf('.');
        return point < 0
                ? isInteger(text)
                : isInteger(text.substring(0, point))
                        && List.of("25", "5", "75").contains(text.substring(point + 1));
    }

    /** A whole percentage within bounds, written with its sign. The samples have none. */
    static ValueType percentage(double least, double most, String samples) {
        return new Type(
                text -> {
                    String digits = text.endsWith("%") ? text.substring(0, text.length() - 1) : "";
                    double number = isInteger(digits) ? Double.parseDouble(digits) : -1;
                    return number >= least && number <= most ? text : null;
                },
                () -> Stream.of(samples.split(" ")).map(sample -> sample + "%").toList(),
                "<percentage>");
    }

    /** What a root gives with no value: a variable's value, such as that of {@code --default-ring-width}, or 1px. */
    static ValueType defaultWidth(String variable, Vocabulary vocabulary) {
        return alone(requireNonNullElse(vocabulary.variables().value(variable), "1px"));
    }

    /** The value of a root that stands alone, in a row with {@code bare("")}. */
    static ValueType alone(String value) {
        return new Type(text -> text.isEmpty() ? value : null, List::of, "");
    }

    /** Each of these properties as a variable that may be unset, so that several classes build one value. */
    static String composed(String prefix, String properties) {
        return "var(--tw-" + prefix + properties.replace(" ", ",) var(--tw-" + prefix) + ",)";
    }
}
