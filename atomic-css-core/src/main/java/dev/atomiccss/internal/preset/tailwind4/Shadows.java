package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;

/** Shadows of boxes and text, and rings, which are box shadows too. */
final class Shadows {
    private static final String LAYERED = "box-shadow:var(--tw-inset-shadow), var(--tw-inset-ring-shadow), "
            + "var(--tw-ring-offset-shadow), var(--tw-ring-shadow), var(--tw-shadow)";
    private static final Variant BOX = RegisteredProperties.of("shadow = 0 0 #0000; shadow-color; "
            + "shadow-alpha <percentage> = 100%; inset-shadow = 0 0 #0000; inset-shadow-color; "
            + "inset-shadow-alpha <percentage> = 100%; ring-color; ring-shadow = 0 0 #0000; inset-ring-color; "
            + "inset-ring-shadow = 0 0 #0000; ring-inset; ring-offset-width <length> = 0px; ring-offset-color = #fff; "
            + "ring-offset-shadow = 0 0 #0000");
    private static final Variant TEXT =
            RegisteredProperties.of("text-shadow-color; text-shadow-alpha <percentage> = 100%");

    private Shadows() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("shadow");
        rules.family("shadow", "--tw-shadow:{value};" + LAYERED)
                .values(words("none=0_0_#0000"))
                .with(BOX);
        ShadowRule.register(vocabulary, ShadowRule.Kind.BOX, LAYERED, "", BOX);
        rules.family("inset-shadow", "--tw-inset-shadow:{value};" + LAYERED)
                .values(words("none=inset_0_0_#0000"))
                .with(BOX);
        ShadowRule.register(vocabulary, ShadowRule.Kind.INSET, LAYERED, "", BOX);
        rules.family("text-shadow", "text-shadow").values(words("none")).with(TEXT);
        ShadowRule.register(vocabulary, ShadowRule.Kind.TEXT, "", "", TEXT);
        rings(vocabulary);
    }

    private static void rings(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("ring");
        ArbitraryTypes lengths = ArbitraryTypes.besideColor("length");
        ValueType color = Colors.of("--ring-color", lengths, vocabulary);
        ValueType width = anyOf(vocabulary.theme("--ring-width"), ValueTypes.PIXELS, vocabulary.arbitrary());
        String standardColor = requireNonNullElse(vocabulary.variables().value("--default-ring-color"), "currentcolor");

        rules.family("ring", "--tw-ring-inset").values(words("inset")).with(BOX);
        rules.family("ring", "--tw-ring-color").values(color);
        String ring = "var(--tw-ring-inset,) 0 0 0 calc({value} + var(--tw-ring-offset-width)) var(--tw-ring-color, "
                + standardColor + ")";
        rules.family("ring", "--tw-ring-shadow:" + ring + ";" + LAYERED)
                .bare("")
                .values(ValueTypes.defaultWidth("--default-ring-width", vocabulary), width)
                .with(BOX);

        rules.family("inset-ring", "--tw-inset-ring-color").values(color);
        rules.family(
                        "inset-ring",
                        "--tw-inset-ring-shadow:inset 0 0 0 {value} var(--tw-inset-ring-color, currentcolor);"
                                + LAYERED)
                .bare("")
                .values(ValueTypes.alone("1px"), width)
                .with(BOX);

        String offset = "var(--tw-ring-inset,) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color)";
        rules.family("ring-offset", "--tw-ring-offset-width:{value};--tw-ring-offset-shadow:" + offset)
                .values(
                        vocabulary.theme("--ring-offset-width"),
                        ValueTypes.PIXELS,
                        lengths.values(vocabulary.variables()));
        rules.family("ring-offset", "--tw-ring-offset-color")
                .values(Colors.of("--ring-offset-color", lengths, vocabulary));
    }
}
