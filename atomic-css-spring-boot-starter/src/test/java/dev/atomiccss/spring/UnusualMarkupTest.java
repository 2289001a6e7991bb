package dev.atomiccss.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.internal.sheet.HostPages;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.thymeleaf.AtomicDialect;
import dev.atomiccss.style.Css;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.context.LazyContextVariable;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/** Markup and models that are rare, but that work without the starter. */
class UnusualMarkupTest {
    private static final String COMPUTED = "<p th:class='${c}'>x</p>";
    private static final String PRELOAD =
            "<link rel='preload' as='style' href='/atomic.css' onload=\"this.rel='stylesheet'\">";
    private static final Map<String, Object> MODEL = Map.of("c", "w-[37%]");

    @ParameterizedTest
    @ValueSource(strings = {"auto", "style"})
    void aClosingTagHasNoClasses(String fragments) {
        String stored = "<b>hi</b class='w-[37%]'>";

        assertThat(render(
                        Map.of("dynamic", Map.of("fragments", fragments)), "<div>[(${h})]</div>", Map.of("h", stored)))
                .isEqualTo("<div>" + stored + "</div>");
    }

    @Test
    void aLazyVariableIsLoadedOnlyForAStyleThatNothingElseHas() {
        Css style = Css.style().set("top", 7);
        AtomicInteger loads = new AtomicInteger();
        Object lazy = new LazyContextVariable<Css>() {
            @Override
            protected Css loadValue() {
                return Css.style().set("top", 8 * loads.incrementAndGet());
            }
        };
        Map<String, Object> model = Map.of("lazy", lazy, "card", style, "h", "<b class=css-0123456789abcdef>");

        assertThat(render(Map.of(), "<p th:class='${card}' th:utext='${h}'></p>", model))
                .contains("top:7px");
        assertThat(loads).hasValue(0);
        assertThat(render(Map.of(), "<p th:class='${lazy}'></p>", model)).contains("top:8px");
    }

    @Test
    void whatAPageAddsDoesNotFollowItsLinkIntoNoscript() {
        String head = "<head>" + PRELOAD + "<noscript><link rel='stylesheet' href='/atomic.css'></noscript></head>";

        assertThat(render(Map.of(), head + COMPUTED, MODEL))
                .containsPattern("<noscript><link[^>]+></noscript><style[^>]*>[^<]+37%");
        assertThat(render(Map.of(), head + "<script></script>", MODEL))
                .containsPattern("</noscript><script[^>]+atomic.css");
    }

    @Test
    void aLinkThatIsNoStylesheetStaysAsItIsWritten() {
        String page = "<head>" + PRELOAD + "</head>";

        assertThat(render(Map.of("link", "manual"), page, MODEL)).isEqualTo(page);
        assertThat(render(Map.of(), PRELOAD, MODEL)).isEqualTo(PRELOAD);
    }

    @Test
    void tagsInRawTextAreText() {
        String template = "<script type='text/template'><style>a{}</style></script>";

        assertThat(render(Map.of(), "<head>" + template + "</head>", MODEL)).contains(template + "<link");
        assertThat(render(Map.of(), "<textarea><style>a{}</style>" + COMPUTED + "</textarea>", MODEL))
                .isEqualTo("<textarea><style>a{}</style><p class='w-[37%]'>x</p></textarea>");
    }

    @Test
    void aHeadThatIsOmittedEndsAtTheFirstContent() {
        SpringTemplateEngine engine = engine(Map.of());
        String page = "<!DOCTYPE html><title>t</title><main><style>b{}</style></main><script>1</script>";

        // Tags that never change are remembered from the second rendering on.
        for (int i = 0; i < 4; i++) {
            assertThat(engine.process(page, WebContexts.of(MODEL)))
                    .contains("</title><link")
                    .endsWith("<main><style>b{}</style></main><script>1</script>");
        }
    }

    private static String render(Map<String, Object> settings, String template, Map<String, Object> model) {
        return engine(settings).process(template, WebContexts.of(model));
    }

    private static SpringTemplateEngine engine(Map<String, Object> settings) {
        Styles styles = ProductionStyles.of(settings);
        StringTemplateResolver templates = new StringTemplateResolver();
        templates.setCacheable(true);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(templates);
        engine.addDialect(new AtomicDialect(() -> styles, () -> Optional.of(new HostPages(styles)), ""));
        return engine;
    }
}
