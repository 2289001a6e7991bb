package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;
import static java.util.Objects.requireNonNull;

import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Theme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The family, size, weight and other choices of a font, and the colour of text. */
final class Fonts {
    private static final String NUMERIC_PARTS = "ordinal slashed-zero numeric-figure numeric-spacing numeric-fraction";
    private static final Variant NUMERIC = RegisteredProperties.of(NUMERIC_PARTS.replace(' ', ';'));
    private static final ArbitraryTypes SIZES = ArbitraryTypes.of(
            "color length percentage absolute-size relative-size",
            "size length percentage absolute-size relative-size");
    private static final ArbitraryTypes FAMILIES =
            ArbitraryTypes.of("number generic-name family-name", "generic-name family-name");

    private Fonts() {}

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        ThemeVariables variables = vocabulary.variables();
        rules.section("font");
        rules.family("font", "font-family").values(FAMILIES.values(variables));
        rules.family("font", match -> family(match.value(), variables)).values(vocabulary.theme("--font"));
        rules.family("font", "--tw-font-weight font-weight")
                .values(vocabulary.theme("--font-weight"), vocabulary.arbitrary())
                .with(RegisteredProperties.of("font-weight"));

        rules.family("text", "color").values(Colors.of("--text-color", SIZES, vocabulary));
        ValueType leading = anyOf(vocabulary.theme("--leading"), vocabulary.spacing(false), words("none=1"));
        rules.family("text", new Size(leading, variables)).values(vocabulary.theme("--text"), vocabulary.arbitrary());

        rules.keywords("", "font-style", "italic not-italic=normal");
        ValueType stretches = words(
                "normal ultra-condensed extra-condensed condensed semi-condensed semi-expanded expanded extra-expanded ultra-expanded");
        ValueType percentage = ValueTypes.percentage(50, 200, "50 75 90 95 100 105 110 125 150 200");
        rules.family("font-stretch", "font-stretch").values(stretches, percentage, vocabulary.arbitrary());
        rules.family("font-features", "font-feature-settings").values(vocabulary.arbitrary());
        rules.fixed("antialiased", "-webkit-font-smoothing:antialiased;-moz-osx-font-smoothing:grayscale");
        rules.fixed("subpixel-antialiased", "-webkit-font-smoothing:auto;-moz-osx-font-smoothing:auto");

        rules.fixed("normal-nums", "font-variant-numeric:normal");
        numeric(rules, "ordinal", "ordinal");
        numeric(rules, "slashed-zero", "slashed-zero");
        numeric(rules, "numeric-figure", "lining-nums", "oldstyle-nums");
        numeric(rules, "numeric-spacing", "proportional-nums", "tabular-nums");
        numeric(rules, "numeric-fraction", "diagonal-fractions", "stacked-fractions");
    }

    private static void numeric(Rules rules, String part, String... names) {
        String css = "--tw-" + part + ":{value};font-variant-numeric:" + ValueTypes.composed("", NUMERIC_PARTS);
        for (String name : names) {
            rules.family(name, css).bare("").values(ValueTypes.alone(name)).with(NUMERIC);
        }
    }

    private static List<Style> family(String key, ThemeVariables variables) {
        String name = key.isEmpty() ? null : variables.scale("--font").get(key);
        if (name == null) {
            return List.of();
        }
        Style style = Style.of("font-family", requireNonNull(variables.reference(name)));
        for (String property : List.of("font-feature-settings", "font-variation-settings")) {
            String value = variables.reference(name + "--" + property);
            style = value == null ? style : style.and(property, value);
        }
        return List.of(style);
    }

    /** A font size, with the line height after its slash, or else with what the theme gives for that size. */
    private record Size(ValueType leading, ThemeVariables variables) implements Rule {
        @Override
        public List<Style> apply(Match match) {
            ModifiedValue parts = ModifiedValue.of(match.value());
            String name =
                    parts.value().isEmpty() ? null : variables.scale("--text").get(parts.value());
            String size = name == null ? SIZES.resolve(parts.value(), variables) : variables.reference(name);
            if (size == null) {
                return List.of();
            }
            Style style = Style.of("font-size", size);
            String modifier = parts.modifier();
            if (modifier != null) {
                String height = lineHeight(modifier);
                return height == null ? List.of() : List.of(style.and("line-height", height));
            }
            if (name != null) {
                style = withDefault(style, name, "line-height", "leading");
                style = withDefault(style, name, "letter-spacing", "tracking");
                style = withDefault(style, name, "font-weight", "font-weight");
            }
            return List.of(style);
        }

        private @Nullable String lineHeight(String modifier) {
            if (ModifiedValue.isArbitrary(modifier)) {
                return ModifiedValue.arbitrary(modifier, variables);
            }
            return modifier.isEmpty() ? null : leading.resolve(modifier, Theme.EMPTY);
        }

        /** The size's own value for a property yields to that of a class for the property. */
        private Style withDefault(Style style, String name, String property, String utility) {
            String value = variables.reference(name + "--" + property);
            return value == null ? style : style.and(property, "var(--tw-" + utility + ", " + value + ")");
        }
    }
}
