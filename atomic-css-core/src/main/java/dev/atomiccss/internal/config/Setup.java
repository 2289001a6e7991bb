package dev.atomiccss.internal.config;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.preset.attributify.Attributify;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.spi.ClassKind;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Preset;
import java.util.ArrayList;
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
        EngineAssembly assembly = new EngineAssembly(properties, designs, attributify, resources);
        List<String> templates = new ArrayList<>();
        for (Component component : assembly.components()) {
            templates.addAll(component.templates());
        }
        return new Setup(
                properties,
                List.copyOf(stylesheets),
                List.copyOf(libraries),
                List.copyOf(templates),
                attributify,
                assembly::builder);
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
    public List<String> tailwind3Stylesheets() {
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
