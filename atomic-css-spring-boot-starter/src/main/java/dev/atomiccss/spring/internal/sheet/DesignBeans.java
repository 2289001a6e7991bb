package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spring.AtomicCssCustomizer;
import dev.atomiccss.style.Css;
import java.util.List;

/** What the application adds to its engine in Java, each kind in the order of its beans. */
public record DesignBeans(List<Preset> presets, List<Css> styles, List<AtomicCssCustomizer> customizers) {
    /** For an engine that the configuration alone describes. */
    public static final DesignBeans NONE = new DesignBeans(List.of(), List.of(), List.of());

    boolean isEmpty() {
        return presets.isEmpty() && styles.isEmpty() && customizers.isEmpty();
    }

    AtomicCss engine(Setup setup, EntryStylesheet entry) {
        AtomicCss.Builder builder = setup.builder(entry, presets);
        for (Css style : styles) {
            builder.style(style);
        }
        for (AtomicCssCustomizer customizer : customizers) {
            customizer.customize(builder);
        }
        return builder.build();
    }
}
