package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.negated;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.wrapped;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gradients as backgrounds, and their colour stops. */
final class Gradients {
    private static final String POSITION = "--tw-gradient-position";
    private static final String FROM = "var(--tw-gradient-from) var(--tw-gradient-from-position)";
    private static final String VIA = "var(--tw-gradient-via) var(--tw-gradient-via-position)";
    private static final String TO = "var(--tw-gradient-to) var(--tw-gradient-to-position)";
    private static final String TWO_STOPS =
            "--tw-gradient-stops:var(--tw-gradient-via-stops, var(" + POSITION + "), " + FROM + ", " + TO + ")";
    private static final String THREE_STOPS = "--tw-gradient-via-stops:var(" + POSITION + "), " + FROM + ", " + VIA
            + ", " + TO + ";--tw-gradient-stops:var(--tw-gradient-via-stops)";
    private static final Variant STOPS = RegisteredProperties.of("gradient-position; gradient-from <color> = #0000; "
            + "gradient-via <color> = #0000; gradient-to <color> = #0000; gradient-stops; gradient-via-stops; "
            + "gradient-from-position <length-percentage> = 0%; gradient-via-position <length-percentage> = 50%; "
            + "gradient-to-position <length-percentage> = 100%");

    private static final ValueType DIRECTIONS = words("to-t=to_top to-tr=to_top_right to-r=to_right "
            + "to-br=to_bottom_right to-b=to_bottom to-bl=to_bottom_left to-l=to_left to-tl=to_top_left");
    private static final ValueType DEGREES = integer("{}deg", "0 30 60 90 120 150 180 210 240 270 300 330");
    private static final Set<String> HUE_METHODS = Set.of("longer", "shorter", "increasing", "decreasing");
    private static final Pattern COLOR_SPACE = Pattern.compile("[\\w.%-]+");

    private Gradients() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ThemeVariables variables = vocabulary.variables();
        rules.section("gradients");
        ValueType angle = ArbitraryTypes.of("angle", "angle").values(variables);
        rules.family("bg-linear", free("linear")).values(vocabulary.arbitrary());
        rules.family("-bg-linear", free("linear")).values(negated(angle));
        rules.family("{,-}bg-conic", free("conic")).values(vocabulary.arbitrary());
        rules.family("bg-radial", free("radial")).values(vocabulary.arbitrary());

        ValueType none = ValueTypes.alone("");
        rules.family("bg-linear", named("linear"))
                .values(interpolated(anyOf(DIRECTIONS, DEGREES), variables))
                .with(Gradients::withPlainFallback);
        rules.family("-bg-linear", named("linear"))
                .values(interpolated(negated(DEGREES), variables))
                .with(Gradients::withPlainFallback);
        rules.family("bg-conic", named("conic"))
                .bareWithModifier()
                .values(interpolated(anyOf(none, wrapped("from {}", DEGREES)), variables));
        rules.family("-bg-conic", named("conic"))
                .bareWithModifier()
                .values(interpolated(anyOf(none, wrapped("from {}", negated(DEGREES))), variables));
        rules.family("bg-radial", named("radial")).bareWithModifier().values(interpolated(none, variables));
        rules.family("bg-gradient", named("linear")).values(wrapped("{} in oklab", DIRECTIONS));

        ValueType color = Colors.of("--background-color", ArbitraryTypes.besideColor("length percentage"), vocabulary);
        ValueType position = anyOf(
                vocabulary.theme("--gradient-color-stop-positions"), ValueTypes.PERCENTAGE, vocabulary.arbitrary());
        rules.family("from", "--tw-gradient-from:{value};" + TWO_STOPS)
                .values(color)
                .with(STOPS);
        rules.family("via", "--tw-gradient-via:{value};" + THREE_STOPS)
                .values(color)
                .with(STOPS);
        rules.family("to", "--tw-gradient-to:{value};" + TWO_STOPS)
                .values(color)
                .with(STOPS);
        rules.family("*", "--tw-gradient-*-position")
                .sides("from=from via=via to=to")
                .values(position)
                .with(STOPS);
        rules.fixed("via-none", "--tw-gradient-via-stops:initial");
    }

    private static String named(String shape) {
        return POSITION + ":{value};background-image:" + shape + "-gradient(var(--tw-gradient-stops))";
    }

    /** A value in brackets may be a whole gradient, so it stands in for the stops if there are none. */
    private static String free(String shape) {
        return POSITION + ":{value};background-image:" + shape + "-gradient(var(--tw-gradient-stops,{value}))";
    }

    /** A position followed by the colour space or hue method after the slash. */
    private static ValueType interpolated(ValueType positions, ThemeVariables variables) {
        return new ValueTypes.Type(
                text -> {
                    ModifiedValue parts = ModifiedValue.of(text);
                    String position = positions.resolve(parts.value(), Theme.EMPTY);
                    String method = interpolation(requireNonNullElse(parts.modifier(), "oklab"), variables);
                    return position == null || method == null ? null : (position + " " + method).strip();
                },
                () -> positions.samples(Theme.EMPTY),
                positions.describe());
    }

    private static @Nullable String interpolation(String modifier, ThemeVariables variables) {
        if (HUE_METHODS.contains(modifier)) {
            return "in oklch " + modifier + " hue";
        }
        return COLOR_SPACE.matcher(modifier).matches()
                ? "in " + modifier
                : ModifiedValue.arbitrary(modifier, variables);
    }

    /** A browser that cannot interpolate in a colour space gets the direction or angle alone. */
    private static List<Style> withPlainFallback(Style style) {
        Declaration full = style.declarations().get(0);
        List<String> parts = DataType.split(full.value(), ' ');
        int end = 1;
        while (parts.get(0).equals("to") && end < parts.size() && parts.get(end).matches("top|right|bottom|left")) {
            end++;
        }
        Declaration plain = full.withValue(String.join(" ", parts.subList(0, end)));
        return List.of(
                Style.of(List.of(plain, style.declarations().get(1))),
                Style.of(List.of(full)).inside("@supports (background-image: linear-gradient(in lab, red, red))", 0));
    }
}
