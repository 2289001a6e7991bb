package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.integer;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.negated;
import static dev.atomiccss.internal.preset.tailwind4.ValueTypes.wrapped;
import static dev.atomiccss.spi.ValueType.anyOf;
import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;

/** Filters of an element or of what is behind it. Each class sets a variable, and the property lists them all. */
final class Filters {
    private static final String OWN = "filter:"
            + ValueTypes.composed(
                    "", "blur brightness contrast grayscale hue-rotate invert saturate sepia drop-shadow");
    private static final String BACKDROP_PARTS =
            "blur brightness contrast grayscale hue-rotate invert opacity saturate sepia";
    private static final String BACKDROP = "backdrop-filter:" + ValueTypes.composed("backdrop-", BACKDROP_PARTS);
    private static final Variant OWN_PROPERTIES = RegisteredProperties.of(BACKDROP_PARTS.replace(' ', ';')
            + "; drop-shadow; drop-shadow-color; drop-shadow-alpha <percentage> = 100%; drop-shadow-size");
    private static final Variant BACKDROP_PROPERTIES =
            RegisteredProperties.of("backdrop-" + BACKDROP_PARTS.replace(" ", ";backdrop-"));

    /** A variable that is set to white space drops out of the list. */
    private static final ValueType NONE = words("none=_");

    private final Vocabulary vocabulary;
    private final String prefix;
    private final String list;
    private final Variant properties;

    private Filters(Vocabulary vocabulary, String prefix, String list, Variant properties) {
        this.vocabulary = vocabulary;
        this.prefix = prefix;
        this.list = list;
        this.properties = properties;
    }

    static void register(Vocabulary vocabulary) {
        Rules rules = vocabulary.rules();
        rules.section("filter");
        Filters own = new Filters(vocabulary, "", OWN, OWN_PROPERTIES);
        own.functions("filter");
        own.row("", "drop-shadow", NONE);
        ShadowRule.register(
                vocabulary, ShadowRule.Kind.DROP, OWN, "--tw-drop-shadow:var(--tw-drop-shadow-size)", OWN_PROPERTIES);

        rules.section("backdrop filter");
        Filters backdrop =
                new Filters(vocabulary, "backdrop-", "-webkit-" + BACKDROP + ";" + BACKDROP, BACKDROP_PROPERTIES);
        backdrop.functions("-webkit-backdrop-filter backdrop-filter");
        backdrop.function("opacity", ValueTypes.quarters("{}%", ValueTypes.FIVES));
    }

    private void functions(String property) {
        Rules rules = vocabulary.rules();
        rules.family(prefix + "filter", list)
                .bare("")
                .values(ValueTypes.alone(""))
                .with(properties);
        rules.family(prefix + "filter", property).values(words("none"), vocabulary.arbitrary());
        row("", "blur", anyOf(wrapped("blur({})", free("blur")), NONE));
        function("brightness", integer("{}%", "0 50 75 90 95 100 105 110 125 150 200"));
        function("contrast", integer("{}%", "0 50 75 100 125 150 200"));
        function("saturate", integer("{}%", "0 50 100 150 200"));
        wholeByDefault("grayscale", "0 25 50 75 100");
        wholeByDefault("invert", "0 25 50 75 100");
        wholeByDefault("sepia", "0 50 100");
        ValueType degrees = integer("{}deg", "0 15 30 60 90 180");
        function("hue-rotate", degrees);
        row("-", "hue-rotate", wrapped("hue-rotate({})", negated(anyOf(free("hue-rotate"), degrees))));
    }

    private void function(String name, ValueType amounts) {
        row("", name, wrapped(name + "({})", anyOf(free(name), amounts)));
    }

    private void wholeByDefault(String name, String samples) {
        row("", name, wrapped(name + "({})", anyOf(ValueTypes.alone("100%"), free(name), integer("{}%", samples))));
    }

    private ValueType free(String name) {
        return anyOf(
                vocabulary.theme((prefix.isEmpty() ? "" : "--" + prefix + name + " ") + "--" + name),
                vocabulary.arbitrary());
    }

    private void row(String sign, String name, ValueType values) {
        vocabulary
                .rules()
                .family(sign + prefix + name, "--tw-" + prefix + name + ":{value};" + list)
                .bare("")
                .values(values)
                .with(properties);
    }
}
