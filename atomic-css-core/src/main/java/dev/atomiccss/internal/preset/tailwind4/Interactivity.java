package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;

/** How a box answers a pointer, and how the browser draws its controls. */
final class Interactivity {
    private static final RegisteredProperties TOUCH = RegisteredProperties.of("pan-x; pan-y; pinch-zoom");
    private static final String GESTURES = ":{value};touch-action:" + ValueTypes.composed("", "pan-x pan-y pinch-zoom");
    private static final String CURSORS =
            "auto default pointer wait text move help not-allowed none context-menu progress cell "
                    + "crosshair vertical-text alias copy no-drop grab grabbing all-scroll col-resize row-resize n-resize "
                    + "e-resize s-resize w-resize ne-resize nw-resize se-resize sw-resize ew-resize ns-resize nesw-resize "
                    + "nwse-resize zoom-in zoom-out";

    private Interactivity() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("interactivity");
        rules.keywords("pointer-events", "pointer-events", "auto none");
        vocabulary.utility("cursor", "cursor", "--cursor", words(CURSORS));
        rules.keywords("touch", "touch-action", "auto none manipulation");
        rules.family("touch", "--tw-pan-x" + GESTURES)
                .values(words("pan-x pan-left pan-right"))
                .with(TOUCH);
        rules.family("touch", "--tw-pan-y" + GESTURES)
                .values(words("pan-y pan-up pan-down"))
                .with(TOUCH);
        rules.family("touch", "--tw-pinch-zoom" + GESTURES)
                .values(words("pinch-zoom"))
                .with(TOUCH);
        rules.keywords("select", "-webkit-user-select user-select", "none text all auto");
        rules.keywords("", "resize", "resize=both resize-x=horizontal resize-y=vertical resize-none=none");
        rules.keywords("appearance", "appearance", "auto none");
        rules.keywords(
                "scheme",
                "color-scheme",
                "normal light dark light-dark=light_dark only-light=only_light only-dark=only_dark");
    }
}
