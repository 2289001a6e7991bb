package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Numbers;
import java.util.List;

/** Margins, paddings, and the space between children. */
final class Spacing {
    /** The whole box, then its axes and edges. */
    static final String SIDES = "= " + Borders.SIDES;

    static final Variant BETWEEN_CHILDREN = Variant.selector(":where(& > :not(:last-child))");

    private Spacing() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("margin");
        vocabulary.length("m*", "margin*", "--margin --spacing", words("auto")).sides(SIDES);
        vocabulary.negativeLength("-m*", "margin*", "--margin --spacing").sides(SIDES);

        rules.section("padding");
        vocabulary.length("p*", "padding*", "--padding --spacing").sides(SIDES);

        rules.section("gap");
        vocabulary.length("gap*", "*gap", "--gap --spacing").sides("= -x=column- -y=row-");
        between(vocabulary, "space-x", "margin-inline");
        between(vocabulary, "space-y", "margin-block");
    }

    private static void between(Vocabulary vocabulary, String root, String margin) {
        String reverse = "--tw-" + root + "-reverse";
        Variant children = RegisteredProperties.of(root + "-reverse = 0").andThen(BETWEEN_CHILDREN);
        Variant shared = style -> List.of(share(style.declarations().get(0).value(), margin, reverse));
        vocabulary.length(root, margin, "--space --spacing").with(shared).with(children);
        vocabulary
                .negativeLength("-" + root, margin, "--space --spacing")
                .with(shared)
                .with(children);
        vocabulary.rules().family(root, reverse).values(words("reverse=1")).with(children);
    }

    /** Puts the space after each child, or before it when the order is reversed. */
    private static Style share(String space, String margin, String reverse) {
        boolean none = isZero(space);
        return Style.of(reverse, "0")
                .and(margin + "-start", none ? "0" : "calc(" + space + " * var(" + reverse + "))")
                .and(margin + "-end", none ? "0" : "calc(" + space + " * calc(1 - var(" + reverse + ")))");
    }

    private static boolean isZero(String length) {
        int digits = Numbers.prefixLength(length);
        return digits > 0
                && Numbers.parse(length.substring(0, digits)) == 0
                && (digits == length.length() || DataType.LENGTH.matches(length));
    }
}
