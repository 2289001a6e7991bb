package dev.atomiccss.internal.preset.tailwind4;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The arbitrary values that go to one of several utilities with the same root.
 *
 * @param inferred the types that a value without a hint is tried for, in turn
 * @param hints the types that this utility takes
 */
record ArbitraryTypes(List<DataType> inferred, Set<String> hints) {
    static final ArbitraryTypes NONE = new ArbitraryTypes(List.of(), Set.of());

    /** Takes both lists as hints separated by spaces. */
    static ArbitraryTypes of(String inferred, String hints) {
        List<DataType> types = new ArrayList<>();
        for (String hint : inferred.split(" ", -1)) {
            types.add(requireNonNull(DataType.named(hint), hint));
        }
        return new ArbitraryTypes(List.copyOf(types), Set.of(hints.split(" ")));
    }

    /** These types, unless the value is a colour, which may hold a calculation too. */
    static ArbitraryTypes besideColor(String hints) {
        return of("color " + hints, hints);
    }

    /** Returns the value if the text is an arbitrary value of these types, or else null. */
    @Nullable
    String resolve(String text, ThemeVariables variables) {
        ArbitraryValue value = ModifiedValue.isArbitrary(text) ? ArbitraryValue.parse(text, variables) : null;
        return value != null && include(text, value) ? value.css() : null;
    }

    boolean include(String text, ArbitraryValue value) {
        return hints.contains(value.hint().isEmpty() ? DataType.infer(written(text, value), inferred) : value.hint());
    }

    /** Returns a value before {@code theme()} and its kin are written out, which is what its type follows from. */
    static String written(String text, ArbitraryValue value) {
        int start = value.hint().isEmpty() ? 1 : value.hint().length() + 2;
        return text.startsWith("[") ? ClassSyntax.decode(text.substring(start, text.length() - 1)) : value.css();
    }

    ValueType values(ThemeVariables variables) {
        return new ValueTypes.Type(text -> resolve(text, variables), List::of, "[...]");
    }
}
