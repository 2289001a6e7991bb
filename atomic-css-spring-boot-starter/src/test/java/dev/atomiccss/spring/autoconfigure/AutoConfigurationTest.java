package dev.atomiccss.spring.autoconfigure;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.PropertiesBinder;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spring.AtomicCssCustomizer;
import dev.atomiccss.spring.ContentSupplier;
import dev.atomiccss.spring.StylesheetLink;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.thymeleaf.AtomicDialect;
import dev.atomiccss.spring.internal.thymeleaf.PageHandler;
import dev.atomiccss.spring.internal.thymeleaf.TemplateHelpers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.actuate.context.properties.ConfigurationPropertiesReportEndpoint;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.thymeleaf.spring6.SpringTemplateEngine;

class AutoConfigurationTest {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(AtomicCssAutoConfiguration.class));

    @TempDir
    Path folder;

    /** Later files win, as a profile's does. */
    private WebApplicationContextRunner withYaml(String... files) throws IOException {
        WebApplicationContextRunner configured = runner;
        for (String yaml : files) {
            Path file = Files.writeString(Files.createTempFile(folder, "application", ".yml"), yaml);
            PropertySource<?> source = new YamlPropertySourceLoader()
                    .load(file.toString(), new FileSystemResource(file))
                    .get(0);
            configured = configured.withInitializer(
                    context -> context.getEnvironment().getPropertySources().addFirst(source));
        }
        return configured;
    }

    private static String css(ApplicationContext context, String name) {
        return context.getBean(AtomicCss.class).explain(name).css();
    }

    @Test
    void readsTheSpellingsThatMigrateWrites() throws IOException {
        withYaml("""
                atomic-css:
                  presets: [tailwind3, typography]
                  theme:
                    colors:
                      ink: {"0": "#012345",
                        "1": "#fff"}
                    width:
                      "4.5": 7px
                      "[a.b]": 8px
                    content:
                      price: '"$\\00007bprice}"'
                  typography:
                    css:
                      "[a[href]:hover, .x]": "top: 1px;"
                """).run(context -> {
            assertThat(css(context, "bg-ink-0")).contains("1 35 69");
            assertThat(css(context, "w-4.5") + css(context, "w-a.b")).contains("7px", "8px");
            assertThat(css(context, "content-price")).contains("$\\00007bprice}");
            assertThat(css(context, "prose")).contains("a[href]:hover");
        });
    }

    @Test
    void yamlIsReadAsItWasTyped() throws IOException {
        withYaml("""
                atomic-css:
                  safelist: grid-cols-[1fr,2fr] p-{1..2}
                  theme:
                    width: {"1/2": 49%}
                    spacing: {1.5: 7px}
                    z-index: {top: 010}
                    line-height: {odd: 1.10}
                    fontFamily: {sans: [Inter, sans-serif]}
                    colors: {brand: {DEFAULT: "${brand:#010203}", 500: "#fff"}}
                  rules: [{pattern: 'x-(\\d+)', css: "top: $1px"}]
                """).run(context -> {
            assertThat(Stream.of(
                                    "w-1/2",
                                    "p-1.5",
                                    "z-top",
                                    "leading-odd",
                                    "font-sans",
                                    "bg-brand/50",
                                    "bg-brand-500/50",
                                    "x-3")
                            .map(name -> css(context, name).replaceAll(".*\\{|;}", "")))
                    .containsExactly(
                            "width:49%",
                            "padding:7px",
                            "z-index:010",
                            "line-height:1.10",
                            "font-family:Inter,sans-serif",
                            "background-color:rgb(1 2 3 / 0.5)",
                            "background-color:rgb(255 255 255 / 0.5)",
                            "top:3px");
            assertThat(context.getBean(AtomicCss.class).generate(List.of()).matched())
                    .contains("grid-cols-[1fr,2fr]", "p-2");
        });
    }

    @Test
    void profilesMergeMapsAndReplaceLists() throws IOException {
        withYaml(
                        "atomic-css: {safelist: [m-1, m-2], shortcuts: {a: flex, z: flex}}",
                        "atomic-css: {safelist: [m-3], shortcuts: {z: grid}}")
                .run(context -> {
                    assertThat(context.getBean(AtomicCss.class)
                                    .generate(List.of("a", "z"))
                                    .css())
                            .contains(".a{display:flex;}", ".z{display:grid;}", ".m-3")
                            .doesNotContain(".m-1", ".m-2");
                });
    }

    @Test
    void environmentVariablesWork() {
        Map<String, Object> variables = Map.of(
                "ATOMICCSS_DARKMODE", "media", "ATOMIC_CSS_DYNAMIC_MAX_CLASSES", "7", "ATOMIC_CSS_SOMETHING_ELSE", "x");

        runner.withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new SystemEnvironmentPropertySource("variables", variables)))
                .run(context -> {
                    assertThat(css(context, "dark:flex")).startsWith("@media");
                    assertThat(context.getBean(Setup.class).serving().maxClasses())
                            .isEqualTo(7);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            theme.colors.brand.500: #3b82f6 => atomic-css.theme.colors.brand.500: YAML reads #3b82f6 as a comment. => Quote the value: "#3b82f6".
            theme.colors.ink: 012345 => atomic-css.theme.colors.ink: "012345" is not a colour. => Did you mean "#012345"?
            dark-mod: media => atomic-css.dark-mod: there is no such key. => Did you mean dark-mode?
            enabled: flase => atomic-css.enabled: "flase" is not one of true, false, yes, no, on, off. => Did you mean false?
            shortcuts.btn: px-4 rouned => atomic-css.shortcuts.btn: rouned is not a utility. => Did you mean rounded?
            """)
    void aMistakeStopsStartUpWithKeyCauseAndFix(String yaml, String description, String action) throws IOException {
        withYaml("atomic-css:\n  " + yaml + "\n").run(context -> {
            FailureAnalysis analysis = new ConfigurationFailureAnalyzer().analyze(context.getStartupFailure());

            assertThat(List.of(analysis.getDescription(), analysis.getAction())).containsExactly(description, action);
        });
    }

    @Test
    void beansAddToTheEngineAndTheApplicationWins() {
        runner.withPropertyValues("atomic-css.shortcuts.a=flex")
                .withBean(
                        Preset.class,
                        () -> Preset.of(
                                "own", registry -> List.of("a", "z").forEach(name -> registry.shortcut(name, "grid"))))
                .withBean(AtomicCssCustomizer.class, () -> builder -> builder.important(true))
                .withBean(ContentSupplier.class, () -> () -> List.of("<p class='a z'>"))
                .run(context -> assertThat(
                                context.getBean(Styles.class).current().known().css())
                        .contains(".a{display:flex !important;}", ".z{display:grid !important;}"));
    }

    @Test
    void onlyTheValueThatWinsNeedsItsPlaceholder() throws IOException {
        String unresolved = "atomic-css: {theme: {colors: {brand: '${NO_SUCH_BRAND}'}}}";
        String plain = "atomic-css: {theme: {colors: {brand: teal}}}";

        withYaml(unresolved, plain)
                .run(context -> assertThat(css(context, "bg-brand")).contains("teal"));
        withYaml(plain, unresolved)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("NO_SUCH_BRAND"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"typography", "forms", "core-plugins", "add"})
    void besideAnOwnEngineAMistakeInTheEnginesKeysStopsNothing(String key) {
        runner.withBean(AtomicCss.class, () -> AtomicCss.builder().build())
                .withPropertyValues("atomic-css." + key + ".nothing=1")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void aContextPathOfOneSlashNamesNoHost() {
        runner.withPropertyValues("server.servlet.context-path=/")
                .run(context ->
                        assertThat(context.getBean(StylesheetLink.class).href()).startsWith("/atomic.css?v="));
    }

    @Test
    void anOwnEngineAndAnOwnTemplateEngineAreUsed() {
        AtomicCss own = AtomicCss.builder().build();

        runner.withBean(AtomicCss.class, () -> own)
                .withBean(SpringTemplateEngine.class)
                .run(context -> {
                    assertThat(context.getBean(Styles.class).engine()).isSameAs(own);
                    assertThat(context.getBean(SpringTemplateEngine.class).getDialects())
                            .hasAtLeastOneElementOfType(AtomicDialect.class);
                });
    }

    @Test
    void aCustomizerMayNeedATemplateEngineThatRendersEarly() {
        runner.withUserConfiguration(EarlyRendering.class).run(context -> {
            assertThat(context.getBean(AtomicCss.class).explain("mailed").matched())
                    .isTrue();
            assertThat(context.getBean(SpringTemplateEngine.class).getDialects())
                    .hasAtLeastOneElementOfType(AtomicDialect.class);
        });
    }

    static class EarlyRendering {
        @Bean
        SpringTemplateEngine own() {
            return new SpringTemplateEngine();
        }

        @Bean
        AtomicCssCustomizer customizer(SpringTemplateEngine own) {
            own.getConfiguration();
            return builder -> builder.configure(registry -> registry.shortcut("mailed", "p-1"));
        }
    }

    @Test
    void disablingRemovesEverything() {
        runner.withPropertyValues("atomic-css.enabled=false")
                .run(context -> assertThat(context.getBeanDefinitionNames())
                        .noneMatch(name -> name.toLowerCase(Locale.ROOT).contains("atomic")));
    }

    @Test
    void withNoServerAndNoThymeleafThereIsStillAnEngine() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(AtomicCssAutoConfiguration.class))
                .withClassLoader(new FilteredClassLoader(
                        "org.thymeleaf",
                        "org.springframework.web",
                        "jakarta.servlet",
                        "io.micrometer",
                        "org.springframework.boot.actuate"))
                .run(context -> assertThat(context)
                        .hasSingleBean(AtomicCss.class)
                        .doesNotHaveBean("atomicCssDialect")
                        .doesNotHaveBean("atomicCssController"));
    }

    @Test
    void actuatorShowsTheBoundProperties() {
        runner.withPropertyValues(
                        "atomic-css.dynamic.maxClasses=7",
                        "atomic-css.theme.width.1/2=49%",
                        "atomic-css.rules[0].pattern=x-(.)",
                        "atomic-css.rules[0].css=top: $1px")
                .run(context -> {
                    ConfigurationPropertiesReportEndpoint endpoint =
                            new ConfigurationPropertiesReportEndpoint(List.of(), Show.ALWAYS);
                    endpoint.setApplicationContext(context);

                    assertThat(endpoint.configurationPropertiesWithPrefix("atomic-css").getContexts().values().stream()
                                    .flatMap(each -> each.getBeans().values().stream()))
                            .singleElement()
                            .satisfies(bean -> assertThat(bean.getProperties().toString())
                                    .contains("path=/atomic.css", "maxClasses=7", "1/2=49%", "pattern=x-(.)"));
                });
    }

    @ConfigurationProperties("other")
    record Other(@DefaultValue("3") int size, List<String> names) {}

    @EnableConfigurationProperties(Other.class)
    static class WithOther {}

    @Test
    void otherPropertiesAreBoundAsEver() {
        runner.withUserConfiguration(WithOther.class)
                .withPropertyValues("other.names=a b,c")
                .run(context -> assertThat(context.getBean(Other.class)).isEqualTo(new Other(3, List.of("a b", "c"))));
    }

    @Test
    void aPrefixWithNothingUnderItGivesTheDefaults() throws IOException {
        withYaml("atomic-css:\n")
                .run(context -> assertThat(context.getBean(AtomicCssProperties.class))
                        .isEqualTo(PropertiesBinder.bind("", Map.of())));
    }

    @Test
    void ourAnalysisComesBeforeThatOfTheBinder() {
        assertThat(SpringFactoriesLoader.forDefaultResourceLocation()
                        .load(FailureAnalyzer.class, (type, name, needsArguments) -> {}))
                .map(analyzer -> analyzer.getClass().getSimpleName())
                .containsSubsequence("ConfigurationFailureAnalyzer", "BindFailureAnalyzer");
    }

    @Test
    void aNativeImageKeepsWhatItNeeds() {
        RuntimeHints hints = new RuntimeHints();
        new AtomicCssRuntimeHints().registerHints(hints, null);

        assertThat(hints)
                .matches(RuntimeHintsPredicates.resource().forResource("META-INF/atomic-css/kit.yml"))
                .matches(RuntimeHintsPredicates.reflection()
                        .onType(PageHandler.class)
                        .withMemberCategory(MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS))
                .matches(RuntimeHintsPredicates.reflection()
                        .onType(AtomicCssProperties.Rule.class)
                        .withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS))
                .matches(RuntimeHintsPredicates.reflection().onMethodInvocation(TemplateHelpers.class, "merge"));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.atomiccss.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.atomiccss.spring"));
    }
}
