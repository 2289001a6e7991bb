package dev.atomiccss.spring.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.internal.config.Setup;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.DefaultResourceLoader;

class StylesTest {
    private final Styles styles = styles();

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

    private static Styles styles() {
        DefaultResourceLoader loader = new DefaultResourceLoader();
        Setup setup = Setup.read(
                "", Map.of("content", Map.of("inline", "p-[77px]")), List.of(), new SpringResources(loader), true);
        return new Styles(
                setup.builder(List.of()).build(),
                setup,
                new ApplicationFiles(loader, new StandardEnvironment(), setup),
                null,
                List::of,
                false);
    }
}
