package dev.atomiccss.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.ContentSupplier;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.support.GenericApplicationContext;

class ContentSupplierTest {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(AtomicCssAutoConfiguration.class));

    @Test
    void aSupplierIsAskedWhenAllBeansAreReadyThoughOneNeededTheSheet() {
        List<String> store = new ArrayList<>();

        runner.withBean(ContentSupplier.class, () -> () -> List.copyOf(store))
                .withInitializer(context -> ((GenericApplicationContext) context)
                        .registerBean("early", String.class, () -> {
                            String version =
                                    context.getBean(Styles.class).current().version();
                            store.add("p-[11px]");
                            return version;
                        }))
                .run(context -> assertThat(
                                context.getBean(Styles.class).current().known().matched())
                        .contains("p-[11px]"));
    }

    @Test
    void aSupplierMayNeedTheSheetItself() {
        runner.withInitializer(context -> ((GenericApplicationContext) context)
                        .registerBean(
                                ContentSupplier.class,
                                () -> () -> List.of("p-[11px] "
                                        + context.getBean(Styles.class)
                                                .current()
                                                .version())))
                .run(context -> assertThat(
                                context.getBean(Styles.class).current().known().matched())
                        .contains("p-[11px]"));
    }
}
