package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.negated;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Theme;
import java.util.List;

/** Masks: images, and gradients that several classes build together. */
final class Masks {
    private static final String TYPES = "image percentage position bg-size length url";
    private static final String BOXES = Backgrounds.BOXES + " fill=fill-box stroke=stroke-box view=view-box";
    private static final String LAYERED =
            "mask-image:var(--tw-mask-linear), var(--tw-mask-radial), var(--tw-mask-conic);mask-composite:intersect;";
    private static final String LAYERS = opaque("linear radial conic");
    private static final String STOP_TYPES = "length percentage color";

    private final Rules rules;
    private final ValueType stopColor;
    private final ValueType stopPosition;

    private Masks(Vocabulary vocabulary) {
        ThemeVariables variables = vocabulary.variables();
        this.rules = vocabulary.rules();
        this.stopColor = stopColor(Colors.of("--background-color", vocabulary), variables);
        this.stopPosition = anyOf(vocabulary.spacing(false), ValueTypes.PERCENTAGE, arbitraryStop(variables));
    }

    static void register(Vocabulary vocabulary) {
        vocabulary.rules().section("mask");
        images(vocabulary);
        Masks masks = new Masks(vocabulary);
        masks.edges();
        masks.angled("linear", "", vocabulary.arbitrary());
        masks.angled("conic", "from ", vocabulary.arbitrary());
        masks.radial(vocabulary.arbitrary());
    }

    private static void images(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ThemeVariables variables = vocabulary.variables();
        rules.family("mask", "mask-position")
                .values(ArbitraryTypes.of(TYPES, "percentage position").values(variables));
        rules.family("mask", "mask-size")
                .values(ArbitraryTypes.of(TYPES, "bg-size length size").values(variables));
        rules.family("mask", "mask-image").values(words("none"), vocabulary.arbitrary());
        rules.keywords("mask", "mask-composite", "add subtract intersect exclude");
        rules.keywords("mask", "mask-mode", "alpha luminance match=match-source");
        rules.keywords("mask-type", "mask-type", "alpha luminance");
        rules.keywords("mask", "mask-size", "auto cover contain");
        rules.family("mask-size", "mask-size").values(vocabulary.arbitrary());
        rules.keywords("mask", "mask-position", Backgrounds.POSITIONS);
        rules.family("mask-position", "mask-position").values(vocabulary.arbitrary());
        rules.keywords("mask", "mask-repeat", Backgrounds.REPEATS);
        rules.keywords("mask-clip", "mask-clip", BOXES);
        rules.fixed("mask-no-clip", "mask-clip:no-clip");
        rules.keywords("mask-origin", "mask-origin", BOXES);
    }

    private void edges() {
        edge("x", "right", "left");
        edge("y", "top", "bottom");
        edge("t", "top");
        edge("r", "right");
        edge("b", "bottom");
        edge("l", "left");
    }

    private void edge(String name, String... edges) {
        StringBuilder css = new StringBuilder(LAYERED)
                .append(
                        "--tw-mask-linear:var(--tw-mask-left), var(--tw-mask-right), var(--tw-mask-bottom), var(--tw-mask-top)");
        StringBuilder properties = new StringBuilder(LAYERS).append(';').append(opaque("left right bottom top"));
        for (String edge : edges) {
            css.append(";--tw-mask-" + edge + ":linear-gradient(to " + edge + ", " + stops(edge) + ")");
            css.append(";--tw-mask-" + edge + "-{stop}:{value}");
            properties.append(';').append(stopProperties(edge));
        }
        stopRows(name, css.toString(), RegisteredProperties.of(properties.toString()));
    }

    private void angled(String shape, String keyword, ValueType arbitrary) {
        Variant properties =
                RegisteredProperties.of(LAYERS + ";mask-" + shape + "-position = 0deg;" + stopProperties(shape));
        String css = shaped(shape, "position");
        rules.family("mask-" + shape, css).values(degrees(""), arbitrary).with(properties);
        rules.family("-mask-" + shape, css)
                .values(degrees("-"), negated(arbitrary))
                .with(properties);
        shapeStops(shape, keyword + "var(--tw-mask-" + shape + "-position)", properties);
    }

    private void radial(ValueType arbitrary) {
        Variant properties = RegisteredProperties.of(LAYERS + ";" + stopProperties("radial")
                + ";mask-radial-shape = ellipse; mask-radial-size = farthest-corner; mask-radial-position = center");
        rules.family("mask-radial", shaped("radial", "size")).values(arbitrary).with(properties);
        shapeStops(
                "radial",
                "var(--tw-mask-radial-shape) var(--tw-mask-radial-size) at var(--tw-mask-radial-position)",
                properties);
        rules.keywords("mask", "--tw-mask-radial-shape", "circle ellipse");
        rules.keywords(
                "mask-radial", "--tw-mask-radial-size", "closest-side farthest-side closest-corner farthest-corner");
        ValueType positions = words(
                "center top right bottom left top-left=top_left top-right=top_right bottom-left=bottom_left bottom-right=bottom_right");
        rules.family("mask-radial-at", "--tw-mask-radial-position").values(positions, arbitrary);
    }

    private void shapeStops(String shape, String geometry, Variant properties) {
        String name = "--tw-mask-" + shape;
        String css = LAYERED + name + "-stops:" + geometry + ", " + stops(shape) + ";" + name + ":" + shape
                + "-gradient(var(" + name + "-stops));" + name + "-{stop}:{value}";
        stopRows(shape, css, properties);
    }

    /** The colour and position of both ends of a gradient; {@code {stop}} stands for such as {@code from-color}. */
    private void stopRows(String name, String css, Variant properties) {
        for (String end : List.of("from", "to")) {
            String root = "mask-" + name + "-" + end;
            rules.family(root, css.replace("{stop}", end + "-color"))
                    .values(stopColor)
                    .with(properties);
            rules.family(root, css.replace("{stop}", end + "-position"))
                    .values(stopPosition)
                    .with(properties);
        }
    }

    private static String shaped(String shape, String part) {
        return (LAYERED + "@:" + shape + "-gradient(var(@-stops, var(@-" + part + ")));@-" + part + ":{value}")
                .replace("@", "--tw-mask-" + shape);
    }

    private static String stops(String name) {
        return "var(@-from-color) var(@-from-position), var(@-to-color) var(@-to-position)"
                .replace("@", "--tw-mask-" + name);
    }

    private static String stopProperties(String name) {
        return "@-from-position = 0%; @-to-position = 100%; @-from-color = black; @-to-color = transparent"
                .replace("@", "mask-" + name);
    }

    private static String opaque(String names) {
        String initial = " = linear-gradient(#fff, #fff)";
        return "mask-" + names.replace(" ", initial + ";mask-") + initial;
    }

    private static ValueType degrees(String sign) {
        return anyOf(words("0=0deg 1=" + sign + "1deg"), integer("calc(1deg * " + sign + "{})", "2 3 6 12 45 90 180"));
    }

    /** Unlike elsewhere, a value in brackets is a colour only if it is known to be one. */
    private static ValueType stopColor(Colors colors, ThemeVariables variables) {
        ArbitraryTypes known = ArbitraryTypes.of(STOP_TYPES, "color");
        return new ValueTypes.Type(
                text -> ModifiedValue.isArbitrary(text)
                                && known.resolve(ModifiedValue.of(text).value(), variables) == null
                        ? null
                        : colors.resolve(text, Theme.EMPTY),
                () -> colors.samples(Theme.EMPTY),
                colors.describe());
    }

    /** A percentage has to be whole, also in brackets. */
    private static ValueType arbitraryStop(ThemeVariables variables) {
        ArbitraryTypes percentages = ArbitraryTypes.of(STOP_TYPES, "percentage");
        return new ValueTypes.Type(
                text -> {
                    ArbitraryValue value = ArbitraryValue.parse(text, variables);
                    if (value == null) {
                        return null;
                    }
                    return percentages.include(text, value)
                            ? ValueTypes.PERCENTAGE.resolve(value.css(), Theme.EMPTY)
                            : value.css();
                },
                List::of,
                "[...]");
    }
}
