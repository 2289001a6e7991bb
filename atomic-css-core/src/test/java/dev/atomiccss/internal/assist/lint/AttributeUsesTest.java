package dev.atomiccss.internal.assist.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import dev.atomiccss.internal.assist.template.ClassName;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttributeUsesTest {
    private static final AtomicCss ENGINE = Engines.configured(
            "{presets: [wind3, attributify], attributify: {ignore: [text]}, blocklist: [float-left]}");

    @ParameterizedTest
    @ValueSource(strings = {"classes", "selectors"})
    void aTypoIsReportedWithItsLineInBothModes(String mode) {
        AtomicCss engine = Engines.configured("{presets: [wind3, attributify], attributify: {mode: " + mode + "}}");
        String template = "<p bg='red\n hover:syk-600'\n class='flxe'\n itmes-center>";

        assertThat(new Linter(engine).check("a.html", template))
                .map(Linter.Finding::toString)
                .containsExactly(
                        "a.html:2: hover:bg-syk-600 gives no CSS; did you mean hover:bg-sky-600?",
                        "a.html:3: flxe gives no CSS; did you mean flex?",
                        "a.html:4: itmes-center gives no CSS; did you mean items-center?");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <p bg="red syk-600">         => <p bg="red sky-600">
            <p hover="p-1 undelrine">    => <p hover="p-1 underline">
            <p id=a un-itmes-center m-1> => <p id=a un-items-center m-1>
            <p itmes-center="">          => <p items-center="">
            <my-tag un-bg="syk-600">     => <my-tag un-bg="sky-600">
            <my-tag bg="red syk-600">    => <my-tag bg="red sky-600">
            """)
    void aFindingCarriesItsFix(String template, String mended) {
        List<Linter.Finding> findings = new Linter(ENGINE).check("a.html", template);

        assertThat(findings).hasSize(1);
        Linter.Fix fix = findings.get(0).fix();
        assertThat(template.substring(0, fix.start()) + fix.replacement() + template.substring(fix.end()))
                .isEqualTo(mended);
    }

    @Test
    void aGroupAWrongNameAndABlockedClassAreReportedToo() {
        assertThat(new Linter(ENGINE).check("a.html", "<p bg='md:(red syk-600)' itmes='center' float='left'>"))
                .map(Linter.Finding::name)
                .containsExactly("md:bg-syk-600", "itmes-center", "float-left");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<td colspan='2' rowspan='3' nowrap>",
                "<img sizes='100vw' loading='lazy'><video loop muted><input step='1'>",
                "<my-tag bg='syk-600' flxe><svg><path strok='red'/></svg>",
                "<p text='centre' data-bg='syk-600' group peer>",
                "<p bg='sky-${shade}'>",
                "<!-- @unocss-skip-start --><p bg='syk-600'><!-- @unocss-skip-end -->"
            })
    void whatMayBeAnotherKindOfAttributeIsLeftAlone(String template) {
        assertThat(new Linter(ENGINE).check("a.html", template)).isEmpty();
    }

    @Test
    void withoutThePresetNoAttributeIsRead() {
        assertThat(new Linter(Engines.WIND).check("a.html", "<p bg='syk-600'>")).isEmpty();
    }

    @Test
    void aNameIsFoundWhereItStandsThoughTheNextStartsAlike() {
        assertThat(AttributeUses.in("<p flex flex-col>", ENGINE))
                .map(ClassName::start)
                .containsExactly(3, 8);
    }
}
