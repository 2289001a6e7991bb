package dev.atomiccss.spring.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.ProductionStyles;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.support.GenericApplicationContext;

class StylesTest {
    private final Styles styles = ProductionStyles.of(Map.of("content", Map.of("inline", "p-[77px]")));

    @Test
    void withNoServerTheSheetIsMadeWithTheBeans() {
        styles.afterSingletonsInstantiated();

        assertThat(styles.monitor().builds()).isEqualTo(1);
    }

    @Test
    void aServerOpensItsPortFirstAndIsReadyWithTheSheet() {
        styles.yieldToServer();
        styles.afterSingletonsInstantiated();
        assertThat(styles.monitor().builds()).isZero();

        styles.onApplicationEvent(new ApplicationReadyEvent(
                new SpringApplication(), new String[0], new GenericApplicationContext(), Duration.ZERO));

        assertThat(styles.monitor().builds()).isEqualTo(1);
    }

    @Test
    void aRequestBeforeThatGetsTheWholeSheet() {
        styles.yieldToServer();
        styles.afterSingletonsInstantiated();

        assertThat(styles.current().known().matched()).contains("p-[77px]");
    }

    @Test
    void aLinkChangesWithAVariableThatOnlyItsClassesUse() {
        assertThat(linkWithBrand("red")).isEqualTo(linkWithBrand("red")).isNotEqualTo(linkWithBrand("blue"));
    }

    private static String linkWithBrand(String color) {
        StylesheetVersion version = ProductionStyles.of(
                        Map.of("presets", "tailwind4", "theme", Map.of("colors", Map.of("unspelled", color))))
                .current();
        return version.linked(LinkCodec.pack(List.of("bg-" + "unspelled"))).version();
    }
}
