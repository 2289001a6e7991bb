package dev.atomiccss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.internal.support.Limit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String... args) {
        return Main.run(new StandardStream(out), new PrintWriter(err), args);
    }

    @Test
    void aMailMayBeLargerThanAConfiguration() throws IOException {
        String image = "<img src=\"data:image/png;base64," + "A".repeat(Limit.YAML_FILE.max()) + "\">";
        Path mail = Files.writeString(folder.resolve("mail.html"), "<p class=p-4>" + image + "</p>");

        assertThat(run("inline", mail.toString())).as("%s", err).isZero();
        assertThat(out.size()).isGreaterThan(image.length());
    }

    @Test
    void printsTheMailAndReportsBesideIt() throws IOException {
        Files.writeString(
                folder.resolve("app.css"),
                "@import 'tailwindcss'; @theme { --color-brand: oklch(63.7% 0.237 25.331) }");
        Path config =
                Files.writeString(folder.resolve("application.yml"), "atomic-css: {tailwind: 'classpath:app.css'}");
        Path mail = Files.writeString(folder.resolve("a.html"), "<p class='flex text-brand [top:1rem]'>");

        assertThat(run("inline", "--config", config.toString(), mail.toString()))
                .isZero();
        assertThat(out.toString(UTF_8)).endsWith(" style=\"top: 16px; display: flex; color: #fb2c36\">");
        assertThat(err.toString()).isEqualToIgnoringNewLines(mail + ": flex: many mail clients ignore display: flex");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, \uFEFFé", "UTF-16LE, \uFEFFé", "windows-1252, é€", "GBK, <meta charset=gbk>中文"})
    void keepsTheBytesOfAnyCharset(String charset, String start) throws IOException {
        Path mail = Files.write(folder.resolve("a.html"), (start + "\r\n<p class=p-1>\r\n").getBytes(charset));

        assertThat(run("inline", mail.toString())).isZero();
        assertThat(out.toByteArray())
                .isEqualTo((start + "\r\n<p class=p-1 style=\"padding: 4px\">\r\n").getBytes(charset));
    }

    @Test
    void badInputIsNamed() {
        assertThat(run("inline", folder.resolve("none.html").toString())).isEqualTo(2);
        assertThat(run("inline")).isEqualTo(2);
        assertThat(run("inline", "a.html", "b.html")).isEqualTo(2);
        assertThat(err.toString()).contains("none.html", "FILE", "one file");
        assertThat(out.size()).isZero();
    }

    @Test
    void brokenUtf16IsRefused() throws IOException {
        byte[] bytes = "\uFEFF<p class=p-4>ab</p>".getBytes(StandardCharsets.UTF_16BE);
        bytes[28] = (byte) 0xD8;

        assertThat(run("inline", Files.write(folder.resolve("a.html"), bytes).toString()))
                .isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("byte 28 is not UTF-16BE");
    }
}
