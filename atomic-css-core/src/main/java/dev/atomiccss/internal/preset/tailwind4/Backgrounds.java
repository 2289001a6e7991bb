package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.Rules;

/** Backgrounds and blend modes. */
final class Backgrounds {
    static final String POSITIONS = "center top right bottom left top-left=left_top top-right=right_top "
            + "bottom-left=left_bottom bottom-right=right_bottom";
    static final String OLDER_POSITIONS =
            "left-top=left_top right-top=right_top left-bottom=left_bottom right-bottom=right_bottom";
    static final String REPEATS = "repeat no-repeat repeat-x repeat-y repeat-round=round repeat-space=space";
    static final String BOXES = "border=border-box padding=padding-box content=content-box";

    private static final String TYPES = "image color percentage position bg-size length url";
    private static final String BLEND_MODES = "normal multiply screen overlay darken lighten color-dodge color-burn "
            + "hard-light soft-light difference exclusion hue saturation color luminosity";

    private Backgrounds() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ThemeVariables variables = vocabulary.variables();
        rules.section("background");
        ArbitraryTypes others = ArbitraryTypes.of(TYPES, "percentage position bg-size length size image url");
        rules.family("bg", "background-color").values(Colors.of("--background-color", others, vocabulary));
        rules.family("bg", "background-position")
                .values(ArbitraryTypes.of(TYPES, "percentage position").values(variables));
        rules.family("bg", "background-size")
                .values(ArbitraryTypes.of(TYPES, "bg-size length size").values(variables));
        rules.family("bg", "background-image").values(vocabulary.theme("--background-image"), vocabulary.arbitrary());
        rules.fixed("bg-none", "background-image:none");
        rules.keywords("bg", "background-size", "auto cover contain");
        rules.family("bg-size", "background-size").values(vocabulary.arbitrary());
        rules.keywords("bg", "background-attachment", "fixed local scroll");
        rules.keywords("bg", "background-position", POSITIONS);
        rules.keywords("bg", "background-position", OLDER_POSITIONS);
        rules.family("bg-position", "background-position").values(vocabulary.arbitrary());
        rules.keywords("bg", "background-repeat", REPEATS);
        rules.keywords("bg-clip", "background-clip", BOXES + " text");
        rules.keywords("bg-origin", "background-origin", BOXES);

        rules.section("blend modes");
        rules.keywords("bg-blend", "background-blend-mode", BLEND_MODES);
        rules.keywords("mix-blend", "mix-blend-mode", BLEND_MODES + " plus-darker plus-lighter");
    }
}
