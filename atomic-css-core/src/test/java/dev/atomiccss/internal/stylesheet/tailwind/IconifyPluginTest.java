package dev.atomiccss.internal.stylesheet.tailwind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.internal.stylesheet.MemoryFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IconifyPluginTest {
    private static final String SET = """
            {"icons": {"dot": {"body": "<circle r='4' fill='currentColor'/>"},
                       "flag": {"body": "<path fill='red'/>", "width": 4, "height": 3}}}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "npm/@iconify-json/my-set/icons.json",
                "npm/@iconify/json/json/my-set.json",
                "classpath:META-INF/resources/webjars/iconify-json__my-set/1.0.0/icons.json"
            })
    void aSetComesFromAPackage(String location) {
        Entry entry =
                Entry.of("@import 'tailwindcss'; @plugin '@iconify/tailwind4';", new MemoryFiles().with(location, SET));

        assertThat(entry.declarations("icon-[my-set--dot]"))
                .contains("width:1em;height:1em;", ";mask-image:var(--svg);", "--svg:url(", "circle");
        assertThat(entry.declarations("icon-[my-set--flag]"))
                .contains("width:1.34em", "background-image:url(")
                .doesNotContain("mask");
        assertThat(entry.declarations("iconify")).isEmpty();
    }

    @Test
    void oneClassDrawsWhatAnotherNames() {
        Entry entry = withOptions("prefixes: set; scale: 1.5");

        assertThat(entry.declarations("iconify")).contains("width:1.5em;height:1.5em;", "mask-image:var(--svg)");
        assertThat(entry.declarations("iconify-color")).contains("background-image:var(--svg)");
        assertThat(entry.declarations("hover:set--flag"))
                .startsWith("--svg:url(")
                .doesNotContain("1.34em");
    }

    @Test
    void optionsRenameTheClasses() {
        Entry entry = withOptions(
                "prefix: i; prefixes: set; maskSelector: '.ic'; icon-selector: '.{prefix}-{name}'; var-name: x; square: false; scale: 0");

        assertThat(entry.declarations("i-[set--dot]")).contains("mask-image").doesNotContain("height:");
        assertThat(entry.declarations("ic")).contains("mask-image:var(--x)");
        assertThat(entry.declarations("set-flag")).contains("--x:url(", "width:1.34em");
        assertThat(entry.warnings()).isEmpty();
    }

    @Test
    void aSecondRuleMayOnlySwapTheImage() {
        Entry entry = withOptions("} @plugin '@iconify/tailwind4' { prefix: swap; override-only: true");

        assertThat(entry.declarations("swap-[set--dot]"))
                .startsWith("--svg:url(")
                .doesNotContain("mask");
        assertThat(entry.declarations("icon-[set--dot]")).contains("mask");
    }

    @Test
    void ownSetsComeFromAFileOrAFolder() {
        Entry entry = withOptions("icon-sets: from-json(own, './own.json'), from-folder(art, './svg')");

        assertThat(entry.declarations("icon-[own--dot]")).contains("circle");
        assertThat(entry.declarations("icon-[art--one-colour]")).contains("mask-image");
        assertThat(entry.declarations("icon-[art--two]")).contains("background-image");
        assertThat(entry.declarations("icon-[art--../own]")).isEmpty();
    }

    @Test
    void anIconIsFoundHoweverManyWereMissing() {
        Entry entry = withOptions("icon-sets: from-folder(art, './svg')");
        for (int i = 0; i < 3000; i++) {
            assertThat(entry.engine().explain("icon-[art--x" + i + "]").matched())
                    .isFalse();
            assertThat(entry.engine().explain("icon-[set" + i + "--dot]").matched())
                    .isFalse();
        }

        assertThat(entry.declarations("icon-[art--two]")).contains("background-image");
        assertThat(entry.declarations("icon-[set--dot]")).contains("circle");
    }

    @Test
    void aClassSaysWhatIsMissing() {
        Entry entry = withOptions("");

        assertThat(entry.engine().explain("icon-[mdi--home]").reason().orElseThrow())
                .contains("org.webjars.npm:iconify-json__mdi");
        assertThat(entry.engine().explain("icon-[set--home]").reason().orElseThrow())
                .contains("set has no icon home");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            prefixes: mdi => the icon set mdi is missing. Add the dependency org.webjars.npm:iconify-json__mdi
            icon-sets: from-json(a, "./a.json") => there is no file ./a.json
            icon-sets: mdi => mdi is no icon set
            scale: big => "big" cannot be the scale
            """)
    void aBadOptionIsRefused(String options, String message) {
        assertThatThrownBy(() -> withOptions(options)).hasMessageContainingAll("app.css:1", message);
    }

    private static Entry withOptions(String options) {
        MemoryFiles files = new MemoryFiles()
                .with("npm/@iconify-json/set/icons.json", SET)
                .with("own.json", SET)
                .with("svg/one_colour.svg", "<svg viewBox='0 0 1 1'><path fill='red' stroke='none'/></svg>")
                .with("svg/two.svg", "<svg viewBox='0 0 1 1'><path fill='red' style='stroke: blue'/></svg>");
        return Entry.of("@import 'tailwindcss'; @plugin '@iconify/tailwind4' {" + options + "}", files);
    }
}
