package dev.atomiccss.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spring.internal.diagnostics.ExistingCssCheck;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import dev.atomiccss.spring.internal.sheet.PreparedScan;
import dev.atomiccss.spring.internal.sheet.PreparedSheet;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.sheet.StylesheetVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.InputStreamSource;

@ExtendWith(OutputCaptureExtension.class)
class PreparedSheetTest {
    private static final Map<String, Object> SETTINGS = Map.of(
            "atomic-css.stylesheets", "classpath:css/own.css",
            "atomic-css.icons.collections.own", "classpath:svg/",
            "atomic-css.blocklist", "m-9");

    private BuiltApplication application;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        application = new BuiltApplication(folder);
        application.write("views/a.html", """
                <link rel="stylesheet" href="https://cdn.example/bootstrap@5/bootstrap.css">
                <p class="p-1 card m-9 i-own-dot i-own-later content-['é']" th:classappend="|bg-${tone}-300|">""");
        application.write(
                "css/own.css", "@import './part.css'; .a { @apply m-2; background: url(./a.png), url(./b.png) }");
        application.write("css/part.css", ".part { top: 0 }");
        application.write("css/a.png", "picture");
        application.write("css/app.css", "@import 'tailwindcss'; @import './part.css'; @theme { --color-ink: #123 }");
        application.write("svg/dot.svg", "<svg viewBox='0 0 1 1'><g/></svg>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "presets=wind3",
                "presets=tailwind3",
                "tailwind=classpath:css/app.css",
                "presets=wind3,attributify"
            })
    void anApplicationServesWhatItWouldHaveGenerated(String setting) throws IOException {
        Map<String, Object> settings = with(setting);
        StylesheetVersion generated = application.startJar(settings).current();
        prepare(settings);

        Styles styles = application.startJar(settings);
        StylesheetVersion prepared = styles.current();

        assertThat(styles.monitor().builds()).isZero();
        assertThat(prepared.knownClasses()).isEqualTo(generated.knownClasses()).contains("i-own-dot", "bg-teal-300");
        assertThat(css(prepared))
                .isEqualTo(css(generated))
                .isEqualTo(prepared.known().css());
        assertThat(prepared.version()).isEqualTo(generated.version());
        assertThat(prepared.carried("md:w-[37%]")).isEqualTo(generated.carried("md:w-[37%]"));
        List<ClassStatus> statuses =
                prepared.collector().read("p-1 card m-9 p-7").statuses();
        assertThat(statuses)
                .isEqualTo(generated.collector().read("p-1 card m-9 p-7").statuses());
        assertThat(prepared.link("/a.css", statuses.subList(3, 4)))
                .isEqualTo(generated.link("/a.css", statuses.subList(3, 4)));
        assertThat(styles.assets().find(css(prepared).replaceFirst("(?s).*\\?asset=([^\"]+).*", "$1")))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "views/a.html, <p class='m-3'>, .m-3{",
        "views/b.html, m-3, .m-3{",
        "css/part.css, .edited { top: 0 }, .edited{",
        "css/a.png, another picture, ?asset=",
        "css/b.png, a picture that was absent, ?asset=",
        "svg/dot.svg, <svg viewBox='0 0 1 1'><circle/></svg>, circle",
        "svg/later.svg, <svg viewBox='0 0 1 1'><g/></svg>, .i-own-later{"
    })
    void anEditedOrAddedFileIsNoticed(String file, String text, String wanted, CapturedOutput log) throws IOException {
        prepare(SETTINGS);
        String before = css(application.startJar(SETTINGS).current());
        application.write(file, text);

        assertThat(css(application.startJar(SETTINGS).current()))
                .contains(wanted)
                .isNotEqualTo(before);
        assertThat(log).contains("The stylesheet that the build prepared is stale");
    }

    @Test
    void anEditedImportOfTheTailwindStylesheetIsNoticed() throws IOException {
        Map<String, Object> settings = Map.of("atomic-css.tailwind", "classpath:css/app.css");
        prepare(settings);
        application.write("css/part.css", "@utility card { top: 1px }");

        assertThat(application.startJar(settings).current().knownClasses()).contains("card");
    }

    @Test
    void anEditedLibraryIsNoticed() throws IOException {
        String manifest = "{format: 1, shortcuts: {card: %s}}";
        application.write("META-INF/atomic-css/ui.yml", manifest.formatted("p-8"));
        prepare(SETTINGS);
        application.write("META-INF/atomic-css/ui.yml", manifest.formatted("p-9"));

        assertThat(css(application.startFolder(SETTINGS).current())).contains(".card{padding:2.25rem");
    }

    @Test
    void anotherProfileGetsItsOwnSheetFromThePreparedScan(CapturedOutput log) throws IOException {
        prepare(SETTINGS);

        assertThat(application.startJar(with("shortcuts.card=p-9")).current().knownClasses())
                .contains("card");
        assertThat(log).contains("is for another configuration").doesNotContain("the files are scanned now");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMistakeInAnotherProfileStillStopsTheStart(boolean production) throws IOException {
        prepare(SETTINGS);
        Map<String, Object> settings = with("shortcuts.card=no-such-class");
        settings.put("spring.thymeleaf.cache", production);

        assertThatThrownBy(() -> application.startJar(settings))
                .hasStackTraceContaining(ConfigurationException.class.getName())
                .hasMessageContaining("no-such-class is not a utility");
    }

    @Test
    void theStartStillNamesAFrameworkThatTheResetWouldChange() throws IOException {
        prepare(SETTINGS);
        Styles styles = application.startJar(SETTINGS);
        ExistingCssCheck check = new ExistingCssCheck(styles, false);
        check.start();

        assertThat(styles.preparedSheet()).isPresent();
        assertThat(check.warnings()).singleElement().asString().contains("bootstrap.css", "atomic-css.reset: none");
    }

    @Test
    void aDamagedFileIsPassedOver(CapturedOutput log) throws IOException {
        byte[] sheet = prepare(SETTINGS);
        application.write(PreparedSheet.PATH, Arrays.copyOf(sheet, sheet.length - 1));

        assertThat(css(application.startJar(SETTINGS).current()))
                .contains(".p-1{")
                .endsWith("}");
        assertThat(log).contains("atomic-css-sheet.bin is damaged");
    }

    @Test
    void beansThatTheBuildDidNotSeeHaveTheirSay(CapturedOutput log) throws IOException {
        prepare(SETTINGS);

        assertThat(application.startJar(SETTINGS, Customized.class).current().knownClasses())
                .contains("card");
        assertThat(application.startJar(SETTINGS, Supplied.class).current().knownClasses())
                .contains("p-1", "z-[77]");
        assertThat(log).contains("lacks what your beans change in the engine");
    }

    @Test
    void anEngineThatAPostProcessorPutsInPlaceMakesTheSheet() throws IOException {
        Map<String, Object> settings = Map.of();
        prepare(settings);

        assertThat(application.startJar(settings, Replacing.class).current().knownClasses())
                .containsExactly("card");
    }

    @Test
    void theClassesThatTheAotStepAddsLeaveTheSheetCurrent() throws IOException {
        Map<String, Object> settings = with("content.packages=shop");
        byte[] compiled = new ClassPathResource("PreparedSheetTest$Supplied.class", getClass()).getContentAsByteArray();
        application.write("shop/App.class", compiled);
        prepare(settings);
        application.write("shop/App__BeanDefinitions.class", compiled);
        application.write("shop/App$$SpringCGLIB$$0.class", compiled);

        assertThat(application.startJar(settings).preparedSheet()).isPresent();

        application.write("shop/Later.class", compiled);

        assertThat(application.startJar(settings).preparedSheet()).isEmpty();
    }

    @Test
    void theBuildMakesNoSheetThatItCannotVouchFor(CapturedOutput log) throws IOException {
        Path outside = Files.writeString(application.folder().resolve("outside.css"), ".a { top: 0 }");

        assertThat(List.of(
                        application.build(SETTINGS, Customized.class),
                        application.build(with("stylesheets=file:" + outside))))
                .allSatisfy(files -> assertThat(files.getGeneratedFiles(GeneratedFiles.Kind.RESOURCE))
                        .containsKey(PreparedScan.PATH)
                        .doesNotContainKey(PreparedSheet.PATH));
        assertThat(log).contains("outside.css: it can change while the application runs");
    }

    static class Customized {
        @Bean
        AtomicCssCustomizer card() {
            return builder -> builder.configure(registry -> registry.shortcut("card", "p-9"));
        }
    }

    static class Replacing implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof AtomicCss
                    ? AtomicCss.builder()
                            .configure(registry -> registry.rules().fixed("card", "top: 0"))
                            .build()
                    : bean;
        }
    }

    static class Supplied {
        @Bean
        ContentSupplier stored() {
            return () -> List.of("z-[77]");
        }
    }

    /** Returns the sheet's file. */
    private byte[] prepare(Map<String, Object> settings) throws IOException {
        Map<String, InputStreamSource> files =
                application.build(settings).getGeneratedFiles(GeneratedFiles.Kind.RESOURCE);
        for (String path : List.of(PreparedScan.PATH, PreparedSheet.PATH)) {
            application.write(path, files.get(path).getInputStream().readAllBytes());
        }
        return files.get(PreparedSheet.PATH).getInputStream().readAllBytes();
    }

    private static Map<String, Object> with(String setting) {
        Map<String, Object> settings = new HashMap<>(SETTINGS);
        settings.put("atomic-css." + setting.split("=")[0], setting.split("=")[1]);
        return settings;
    }

    private static String css(StylesheetVersion version) {
        return new String(version.linked(null).bytes(false), UTF_8);
    }
}
