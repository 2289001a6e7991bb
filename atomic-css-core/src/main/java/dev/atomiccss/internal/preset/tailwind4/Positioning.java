package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.negated;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;

/** Where a box stands: its position, insets, stacking and floating. */
final class Positioning {
    private static final String INSETS =
            "inset=inset inset-x=inset-inline inset-y=inset-block inset-s=inset-inline-start "
                    + "inset-e=inset-inline-end inset-bs=inset-block-start inset-be=inset-block-end top=top right=right bottom=bottom left=left";
    private static final String FLOATS = "left right start=inline-start end=inline-end none";

    private Positioning() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("position");
        rules.keywords("", "position", "static fixed absolute relative sticky");
        vocabulary
                .length("*", "*", "--inset --spacing", words("auto full=100%"), Fractions.PERCENTAGE)
                .sides(INSETS);
        vocabulary
                .negativeLength("-*", "*", "--inset --spacing", words("full=-100%"), negated(Fractions.PERCENTAGE))
                .sides(INSETS);
        startAndEnd(vocabulary);
        rules.fixed("isolate", "isolation:isolate");
        rules.fixed("isolation-auto", "isolation:auto");
        vocabulary.signed("z", "z-index", "--z-index", integer("{}", "0 10 20 30 40 50"), words("auto"));
        rules.keywords("float", "float", FLOATS);
        rules.keywords("clear", "clear", FLOATS + " both");
    }

    /** The older names of {@code inset-s} and {@code inset-e}, which multiply even by 0 and 1. */
    private static void startAndEnd(Vocabulary vocabulary) {
        ValueType themed =
                anyOf(vocabulary.theme("--inset --spacing"), vocabulary.arbitrary(), Fractions.TIGHT_PERCENTAGE);
        Rules rules = vocabulary.rules();
        String sides = "start=start end=end";
        rules.family("*", "inset-inline-*")
                .sides(sides)
                .values(themed, steps(vocabulary, ""), words("auto full=100% px=1px"));
        rules.family("-*", "inset-inline-*")
                .sides(sides)
                .values(negated(themed), steps(vocabulary, "-"), words("full=-100% px=-1px"));
    }

    private static ValueType steps(Vocabulary vocabulary, String sign) {
        String unit = vocabulary.variables().reference("--spacing");
        return unit == null
                ? anyOf()
                : ValueTypes.ignoring(
                        vocabulary.arbitrary(), ValueTypes.quarters("calc(" + unit + " * " + sign + "{})", ""));
    }
}
