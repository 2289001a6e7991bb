package dev.atomiccss;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.spi.Candidate;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Extractor;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractFilesTest {
    private static final String OTHER_SPELLINGS = """
            p4 pgutter !-mxgutter pbigGap ppx hdvh ma wfit minw-0 pinherit zauto fontbold mxauto wfull -m-1 !p-1 p-1! 2xl:p-1 md-p-1 mdxp-1 *:p-1 @md:p-1 <md:p-1 [color:red] [&>*]:p-1 bg-(--x)
            data-[a]:p-1 group-hover/a:p-1 @container/a tw-p-1 tw:p-1 -tw-m-1 Btn hover:Btn tag-red Größe X12 x-y 間-1 élan
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "presets: [wind3, typography, forms]",
                "presets: [tailwind3]",
                "presets: [tailwind4]",
                "{presets: [tailwind4], prefix: tw}",
                "prefix: tw-",
                "{presets: [tailwind3], prefix: tw-}",
                "theme: {spacing: {gutter: 1px, bigGap: 2px}}",
                "separators: [x]",
                "rules: [{pattern: 'q?間-1', css: 'top: 0'}, {pattern: 'q{0}X12', css: 'top: 0'}, {pattern: 'tag-.+', css: 'top: 0'}]",
                "shortcuts: {Btn: p-1, Größe: p-2, élan: p-3}",
                "rules: [{pattern: '(?i)x(\\d+)|間-1|tag-(\\w+)', css: 'top: 0'}]"
            })
    void losesNoClassThatExtractFinds(String configuration) throws IOException {
        AtomicCss engine = Engines.configured(configuration);
        List<String> names = engine.suggest(configuration.endsWith("prefix: tw}") ? "tw:" : "");
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(OTHER_SPELLINGS);
        for (String name : names) {
            text.append(
                    name.endsWith(":")
                            ? name + "flex "
                            : random.nextInt(8) == 0 || name.length() < 12 ? name + " " : "");
        }

        Set<String> dropped = engine.extract(text.toString());
        dropped.removeAll(engine.extractFiles(List.of(file("a.html", text.toString()))));

        assertThat(names).hasSizeGreaterThan(1000);
        assertThat(engine.generate(dropped).matched()).isEmpty();
    }

    @Test
    void dropsWordsThatCannotBeAClass() throws IOException {
        Path page = file("a.html", "<p class='flex'>Your request, /orders/1 M12.5 person !weather place.name</p>");

        assertThat(Engines.WIND.extractFiles(List.of(page)))
                .contains("flex")
                .doesNotContain("Your", "/orders/1", "M12.5", "person", "!weather", "place.name");
    }

    @Test
    void dropsNoWordThatAHookMayRewrite() throws IOException {
        AtomicCss engine = AtomicCss.builder()
                .preset(Presets.wind3())
                .configure(registry -> registry.beforeMatching(
                        (Candidate word) -> word.name().equals("Your") ? word.withName("flex") : word))
                .build();

        assertThat(engine.extractFiles(List.of(file("a.html", "Your")))).contains("Your");
    }

    @Test
    void readsFilesAndFoldersInAnyEncoding() throws IOException {
        file("pages/deep/a.html", "p-1");
        Files.writeString(folder.resolve("pages/b.html"), "p-2 content-['é']", UTF_16);

        assertThat(Engines.WIND.extractFiles(List.of(folder.resolve("pages"), file("c.js", "'p-3'"))))
                .containsExactlyInAnyOrder("p-1", "p-2", "content-['é']", "p-3");
        assertThat(Engines.WIND.extractFiles(List.of())).isEmpty();
    }

    @Test
    void readsAnEmptyFileAndOneInAnArchive() throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Path packed = Files.writeString(archive.getPath("/a.html"), "p-1");

            assertThat(Engines.WIND.extractFiles(List.of(packed, file("empty.html", ""))))
                    .containsExactly("p-1");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void readsAPipeAndAFileWhoseNameIsNoText() throws IOException, InterruptedException {
        String script =
                "mkdir pages; echo p-1 > pages/$(printf '\\377').html; mkfifo pipe; (echo p-2; sleep 0.2; echo p-3; echo p-3) > pipe 2>&1 &";
        new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .start()
                .waitFor();

        assertThat(Engines.WIND.extractFiles(List.of(folder.resolve("pages"), folder.resolve("pipe"))))
                .containsExactlyInAnyOrder("p-1", "p-2", "p-3");
    }

    @Test
    void namesAFileThatIsNotThere() throws IOException {
        List<Path> paths = List.of(file("a.html", "p-1"), folder.resolve("gone.html"));

        assertThatThrownBy(() -> Engines.WIND.extractFiles(paths))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("gone.html", "there is no such file");
    }

    @Test
    void anExtractorLearnsTheNameOfTheFile() throws IOException {
        Extractor lengths = (text, sink) -> sink.accept("p-" + text.length());
        AtomicCss engine = AtomicCss.builder()
                .preset(Presets.wind3())
                .configure(registry -> registry.extractor(lengths.onlyFor(name -> name.endsWith("/views/a.pug"))))
                .build();

        assertThat(engine.extractFiles(List.of(file("views/a.pug", "m-1"), file("views/b.html", "m-20"))))
                .containsExactlyInAnyOrder("m-1", "m-20", "p-3");
        assertThat(engine.extract("m-1")).containsExactly("m-1");
    }
}
