package dev.atomiccss.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerTest {
    private static final AtomicCss ENGINE = Engines.configured("""
            prefix: tw-
            shortcuts: {btn: "p-2 hover:m-0"}
            dynamic-shortcuts: [{pattern: 'pad-(\\d)', classes: p-$1}]
            rules: [{name: tw-flex, css: "display: grid"}]
            variants: [{name: busy, selector: ".busy &"}]
            blocklist: [{name: tw-block, message: Use flex}]
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tw-p-2      | &{padding:0.5rem;}
            !tw-p-2     | &{padding:0.5rem !important;}
            busy:tw-p-2 | .busy &{padding:0.5rem;}
            print:pad-4 | @media print{&{padding:1rem;}}
            tw-flex     | &{display:grid;}
            """)
    void aClassGoesThroughVariantsShortcutsAndRules(String name, String css) {
        assertThat(Engines.css(ENGINE, name)).isEqualTo(css);
    }

    @Test
    void eachPartOfAShortcutKeepsItsVariants() {
        assertThat(Engines.css(ENGINE, "btn")).contains("&{padding:0.5rem;}", "&:hover{margin:0;}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p-2", "tw-", "busy:", "idle:tw-p-2", "pad-44", ""})
    void aNearMissGivesNothing(String name) {
        assertThat(ENGINE.explain(name).matched()).isFalse();
    }

    @Test
    void aBlockedClassStaysBlockedUnderAVariant() {
        assertThat(ENGINE.explain("md:tw-block").blocked()).isTrue();
        assertThat(ENGINE.explain("md:tw-block").reason()).contains("Use flex");
    }

    @Test
    void aVariantWithAColonInItsNameIsFoundInAnyOrder() {
        AtomicCss engine = Engines.configured("variants: [{name: 'md:up', selector: '&.up'}]");

        assertThat(Engines.sheet(engine, "md:p-1 md:up:p-2")).isEqualTo(Engines.sheet(engine, "md:up:p-2 md:p-1"));
    }
}
