package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Variant;

/** The colours of SVG shapes and of form controls. */
final class ColorUtilities {
    private ColorUtilities() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("svg");
        rules.family("fill", "fill").values(Colors.of("--fill", vocabulary), words("none"));
        ArbitraryTypes widths = ArbitraryTypes.besideColor("number length percentage");
        rules.family("stroke", "stroke").values(Colors.of("--stroke", widths, vocabulary), words("none"));
        rules.family("stroke", "stroke-width")
                .values(vocabulary.theme("--stroke-width"), integer("{}", "0 1 2 3"), vocabulary.arbitrary());

        rules.section("control colors");
        rules.family("accent", "accent-color").values(Colors.of("--accent-color", vocabulary), words("auto"));
        rules.family("caret", "caret-color").values(Colors.of("--caret-color", vocabulary));
        rules.family("placeholder", "color")
                .values(Colors.of("--placeholder-color", vocabulary))
                .with(Variant.selector("&::placeholder"));
    }
}
