package dev.atomiccss.internal.config;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.theme.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The keys that an application and a library have in common, which together make a preset.
 *
 * @param root where the keys stand, for error messages
 * @param components a library's components
 */
record DesignKeys(
        String name, AtomicCssProperties properties, Node root, List<Component> components, Resources resources) {
    List<String> stylesheets() {
        for (String location : properties.stylesheets()) {
            if (!resources.exists(location)) {
                throw root.get("stylesheets")
                        .error("there is no file " + location, "Name one such as classpath:styles/app.css.");
            }
        }
        return properties.stylesheets();
    }

    Preset toPreset(Theme base) {
        ThemeSettings themes = properties.theme().isEmpty()
                ? null
                : new ThemeSettings(root.get("theme").with(properties.theme()), base);
        return new Preset() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Theme theme() {
                return themes == null ? Theme.EMPTY : themes.theme();
            }

            @Override
            public void configure(Registry registry) {
                if (themes != null) {
                    themes.registerVariables(registry);
                }
                RuleSettings.register(properties, root, registry);
                for (int i = 0; i < properties.utilities().size(); i++) {
                    Utility.register(
                            properties.utilities().get(i),
                            root.get("utilities").at(i),
                            theme().scale("colors").keySet(),
                            registry);
                }
                registerLists(registry);
            }
        };
    }

    private void registerLists(Registry registry) {
        registerComponents(registry);
        for (String classes : properties.safelist()) {
            // A comma separates classes in a properties file, but belongs to transition-color,opacity.
            registry.safelist(
                    classes + " " + String.join(" ", root.with(classes).words()));
        }
        registerBlocklist(registry);
        for (AtomicCssProperties.Preflight preflight : properties.preflights()) {
            registry.preflight(preflight.layer(), preflight.css());
        }
        for (Map.Entry<String, Integer> layer : properties.layers().entrySet()) {
            registry.layer(layer.getKey(), layer.getValue());
        }
    }

    /** A library cannot know the application's prefix. Inside a shortcut none is needed, so each class stands for itself. */
    private void registerComponents(Registry registry) {
        for (Component component : components) {
            if (component.whenUsed().isEmpty()) {
                registry.safelist(component.classes());
            }
        }
        if (!components.isEmpty() && !registry.options().prefix().isEmpty()) {
            Set<String> names = components.stream()
                    .flatMap(component -> component.names().stream())
                    .collect(Collectors.toSet());
            registry.shortcut(Pattern.compile("(.+)"), match -> names.contains(match.raw()) ? match.group(1) : null);
        }
    }

    private void registerBlocklist(Registry registry) {
        // Names that follow each other share a blocker, so that a long list costs a class one look-up.
        Map<String, String> messages = new HashMap<>();
        for (AtomicCssProperties.Blocked entry : properties.blocklist()) {
            Pattern pattern = entry.pattern();
            if (pattern == null) {
                if (messages.isEmpty()) {
                    registry.block(messages::get);
                }
                messages.putIfAbsent(requireNonNull(entry.name()), entry.message());
            } else {
                messages = new HashMap<>();
                registry.block(name -> {
                    Match match = Match.of(pattern, name, name, Theme.EMPTY);
                    return match == null ? null : match.fill(entry.message());
                });
            }
        }
    }
}
