package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Presets;
import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;

/**
 * Builds an engine and throws it away, on Spring Boot's background thread. Most of what the real one costs is class
 * loading, which the main thread is then spared. Spring Boot 3 has no such hook, and never loads this class.
 */
final class EnginePreinitializer implements BackgroundPreinitializer {
    @Override
    public void preinitialize() {
        AtomicCss.builder().preset(Presets.wind3()).build();
    }
}
