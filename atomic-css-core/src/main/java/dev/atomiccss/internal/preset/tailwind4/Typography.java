package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;

/** How text is spaced, aligned, broken and decorated. */
final class Typography {
    private Typography() {}

    static void register(Vocabulary vocabulary) {
        spacing(vocabulary);
        flow(vocabulary);
        decoration(vocabulary);
    }

    private static void spacing(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("text spacing");
        vocabulary
                .length("leading", "--tw-leading line-height", "--leading --spacing", words("none=1"))
                .with(RegisteredProperties.of("leading"));
        vocabulary
                .signed("tracking", "--tw-tracking letter-spacing", "--tracking", anyOf())
                .with(RegisteredProperties.of("tracking"));
        vocabulary.length("indent", "text-indent", "--text-indent --spacing");
        vocabulary.negativeLength("-indent", "text-indent", "--text-indent --spacing");
        rules.family("tab", "tab-size").values(integer("{}", "2 4 8"), vocabulary.arbitrary());
    }

    private static void flow(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("text flow");
        rules.keywords("text", "text-align", "left center right justify start end");
        rules.family("align", "vertical-align")
                .values(words("baseline top middle bottom text-top text-bottom sub super"), vocabulary.arbitrary());
        rules.keywords("text", "text-wrap", "wrap nowrap balance pretty");
        rules.keywords("whitespace", "white-space", "normal nowrap pre pre-line pre-wrap break-spaces");
        rules.keywords("wrap", "overflow-wrap", "normal anywhere break-word");
        rules.fixed("break-normal", "overflow-wrap:normal;word-break:normal");
        rules.fixed("break-words", "overflow-wrap:break-word");
        rules.keywords("break", "word-break", "all=break-all keep=keep-all");
        rules.keywords("hyphens", "-webkit-hyphens hyphens", "none manual auto");
        rules.keywords("", "text-overflow", "text-ellipsis=ellipsis overflow-ellipsis=ellipsis text-clip=clip");
        rules.keywords("", "text-transform", "uppercase lowercase capitalize normal-case=none");
    }

    private static void decoration(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("text decoration");
        rules.keywords("", "text-decoration-line", "underline overline line-through no-underline=none");
        rules.keywords("decoration", "text-decoration-style", "solid double dotted dashed wavy");
        ArbitraryTypes thickness = ArbitraryTypes.besideColor("length percentage");
        rules.family("decoration", "text-decoration-thickness")
                .values(
                        vocabulary.theme("--text-decoration-thickness"),
                        words("auto from-font"),
                        integer("{}px", "0 1 2"),
                        thickness.values(vocabulary.variables()));
        rules.family("decoration", "text-decoration-color")
                .values(Colors.of("--text-decoration-color", thickness, vocabulary));
        vocabulary.signed(
                "underline-offset",
                "text-underline-offset",
                "--text-underline-offset",
                ValueTypes.PIXELS,
                words("auto"));
        rules.keywords("{box-,}decoration", "-webkit-box-decoration-break box-decoration-break", "clone slice");
    }
}
