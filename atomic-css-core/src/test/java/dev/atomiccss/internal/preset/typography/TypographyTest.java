package dev.atomiccss.internal.preset.typography;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypographyTest {
    private static final AtomicCss ENGINE = Engines.configured("""
            presets: [wind3, typography]
            typography: {css: {h2: "letter-spacing: 7px"}}
            """);

    @Test
    void proseStylesItsContentButNotWhatOptsOut() {
        assertThat(Engines.css(ENGINE, "prose"))
                .contains("max-width:65ch", "blockquote", "not-prose", "letter-spacing:7px");
    }

    @ParameterizedTest
    @CsvSource({
        "prose-lg, font-size:",
        "prose-teal, --un-prose-light-links:#0d9488",
        "prose-slate, --un-prose-light-body:#334155",
        "prose-invert, --un-prose-body:"
    })
    void aModifierSetsItsProperty(String name, String property) {
        assertThat(Engines.css(ENGINE, name)).contains(property);
    }

    @Test
    void utilitiesPrintAfterProse() {
        assertThat(Engines.sheet(ENGINE, "max-w-none prose")).containsSubsequence("max-width:65ch", "max-width:none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"prose-", "prose-huge", "proses"})
    void aNearMissGivesNothing(String name) {
        assertThat(ENGINE.explain(name).matched()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h2, h3                    | & :where(h2, h3){top:7px;}
            code::before, code::after | & :where(code)::before{top:7px;}& :where(code)::after{top:7px;}
            > h2, > h3                | &>:where(h2){top:7px;}&>:where(h3){top:7px;}
            &:hover                   | &:hover{top:7px;}
            ::selection               | & :where(*)::selection{top:7px;}
            """)
    void anOverrideTakesAnySelector(String selector, String rules) {
        AtomicCss engine = Engines.configured(
                "presets: [wind3, typography]\ntypography: {css: {\"" + selector + "\": \"top: 7px\"}}");

        assertThat(Engines.css(engine, "prose").replace(":not(:where(.not-prose,.not-prose *))", ""))
                .endsWith(rules);
    }
}
