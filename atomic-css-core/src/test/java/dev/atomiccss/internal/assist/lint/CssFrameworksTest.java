package dev.atomiccss.internal.assist.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Presets;
import dev.atomiccss.internal.content.Source;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssFrameworksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *, ::before { box-sizing: border-box } body, h1, p, ul, img { margin: 0 } | true
            @layer base { :where(html) { -webkit-text-size-adjust: none } :where(body, h1, p, ul, img) { margin: 0 } } | true
            html, body, div, span, h1, p, a, ul { margin: 0 } | true
            body, h1, p, ul, img, a, table { color: red } | false
            * { box-sizing: border-box } body { margin: 0 } | false
            .api * { box-sizing: border-box } .api h1, .api p, .api ul, .api a, .api img { margin: 0 } | false
            a { color: red | false
            """)
    void cssIsJudgedByWhatItDoes(String css, boolean framework) {
        assertThat(find("site.css", css).isPresent()).isEqualTo(framework);
    }

    @Test
    void whatPrecedesAMistakeCounts() {
        assertThat(find("site.css", "* { box-sizing: border-box }\nbody, h1, p, ul, img { margin: 0 }\n}"))
                .contains("site.css");
    }

    @Test
    void ourOwnResetIsNone() {
        AtomicCss engine = AtomicCss.builder().preset(Presets.reset()).build();

        assertThat(find("out.css", engine.generate(List.of()).css())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "https://cdn.example/npm/bulma@1.0.2/css/bulma.min.css, true",
        "//cdn.example/bootstrap/3.4.1/css/bootstrap.min.css, true",
        "https://cdn.example/npm/@picocss/pico@2/css/pico.min.css, true",
        "https://cdn.example/npm/bootstrap-icons@1/font/bootstrap-icons.css, false",
        "https://cdn.example/npm/bootstrap@5/dist/css/bootstrap-grid.css, false",
        "https://cdn.example/libs/bootstrap-datepicker/1.9.0/css/bootstrap-datepicker.css, false",
        "https://bootstrap.example/font-awesome/4.7.0/css/all.css, false"
    })
    void anotherHostsCssIsJudgedByItsName(String url, boolean framework) {
        Optional<String> expected = framework ? Optional.of(url) : Optional.empty();

        assertThat(find("a.html", "<link href='" + url + "' rel=stylesheet>")).isEqualTo(expected);
        assertThat(find("a.css", "@import url(" + url + ");")).isEqualTo(expected);
        assertThat(find("a.html", "<a href='" + url + "'><link rel=stylesheet th:href='@{/a.css}' href='" + url + "'>"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"link", "LINK", "Link"})
    void aLinkCountsInAnyLetterCase(String tag) {
        String address = "https://cdn.example/bootstrap@5/bootstrap.css";

        assertThat(find("a.html", "<li><" + tag + " rel=stylesheet href='" + address + "'><"))
                .contains(address);
    }

    private static Optional<String> find(String name, String text) {
        List<Source> sources = List.of(Source.of(name, text));
        return CssFrameworks.find(sources, StylesheetReferences.in(sources));
    }
}
