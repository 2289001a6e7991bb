package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.spring.internal.sheet.PreparedSheet;
import dev.atomiccss.spring.internal.sheet.SpringResources;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;
import org.springframework.core.io.DefaultResourceLoader;

/**
 * Builds an engine and throws it away, on Spring Boot's background thread. Most of what the real one costs is class
 * loading, which the main thread is then spared. Spring Boot 3 has no such hook, and never loads this class.
 */
final class EnginePreinitializer implements BackgroundPreinitializer {
    @Override
    public void preinitialize() {
        DefaultResourceLoader loader = new DefaultResourceLoader();
        if (loader.getResource(PreparedSheet.PATH).exists()) {
            return;
        }
        Setup.read(
                        AtomicCssProperties.PREFIX,
                        // With no key, the binder would not be loaded.
                        Map.of("enabled", "true"),
                        List.of(),
                        new SpringResources(loader),
                        true)
                .builder(List.of())
                .build();
    }
}
