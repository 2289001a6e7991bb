package dev.atomiccss.internal.config;

import dev.atomiccss.internal.config.AtomicCssProperties.Add;
import dev.atomiccss.internal.config.AtomicCssProperties.Allow;
import dev.atomiccss.internal.config.AtomicCssProperties.Content;
import dev.atomiccss.internal.config.AtomicCssProperties.CorePlugins;
import dev.atomiccss.internal.config.AtomicCssProperties.Dynamic;
import dev.atomiccss.internal.config.AtomicCssProperties.Inspector;
import dev.atomiccss.internal.config.AtomicCssProperties.Libraries;
import dev.atomiccss.internal.config.AtomicCssProperties.Reset;
import java.util.List;
import java.util.Map;

/**
 * What a configuration with no keys binds to. The binder would first have a cold JVM generate a proxy for each kind of
 * annotation. A test holds the two to the same result.
 */
final class DefaultProperties {
    static final AtomicCssProperties ALL = new AtomicCssProperties(
            /* enabled= */ true,
            /* path= */ "/atomic.css",
            Serving.Link.AUTO,
            /* nonceAttribute= */ "cspNonce",
            new Dynamic(Allow.VALUES, 10_000, true, Serving.Fragments.AUTO, true),
            /* runtime= */ false,
            new Inspector(null, "/atomic-css/inspector"),
            /* reload= */ null,
            List.of(PresetName.WIND3),
            /* tailwind= */ null,
            Reset.TAILWIND,
            /* prefix= */ "",
            /* darkMode= */ null,
            /* darkSelector= */ ".dark",
            /* lightSelector= */ ".light",
            /* important= */ "false",
            /* separators= */ List.of(":", "-"),
            /* cssLayers= */ false,
            new CorePlugins(List.of()),
            /* packages= */ List.of(),
            new Content(List.of(), List.of(), List.of(), List.of()),
            new Libraries(List.of()),
            /* attributify= */ null,
            /* theme= */ Map.of(),
            /* shortcuts= */ Map.of(),
            /* dynamicShortcuts= */ List.of(),
            /* rules= */ List.of(),
            /* utilities= */ List.of(),
            /* variants= */ List.of(),
            /* safelist= */ List.of(),
            /* blocklist= */ List.of(),
            /* preflights= */ List.of(),
            /* layers= */ Map.of(),
            /* stylesheets= */ List.of(),
            new Add("", "", ""),
            /* icons= */ null,
            /* forms= */ null,
            /* typography= */ null);

    private DefaultProperties() {}
}
