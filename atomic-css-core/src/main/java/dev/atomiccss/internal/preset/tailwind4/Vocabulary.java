package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.isQuarterMultiple;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.negated;

import dev.atomiccss.spi.Family;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the tables are written with: the rules, and the kinds of value that Tailwind's utilities take under one theme. */
record Vocabulary(Rules rules, ThemeVariables variables) {
    private static final Pattern MODIFIER = Pattern.compile("[\\w.%-]+");
    private static final ValueType PIXEL = ValueType.words("px=1px");
    private static final ValueType NEGATIVE_PIXEL = ValueType.words("px=-1px");
    private static final List<String> SPACING_STEPS =
            List.of("0 0.5 1 1.5 2 2.5 3 3.5 4 5 6 7 8 9 10 11 12 14 16 20 24 28 32 36 40 44 48 52 56 60 64 72 80 96"
                    .split(" "));

    /** A utility's row, and the row of its negative. */
    record Signed(Family positive, Family negative) {
        void with(Variant change) {
            positive.with(change);
            negative.with(change);
        }
    }

    /** Adds one class, with a change such as the properties that it needs. */
    void fixed(String name, String css, Variant change) {
        rules.fixed(name, match -> change.apply(Style.of(css)));
    }

    /** Adds a row that takes a key of the theme, else one of its own values, else brackets. Bare, it takes the namespace. */
    Family utility(String root, String css, String namespaces, ValueType... own) {
        return rules.family(root, css).bare("").values(theme(namespaces), ValueType.anyOf(own), arbitrary());
    }

    /** Adds a {@link #utility} and its negative, which takes the numbers but not the keywords. */
    Signed signed(String root, String css, String namespaces, ValueType number, ValueType... keywords) {
        ValueType numeric = ValueType.anyOf(theme(namespaces), number, arbitrary());
        return new Signed(
                rules.family(root, css).bare("").values(numeric, ValueType.anyOf(keywords)),
                rules.family("-" + root, css).bare("").values(negated(numeric)));
    }

    /** Adds a row that takes a key of the theme, a multiple of the spacing unit, {@code px}, its own values or brackets. */
    Family length(String root, String css, String namespaces, ValueType... own) {
        return rules.family(root, css)
                .values(theme(namespaces), spacing(false), PIXEL, ValueType.anyOf(own), arbitrary());
    }

    /** Adds the negative of a {@link #length}. The root has its dash, and the row's own values are negative already. */
    Family negativeLength(String root, String css, String namespaces, ValueType... own) {
        return rules.family(root, css)
                .values(
                        negated(theme(namespaces)),
                        spacing(true),
                        NEGATIVE_PIXEL,
                        ValueType.anyOf(own),
                        negated(arbitrary()));
    }

    /** The keys of these namespaces, such as {@code "--padding --spacing"}. With {@code bare("")}, the namespace itself. */
    ValueType theme(String namespaces) {
        List<String> list = List.of(namespaces.split(" "));
        return new ValueTypes.Type(
                key -> {
                    String name = variables.find(key, list);
                    return name == null ? null : variables.reference(name);
                },
                () -> keys(list),
                list.stream().map(namespace -> namespace + "-*").collect(Collectors.joining(" ")));
    }

    private List<String> keys(List<String> namespaces) {
        return namespaces.stream()
                .flatMap(namespace -> variables.scale(namespace).keySet().stream())
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }

    /** Any CSS in square brackets, or a variable in round ones. */
    ValueType arbitrary() {
        return new ValueTypes.Type(
                text -> {
                    ArbitraryValue value = ArbitraryValue.parse(text, variables);
                    return value == null ? null : value.css();
                },
                List::of,
                "[...]");
    }

    /** Whatever may follow a slash: a name, or a value in brackets. */
    ValueType modifier() {
        return ValueType.anyOf((text, theme) -> MODIFIER.matcher(text).matches() ? text : null, arbitrary());
    }

    /** A multiple of the spacing unit, in quarters. */
    ValueType spacing(boolean negative) {
        return new ValueTypes.Type(
                text -> isQuarterMultiple(text)
                        ? ThemeFunctions.spacing((negative && !text.equals("0") ? "-" : "") + text, variables)
                        : null,
                () -> SPACING_STEPS,
                "<number>");
    }
}
