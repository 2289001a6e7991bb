package dev.atomiccss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.Engines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} on classes that both the engine and the application's CSS define. */
class ClashTest {
    @TempDir
    Path folder;

    @Test
    void aClashIsOneWarningAtItsFirstUse() throws IOException {
        write("static/css/site.css", "h1, .h1 { font-size: 2rem } .table { width: 100% } .card { top: 0 }");
        write("templates/a.html", "<p class='card p-4'>\n<p class='flex\n h1'>\n<p class='h1'>");

        assertThat(check("{}", Main.DONE).lines())
                .singleElement()
                .asString()
                .contains("a.html:3: warning: h1 is defined by ", "site.css", "height:0.25rem", "blocklist", "prefix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @media print { nav > a.flex:hover { top: 0 } } | flex | true
            .md\\:flex { top: 0 } | md:flex | true
            .flex > p, p:not(.flex), a[href$=".flex"] { top: 0 } | flex | false
            .day.hidden { top: 0 } | hidden | false
            /* .flex */ p { background: url(a.flex) } | flex | false
            """)
    void onlyTheStyledElementsClassesAreDefined(String css, String name, boolean clash) throws IOException {
        write("templates/a.html", "<style>" + css + "</style><p class='" + name + "'>");

        assertThat(check("{}", Main.DONE).contains("warning: " + name)).isEqualTo(clash);
    }

    @Test
    void aWebJarCountsOnceItIsLinked() throws IOException {
        write("META-INF/resources/webjars/kit/1.0/css/kit.css", ".h1 { font-size: 2rem }");
        write("templates/a.html", "<p class='h1'>");
        assertThat(check("{}", Main.DONE)).isEmpty();

        write("templates/layout.html", "<link rel='stylesheet' th:href='@{/webjars/kit/css/kit.css}'>");
        assertThat(check("{}", Main.DONE)).contains("warning: h1", "kit.css");
    }

    @Test
    void eitherFixEndsTheWarningAndOnlyABlockWithAMessageForbidsTheClass() throws IOException {
        write("static/site.css", ".h1 { font-size: 2rem }");
        write("templates/a.html", "<p class='h1'>");

        assertThat(check("{blocklist: [h1]}", Main.DONE)).isEmpty();
        assertThat(check("{prefix: tw-}", Main.DONE)).isEmpty();
        assertThat(check("{blocklist: [{name: h1, message: Use a heading}]}", Main.FOUND))
                .contains("h1 is blocked: Use a heading");
    }

    @ParameterizedTest
    @CsvSource({"wind3", "tailwind3", "tailwind4"})
    void theEnginesOwnSheetIsNoClash(String preset) throws IOException {
        String settings = "{presets: [" + preset + "]}";
        write("templates/a.html", "<p class='p-4'>");
        write(
                "static/app.css",
                Engines.configured(settings).generate(List.of("p-4")).css());

        assertThat(check(settings, Main.DONE)).isEmpty();
    }

    @Test
    void aLeftoverTailwindSourceIsNoClash() throws IOException {
        write("templates/a.html", "<p class='container'>");
        write("static/input.css", "@tailwind base; @layer components { .container { top: 0 } }");

        assertThat(check("{presets: [tailwind3]}", Main.DONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"wind3", "tailwind3", "tailwind4"})
    void aPluginsVariantIsAWarning(String preset) throws IOException {
        write("templates/a.html", "<p class='md:hs-collapse-open:hidden js:toggle'>");

        assertThat(check("{presets: [" + preset + "]}", Main.DONE).lines())
                .singleElement()
                .asString()
                .endsWith("warning: md:hs-collapse-open:hidden gives no CSS; there is no variant hs-collapse-open");
    }

    private String check(String settings, int status) throws IOException {
        String config = write("application.yml", "atomic-css: " + settings).toString();
        String templates = folder.resolve("templates").toString();
        return CommandLine.printed(status, "check", "--config", config, templates);
    }

    private Path write(String name, String text) throws IOException {
        return CommandLine.write(folder.resolve(name), text);
    }
}
