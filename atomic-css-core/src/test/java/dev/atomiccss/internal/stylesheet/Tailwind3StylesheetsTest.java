package dev.atomiccss.internal.stylesheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.Stylesheet;
import dev.atomiccss.Supplement;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.config.ConfigurationFile;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.sheet.InsertionPoints;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.spi.Preset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Tailwind3StylesheetsTest {
    private static final String PLACES =
            "@tailwind base; .first { top: 0 } @tailwind components; .second { top: 0 } @tailwind utilities; .third { top: 0 }";

    private static AtomicCss engine(String css, String yaml) {
        Setup setup = Setup.read(
                "",
                ConfigurationFile.read("test.yml", ("presets: [tailwind3]\n" + yaml).getBytes(UTF_8)),
                List.of(),
                Engines.files(Map.of()),
                false);
        Preset stylesheets =
                new Tailwind3Stylesheets(CssTree.parse(css, "app.css").nodes());
        return setup.builder(new EntryStylesheet(List.of(stylesheets), List.of()), List.of())
                .build();
    }

    private static String sheet(String css, String classes) {
        return engine(css, "")
                .generate(List.of(classes.split(" ")), SheetOptions.DEFAULT.minify(true))
                .css();
    }

    @ParameterizedTest
    @ValueSource(strings = {"@tailwind %s;", "@import 'tailwindcss/%s';", "@import url(\"tailwindcss/%s.css\");"})
    void marksSayWhereTheRulesGoAndVariantsComeLast(String mark) {
        String css = PLACES.replaceAll("@tailwind (\\w+);", mark.formatted("$1"));

        assertThat(sheet(css, "flex md:flex container"))
                .containsSubsequence(
                        "box-sizing", ".first{", ".container{", ".second{", ".flex{", ".third{", ".md\\:flex{")
                .doesNotContain("@layer", "@slot", "@import");
    }

    @Test
    void layersMoveTheirCssAndPrintOnlyTheClassesInUse() {
        String css = PLACES + """
                @layer utilities { .bare { left: 0 } }
                @layer components { .card, .unused, main { @apply p-4 } .card .title { left: 1px } a:not(.plain) { left: 2px } }
                @layer base { h1 { color: theme('colors.red.500') } }
                @layer own { .kept { top: 0 } }
                """;

        assertThat(sheet(css, "card bare flex hover:bare md:card"))
                .containsSubsequence(
                        "h1{color:#ef4444;}",
                        ".first{",
                        ".card{padding:1rem;}",
                        ".card .title{",
                        "main{padding",
                        "a:not(.plain){",
                        ".second{")
                .containsSubsequence(
                        ".flex{",
                        ".bare{left:0;}",
                        ".third{",
                        "@layer own{",
                        ".md\\:card{",
                        ".md\\:card .title{",
                        ".hover\\:bare:hover{")
                .doesNotContain("unused", "@layer components");
    }

    @Test
    void theRulesOfALayerKeepTheirOrderAndApplyEachOther() {
        String css = PLACES + """
                @layer components {
                  .wide { @apply knob; top: 1px } .knob { top: 2px } .tall { top: 3px } @media print { .knob { top: 4px } }
                }
                .plain { @apply hover:tall }
                """;

        assertThat(sheet(css, "tall knob wide"))
                .containsSubsequence(
                        "top:1px",
                        ".knob{top:2px",
                        ".tall{top:3px",
                        "@media print{.knob{top:4px",
                        ".plain:hover{top:3px");
    }

    @Test
    void withNoMarkTheCssStandsBeforeTheUtilitiesAndWithNoBaseThereIsNoReset() {
        assertThat(sheet(".own { top: 0 }", "flex")).containsSubsequence("box-sizing", ".own{", ".flex{");
        assertThat(sheet("@tailwind utilities; .own { top: 0 }", "flex"))
                .containsSubsequence(".flex{", ".own{")
                .doesNotContain("box-sizing");
    }

    @Test
    void aLaterNumberReplacesAnImportantOne() {
        String css = "a { @apply text-black !important; @apply text-opacity-50; top: 1px !important; top: 2em }";

        assertThat(sheet(css, "flex"))
                .contains("--tw-text-opacity:0.5", "top:1px !important")
                .doesNotContain("--tw-text-opacity:1 ");
    }

    @Test
    void aMistakeInALayerNamesItsLine() {
        assertThatThrownBy(() -> engine("@layer components {\n.card { @apply bg-syk-600 } }", ""))
                .hasMessage("app.css:2: bg-syk-600 gives no CSS. Did you mean bg-sky-600?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tailwind3", "tailwind4", "wind3"})
    void addedCssWorksUnderEveryVocabulary(String preset) {
        AtomicCss engine = Engines.configured("presets: [" + preset + "]\n" + """
                add:
                  base: "h1 { top: 1px }"
                  components: ".card { @apply flex; &:hover { top: 2px } } .unused { top: 0 }"
                  utilities: ".bare { top: 3px }"
                """);

        assertThat(engine.generate(List.of("card", "block", "print:bare"), SheetOptions.DEFAULT.minify(true))
                        .css())
                .containsSubsequence(
                        "h1{top:1px", ".card{display:flex", ".card:hover{top:2px", ".block{", ".print\\:bare{top:3px")
                .doesNotContain("unused");
        assertThatThrownBy(() -> Engines.configured("add: {base: 'h1 {'}"))
                .hasMessageStartingWith("add.base: this { is never closed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@layer own-%1$s { @tailwind %1$s; }", "@import 'tailwindcss/%1$s' layer(own-%1$s);"})
    void aMarkMayStandInACascadeLayer(String mark) {
        String css = mark.formatted("base") + mark.formatted("utilities") + "@layer base { h1 { top: 0 } }";

        assertThat(sheet(css, "flex md:flex"))
                .containsSubsequence("@layer own-base{", "box-sizing", "h1{top:0;}}@layer own-utilities{.flex{")
                .contains("display:flex;}}@media (min-width: 768px){.md\\:flex{");
    }

    @Test
    void aLaterRuleGoesIntoTheCascadeLayerOfItsMark() {
        Stylesheet sheet = engine("@layer own { @tailwind utilities; }", "").generate(List.of("flex"));
        InsertionPoints points = Internals.insertionPoints(sheet);

        assertThat(points.of("p-1").get(0).parents()).containsExactly("@layer own");
        assertThat(points.of("hover:p-1").get(0).parents()).isEmpty();
        List<String> added = List.of("p-1", "hover:p-1");
        String css = sheet.supplement(added, List.of()).css(List.of(new Supplement.Elements("#a", added, added)));
        assertThat(css.replace("\n", "")).matches("@layer own\\{[^{]+\\{padding:0.25rem;}}[^{]+:hover.*");
    }
}
