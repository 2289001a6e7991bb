package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.negated;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moving, scaling, rotating and skewing, in two dimensions and in three. */
final class Transforms {
    private static final RegisteredProperties TRANSLATE =
            RegisteredProperties.of("translate-x = 0; translate-y = 0; translate-z = 0");
    private static final RegisteredProperties SCALE = RegisteredProperties.of("scale-x = 1; scale-y = 1; scale-z = 1");
    private static final RegisteredProperties TRANSFORM =
            RegisteredProperties.of("rotate-x; rotate-y; rotate-z; skew-x; skew-y");

    private static final String FUNCTIONS = ValueTypes.composed("", "rotate-x rotate-y rotate-z skew-x skew-y");
    private static final ValueType ORIGINS = words(
            "center top right=100% bottom left=0 top-left=0_0 top-right=100%_0 bottom-left=0_100% bottom-right=100%_100%");
    private static final ValueType PERCENT = integer("{}%", "0 50 75 90 95 100 105 110 125 150 200");
    private static final ValueType ANGLE = integer("{}deg", "0 1 2 3 6 12 45 90 180");

    private Transforms() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("transform");
        translate(vocabulary);
        scale(vocabulary);
        rotate(vocabulary);
        skew(vocabulary);
        vocabulary.fixed("transform", "transform:" + FUNCTIONS, TRANSFORM);
        rules.family("transform", "transform").values(vocabulary.arbitrary()).with(TRANSFORM);
        rules.fixed("transform-cpu", "transform:" + FUNCTIONS);
        rules.fixed("transform-gpu", "transform:translateZ(0) " + FUNCTIONS);
        rules.fixed("transform-none", "transform:none");
        rules.keywords("transform", "transform-style", "flat 3d=preserve-3d");
        rules.keywords(
                "transform",
                "transform-box",
                "content=content-box border=border-box fill=fill-box stroke=stroke-box view=view-box");
        rules.keywords("backface", "backface-visibility", "visible hidden");
        vocabulary.utility("origin", "transform-origin", "--transform-origin", ORIGINS);
        vocabulary.utility("perspective", "perspective", "--perspective", words("none"));
        vocabulary.utility("perspective-origin", "perspective-origin", "--perspective-origin", ORIGINS);
        rules.family("zoom", "zoom")
                .values(integer("{}%", "50 75 90 95 100 105 110 125 150 200"), vocabulary.arbitrary());
    }

    private static void translate(Vocabulary vocabulary) {
        String flat = "--tw-translate*:{value};translate:var(--tw-translate-x) var(--tw-translate-y)";
        String deep = "var(--tw-translate-x) var(--tw-translate-y) var(--tw-translate-z)";
        String alongZ = "--tw-translate-z:{value};translate:" + deep;
        String axes = "=-x,-y -x=-x -y=-y";
        String keys = "--translate --spacing";
        vocabulary
                .length("translate*", flat, keys, words("full=100%"), Fractions.PERCENTAGE)
                .sides(axes)
                .with(TRANSLATE);
        vocabulary
                .negativeLength("-translate*", flat, keys, words("full=-100%"), negated(Fractions.PERCENTAGE))
                .sides(axes)
                .with(TRANSLATE);
        vocabulary.length("translate-z", alongZ, keys).with(TRANSLATE);
        vocabulary.negativeLength("-translate-z", alongZ, keys).with(TRANSLATE);
        vocabulary.fixed("translate-3d", "translate:" + deep, TRANSLATE);
        vocabulary.rules().fixed("translate-none", "translate:none");
    }

    private static void scale(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        String flat = "scale:var(--tw-scale-x) var(--tw-scale-y)";
        String deep = flat + " var(--tw-scale-z)";
        String evenly = "--tw-scale-x:{value};--tw-scale-y:{value};--tw-scale-z:{value};" + flat;
        ValueType factor = anyOf(vocabulary.theme("--scale"), PERCENT);
        rules.family("scale", evenly).values(factor).with(SCALE);
        rules.family("-scale", evenly).values(negated(factor)).with(SCALE);
        rules.family("scale", "scale").values(words("none"), vocabulary.arbitrary());
        rules.family("-scale", "scale").values(negated(vocabulary.arbitrary()));
        vocabulary
                .signed("scale-x", "--tw-scale-x:{value};" + flat, "--scale", PERCENT)
                .with(SCALE);
        vocabulary
                .signed("scale-y", "--tw-scale-y:{value};" + flat, "--scale", PERCENT)
                .with(SCALE);
        vocabulary
                .signed("scale-z", "--tw-scale-z:{value};" + deep, "--scale", PERCENT)
                .with(SCALE);
        vocabulary.fixed("scale-3d", deep, SCALE);
    }

    private static void rotate(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ValueType angle = anyOf(vocabulary.theme("--rotate"), ANGLE, vocabulary.arbitrary());
        ValueType axis = new ValueTypes.Type(text -> aroundAxis(text, vocabulary.variables()), List::of, "");
        rules.family("rotate", "rotate").values(axis, angle, words("none"));
        rules.family("-rotate", "rotate").values(axis, negated(angle));
        functions(vocabulary, "rotate-x", "--tw-rotate-x:rotateX({value})", "--rotate", ANGLE);
        functions(vocabulary, "rotate-y", "--tw-rotate-y:rotateY({value})", "--rotate", ANGLE);
        functions(vocabulary, "rotate-z", "--tw-rotate-z:rotateZ({value})", "--rotate", ANGLE);
    }

    private static void skew(Vocabulary vocabulary) {
        ValueType angle = integer("{}deg", "0 1 2 3 6 12");
        functions(vocabulary, "skew", "--tw-skew-x:skewX({value});--tw-skew-y:skewY({value})", "--skew", angle);
        functions(vocabulary, "skew-x", "--tw-skew-x:skewX({value})", "--skew", angle);
        functions(vocabulary, "skew-y", "--tw-skew-y:skewY({value})", "--skew", angle);
    }

    /** What has no property of its own is a function in {@code transform}. */
    private static void functions(Vocabulary vocabulary, String root, String css, String namespace, ValueType angle) {
        vocabulary
                .signed(root, css + ";transform:" + FUNCTIONS, namespace, angle)
                .with(TRANSFORM);
    }

    /** {@code rotate-[1_1_0]} names an axis, and leaves the angle to a variable. */
    private static @Nullable String aroundAxis(String text, ThemeVariables variables) {
        ArbitraryValue value = ArbitraryValue.parse(text, variables);
        return value != null
                        && (value.hint().isEmpty()
                                ? DataType.VECTOR.matches(value.css())
                                : value.hint().equals("vector"))
                ? value.css() + " var(--tw-rotate)"
                : null;
    }
}
