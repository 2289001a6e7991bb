package dev.atomiccss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.spi.ConfigurationException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Colours, arbitrary values and prefixes, across the vocabularies. The starter has Chromium paint them. */
class ValuesTest {
    private static final String COLORS = """
            theme:
              colors:
                commas: rgba(var(--c), <alpha-value>)
                faint: rgba(var(--c), 0.1)
                spaces: rgba(var(--c) / <alpha-value>)
                either: hsl(var(--h))
                v: var(--p)
                named: white
                mixed: color-mix(in srgb, red, blue)
              spacing: {a_b: 3px}
              adaptive-colors: {page: {light: ivory, dark: navy}}
            """;
    private static final Map<String, AtomicCss> ENGINES = List.of("wind3", "tailwind3", "tailwind4").stream()
            .collect(Collectors.toMap(name -> name, name -> Engines.configured(COLORS + "presets: [" + name + "]")));

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wind3 tailwind3           | bg-commas/50                  | :rgba(var(--c), 0.5);
            wind3 tailwind3           | bg-faint/50                   | :rgba(var(--c), 0.5);
            wind3 tailwind3           | bg-spaces/50                  | :rgba(var(--c) / 0.5);
            wind3 tailwind4           | bg-either/50                  | :color-mix(in oklab, hsl(var(--h)) 50%, transparent);
            tailwind3                 | bg-either/50                  | :hsl(var(--h) / 0.5);
            tailwind3                 | bg-[theme(colors.either/50%)] | :hsl(var(--h) / 50%);
            wind3 tailwind3 tailwind4 | bg-v/30                       | :color-mix(in oklab, var(--p) 30%, transparent);
            wind3 tailwind3 tailwind4 | text-[var(--p)]/30            | :color-mix(in oklab, var(--p) 30%, transparent);
            wind3 tailwind4           | bg-(--p)/30                   | :color-mix(in oklab, var(--p) 30%, transparent);
            wind3 tailwind3           | border-current/30             | :color-mix(in oklab, currentColor 30%, transparent);
            wind3                     | from-named/30                 | :color-mix(in oklab, white 30%, transparent) var(
            wind3 tailwind3           | ring-mixed/30                 | :color-mix(in oklab, color-mix(in srgb, red, blue) 30%, transparent);
            wind3 tailwind3 tailwind4 | bg-[theme(colors.v_/_50%)]    | :color-mix(in oklab, var(--p) 50%, transparent);
            wind3 tailwind3           | bg-[theme(colors.page/50%)]   | calc(0.5 * 100%)
            wind3 tailwind3           | [color:theme(colors.commas)]  | :rgba(var(--c), 1);
            wind3                     | bg-v/150                      | var(--p) 100%,
            wind3                     | text-inherit/50               | :inherit;
            wind3                     | shadow-[0_0_1px_red]          | :0 0 1px var(--un-shadow-color, red);
            wind3                     | shadow-[rebeccapurple]        | --un-shadow-color:rebeccapurple;
            """)
    void anyColorTakesAnOpacity(String vocabularies, String name, String css) {
        assertGives(vocabularies, name, css);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wind3 tailwind4           | p-(--s_5)                          | :var(--s_5);
            wind3 tailwind3           | p-[--s_5]                          | :var(--s_5);
            wind3 tailwind3 tailwind4 | p-[var(--s-0_5)]                   | :var(--s-0_5);
            wind3 tailwind3 tailwind4 | p-[var(--a_b,1px_2px)]             | :var(--a_b,1px 2px);
            wind3 tailwind3 tailwind4 | p-[calc(theme(spacing.a_b)-1px)]   | :calc(3px - 1px);
            wind3 tailwind3 tailwind4 | bg-[image-set('a_b.png'_1x)]       | :image-set('a_b.png' 1x);
            wind3 tailwind3 tailwind4 | [mask:URL('a_(1)_b.png')_center]   | :URL('a_(1)_b.png') center;
            wind3 tailwind3 tailwind4 | supports-[color:var(--a_b)]:p-1    | var(--a_b)
            wind3                     | w-[round(100%-1px,2px)]            | :round(100% - 1px,2px);
            tailwind3 tailwind4       | w-[round(100%-1px,2px)]            | :round(100% - 1px, 2px);
            wind3 tailwind3 tailwind4 | w-[calc(1e-3*1px)]                 | :calc(1e-3 * 1px);
            wind3 tailwind3 tailwind4 | text-[abs(1em-2px)]                | font-size:abs(1em - 2px);
            wind3 tailwind3 tailwind4 | -mt-[abs(1em-2px)]                 | :calc(abs(1em - 2px) * -1);
            wind3 tailwind3 tailwind4 | bg-[rgb(from_red_calc(r-g)_g_b)]   | calc(r - g) g b
            wind3                     | transform-perspective-9cm          | {--un-perspective:perspective(9cm);transform:var(--un-perspective) translateX(
            wind3                     | perspective-9cm                    | ;perspective:9cm;
            """)
    void anArbitraryValueIsReadByItsTokens(String vocabularies, String name, String css) {
        assertGives(vocabularies, name, css);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind3", "tailwind3", "tailwind4"})
    void themeInAStylesheetTakesAnOpacity(String vocabulary) {
        assertThat(ENGINES.get(vocabulary).transform("a { color: theme(colors.v / 50%) }", "a.css"))
                .contains("color-mix(in oklab, var(--p) 50%, transparent)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ButtonFace",
                "VAR(--a)",
                "rgb(var(--c), <alpha-value>)",
                "hsl(var(--hs), 50%)",
                "rgb(1 2 3 / calc(<alpha-value> / 2))",
                "color(from red srgb r g b / <alpha-value>)",
                "contrast-color(red)",
                "revert-layer"
            })
    void theThemeTakesAnyColor(String color) {
        assertThat(Engines.configured("theme.colors.a: '" + color + "'").theme().color("a"))
                .isEqualTo(color);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rgb(1 2)", "rgb(1, 2)", "rgb(1, 2, 3, 4, 5)", "rgb()", "calc(var(--a))", "#12345", "reed"})
    void theThemeRefusesANearMiss(String color) {
        assertThatThrownBy(() -> Engines.configured("theme.colors.a: '" + color + "'"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("is not a colour");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind3", "tailwind3"})
    void aPrefixStandsOnEitherSideOfASignAndNotBeforeAProperty(String vocabulary) {
        AtomicCss engine =
                Engines.configured("{presets: [" + vocabulary + "], prefix: tw-, shortcuts: {a: tw--m-1, b: -tw-m-1}}");
        for (String name : List.of("tw--m-1", "-tw-m-1", "md:!tw--m-1", "a", "b")) {
            assertThat(Engines.css(engine, name)).as(name).contains("margin:-0.25rem");
        }
        for (String name : List.of("[color:red]", "tw-[color:red]", "hover:![color:red]")) {
            assertThat(Engines.css(engine, name)).as(name).contains("color:red");
        }
        for (String name : List.of("-m-1", "-tw--m-1", "tw---m-1", "tw--flex")) {
            assertThat(Engines.css(engine, name)).as(name).isEmpty();
        }
    }

    @Test
    void twoConditionsMayHoldOnOneAncestor() {
        assertThat(Engines.css(Engines.configured("{presets: [tailwind3], dark-mode: class}"), "rtl:dark:p-1"))
                .startsWith("&:")
                .contains(".dark *", "[dir=\"rtl\"] *");
        assertThat(Engines.css(Engines.configured("{presets: [tailwind4], dark-mode: class}"), "rtl:dark:p-1"))
                .startsWith("&:")
                .contains(".dark *", "[dir=\"rtl\"] *");
    }

    private static void assertGives(String vocabularies, String name, String css) {
        for (String vocabulary : vocabularies.split(" ")) {
            assertThat(Engines.css(ENGINES.get(vocabulary), name))
                    .as(vocabulary)
                    .contains(css);
        }
    }

    @Test
    void insetStaysWithItsShadow() {
        assertThat(Engines.css(Engines.WIND, "shadow-[0_1px_red,_inset_0_2px]"))
                .contains("--un-shadow:0 1px red, inset 0 2px var(--un-shadow-color);");
    }

    @Test
    void aQuotedAmpersandIsNotTheElement() {
        assertThat(Engines.css(Engines.WIND, "[a[href*='&']]:p-1")).isEmpty();
        assertThat(Engines.css(Engines.configured("presets: [tailwind3]"), "[a[href*='&']]:p-1"))
                .isEmpty();
        assertThat(Engines.css(Engines.WIND, "group-[[href*='&']]:p-1")).startsWith(".group[href*='&'] &{");
    }
}
