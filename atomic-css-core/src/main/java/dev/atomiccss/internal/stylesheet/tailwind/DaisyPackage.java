package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.PackageFolder;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.internal.syntax.CssNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The application's copy of daisyUI 5, read as data. */
final class DaisyPackage {

    private static final String PARTS = "imports.js";
    private static final Pattern PART = Pattern.compile("\\./(base|components|utilities)/([\\w-]+)/index\\.js");
    private static final Pattern QUOTED = Pattern.compile("[\"']([\\w-]+)[\"']");

    private final PackageFolder folder;
    private final List<String> themeNames;
    private final Map<String, List<CssNode>> themes = new HashMap<>();

    /** What the options {@code include} and {@code exclude} name, such as {@code button} in {@code components}. */
    record Part(String folder, String name) {

        /** Tells whether every sheet has it, as opposed to those that use its classes. */
        boolean isBase() {
            return folder.equals("base");
        }
    }

    DaisyPackage(PackageResolver packages, PluginRule rule) {
        String fix = "Add the dependency org.webjars.npm:daisyui, in version 5.5.19 or later,"
                + " or name a node_modules folder that has daisyUI 5 under packages.";
        this.folder = packages.folder("daisyui")
                .orElseThrow(() -> CssErrors.at(rule.position(), "the package daisyui is missing", fix));
        if (!folder.has(PARTS)) {
            throw CssErrors.at(rule.position(), folder.root() + " is not daisyUI 5", fix);
        }
        this.themeNames = QUOTED.matcher(folder.read("functions/themeOrder.js"))
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    /** In the package's order. */
    List<Part> parts() {
        return PART.matcher(folder.read(PARTS))
                .results()
                .map(path -> new Part(path.group(1), path.group(2)))
                .toList();
    }

    StyleObject styles(Part part) {
        return object(part.folder + "/" + part.name);
    }

    List<String> themeNames() {
        return themeNames;
    }

    /** Returns the declarations of a built-in theme; none for any other name. */
    List<CssNode> theme(String name) {
        return themeNames.contains(name)
                ? themes.computeIfAbsent(name, key -> object("theme/" + key).nodes())
                : List.of();
    }

    private StyleObject object(String directory) {
        String path = directory + "/object.js";
        return new StyleObject(folder.root() + path, folder.read(path));
    }
}
