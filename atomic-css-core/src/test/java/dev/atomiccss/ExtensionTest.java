package dev.atomiccss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.spi.Blocker;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExtensionTest {
    private static AtomicCss wind(Consumer<Registry> configurer) {
        return AtomicCss.builder().preset(Presets.wind3()).configure(configurer).build();
    }

    private record Named(String name, List<String> requires, List<String> conflicts, String successor)
            implements Preset {
        static Named requiring(String name, String... others) {
            return new Named(name, List.of(others), List.of(), null);
        }

        @Override
        public void configure(Registry registry) {
            registry.rules().fixed("winner", "content:'" + name + "'");
            registry.block(Blocker.of(("no-" + name)::equals, name));
        }
    }

    @Test
    void theCoreHasNoUtilitiesOfItsOwn() {
        AtomicCss engine = AtomicCss.builder()
                .configure(registry -> {
                    registry.rules().fixed("m-1", "margin: 0.25rem");
                    registry.rules()
                            .pattern(
                                    Pattern.compile("m-(\\d+)"),
                                    match -> List.of(Style.of("margin", match.group(1) + "px")));
                    registry.variants().add("hover", Variant.selector("&:hover"));
                })
                .build();

        assertThat(engine.generate(List.of("m-1", "m-4", "hover:m-2", "p-4"), SheetOptions.DEFAULT.minify(true))
                        .css())
                .isEqualTo(".m-1{margin:0.25rem;}.hover\\:m-2:hover{margin:2px;}.m-4{margin:4px;}");
    }

    @Test
    void aRuleSeesTheThemeAndTheRawClass() {
        AtomicCss engine = wind(registry -> registry.rules()
                .family(
                        "tag",
                        match -> List.of(Style.of("content", "'" + match.raw() + "'")
                                .and("color", match.theme().color(match.value())))));

        assertThat(Engines.css(engine, "first:tag-red-500"))
                .isEqualTo("&:first-child{content:'first:tag-red-500';color:#ef4444;}");
    }

    @Test
    void aRuleIsAskedForEachClassOfASheetEvenIfItDeclinedOne() {
        AtomicCss engine = wind(registry -> registry.rules()
                .family("p", match -> match.raw().startsWith("last:") ? List.of(Style.of("top", "0")) : List.of()));

        assertThat(Engines.sheet(engine, "p-4 last:p-4 first:p-4"))
                .isEqualTo(".p-4{padding:1rem;}.first\\:p-4:first-child{padding:1rem;}.last\\:p-4:last-child{top:0;}");
    }

    @Test
    void aRuleThatIgnoresVariantsIsAskedOnceForAllOfThem() {
        List<String> asked = new ArrayList<>();
        AtomicCss engine = wind(registry -> {
            registry.rules().ignoreVariants();
            registry.rules().family("tag", match -> {
                asked.add(match.value());
                return List.of(Style.of("top", "0"));
            });
        });

        assertThat(Engines.sheet(engine, "tag-a first:tag-a !tag-a"))
                .isEqualTo(".\\!tag-a{top:0 !important;}.tag-a{top:0;}.first\\:tag-a:first-child{top:0;}");
        assertThat(asked).containsExactly("a");
    }

    @Test
    void atRulesThatDifferOnlyInCaseKeepOneOrder() {
        String lower = "[@container_a]:p-1 [@container_a]:z-1";
        String upper = "[@container_A]:m-1";

        assertThat(Engines.sheet(Engines.WIND, upper + " " + lower))
                .isEqualTo(Engines.sheet(Engines.WIND, lower) + Engines.sheet(Engines.WIND, upper))
                .contains("@container A{");
    }

    @Test
    void aRuleThatFailsAffectsNoOtherClass() {
        AtomicCss engine = wind(registry -> registry.rules().fixed("boom", match -> {
            throw new IllegalStateException("broken");
        }));

        assertThat(Engines.sheet(engine, "boom p-4")).isEqualTo(".p-4{padding:1rem;}");
        assertThat(engine.explain("boom").reason().orElseThrow()).contains("broken");
    }

    @Test
    void hooksRunBeforeMatchingAndAfterGeneration() {
        AtomicCss engine = wind(registry -> {
            registry.beforeMatching(
                    candidate -> candidate.withName(candidate.name().replace("pad", "p")));
            registry.afterGeneration(Variant.declarations(
                    declaration -> declaration.withValue(declaration.value().replace("rem", "em"))));
        });

        assertThat(engine.explain("pad-4").css()).isEqualTo(".pad-4{padding:1em;}");
    }

    @Test
    void theSeparatorCanChange() {
        AtomicCss engine =
                AtomicCss.builder().preset(Presets.wind3()).separators("__").build();

        assertThat(Engines.sheet(engine, "hover__p-4 hover:p-4 hover-p-4"))
                .isEqualTo(".hover__p-4:hover{padding:1rem;}");
    }

    @Test
    void extractorsRunInOrderAndCanReplaceTheStandardOne() {
        AtomicCss engine = wind(registry -> {
            registry.clearExtractors();
            registry.extractor((text, sink) -> sink.accept("p-" + text.length()));
            registry.extractor((text, sink) -> sink.accept("m-1"));
        });

        assertThat(engine.extract("flex")).containsExactly("p-4", "m-1");
    }

    @Test
    void optionsLeaveOutMinifyAndScope() {
        AtomicCss engine = wind(registry -> registry.safelist("m-{1..2}"));

        assertThat(engine.generate(
                                List.of("dark:p-4"),
                                Engines.RULES_ONLY.safelist(false).scope(".app"))
                        .css())
                .isEqualTo(".dark .app .dark\\:p-4{padding:1rem;}");
        assertThat(engine.generate(List.of()).layers()).containsExactly("preflights", "default");
        assertThat(engine.generate(List.of()).layer("default"))
                .isEqualTo(".m-1{margin:0.25rem;}\n.m-2{margin:0.5rem;}\n");
    }

    @Test
    void presetsApplyOnceEachInDependencyOrderAndTheirListsAddUp() {
        AtomicCss engine = AtomicCss.builder()
                .preset(Named.requiring("b", "a"))
                .preset(Named.requiring("a"))
                .preset(Named.requiring("a"))
                .build();

        assertThat(engine.presets()).containsExactly("a", "b", "application");
        assertThat(Engines.css(engine, "winner")).isEqualTo("&{content:'b';}");
        assertThat(List.of("no-a", "no-b"))
                .allMatch(name -> engine.explain(name).blocked());
    }

    @Test
    void presetsThatDoNotFitAreNamed() {
        assertThatThrownBy(() ->
                        AtomicCss.builder().preset(Named.requiring("a", "b")).build())
                .hasMessageContaining("a requires b, which is missing");
        assertThatThrownBy(() -> AtomicCss.builder()
                        .preset(Named.requiring("a", "b"))
                        .preset(Named.requiring("b", "a"))
                        .build())
                .hasMessageContaining("a -> b -> a");
        assertThatThrownBy(() -> AtomicCss.builder()
                        .preset(new Named("a", List.of(), List.of("mini"), null))
                        .preset(Presets.wind3())
                        .build())
                .hasMessageContaining("a conflicts with mini");
    }

    @Test
    void aDeprecatedPresetWarnsWithItsSuccessor() {
        List<String> logged = new ArrayList<>();
        java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.atomiccss");
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            AtomicCss.builder()
                    .preset(new Named("old", List.of(), List.of(), "new"))
                    .build();
        } finally {
            logger.setFilter(null);
        }

        assertThat(logged).containsExactly("The preset old is deprecated; use new instead");
    }
}
