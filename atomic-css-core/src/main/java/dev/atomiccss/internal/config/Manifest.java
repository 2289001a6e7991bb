package dev.atomiccss.internal.config;

import dev.atomiccss.internal.support.Spelling;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a component library brings, from {@code META-INF/atomic-css/<name>.yml}.
 *
 * @param name the library's name: that of the file
 * @param tree the file's keys
 */
public record Manifest(String name, Map<String, Object> tree) {
    /** Where manifests stand on the class path. */
    public static final String FOLDER = "META-INF/atomic-css/";

    private static final int LATEST_FORMAT = 2;

    /**
     * The keys that a manifest has beside those marked {@link InManifest}.
     *
     * @param format the version of the file's format
     * @param components each {@link Component}, by its name
     */
    record Header(int format, Map<String, Object> components) {}

    /** Tells whether a file that was named as the configuration has the keys of a manifest. */
    public static boolean hasHeader(Map<String, ?> tree) {
        return tree.containsKey("format");
    }

    /** Returns what {@code classpath:} means for a manifest or a configuration in this folder. */
    public static Path resourceRoot(Path folder) {
        return folder.endsWith(FOLDER) ? folder.resolve("../..").normalize() : folder;
    }

    /** Tells a manifest from the other files in its folder. */
    public static boolean isManifest(String fileName) {
        return fileName.matches("(?i).*\\.ya?ml");
    }

    /** Reads a manifest from its file. */
    public static Manifest read(String fileName, byte[] bytes) {
        return new Manifest(fileName.replaceAll("^.*[/\\\\]|\\.\\w+$", ""), ConfigurationFile.read(fileName, bytes));
    }

    /** Returns texts that use each of its components, for a stylesheet that must serve any application. */
    public List<String> usesOfAllComponents(Resources resources) {
        return design(Set.of(), new TreeSet<>(), resources).components().stream()
                .flatMap(component -> component.whenUsed().stream())
                .toList();
    }

    /** In order of their names, so that every node of a cluster builds the same sheet. */
    static List<DesignKeys> designs(List<Manifest> manifests, List<String> names, Node exclude, Resources resources) {
        Set<String> excluded = Set.copyOf(names);
        Set<String> known = new TreeSet<>();
        List<DesignKeys> designs = new ArrayList<>();
        List<Manifest> sorted = new ArrayList<>(manifests);
        sorted.sort((first, second) -> first.name.compareTo(second.name));
        for (Manifest manifest : sorted) {
            known.add(manifest.name);
            if (!excluded.contains(manifest.name)) {
                designs.add(manifest.design(excluded, known, resources));
            }
        }
        for (String name : excluded) {
            if (!known.contains(name)
                    && !(name.contains("/") && excluded.contains(name.substring(0, name.indexOf('/'))))) {
                throw exclude.error(
                        "there is no library or component " + name,
                        Spelling.advice(name, known, "Write a library's name, or library/component."));
            }
        }
        return designs;
    }

    private DesignKeys design(Set<String> excluded, Set<String> known, Resources resources) {
        Node file = new Node(FOLDER + name + ".yml: ", tree);
        Node format = file.get("format");
        if (format.isAbsent() || format.integer() < 1 || format.integer() > LATEST_FORMAT) {
            throw format.isAbsent()
                    ? format.error("it is missing", "Start the manifest with format: 1.")
                    : format.error(
                            "this version reads formats 1 to " + LATEST_FORMAT + ", not " + format.text(),
                            "Upgrade Atomic CSS, or exclude the library under libraries.exclude.");
        }
        List<String> keys = new ArrayList<>(Keys.of(Header.class));
        for (RecordComponent component : AtomicCssProperties.class.getRecordComponents()) {
            if (component.isAnnotationPresent(InManifest.class)) {
                keys.add(Keys.of(component));
            }
        }
        Node root = file.keys(keys);
        Header header = PropertiesBinder.fill(Header.class, root);
        List<Component> components = new ArrayList<>();
        root.get("components").with(header.components()).entries().forEach((key, node) -> {
            known.add(name + "/" + key);
            if (!excluded.contains(name + "/" + key)) {
                components.add(Component.read(node, header.format(), resources));
            } else if (header.format() > 1) {
                components.add(Component.read(node, header.format(), resources).excluded());
            }
        });
        return new DesignKeys(
                "library:" + name, PropertiesBinder.fill(AtomicCssProperties.class, root), root, components, resources);
    }
}
