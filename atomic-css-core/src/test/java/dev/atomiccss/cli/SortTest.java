package dev.atomiccss.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortTest {
    private static final String UNSORTED = "<p class=\"md:p-8 p-4 own\">";
    private static final String SORTED = "<p class=\"own p-4 md:p-8\">";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void reportsUntilItMayWrite() throws IOException {
        Path page = file("a.html", "\n" + UNSORTED);

        assertThat(run("sort", folder.toString())).isEqualTo(1);
        assertThat(out.toString()).contains("a.html:2: out of order; sorted: own p-4 md:p-8");
        assertThat(page).hasContent("\n" + UNSORTED);

        assertThat(run("sort", "--write", folder.toString())).isZero();
        assertThat(page).hasContent("\n" + SORTED);

        Files.setLastModifiedTime(page, FileTime.fromMillis(0));
        assertThat(run("sort", "--write", folder.toString())).isZero();
        assertThat(run("sort", folder.toString())).isZero();
        assertThat(Files.getLastModifiedTime(page).toMillis()).isZero();
        assertThat(folder.toFile().list()).containsExactly("a.html");
    }

    @Test
    void inAFolderOnlyMarkupChangesThatIsNotExcluded() throws IOException {
        Path script = file("a.js", UNSORTED);
        Path vendored = file("vendor.html", UNSORTED);
        Path page = file("a.HTML", UNSORTED);
        Path config = file("application.yml", "atomic-css.content.exclude: vendor.html");

        run("sort", "--write", "--config", config.toString(), folder.toString());
        assertThat(page).hasContent(SORTED);
        assertThat(script).hasContent(UNSORTED);
        assertThat(vendored).hasContent(UNSORTED);

        run("sort", "--write", script.toString());
        assertThat(script).hasContent(SORTED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '\uFEFF😀'",
        "UTF-16LE, '\uFEFF😀'",
        "UTF-16BE, ''",
        "ISO-8859-1, '\u0081é'",
        "Shift_JIS, <meta charset=Shift_JIS>表",
        "GBK, 中文"
    })
    void keepsTheEncodingAndTheLineEnds(Charset charset, String start) throws IOException {
        String text = start + "\r\n%s\r<p>\n";
        Path page =
                Files.write(folder.resolve("a.html"), text.formatted(UNSORTED).getBytes(charset));

        assertThat(run("sort", "--write", page.toString())).isZero();
        assertThat(page).hasBinaryContent(text.formatted(SORTED).getBytes(charset));
    }

    @Test
    void aFileThatWouldLoseBytesIsLeftAndTheOthersAreSorted() throws IOException {
        byte[] broken = ("<meta charset=Shift_JIS>\u00ff" + UNSORTED).getBytes(ISO_8859_1);
        Path first = Files.write(folder.resolve("a.html"), broken);
        Path second = file("b.html", UNSORTED);

        assertThat(run("sort", "--write", folder.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("a.html", "would change other bytes");
        assertThat(first).hasBinaryContent(broken);
        assertThat(second).hasContent(SORTED);
    }

    @Test
    void aWrongPathChangesNothing() throws IOException {
        Path page = file("a.html", UNSORTED);

        assertThat(run("sort", "--write", page.toString(), page + "x")).isEqualTo(2);
        assertThat(page).hasContent(UNSORTED);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path page = file("a.html", UNSORTED);
        Files.setPosixFilePermissions(page, PosixFilePermissions.fromString("rwxrw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), page);

        assertThat(run("sort", "--write", link.toString())).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(page).hasContent(SORTED);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(page)))
                .isEqualTo("rwxrw----");
    }

    @Test
    void aStarDoesNotReachIntoFolders() throws IOException {
        Files.createDirectory(folder.resolve("vendor"));
        Path own = file("a.html", UNSORTED);
        Path vendored = file("vendor/a.html", UNSORTED);

        assertThat(run("sort", "--write", folder + "/*.html")).isZero();
        assertThat(own).hasContent(SORTED);
        assertThat(vendored).hasContent(UNSORTED);

        assertThat(run("sort", "--write", folder + "/**/*.html")).isZero();
        assertThat(vendored).hasContent(SORTED);
    }
}
