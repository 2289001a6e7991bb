package dev.atomiccss.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.internal.sheet.PreparedScan;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class PreparedScanTest {
    /** A class that only the prepared file has, and that so tells whether it was used. */
    private static final String WITNESS = "z-[77]";

    private BuiltApplication application;

    @BeforeEach
    void build(@TempDir Path folder) throws IOException {
        application = new BuiltApplication(folder);
        application.write("views/a.html", """
                <link rel="stylesheet" href="/own.css"><p class="p-1 card content-['é']" th:classappend="|bg-${tone}-300|">""");
        application.write("views/b.html", "<p class='m-1'>");
        String prepared =
                application.build(Map.of()).getGeneratedFileContent(GeneratedFiles.Kind.RESOURCE, PreparedScan.PATH);
        application.write(PreparedScan.PATH, prepared.replaceFirst("\n", "\n" + WITNESS + " "));
    }

    @Test
    void aJarStartsFromWhatItsBuildFoundInFolders() throws IOException {
        Styles styles = application.startJar(Map.of());

        assertThat(known(styles)).contains(WITNESS, "p-1", "m-1", "content-['é']", "bg-teal-300");
        assertThat(styles.links()).contains("/own.css");
    }

    @Test
    void itGivesTheClassesOfAScan() throws IOException {
        Set<String> prepared = known(application.startFolder(Map.of()));
        application.delete(PreparedScan.PATH);

        assertThat(Stream.concat(known(application.startFolder(Map.of())).stream(), Stream.of(WITNESS)))
                .containsExactlyInAnyOrderElementsOf(prepared);
    }

    @Test
    void itServesAConfigurationThatTheBuildDidNotKnow() throws IOException {
        assertThat(known(application.startJar(Map.of("atomic-css.shortcuts.card", "p-9"))))
                .contains(WITNESS, "card");
    }

    @ParameterizedTest
    @CsvSource({
        "views/b.html, <p class='m-2'>, m-2",
        "views/c.html, m-3, m-3",
        "META-INF/atomic-css-scan.txt, broken, m-1"
    })
    void aStaleOneIsNoticed(String file, String text, String wanted, CapturedOutput log) throws IOException {
        application.write(file, text);

        assertThat(known(application.startJar(Map.of()))).contains(wanted).doesNotContain(WITNESS);
        assertThat(log).contains("The scan that the build prepared is stale");
    }

    @Test
    void furtherExtractorsStillSeeTheFiles() throws IOException {
        assertThat(known(application.startFolder(Map.of("atomic-css.presets", "wind3,attributify"))))
                .contains("p-1")
                .doesNotContain(WITNESS);
    }

    private static Set<String> known(Styles styles) {
        return styles.current().knownClasses();
    }
}
