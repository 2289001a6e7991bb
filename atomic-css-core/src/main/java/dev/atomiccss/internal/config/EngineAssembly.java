package dev.atomiccss.internal.config;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Presets;
import dev.atomiccss.internal.preset.attributify.Attributify;
import dev.atomiccss.internal.preset.tailwind4.Tailwind4;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns a checked configuration into the presets and settings of an engine.
 *
 * @param designs those of the libraries, and last the application's
 */
record EngineAssembly(
        AtomicCssProperties properties,
        List<DesignKeys> designs,
        Optional<Attributify> attributify,
        Resources resources) {
    /** Returns a new builder. The extra presets come after the libraries, and before the application's design. */
    AtomicCss.Builder builder(EntryStylesheet entry, List<Preset> extra) {
        List<Preset> builtIn = builtIn(entry);
        AtomicCss.Builder builder = AtomicCss.builder();
        addAll(builder, builtIn);
        if (extra.isEmpty()) {
            warnIfNoUtilities(
                    properties.presets(), designs.get(designs.size() - 1).root());
        }
        // The scales of mini are accepted with no vocabulary too, but Tailwind would not read them all.
        boolean tailwind = isTailwind();
        Theme base = tailwind ? Theme.EMPTY : Presets.mini().theme();
        for (Preset preset : Stream.concat(builtIn.stream(), extra.stream()).toList()) {
            base = base.merge(preset.theme());
        }
        for (int i = 0; i < designs.size(); i++) {
            if (i == designs.size() - 1) {
                addAll(builder, extra);
            }
            Preset preset = designs.get(i).toPreset(base);
            builder.preset(preset);
            base = base.merge(preset.theme());
        }
        List<Component> onUse = new ArrayList<>();
        for (Component component : components()) {
            if (!component.whenUsed().isEmpty()) {
                onUse.add(component);
            }
        }
        if (!onUse.isEmpty()) {
            UsedComponents used = new UsedComponents(onUse, designs.get(0).resources());
            builder.configure(registry -> registry.extractor(used));
        }
        Node important = new Node("", properties.important());
        if (important.isFlag()) {
            builder.important(important.flag());
        } else {
            builder.important(properties.important());
        }
        List<String> separators = properties.separators();
        if (!separators.isEmpty()) {
            builder.separators(
                    separators.get(0), separators.subList(1, separators.size()).toArray(new String[0]));
        }
        if (properties.darkMode() != null || !tailwind) {
            builder.darkMode(new DarkMode(
                    properties.darkMode() == AtomicCssProperties.DarkMode.MEDIA,
                    properties.darkSelector(),
                    properties.lightSelector()));
        }
        return builder.prefix(properties.prefix()).cssLayers(properties.cssLayers());
    }

    List<Component> components() {
        List<Component> components = new ArrayList<>();
        for (DesignKeys design : designs) {
            components.addAll(design.components());
        }
        return components;
    }

    private List<Preset> builtIn(EntryStylesheet entry) {
        List<Preset> presets = new ArrayList<>();
        if (properties.reset() == AtomicCssProperties.Reset.TAILWIND && !isTailwind()) {
            presets.add(Presets.reset());
        }
        List<PresetName> names = properties.presets();
        for (PresetName name : names) {
            Preset preset = name == PresetName.ATTRIBUTIFY ? attributify.orElseThrow() : name.create();
            if (name == PresetName.TAILWIND4 && !entry.presets().isEmpty()) {
                presets.addAll(entry.presets());
            } else if (name == PresetName.TAILWIND4 && properties.reset() == AtomicCssProperties.Reset.NONE) {
                presets.add(Tailwind4.withoutReset());
            } else if (name == PresetName.TAILWIND3) {
                presets.add(Tailwind3Settings.preset(properties));
            } else if (preset != null) {
                presets.add(preset);
            }
        }
        // A library that brings icons or prose works with no set-up.
        boolean icons = names.contains(PresetName.ICONS);
        boolean typography = names.contains(PresetName.TYPOGRAPHY);
        for (DesignKeys design : designs) {
            icons |= design.properties().icons() != null;
            typography |= design.properties().typography() != null;
        }
        if (names.contains(PresetName.FORMS)) {
            presets.add(PluginSettings.forms(properties));
        }
        if (icons) {
            presets.add(IconSettings.read(designs, resources));
        }
        if (typography) {
            PluginSettings.addTypography(presets, names, designs);
        }
        presets.addAll(AddedCssSettings.read(properties));
        if (names.contains(PresetName.TAILWIND3)) {
            presets.addAll(entry.presets());
        }
        return presets;
    }

    private static void addAll(AtomicCss.Builder builder, List<Preset> presets) {
        for (Preset preset : presets) {
            builder.preset(preset);
        }
    }

    /** An empty list is plainly meant. One of add-ons alone was more likely meant to add to the default. */
    private static void warnIfNoUtilities(List<PresetName> names, Node root) {
        if (!names.isEmpty() && Collections.disjoint(names, PresetName.VOCABULARIES)) {
            String listed = names.toString().toLowerCase(Locale.ROOT).replace('_', '-');
            root.get("presets")
                    .warn(
                            listed + " replaces the default, so there are no utilities such as p-4",
                            "Write presets: [wind3, " + listed.substring(1) + ".");
        }
    }

    private boolean isTailwind() {
        return properties.presets().contains(PresetName.TAILWIND3)
                || properties.presets().contains(PresetName.TAILWIND4);
    }
}
