package dev.atomiccss.spring.autoconfigure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.function.ThrowingConsumer;

/** One template is replaced unnoticeably once the early scan has ended, so its class tells which scan counted. */
@ExtendWith(OutputCaptureExtension.class)
class HeadStartTest {
    private static final String EARLY = "z-10";
    private static final String LATE = "z-20";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        write("templates/witness.html", EARLY);
        write("templates/a.html", """
                <link rel="stylesheet" href="/own.css"><p class="p-1 card 間 w-[3px]" th:classappend="|bg-${tone}-300|">""");
        write("static/app.js", "list.add('m-1')");
    }

    @Test
    void theApplicationStartsFromTheEarlyScan() {
        Styles styles = start(context -> {});

        assertThat(known(styles))
                .contains(EARLY, "p-1", "m-1", "w-[3px]", "bg-teal-300")
                .doesNotContain(LATE);
        assertThat(styles.links()).containsExactly("/own.css");
    }

    @ParameterizedTest
    @CsvSource({
        "atomic-css.shortcuts.card, p-9, card",
        "atomic-css.shortcuts.間, p-9, 間",
        "atomic-css.content.inline, m-7, m-7",
        "atomic-css.presets, tailwind4, p-1"
    })
    void itServesAConfigurationThatComesLater(String key, String value, String wanted) {
        assertThat(known(start(setting(key, value)))).contains(EARLY, wanted);
    }

    @Test
    void itPredictsOnlyIfAsked() {
        assertThat(known(start(setting("atomic-css.dynamic.predict", "false"))))
                .contains(EARLY)
                .doesNotContain("bg-teal-300");
    }

    @Test
    void itLeavesOutWhatIsExcluded() {
        assertThat(known(start(context -> {}, "atomic-css.content.exclude=**/a.html")))
                .contains(EARLY)
                .doesNotContain("p-1");
    }

    @Test
    void aFileThatComesLaterIsScannedToo() {
        assertThat(known(start(context -> write("templates/b.html", "m-2")))).contains(EARLY, "m-2");
    }

    @Test
    void aLargeFileIsLeftToTheRealScan() throws IOException {
        write("static/bundle.js", "m-3 ".repeat(300_000));

        assertThat(known(start(context -> write("static/bundle.js", "m-4"))))
                .contains(EARLY, "m-4")
                .doesNotContain("m-3");
    }

    @Test
    void soAreTheFilesAfterTooManyWords() throws IOException {
        for (int i = 0; i < 10; i++) {
            // A magic comment has every word kept each time that it occurs.
            write("static/b" + i + ".js", "@unocss-include m-" + (20 + i) + " word".repeat(200_000));
        }
        write("static/z.js", "m-3");

        assertThat(known(start(context -> write("static/z.js", "m-4 m-5"))))
                .contains(EARLY, "m-20", "m-29", "m-4")
                .doesNotContain("m-3");
    }

    @Test
    void itDoesNotCountIfAFileHasChanged() {
        assertThat(known(start(context -> write("templates/a.html", "m-2"))))
                .contains(LATE, "m-2")
                .doesNotContain(EARLY, "p-1");
    }

    @ParameterizedTest
    @CsvSource({
        "atomic-css.content.exclude, **/a.html",
        "atomic-css.presets, 'wind3,attributify'",
        "spring.thymeleaf.encoding, ISO-8859-1",
        "spring.thymeleaf.cache, false"
    })
    void itDoesNotCountIfALaterSettingReadsFilesDifferently(String key, String value) {
        assertThat(known(start(setting(key, value)))).contains(LATE).doesNotContain(EARLY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"**/a.html", "**/none.html"})
    void aFileGetsItsWarningOnceWhicheverScanCounts(String excluded, CapturedOutput log) throws IOException {
        Files.writeString(folder.resolve("templates/old.html"), "café", ISO_8859_1);

        start(setting("atomic-css.content.exclude", excluded));

        assertThat(log.getAll()).containsOnlyOnce("old.html:1: it is not valid UTF-8");
    }

    @Test
    void aFileThatIsExcludedLaterGetsNoWarning(CapturedOutput log) throws IOException {
        Files.writeString(folder.resolve("templates/old.html"), "café", ISO_8859_1);

        assertThat(known(start(setting("atomic-css.content.exclude", "**/old.html"))))
                .contains("p-1");
        assertThat(log).doesNotContain("old.html");
    }

    @Test
    void itsOwnEngineWarnsOfNothing(CapturedOutput log) {
        start(context -> {}, "atomic-css.presets=icons", "atomic-css.libraries.exclude=kit");

        assertThat(log.getAll()).containsOnlyOnce("there are no utilities");
    }

    @ParameterizedTest
    @CsvSource({"'', true", "'@source not \"./old\";', false"})
    void itRunsUnlessTheEntryStylesheetLeavesFilesOut(String directive, boolean runs) throws IOException {
        write("app.css", "@import 'tailwindcss';" + directive);

        assertThat(known(start(context -> {}, "atomic-css.tailwind=file:" + folder.resolve("app.css"))))
                .contains(runs ? EARLY : LATE);
    }

    @Test
    void aMistakeIsLeftToTheBeans() {
        assertThatThrownBy(() -> start(context -> {}, "atomic-css.presets=wind9"))
                .rootCause()
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("wind9");
        assertThat(known(start(setting("own.colour", "red"), "atomic-css.theme.colors.brand=${own.colour}")))
                .contains(LATE);
    }

    @Test
    void springBootsSwitchTurnsItOff() {
        System.setProperty("spring.backgroundpreinitializer.ignore", "true");
        try {
            assertThat(known(start(context -> {}))).contains(LATE);
        } finally {
            System.clearProperty("spring.backgroundpreinitializer.ignore");
        }
    }

    private static ThrowingConsumer<ConfigurableApplicationContext> setting(String key, String value) {
        return context -> context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("later", Map.of(key, value)));
    }

    private Styles start(ThrowingConsumer<ConfigurableApplicationContext> afterEarlyScan, String... properties) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(AtomicCssAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .properties(
                        "spring.main.banner-mode=off",
                        "logging.level.root=warn",
                        "spring.thymeleaf.prefix=" + folder.resolve("templates").toUri(),
                        "spring.web.resources.static-locations="
                                + folder.resolve("static").toUri())
                .properties(properties)
                .initializers(ThrowingConsumer.<ConfigurableApplicationContext>of(starting -> {
                    awaitEarlyScan();
                    replaceWitness();
                    afterEarlyScan.accept(starting);
                })::accept)
                .run()) {
            return context.getBean(Styles.class);
        }
    }

    private static void awaitEarlyScan() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("atomic-css-early-scan")) {
                thread.join();
            }
        }
    }

    private void replaceWitness() throws IOException {
        Path witness = folder.resolve("templates/witness.html");
        FileTime modified = Files.getLastModifiedTime(witness);
        Files.setLastModifiedTime(Files.writeString(witness, LATE), modified);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private static Set<String> known(Styles styles) {
        return styles.current().knownClasses();
    }
}
