package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import java.util.List;

/** Borders, the lines between children, corners and outlines. */
final class Borders {
    static final String SIDES = "x=-inline y=-block s=-inline-start e=-inline-end bs=-block-start be=-block-end "
            + "t=-top r=-right b=-bottom l=-left";
    private static final String CORNERS = "s=-start-start,-end-start e=-start-end,-end-end t=-top-left,-top-right "
            + "r=-top-right,-bottom-right b=-bottom-right,-bottom-left l=-top-left,-bottom-left "
            + "ss=-start-start se=-start-end ee=-end-end es=-end-start "
            + "tl=-top-left tr=-top-right br=-bottom-right bl=-bottom-left";
    private static final String STYLE = "--tw-border-style border-style";
    private static final Variant BORDER_STYLE = RegisteredProperties.of("border-style = solid");
    private static final ValueType WIDTHS = integer("{}px", "0 2 4 8");

    private Borders() {}

    static void register(Vocabulary vocabulary) {
        borders(vocabulary);
        dividers(vocabulary);
        outlines(vocabulary);
    }

    private static void borders(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("borders");
        ValueType color = Colors.of("--border-color", ArbitraryTypes.besideColor("line-width length"), vocabulary);
        rules.family("border", "border-color").values(color);
        rules.family("border-*", "border*-color").sides(SIDES).values(color);

        String css = "border*-style:var(--tw-border-style);border*-width:{value}";
        ValueType width = width("--border-width", vocabulary);
        rules.family("border", css).bare("").values(width).with(BORDER_STYLE);
        rules.family("border-*", css).sides(SIDES).bare("").values(width).with(BORDER_STYLE);
        rules.keywords("border", STYLE, "solid dashed dotted double hidden none");

        ValueType radii = words("none=0 full=calc(infinity_*_1px)");
        vocabulary.utility("rounded", "border-radius", "--radius", radii);
        vocabulary.utility("rounded-*", "border*-radius", "--radius", radii).sides(CORNERS);
    }

    private static void dividers(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("divide");
        divider(vocabulary, "x", "border-inline-style:var(--tw-border-style)", "inline-start", "inline-end");
        divider(
                vocabulary,
                "y",
                "border-bottom-style:var(--tw-border-style);border-top-style:var(--tw-border-style)",
                "top",
                "bottom");
        rules.family("divide", STYLE)
                .values(words("solid dashed dotted double none"))
                .with(Spacing.BETWEEN_CHILDREN);
        rules.family("divide", "border-color")
                .values(Colors.of("--divide-color --border-color", vocabulary))
                .with(Spacing.BETWEEN_CHILDREN);
    }

    private static void divider(Vocabulary vocabulary, String axis, String style, String start, String end) {
        Rules rules = vocabulary.rules();
        String root = "divide-" + axis;
        String reverse = "--tw-" + root + "-reverse";
        Variant reversible = RegisteredProperties.of(root + "-reverse = 0").andThen(Spacing.BETWEEN_CHILDREN);
        String css = reverse + ":0;" + style
                + ";border-" + start + "-width:calc({value} * var(" + reverse + "))"
                + ";border-" + end + "-width:calc({value} * calc(1 - var(" + reverse + ")))";
        ValueType width = width("--divide-width --border-width", vocabulary);
        rules.family(root, css).bare("").values(width).with(reversible).with(BORDER_STYLE);
        rules.family(root, reverse).values(words("reverse=1")).with(reversible);
    }

    private static ValueType width(String namespaces, Vocabulary vocabulary) {
        ValueType standard = ValueTypes.defaultWidth("--default-border-width", vocabulary);
        return anyOf(standard, vocabulary.theme(namespaces), WIDTHS, vocabulary.arbitrary());
    }

    private static void outlines(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("outline");
        ArbitraryTypes widths = ArbitraryTypes.besideColor("length number percentage");
        rules.family("outline", "outline-color").values(Colors.of("--outline-color", widths, vocabulary));
        ValueType standard = ValueTypes.defaultWidth("--default-outline-width", vocabulary);
        rules.family("outline", "outline-style:var(--tw-outline-style);outline-width:{value}")
                .bare("")
                .values(standard, vocabulary.theme("--outline-width"), ValueTypes.PIXELS, vocabulary.arbitrary())
                .with(RegisteredProperties.of("outline-style = solid"));
        rules.keywords("outline", "--tw-outline-style outline-style", "solid dashed dotted double none");
        vocabulary.fixed("outline-hidden", "--tw-outline-style:none;outline-style:none", Borders::shownInForcedColors);
        vocabulary.signed("outline-offset", "outline-offset", "--outline-offset", ValueTypes.PIXELS);
    }

    private static List<Style> shownInForcedColors(Style hidden) {
        Style shown = Style.of("outline:2px solid transparent;outline-offset:2px");
        return List.of(hidden, shown.inside("@media (forced-colors: active)", 0));
    }
}
