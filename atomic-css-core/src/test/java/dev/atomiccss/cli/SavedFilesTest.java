package dev.atomiccss.cli;

import static dev.atomiccss.cli.CommandLine.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.cli.CommandLine.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files and folders as people save them. */
class SavedFilesTest {
    private static final Charset GBK = Charset.forName("GBK");
    private static final String CHINESE = "<p class=\"content-['中文']\">";

    @TempDir
    Path folder;

    private static Result generate(Object... args) {
        return run(Stream.concat(Stream.of("generate", "--no-preflights", "--minify"), Stream.of(args))
                .toArray());
    }

    private Path file(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    private Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(UTF_8));
    }

    private Path pipe(String name, String text) throws IOException, InterruptedException {
        Path pipe = folder.resolve(name);
        new ProcessBuilder("sh", "-c", "mkfifo \"$0\"; echo \"$1\" > \"$0\" &", pipe.toString(), text)
                .start()
                .waitFor();
        return pipe;
    }

    @Test
    void aTemplateOrTheCommandNamesTheCharset() throws IOException {
        Result expected = generate(file("utf8.html", CHINESE));

        assertThat(expected.out()).contains("content:'中文'");
        assertThat(generate(file("a.html", ("<meta charset=gbk>" + CHINESE).getBytes(GBK))))
                .isEqualTo(expected);
        assertThat(generate("--encoding", "GBK", file("b.html", CHINESE.getBytes(GBK))))
                .isEqualTo(expected);
        assertThat(generate("--encoding=GBK", folder.resolve("b.html"))).isEqualTo(expected);
        assertThat(generate("--encoding", "klingon").err()).startsWith("--encoding: there is no charset klingon.");
    }

    @Test
    void aGuessAtTheCharsetIsNamedOnce() throws IOException {
        Result result = run("check", file("a.html", ("\n" + CHINESE).getBytes(GBK)));

        assertThat(result.err()).hasLineCount(1).contains("a.html:2: it is not valid UTF-8", "--encoding");
    }

    @Test
    void randomBytesAreSkippedWithAWarningUnlessNobodyAskedForThem() throws IOException {
        byte[] noise = new byte[2_000_000];
        new Random(7).nextBytes(noise);
        file("site/noise.html", noise);
        file("site/.DS_Store", noise);
        file("site/old/noise.html", noise);
        file("site/page.html", "<i class=flex>");

        Result result = generate("--config", file("a.yml", "content.exclude: old/**"), folder.resolve("site"));

        assertThat(result.out()).isEqualTo(".flex{display:flex;}");
        assertThat(result.err()).hasLineCount(1).contains("site/noise.html: it is no text");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNamedFileMayBeAPipe() throws IOException, InterruptedException {
        Result result = generate("--config", pipe("a.yml", "shortcuts: {row: flex}"), "--classes", pipe("list", "row"));

        assertThat(result).isEqualTo(new Result(0, ".row{display:flex;}", ""));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTemplateThatIsNeitherFileNorFolderIsSkippedWithAWarning() {
        assertThat(generate("/dev/null").err()).hasLineCount(1).startsWith("/dev/null: it is a pipe or a device");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedButNotInCircles() throws IOException {
        Path site = file("site/page.html", "<i class=flex>").getParent();
        file("outside.html", "<i class=grid>");
        Files.createSymbolicLink(site.resolve("self"), Path.of("."));
        Files.createSymbolicLink(site.resolve("up"), Path.of(".."));
        Files.createSymbolicLink(site.resolve("broken"), Path.of("nowhere"));
        Path next = file("shared/part.html", "<i class=block>").getParent();
        // Two links at each of 30 steps give a billion paths to the last folder.
        for (int i = 0; i < 30; i++) {
            Path step = Files.createDirectory(i < 29 ? folder.resolve("step" + i) : site.resolve("steps"));
            Files.createSymbolicLink(step.resolve("a"), next);
            Files.createSymbolicLink(step.resolve("b"), next);
            next = step;
        }

        assertThat(generate(site)).isEqualTo(new Result(0, ".block{display:block;}.flex{display:flex;}", ""));
    }

    @Test
    void theLetterCaseOfAnExtensionMakesNoDifference() throws IOException {
        file("site/PAGE.HTML", "<i class='kit'>");
        file("site/OWN.CSS", "a { display: grid }");
        file("site/ICONS.JSON", "[\"m-1\"]");
        file("META-INF/atomic-css/kit.YML", "{format: 1, shortcuts: {kit: flex}}");
        Path config = file("a.JSON", "{}");

        assertThat(generate("--config", config, folder.resolve("site")).out()).isEqualTo(".kit{display:flex;}");
        assertThat(generate("--config", config, folder + "/site/*.{html,js}").out())
                .isEqualTo(".kit{display:flex;}");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,'\r\n'", "UTF-8,'\r'", "UTF-16,'\r\n'", "UTF-16LE,'\n'", "windows-1252,'\r\n'"})
    void encodingsAndLineEndsGiveTheSameSheetAndTheSameLines(Charset charset, String lineEnd) throws IOException {
        assertThat(results(charset, lineEnd))
                .contains("content: \"é\"", "content:'é'", "a.html:4: felx")
                .doesNotContain("gird")
                .isEqualTo(results(UTF_8, "\n"));
    }

    private String results(Charset charset, String lineEnd) throws IOException {
        String html = "<STYLE>\n.gird {}</STYLE><p\nclass=\"gird content-['é']\nfelx\">";
        String css = ".a,\n.b {\n@apply p-1\nm-1;\ncontent: \"é\";\ngrid-template-areas: \"a\"\n\"b\" }";
        Path page = file("a.html", html.replace("\n", lineEnd).getBytes(charset));
        file("a.css", css.replace("\n", lineEnd).getBytes(charset));
        Path config = file(
                "a.yml",
                "reset: none\nstylesheets:\n- classpath:a.css\n"
                        .replace("\n", lineEnd)
                        .getBytes(charset));
        return run("generate", "--config", config, page).out()
                + run("check", page).out();
    }
}
