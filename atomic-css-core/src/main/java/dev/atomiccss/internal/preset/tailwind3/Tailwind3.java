package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tailwind CSS 3.
 *
 * @param disabled the core plugins that are switched off, in kebab case; {@code preflight} is the reset
 * @param darkBySelector whether the dark element is dark itself, as under Tailwind's strategy {@code selector}; under
 *     {@code class}, only what is inside it is
 */
public record Tailwind3(Set<String> disabled, boolean darkBySelector) implements Preset {
    /** The layer of {@code container}, of the plugins' components, and of {@code @layer components}. */
    public static final String COMPONENTS = "components";

    /** The layer of every class that has a variant. */
    static final String VARIANTS = "variants";

    /** The name of the core plugin that is the reset. */
    public static final String PREFLIGHT = "preflight";

    /** A class order has no use for the rank of at-rules, so that marks a component in the layer of the variants. */
    static final int COMPONENT_RANK = -1;

    /** Returns the names that {@link #disabled} may hold. */
    public static List<String> corePlugins() {
        return Stream.concat(
                        Stream.of(PREFLIGHT, "container"),
                        PluginRow.ALL.stream().map(PluginRow::plugin))
                .distinct()
                .toList();
    }

    @Override
    public String name() {
        return "tailwind3";
    }

    @Override
    public List<String> conflicts() {
        return List.of("wind3", "mini", "tailwind4");
    }

    @Override
    public DarkMode darkMode() {
        return DarkMode.MEDIA;
    }

    @Override
    public Theme theme() {
        return DefaultTheme.THEME;
    }

    @Override
    public void configure(Registry registry) {
        Theme theme = registry.theme();
        String prefix = registry.options().prefix();
        registry.layer(COMPONENTS, -15);
        registry.layer(VARIANTS, 10);
        registry.rules().ignoreVariants();
        registry.rules().prefix(prefix);
        if (!disabled.contains("container")) {
            Container.register(registry.rules(), theme);
        }
        Utilities.register(registry.rules(), disabled, prefix);
        TailwindVariants.register(registry, darkBySelector);
        registry.exemptFromImportant(style ->
                COMPONENTS.equals(style.order().layer()) || style.order().parent() == COMPONENT_RANK);
        if (!disabled.contains(PREFLIGHT)) {
            registry.preflight(Layers.RESET, Base.reset(theme));
        }
        registry.preflight(Layers.PREFLIGHTS, Base.variables(theme));
    }
}
