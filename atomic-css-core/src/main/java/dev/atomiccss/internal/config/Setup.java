package dev.atomiccss.internal.config;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Presets;
import dev.atomiccss.internal.preset.attributify.Attributify;
import dev.atomiccss.internal.preset.tailwind4.Tailwind4;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.spi.ClassKind;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The properties, joined with the libraries and the files that they name. Every mistake is a
 * {@link ConfigurationException} that names its key.
 *
 * @param properties the application's keys
 * @param stylesheets the locations of the CSS files to merge into the sheet, the libraries' first
 * @param libraries the names of the libraries in use
 * @param componentTemplates the libraries' templates that are scanned only through the components that own them
 * @param attributify how attributes are read, if that preset is in use
 * @param builders gives a new builder for an entry stylesheet, with these presets after the configured ones, and the application's design on top
 */
public record Setup(
        AtomicCssProperties properties,
        List<String> stylesheets,
        List<String> libraries,
        List<String> componentTemplates,
        Optional<Attributify> attributify,
        BiFunction<EntryStylesheet, List<Preset>, AtomicCss.Builder> builders) {

    /** Binds a tree of maps, lists and strings, and goes on as {@link #of} does. */
    public static Setup read(
            String prefix, Map<String, ?> tree, List<Manifest> manifests, Resources resources, boolean rewritesPages) {
        return of(prefix, PropertiesBinder.bind(prefix, tree), manifests, resources, rewritesPages);
    }

    /**
     * Checks the keys against each other, and against the libraries and the files.
     *
     * @param prefix what keys start with in error messages
     * @param manifests the libraries that are there, of which the configuration may exclude some
     * @param rewritesPages whether a dialect is there to turn attributes into classes
     */
    public static Setup of(
            String prefix,
            AtomicCssProperties properties,
            List<Manifest> manifests,
            Resources resources,
            boolean rewritesPages) {
        Node root = new Node(prefix, null);
        check(properties, root);
        checkEntry(properties, root.get("tailwind"), resources);
        List<DesignKeys> designs = new ArrayList<>(Manifest.designs(
                manifests, properties.libraries().exclude(), root.get("libraries.exclude"), resources));
        List<String> libraries = new ArrayList<>();
        for (DesignKeys library : designs) {
            libraries.add(library.name());
        }
        designs.add(new DesignKeys("configuration", properties, root, List.of(), resources));
        Optional<Attributify> attributify = properties.presets().contains(PresetName.ATTRIBUTIFY)
                ? Optional.of(attributify(properties, rewritesPages))
                : Optional.empty();
        List<String> stylesheets = new ArrayList<>();
        for (DesignKeys design : designs) {
            stylesheets.addAll(design.stylesheets());
        }
        List<String> templates = new ArrayList<>();
        for (Component component : components(designs)) {
            templates.addAll(component.templates());
        }
        return new Setup(
                properties,
                List.copyOf(stylesheets),
                List.copyOf(libraries),
                List.copyOf(templates),
                attributify,
                (entry, extra) -> builder(
                        properties, builtIn(properties, entry, designs, attributify, resources), designs, extra));
    }

    /** Returns how the starter brings CSS to pages. */
    public Serving serving() {
        return new Serving(properties);
    }

    /** Returns what is scanned at start-up. */
    public AtomicCssProperties.Content content() {
        return properties.content();
    }

    /** Returns the patterns of the files that are not scanned. */
    public List<String> excludedContent() {
        return Stream.concat(content().exclude().stream(), componentTemplates.stream())
                .toList();
    }

    /** Returns the folders in which a package name is looked up, after WebJars. */
    public List<String> packages() {
        return properties.packages();
    }

    /** Returns a new builder; these presets come after the configured ones and the libraries, and before the configuration. */
    public AtomicCss.Builder builder(List<Preset> presets) {
        return builder(EntryStylesheet.NONE, presets);
    }

    /** Does the same with what the file under the key {@code tailwind} has come to. */
    public AtomicCss.Builder builder(EntryStylesheet entry, List<Preset> presets) {
        return builders.apply(entry, presets);
    }

    /** Returns the stylesheets that must be read before the engine is built, since their layers declare classes. */
    public List<String> layeredStylesheets() {
        return properties.presets().contains(PresetName.TAILWIND3) ? stylesheets : List.of();
    }

    /** Tells whether the sheet starts with a reset. */
    public boolean resets() {
        return properties.reset() == AtomicCssProperties.Reset.TAILWIND;
    }

    /** Tells whether computed classes are predicted. Where {@code dynamic.allow} would refuse them all, none is. */
    public boolean predicts() {
        return serving().predict() && serving().allows(ClassKind.THEME);
    }

    private static void check(AtomicCssProperties properties, Node root) {
        if (properties.dynamic().maxClasses() < 0) {
            throw root.get("dynamic.max-classes").error("it is negative", "Write 0 to collect no class.");
        } else if (properties.typography() != null) {
            requirePreset(PresetName.TYPOGRAPHY, properties, root);
        }
        if (properties.cssLayers() && properties.presets().contains(PresetName.TAILWIND4)) {
            throw root.get("css-layers").error("tailwind4 has cascade layers of its own", "Remove this key.");
        }
        if (properties.forms() != null) {
            requirePreset(PresetName.FORMS, properties, root);
        }
        Tailwind3Settings.check(properties, root);
        if (properties.attributify() != null) {
            requirePreset(PresetName.ATTRIBUTIFY, properties, root);
        }
    }

    private static void checkEntry(AtomicCssProperties properties, Node key, Resources resources) {
        String entry = properties.tailwind();
        if (entry != null && !resources.exists(entry)) {
            throw key.error("there is no file " + entry, "Name one such as classpath:styles/app.css.");
        } else if (entry != null && properties.stylesheets().contains(entry)) {
            throw key.error(entry + " is under stylesheets too", "Remove it from there.");
        }
    }

    private static void requirePreset(PresetName preset, AtomicCssProperties properties, Node root) {
        if (!properties.presets().contains(preset)) {
            String name = preset.name().toLowerCase(Locale.ROOT);
            throw root.get(name)
                    .error(
                            "the preset " + name + " is not in use",
                            "Add it to presets, as in presets: [wind3, " + name + "].");
        }
    }

    private static AtomicCss.Builder builder(
            AtomicCssProperties properties, List<Preset> builtIn, List<DesignKeys> designs, List<Preset> extra) {
        AtomicCss.Builder builder = AtomicCss.builder();
        addAll(builder, builtIn);
        if (extra.isEmpty()) {
            warnIfNoUtilities(
                    properties.presets(), designs.get(designs.size() - 1).root());
        }
        // The scales of mini are accepted with no vocabulary too, but Tailwind would not read them all.
        boolean tailwind = isTailwind(properties);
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
        for (Component component : components(designs)) {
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

    private static List<Preset> builtIn(
            AtomicCssProperties properties,
            EntryStylesheet entry,
            List<DesignKeys> designs,
            Optional<Attributify> attributify,
            Resources resources) {
        List<Preset> presets = new ArrayList<>();
        if (properties.reset() == AtomicCssProperties.Reset.TAILWIND && !isTailwind(properties)) {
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

    private static List<Component> components(List<DesignKeys> designs) {
        List<Component> components = new ArrayList<>();
        for (DesignKeys design : designs) {
            components.addAll(design.components());
        }
        return components;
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

    private static boolean isTailwind(AtomicCssProperties properties) {
        return properties.presets().contains(PresetName.TAILWIND3)
                || properties.presets().contains(PresetName.TAILWIND4);
    }

    private static Attributify attributify(AtomicCssProperties properties, boolean rewritesPages) {
        AtomicCssProperties.Attributify keys = properties.attributify() != null
                ? properties.attributify()
                : PropertiesBinder.bind(AtomicCssProperties.Attributify.class, new Node("", null));
        return new Attributify(
                keys.mode() == null ? !rewritesPages : keys.mode() == AtomicCssProperties.AttributeMode.SELECTORS,
                keys.prefix(),
                keys.prefixedOnly(),
                Set.copyOf(keys.attributes()),
                Set.copyOf(keys.ignore()));
    }
}
