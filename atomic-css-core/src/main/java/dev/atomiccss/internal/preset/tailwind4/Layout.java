package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import java.util.List;

/** How a box is displayed, and how its content is laid out, clipped and broken. */
final class Layout {
    private static final RegisteredProperties BORDER_SPACING =
            RegisteredProperties.of("border-spacing-x <length> = 0; border-spacing-y <length> = 0");
    private static final RegisteredProperties CONTAIN =
            RegisteredProperties.of("contain-size; contain-layout; contain-paint; contain-style");
    static final RegisteredProperties CONTENT = RegisteredProperties.of("content = \"\"");
    private static final String CONTAINED = ";contain:" + ValueTypes.composed("contain-", "size layout paint style");

    private Layout() {}

    static void register(Vocabulary vocabulary) {
        display(vocabulary);
        overflow(vocabulary);
        columns(vocabulary);
        tables(vocabulary);
        content(vocabulary);
        containment(vocabulary);
    }

    private static void display(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("display");
        rules.keywords(
                "",
                "display",
                "block inline-block inline flex inline-flex grid inline-grid flow-root contents list-item hidden=none");
        rules.keywords(
                "",
                "display",
                "table inline-table table-caption table-cell table-column table-column-group table-row table-row-group table-header-group table-footer-group");
        rules.keywords("", "visibility", "visible invisible=hidden collapse");
        rules.keywords("box", "box-sizing", "border=border-box content=content-box");
        vocabulary.utility("opacity", "opacity", "--opacity", ValueTypes.quarters("{}%", ValueTypes.FIVES));

        rules.section("accessibility");
        rules.fixed(
                "sr-only",
                "position:absolute;width:1px;height:1px;padding:0;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap;border-width:0");
        rules.fixed(
                "not-sr-only",
                "position:static;width:auto;height:auto;padding:0;margin:0;overflow:visible;clip-path:none;white-space:normal");
        rules.keywords("forced-color-adjust", "forced-color-adjust", "auto none");
    }

    private static void overflow(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        String clamp = "overflow:hidden;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:{value}";
        String unclamp = "overflow:visible;display:block;-webkit-box-orient:horizontal;-webkit-line-clamp:{value}";
        rules.section("overflow");
        rules.family("overflow*", "overflow*").sides("= -x=-x -y=-y").values(words("auto clip hidden scroll visible"));
        rules.fixed("truncate", "overflow:hidden;text-overflow:ellipsis;white-space:nowrap");
        vocabulary.utility("line-clamp", clamp, "--line-clamp", integer("{}", "1 2 3 4 5 6"));
        rules.family("line-clamp", unclamp).values(words("none=unset"));
    }

    private static void columns(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        String breaks = "auto avoid all avoid-page page left right column";
        rules.section("columns");
        vocabulary.utility("columns", "columns", "--columns --container", words("auto"), ValueTypes.ONE_TO_TWELVE);
        rules.keywords("break-before", "break-before", breaks);
        rules.keywords("break-inside", "break-inside", "auto avoid avoid-page avoid-column");
        rules.keywords("break-after", "break-after", breaks);
    }

    private static void tables(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        String spacing =
                "--tw-border-spacing*:{value};border-spacing:var(--tw-border-spacing-x) var(--tw-border-spacing-y)";
        rules.section("tables");
        rules.keywords("table", "table-layout", "auto fixed");
        rules.keywords("caption", "caption-side", "top bottom");
        rules.keywords("border", "border-collapse", "collapse separate");
        vocabulary
                .length("border-spacing*", spacing, "--border-spacing --spacing")
                .sides("=-x,-y -x=-x -y=-y")
                .with(BORDER_SPACING);
    }

    private static void content(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ValueType positions = words(Backgrounds.POSITIONS);
        rules.section("object");
        rules.keywords("object", "object-fit", "contain cover fill none scale-down");
        vocabulary.utility("object", "object-position", "--object-position", positions);
        rules.keywords("object", "object-position", Backgrounds.OLDER_POSITIONS);

        rules.section("lists");
        rules.keywords("list", "list-style-position", "inside outside");
        vocabulary.utility("list", "list-style-type", "--list-style-type", words("none disc decimal"));
        vocabulary.utility("list-image", "list-style-image", "--list-style-image", words("none"));

        rules.section("content");
        rules.fixed("content-none", "--tw-content:none;content:none");
        vocabulary
                .utility("content", "--tw-content:{value};content:var(--tw-content)", "--content")
                .with(CONTENT);
    }

    private static void containment(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("contain");
        rules.family("contain", "contain").values(words("none content strict"), vocabulary.arbitrary());
        rules.family("contain", "--tw-contain-size:{value}" + CONTAINED)
                .values(words("size inline-size"))
                .with(CONTAIN);
        for (String part : List.of("layout", "paint", "style")) {
            rules.family("contain", "--tw-contain-" + part + ":{value}" + CONTAINED)
                    .values(words(part))
                    .with(CONTAIN);
        }
    }
}
