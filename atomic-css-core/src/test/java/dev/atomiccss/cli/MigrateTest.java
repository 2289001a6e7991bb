package dev.atomiccss.cli;

import static dev.atomiccss.cli.CommandLine.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.cli.CommandLine.Result;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrateTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return CommandLine.write(folder.resolve(name), text).toString();
    }

    private Result migrate(String script) throws IOException {
        Result result = run("migrate", file("app/tailwind.config.js", script));
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** The sheet that the output gives from another folder. */
    private String sheet(Result migrated, String classes) throws IOException {
        String config = file("elsewhere/application.yml", migrated.out());
        Result result = run("generate", "--minify", "--config", config, file("elsewhere/a.html", classes));
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    @Test
    void carriesTheThemeWithItsPresetsAndFunctions() throws IOException {
        file("app/preset.js", "exports.theme = {extend: {colors: {ink: {soft: '#012345'}}, spacing: {13: '3.25rem'}}}");
        Result result = migrate("""
                import colors from 'tailwindcss/colors'
                import {fontFamily} from 'tailwindcss/defaultTheme'
                export default {
                  presets: [require('./preset')],
                  theme: {
                    screens: {tablet: '600px', only: {min: '700px', max: '800px'}, paper: {raw: 'print'}},
                    colors: {...colors, no: ({opacityValue}) => `rgb(var(--no) / ${opacityValue})`},
                    opacity: {half: 0.5},
                    extend: {
                      colors: {ink: {DEFAULT: colors.teal[700]}},
                      fontFamily: {code: ['Fira Code', ...fontFamily.mono]},
                      fontSize: {tiny: ['9px', {lineHeight: 1.1, fontWeight: 500}]},
                      width: theme => ({'1/7': '14%', 4.5: theme('spacing.13'), 'a.b': theme('spacing[2.5]')}),
                      content: {price: '"${price}"'},
                      keyframes: {fade: {'0%, 10%': {opacity: 0, marginTop: 4}}},
                      animation: {fade: 'fade 1s'},
                    },
                  },
                }
                """);

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("replace: [screens, opacity]").doesNotContain("${", "rose");
        assertThat(sheet(
                        result,
                        "md:flex only:p-13 paper:bg-no/[.3] text-ink border-ink-soft font-code text-tiny"
                                + " w-1/7 w-4.5 w-a.b opacity-half opacity-10 animate-fade content-price"))
                .contains("(min-width: 700px) and (max-width: 800px)", "@media print", "padding:3.25rem")
                .contains("rgb(var(--no) / .3)", "15 118 110", "1 35 69", "Fira Code, ui-monospace", "font-weight:500")
                .contains(
                        "width:14%",
                        "width:3.25rem", "width:0.625rem", "opacity:0.5", "margin-top: 4px", "$\\00007bprice}")
                .doesNotContain("md\\:flex", "opacity-10");
    }

    @Test
    void dropsWhatTheConfigurationTakesAway() throws IOException {
        Result result = migrate("""
                exports.plugins = [require('@tailwindcss/typography')]
                exports.theme = {extend: {
                  colors: {blue: '#00f'},
                  spacing: {sm: 7},
                  typography: {DEFAULT: {css: {'code::after': false, maxWidth: null}}},
                }}
                """);

        assertThat(sheet(result, "bg-blue bg-blue-500 bg-red-950 p-sm prose"))
                .contains(".bg-blue{", ".bg-red-950", "padding:7px")
                .doesNotContain("bg-blue-500", "65ch", "false")
                .doesNotContainPattern(":where\\(code\\)[^{]*::after");
    }

    @Test
    void carriesTheOptions() throws IOException {
        Result result = migrate("""
                module.exports = {
                  prefix: 'tw-', separator: '_', important: '#app', blocklist: ['tw-flex'],
                  corePlugins: {preflight: false, float: false, noSuch: false},
                  safelist: ['tw-grid', {pattern: /^tw-bg-(red|sky)-[12]00$/, variants: ['hover']}, {pattern: /-tw-m-1$/},
                    {pattern: /text-red-500\\/[12]0$/}, {pattern: /nothing/}],
                }
                """);

        assertThat(result.out()).contains("{,hover_}tw-bg-red-{100,200}");
        assertThat(result.err()).contains("/nothing/ is left out", "noSuch");
        assertThat(sheet(result, "tw-flex tw-float-left focus_tw-p-1"))
                .contains("#app", ".focus_tw-p-1:focus", ".tw-grid", ".hover_tw-bg-sky-200:hover", ".tw-bg-red-100")
                .contains(".-tw-m-1", ".tw-text-red-500\\/20")
                .doesNotContain("tw-flex", "float", "box-sizing", "red-300");
    }

    @Test
    void thePrefixReachesTheClassesOfVariantsAndOfProse() throws IOException {
        Result result = migrate("""
                module.exports = {
                  prefix: 'tw-', darkMode: 'class',
                  theme: {extend: {typography: {own: {css: {'.note': {top: 0}}}}}},
                  plugins: [require('@tailwindcss/typography'), ({addVariant}) => addVariant('busy', '.busy &')],
                }
                """);

        assertThat(sheet(result, "dark:tw-flex busy:tw-flex tw-prose-own"))
                .contains(":is(.tw-dark *)", ".tw-busy .busy", ":where(.tw-note)");
    }

    @Test
    void aPaletteUnderDefaultLeavesItsNeighboursAlone() throws IOException {
        Result result = migrate("exports.theme = {colors: {ink: {DEFAULT: {500: 'red'}, 500: 'blue'}}}");

        assertThat(sheet(result, "bg-ink-500 text-ink-DEFAULT-500")).contains("background-color:blue", "{color:red");
    }

    @Test
    void enablesOnlyTheListedCorePlugins() throws IOException {
        assertThat(sheet(migrate("exports.corePlugins = ['zIndex', 'padding']"), "z-10 p-1 m-1 flex"))
                .contains(".z-10", ".p-1")
                .doesNotContain(".m-1", ".flex", "box-sizing");
    }

    @Test
    void givesUpOnASlowPattern() throws IOException {
        assertThat(migrate("exports.safelist = [{pattern: /(.*)(.*)(.*)(.*)(.*)(.*)(.*)(.*)\\1!/}]")
                        .err())
                .contains("it takes too long");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "false | prefers-color-scheme",
                "['class'] | :is(.dark *)",
                "['selector', '[data-mode=night]'] | :where([data-mode=night], [data-mode=night] *)",
                "['variant', ['@media not print { .night & }', '.dim &']] | @media not print{.night .dark",
                "['variant', ['@media not print { .night & }', '.dim &']] | .dim .dark"
            })
    void carriesDarkMode(String mode, String css) throws IOException {
        assertThat(sheet(migrate("exports.darkMode = " + mode), "dark:flex")).contains(css);
    }

    @Test
    void carriesPluginsAndWhatTheyAdd() throws IOException {
        Result result = migrate("""
                const plugin = require('tailwindcss/plugin')
                const {default: flatten} = require('tailwindcss/lib/util/flattenColorPalette')
                const tabs = plugin.withOptions((options = {}) => ({matchUtilities, theme}) => {
                  matchUtilities({[options.name]: value => ({tabSize: value})}, {values: theme('tabSize')})
                }, () => ({theme: {tabSize: {2: 2}}}))
                module.exports = {
                  theme: {extend: {typography: ({theme}) => ({
                    DEFAULT: {css: {maxWidth: '70ch', 'a[href], .x': {'&:hover': {color: theme('colors.red.500')}}}},
                    brand: {css: {'--tw-prose-links': 'teal'}},
                  })}},
                  plugins: [
                    require('@tailwindcss/forms')({strategy: 'class'}),
                    require('@tailwindcss/typography')({className: 'text'}),
                    require('@tailwindcss/aspect-ratio'), require('@tailwindcss/line-clamp'), tabs({name: 'tab'}),
                    function ({addBase, addComponents, addUtilities, addVariant, theme, e}) {
                      addBase({h1: {fontSize: theme('fontSize.2xl'), '--sky': flatten(theme('colors'))['sky-50']}})
                      addComponents([{'.card': {'@apply p-7': {}, '&:hover': {top: 2}}}, {'.unused': {top: 0}}])
                      addUtilities({[`.${e('fit-1/2')}`]: {width: ['50%', 'fit-content']}})
                      addVariant('hocus', ['&:hover', '&:focus'])
                      addVariant('old', ({modifySelectors, separator}) => {
                        modifySelectors(({className}) => `.old .${e(`old${separator}${className}`)}`)
                      })
                    },
                  ],
                }
                """);

        assertThat(sheet(result, "text text-brand form-input aspect-w-4 tab-2 md:card hocus:fit-1/2 old:flex"))
                .contains(
                        "max-width:70ch",
                        "):hover{color:#ef4444",
                        "--tw-prose-links:teal",
                        ".form-input",
                        ".aspect-w-4")
                .contains("tab-size:2", "font-size:1.5rem", "--sky:#f0f9ff", "padding:1.75rem", "top:2px")
                .contains("fit-1\\/2:focus", "width:50%;width:fit-content", ".old .old\\:flex")
                .doesNotContain(".unused");
    }

    @Test
    void whatIsNestedInTypographyStaysOutsideWhere() throws IOException {
        Result result = migrate("""
                exports.plugins = [require('@tailwindcss/typography')]
                exports.theme = {extend: {typography: {own: {css: {
                  a: {top: 1, '&:hover': {top: 2}, code: {top: 3}, '@media print': {top: 4}},
                  '> p': {'@apply p-1': {}},
                  '.night &': {top: 5},
                }}}}}
                """);

        assertThat(result.err()).isEmpty();
        assertThat(sheet(result, "prose-own").replaceAll(":not\\(:where\\(.not-prose, ?.not-prose \\*\\)\\)", "~"))
                .contains(":where(a)~{top:1px", ":where(a)~:hover{top:2px", ":where(a)~ code{top:3px")
                .contains("@media print{.prose-own :where(a)~{top:4px", "p)~{padding:0.25rem")
                .contains(":where(.night .prose-own)~{top:5px");
    }

    @Test
    void carriesFallbacksLongerNamesAndArbitraryValues() throws IOException {
        Result result = migrate("""
                exports.theme = {extend: {height: {screen: ['100vh', '100dvh']}, cursor: {own: ['grab', 'move']}}}
                exports.plugins = [require('autoprefixer'), ({addComponents, matchUtilities}) => {
                  addComponents({'.btn': {top: 0, '&-wide': {width: 9}}})
                  matchUtilities({wait: value => ({animationDelay: value}), half: value => ({top: parseInt(value) / 2})})
                  matchUtilities({bg: value => ({'--own': value})}, {type: 'color'})
                }]
                """);

        assertThat(result.err()).contains("half-[…] takes no arbitrary value").doesNotContain("autoprefixer");
        assertThat(sheet(result, "h-screen cursor-own btn-wide wait-[3s] half-[4] bg-[3px]"))
                .contains("{height:100dvh", "cursor:grab, move", ".btn-wide{width:9px", "animation-delay:3s")
                .doesNotContain("half", "--own");
    }

    @Test
    void carriesContainerQueries() throws IOException {
        Result result = migrate("""
                exports.theme = {extend: {containers: {'2xs': '16rem'}}}
                exports.plugins = [require('@tailwindcss/container-queries')]
                """);

        assertThat(result.err()).contains("@md/name:").hasLineCount(1);
        assertThat(sheet(result, "<p class='@container @md:p-1 @2xs:p-2'>"))
                .containsSubsequence("container-type:inline-size", "(min-width: 16rem)", "(min-width: 28rem)");
    }

    @Test
    void keepsScalesOfItsOwnForTheStylesheet() throws IOException {
        String entry = file("app.css", "a { top: theme(headerHeight); left: theme('layout.side.wide') }");
        String config =
                file("tailwind.config.js", "exports.theme = {headerHeight: '4px', layout: {side: {wide: '5px'}}}");

        assertThat(sheet(run("migrate", "--css", entry, config), "")).contains("top:4px;left:5px");
    }

    @Test
    void underTailwind4TheThemeIsThatVersionsAndTheStylesheets() throws IOException {
        String entry = file("app.css", """
                @import 'tailwindcss';
                @plugin '@tailwindcss/typography';
                @theme { --color-brand: #00a; --color-link-500: #a00 }
                """);
        String config = file("tailwind.config.js", """
                exports.darkMode = 'class'
                exports.theme = {extend: {
                  colors: {brand: '#111', accent: require('tailwindcss/colors').red[50]},
                  fontSize: {lg: '30px'},
                  fontFamily: {own: ['Inter', ...require('tailwindcss/defaultTheme').fontFamily.sans]},
                  typography: ({theme}) => ({DEFAULT: {css: {b: {
                    color: theme('--color-link-500'), fill: theme('colors.link.500'), stroke: theme('colors.red.100'),
                    top: theme('--imported'), caretColor: theme('colors.brand / 50%'),
                  }}}}),
                }}
                """);

        assertThat(sheet(run("migrate", "--css", entry, config), "prose bg-brand bg-accent font-own text-lg dark:flex"))
                .contains("color:#a00;fill:#a00;stroke:oklch(93.6% 0.032 17.717);top:var(--imported)")
                .contains("#00a", "oklch(97.1% 0.013 17.38)", "Inter, -apple-system")
                .contains("color-mix(in oklab, #00a 50%", "30px", "calc(1.75 / 1.125)", "flex:is(.dark *)")
                .doesNotContain("#111;");
    }

    @Test
    void leadsContentToTheClassPath() throws IOException {
        file("app/src/main/java/com/acme/Badge.java", "");
        Result result = migrate("""
                exports.content = ['./src/main/resources/templates/**/*.{html,js}', 'src/main/resources/static/**/*.{js,svg}',
                  './src/main/resources/mail/*.(html|txt)', '!./src/main/resources/static/vendor/**', './src/main/java/**/*.java',
                  './node_modules/flowbite/**/*.js', {raw: '<i class="p-9">'}]
                """);

        assertThat(result.out())
                .contains(
                        "\"classpath*:static/**/*.svg\"",
                        "\"classpath*:mail/*.txt\"",
                        "exclude: [\"static/vendor/**\"]")
                .contains("packages: [\"com.acme\"]", "p-9")
                .doesNotContain("templates", "file:");
        assertThat(result.err()).contains("node_modules/flowbite").hasLineCount(1);
    }

    @Test
    void listsWhatItCannotCarryOver() throws IOException {
        Result result = run("migrate", "--css", file("app.scss", ""), file("tailwind.config.js", """
                const flowbite = require('flowbite-react/tailwind')
                module.exports = {
                  content: [flowbite.content()],
                  theme: {extend: {colors: {ok: 'red', slip: '0f766e', odd: ({opacityValue}) => `rgb(0 0 0 / ${opacityValue / 2})`,
                    ...require('acme-colors')}}},
                  plugins: [require('flowbite/plugin')({charts: true}), require('daisyui'),
                    ({postcss}) => {}],
                }
                """));

        assertThat(result.status()).isZero();
        String[] named = {
            "app.scss",
            "flowbite-react",
            "colors.slip",
            "colors.odd",
            "acme-colors",
            "flowbite/plugin",
            "daisyui",
            "config.js:7"
        };
        assertThat(result.err()).contains(named);
        assertThat(result.out()
                        .lines()
                        .filter(line -> line.startsWith("#"))
                        .toList()
                        .toString())
                .contains(named);
        assertThat(sheet(result, "bg-ok")).contains("background-color:red");
    }

    @Test
    void worksBesideATailwind4Entry() throws IOException {
        String entry = file("app.css", "@import 'tailwindcss';\n@config './tailwind.config.js';");
        String config = file("tailwind.config.js", "exports.theme = {extend: {colors: {brand: '#0f766e'}}}");
        Result result = run("migrate", "--css", entry, config);

        assertThat(result.out()).contains("tailwind: \"file:").doesNotContain("stylesheets");
        assertThat(sheet(result, "bg-brand p-13")).contains("#0f766e", "var(--spacing)");
        assertThat(run("generate", "--config", file("bare.yml", "tailwind: file:" + entry))
                        .err())
                .contains("migrate --css");
    }

    @Test
    void underTailwind4TheSafelistHasNeitherPrefixNorSeparator() throws IOException {
        String config = file("tailwind.config.js", """
                module.exports = {prefix: 'tw-', separator: '_', safelist: [{pattern: /^bg-red-500$/, variants: ['hover']}]}
                """);

        assertThat(run("migrate", "--css", file("app.css", "@import 'tailwindcss';"), config)
                        .out())
                .contains("{,hover:}bg-red-500");
    }

    @Test
    void endsWithStatus2AndNoOutputIfTheFileCannotBeEvaluated() throws IOException {
        Result result = run("migrate", file("tailwind.config.js", "\nmodule.exports = nothing"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("tailwind.config.js:2", "\"nothing\" is not defined");
        assertThat(run("migrate", "absent.js").err()).contains("there is no such file");
        assertThat(run("migrate").status()).isEqualTo(2);
    }
}
