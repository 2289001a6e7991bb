package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.wrapped;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flex and grid containers, and the places of their items. */
final class FlexAndGrid {
    private static final ValueType AUTO = words("auto");
    private static final ValueType LINE = integer("{}", ValueTypes.TWELVE + " 13");

    private FlexAndGrid() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ValueType arbitrary = vocabulary.arbitrary();
        rules.section("flex");
        rules.keywords("flex", "flex-direction", "row row-reverse col=column col-reverse=column-reverse");
        rules.keywords("flex", "flex-wrap", "wrap wrap-reverse nowrap");
        rules.family("flex", "flex")
                .values(
                        words("auto initial=0_auto none"),
                        ValueTypes.ONE_TO_TWELVE,
                        Fractions.TIGHT_PERCENTAGE,
                        arbitrary);
        rules.family("{,flex-}*", "flex-*")
                .sides("grow=grow shrink=shrink")
                .bare("1")
                .values(integer("{}", "0"), arbitrary);
        vocabulary.length(
                "basis",
                "flex-basis",
                "--flex-basis --spacing --container",
                words("auto full=100%"),
                Fractions.PERCENTAGE);
        vocabulary.signed("order", "order", "--order", ValueTypes.ONE_TO_TWELVE, words("first=-9999 last=9999 none=0"));

        rules.section("grid");
        rules.keywords(
                "grid-flow", "grid-auto-flow", "row col=column dense row-dense=row_dense col-dense=column_dense");
        tracks(vocabulary, "col", "column");
        tracks(vocabulary, "row", "row");
    }

    private static void tracks(Vocabulary vocabulary, String root, String axis) {
        String template = "grid-template-" + axis + "s";
        String implicit = "grid-auto-" + axis + "s";
        String place = "grid-" + axis;
        ValueType count =
                new ValueTypes.Type(FlexAndGrid::equalTracks, () -> List.of(ValueTypes.TWELVE.split(" ")), "<integer>");
        ValueType sizes = words("auto min=min-content max=max-content fr=minmax(0,_1fr)");
        ValueType span = wrapped("span {} / span {}", anyOf(ValueTypes.ONE_TO_TWELVE, vocabulary.arbitrary()));
        vocabulary.utility("grid-" + root + "s", template, "--" + template, words("none subgrid"), count);
        vocabulary.utility("auto-" + root + "s", implicit, "--" + implicit, sizes, vocabulary.spacing(false));
        vocabulary.signed(root, place, "--" + place, integer("{}", ""), AUTO);
        vocabulary.rules().family(root + "-span", place).values(words("full=1_/_-1"), span);
        vocabulary.signed(root + "-start", place + "-start", "--" + place + "-start", LINE, AUTO);
        vocabulary.signed(root + "-end", place + "-end", "--" + place + "-end", LINE, AUTO);
    }

    private static @Nullable String equalTracks(String count) {
        return ValueTypes.isInteger(count) && !count.equals("0") ? "repeat(" + count + ", minmax(0, 1fr))" : null;
    }
}
