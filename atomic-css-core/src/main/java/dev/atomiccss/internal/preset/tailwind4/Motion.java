package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;

/** Transitions and animations. */
final class Motion {
    private static final RegisteredProperties DURATION = RegisteredProperties.of("duration");
    private static final RegisteredProperties EASE = RegisteredProperties.of("ease");
    private static final ValueType MILLISECONDS = integer("{}ms", "75 100 150 200 300 500 700 1000");

    private static final String COLORS =
            "color, background-color, border-color, outline-color, text-decoration-color, fill, "
                    + "stroke, --tw-gradient-from, --tw-gradient-via, --tw-gradient-to";
    private static final String TRANSFORMS = "transform, translate, scale, rotate";
    private static final String USUAL = COLORS + ", opacity, box-shadow, " + TRANSFORMS
            + ", filter, -webkit-backdrop-filter, backdrop-filter, display, content-visibility, overlay, pointer-events";

    private Motion() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        String transition = transition(vocabulary.variables());
        ValueType groups = words("all opacity shadow=box-shadow colors=" + COLORS.replace(' ', '_') + " transform="
                + TRANSFORMS.replace(' ', '_'));
        ValueType durations = anyOf(vocabulary.theme("--transition-duration"), MILLISECONDS, vocabulary.arbitrary());
        rules.section("transition");
        rules.fixed("transition", transition.replace("{value}", USUAL));
        vocabulary.utility("transition", transition, "--transition-property", groups);
        rules.family("transition", "transition-property").values(words("none"));
        rules.keywords("transition", "transition-behavior", "normal discrete=allow-discrete");
        vocabulary.utility("delay", "transition-delay", "--transition-delay", MILLISECONDS);
        rules.family("duration", "--tw-duration transition-duration")
                .values(durations)
                .with(DURATION);
        rules.family("duration", "--tw-duration").values(words("initial")).with(DURATION);
        vocabulary
                .utility("ease", "--tw-ease transition-timing-function", "--ease", words("linear"))
                .with(EASE);
        rules.family("ease", "--tw-ease").values(words("initial")).with(EASE);

        rules.section("animation");
        vocabulary.utility("animate", "animation", "--animate", words("none"));
        rules.family("will-change", "will-change")
                .values(words("auto scroll=scroll-position contents transform"), vocabulary.arbitrary());
    }

    private static String transition(ThemeVariables variables) {
        String easing = variables.reference("--default-transition-timing-function");
        String duration = variables.reference("--default-transition-duration");
        return "transition-property:{value};transition-timing-function:var(--tw-ease, "
                + (easing == null ? "ease" : easing) + ");transition-duration:var(--tw-duration, "
                + (duration == null ? "0s" : duration) + ")";
    }
}
