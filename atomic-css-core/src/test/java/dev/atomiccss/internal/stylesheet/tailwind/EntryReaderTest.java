package dev.atomiccss.internal.stylesheet.tailwind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.atomiccss.internal.stylesheet.MemoryFiles;
import dev.atomiccss.spi.ConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryReaderTest {

    @Test
    void theSheetIsTheFileWithTailwindsPartsInTheirPlaces() {
        Entry entry = Entry.of("a{top:0} @import 'tailwindcss'; b{top:0} @import url(https://fonts.example/a.css);");

        assertThat(entry.sheet("p-4"))
                .startsWith("@layer properties")
                .containsSubsequence(
                        "@import url(https://fonts.example/a.css);",
                        "a{top:0;}",
                        "@layer theme{:root,:host{",
                        "--spacing:0.25rem",
                        "@layer utilities{.p-4{",
                        "b{top:0;}");
        assertThat(entry.warnings()).isEmpty();
    }

    @Test
    void partsAreImportedOneByOne() {
        assertThat(Entry.of("@import 'tailwindcss/theme' layer(t); @media print{@tailwind utilities;}")
                        .sheet("p-4"))
                .containsSubsequence("@layer t{:root", "@media print{.p-4{");
        assertThat(Entry.of("@import 'tailwindcss/utilities.css';").sheet("flex", "p-4"))
                .contains(".flex{")
                .doesNotContain(".p-4");
    }

    @Test
    void importantReachesClassesAndNotApply() {
        Entry entry = Entry.of("@import 'tailwindcss' prefix(tw) important; a{@apply tw:p-2}");

        assertThat(entry.sheet("tw:flex", "block"))
                .contains("display:flex !important", "a{padding:calc(var(--tw-spacing) * 2);}")
                .doesNotContain(".block");
    }

    @Test
    void aReferenceGivesItsDeclarationsAndNoCss() {
        MemoryFiles files = new MemoryFiles().with("t.css", "@theme{--color-a:red} @utility u{top:0} .printed{top:0}");

        assertThat(Entry.of("@tailwind utilities; @reference './t.css';", files).sheet("bg-a", "u"))
                .contains("var(--color-a, red)", ".u{")
                .doesNotContain("printed", ":root");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @import "tailwindcss";                    | @reference "tailwindcss";  | 1
            @import "./t.css"; @tailwind utilities;   | @reference "./t.css";      | 1
            @import "./all.css";                      | @reference "./all.css";    | 1
            @import "tailwindcss";                    | @reference "./t.css";      | 0
            @reference "tailwindcss";                 | @import "tailwindcss";     | 0
            """)
    void aReferenceToAnImportedThemeGetsOneWarning(String first, String second, int warnings) {
        MemoryFiles files = new MemoryFiles()
                .with("t.css", "@theme{--color-a:red}")
                .with("all.css", "@import 'tailwindcss'; @import './t.css';");

        assertThat(Entry.of(first + "\n" + second, files).warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.startsWith("app.css:2: this refers to a theme that is imported already"));
    }

    @Test
    void ofRepeatedPropertyRulesAtTheTopLevelTheFirstCounts() {
        MemoryFiles files = new MemoryFiles().with("t.css", "@property --a{initial-value:2}");
        String css = "@property --a{initial-value:1} @import './t.css'; @layer l{@property --a{initial-value:3}}"
                + " @property --b{initial-value:4} @tailwind utilities;";

        assertThat(Entry.of(css, files).sheet())
                .contains("initial-value:1", "initial-value:3", "initial-value:4")
                .doesNotContain("initial-value:2");
    }

    @Test
    void aPackageBringsUtilitiesAndImagesAndTakesOptions() {
        MemoryFiles files = new MemoryFiles()
                .with("npm/kit/index.css", "@theme{--color-a:red} @utility dot{mask:url(dot.svg)}")
                .with("npm/kit/dot.svg", "<svg/>");

        assertThat(Entry.of("@import 'tailwindcss'; @import 'kit' theme(static);", files)
                        .sheet("dot"))
                .contains("--color-a:red", "url(\"/assets/npm/kit/dot.svg\")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @theme{--color-a:red}                             | bg-a       | background-color:var(--color-a);
            @theme inline{--color-a:var(--b)}                 | bg-a       | background-color:var(--b);
            @theme inline{--color-a:--alpha(red/10%)}         | text-a     | color:color-mix(in oklab, red 10%, transparent);
            @theme inline{--z-index-a:1} @theme default inline{--z-index-a:2} | z-a | z-index:1;
            @theme{--color-*:initial}                         | bg-red-500 | ''
            @theme{--*:initial}                               | p-4        | ''
            @theme{--width-1\\/7:1px}                         | w-1/7      | width:var(--width-1\\/7);
            ;@theme{--spacing-4.5:1px};                       | p-4.5      | padding:var(--spacing-4\\.5);
            @source not inline("{flex,grid}");                | flex       | ''
            @source not inline("flex");                       | md:flex    | display:flex;
            """)
    void declarationsChangeWhatClassesGive(String css, String name, String declarations) {
        assertThat(Entry.after(css).declarations(name)).isEqualTo(declarations);
    }

    @Test
    void keyframesAndListedClassesArePrintedWhereTheyAreUsed() {
        Entry entry = Entry.after(
                "@theme{--animate-a:a 1s; @keyframes a{to{top:--spacing(2)}}}" + "@source inline('{md:,}m-{1..2}');");

        assertThat(entry.sheet()).contains(".m-1{", ".md\\:m-2{").doesNotContain("@keyframes");
        assertThat(entry.sheet("animate-a")).contains("@keyframes a{to{top:calc(var(--spacing) * 2)", "--spacing:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @plugin "flyonui" { themes: all }     | @plugin "flyonui" is a program
            @config "./tailwind.config.js";       | is not read
            @tailwind base;                       | is Tailwind 3's
            @theme inlined{--a:1}                 | inlined is no option
            @utility a-*{top:0}                   | has no --value()
            @utility a{top:--value(integer)}      | takes no value
            @utility a-*{top:--value(length)}     | write [length]
            """)
    void whatHasNoEffectGetsAWarning(String css, String warning) {
        assertThat(Entry.after("\n" + css).warnings())
                .singleElement()
                .asString()
                .startsWith("app.css:2: ")
                .contains(warning);
    }

    @Test
    void aFileWithNoUtilitiesGetsAWarning() {
        assertThat(Entry.of("@reference 'tailwindcss';").warnings())
                .singleElement()
                .asString()
                .contains("never imports Tailwind's utilities");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @import "tailwindcss/base";                    | has no stylesheet tailwindcss/base
            @import "tailwindcss" prefix(tw-);             | prefix(tw)
            @reference "./gone.css";                       | names no stylesheet
            @theme{color:red}                              | only custom properties
            @theme{--color-*:red}                          | --color-*: initial
            @theme{--a:theme(--a)}                         | nest too deeply
            @layer base{@utility a{top:0}}                 | top level
            @utility .a{top:0}                             | cannot be the name
            @utility a{}                                   | is empty
            @utility a{@apply flxe-col}                    | Did you mean flex-col?
            @utility a{@apply b} @utility b{@apply md:a}   | cycle: a -> b -> a
            @utility a-*{top:--value(integer);@apply a-1}  | cycle: a-* -> a-*
            .a{top:0} .b{@apply a}                         | if @utility defines it
            @apply flex;                                   | outside any rule
            a{@variant nope{top:0}}                        | no variant nope
            a{@slot;}                                      | outside @custom-variant
            a{top:theme(spacing.nope)}                     | the theme has no spacing.nope
            a{color:theme('colors.red.500 / (%')}          | has an open bracket
            a{color:--theme("--color-red-500 / 5;top:0")}  | in its quotes
            a{top:--spacing(1,2)}                          | needs one argument
            a{color:--alpha(red)}                          | needs a colour and an opacity
            a{color:--theme(colors.red.500)}               | names no variable
            @source ../templates;                          | not in quotes
            """)
    void aMistakeNamesItsFileAndLine(String css, String message) {
        assertThatExceptionOfType(ConfigurationException.class)
                .isThrownBy(() -> Entry.after("\n" + css))
                .withMessageStartingWith("app.css:2: ")
                .withMessageContaining(message);
    }
}
