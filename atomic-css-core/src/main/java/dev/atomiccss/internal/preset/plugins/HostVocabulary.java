package dev.atomiccss.internal.preset.plugins;

import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Style;
import java.util.List;
import java.util.stream.IntStream;

/** The vocabulary that a plugin's classes stand beside. It decides how they are spelled and where they print. */
enum HostVocabulary {
    /** Sorts them among its utilities, by their properties. Its prefix is a variant. */
    TAILWIND4,
    /** Prints them before its utilities, with the other components. */
    TAILWIND3,
    /** Any other. They get a layer before the application's stylesheets. */
    WIND3;

    private static final String OWN_LAYER = "plugins";
    private static final int OWN_LAYER_ORDER = -30;

    /** Finds the vocabulary, and prepares the preset's table for it. */
    static HostVocabulary join(Registry registry) {
        HostVocabulary host = registry.uses("tailwind4") ? TAILWIND4 : registry.uses("tailwind3") ? TAILWIND3 : WIND3;
        registry.rules().prefix(host.prefix(registry));
        if (host == WIND3) {
            registry.layer(OWN_LAYER, OWN_LAYER_ORDER);
        }
        return host;
    }

    String prefix(Registry registry) {
        return this == TAILWIND4 ? "" : registry.options().prefix();
    }

    /** Places the styles of one class so that they keep their order, from a rank on. */
    List<Style> component(int rank, List<Style> styles) {
        if (this == TAILWIND4) {
            return List.copyOf(styles);
        }
        String layer = this == TAILWIND3 ? "components" : OWN_LAYER;
        return IntStream.range(0, styles.size())
                .mapToObj(i -> styles.get(i).inLayer(layer).ranked(rank + i))
                .toList();
    }
}
