package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.internal.stylesheet.RelativeUrl;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.preset.icons.IconCollection;
import dev.atomiccss.spi.TextFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an icon set when a class first names it: among the stylesheet's own, and then in Iconify's packages. Thread-safe. */
final class IconSets {
    private static final Pattern SET_NAME = Pattern.compile("[a-z0-9-]+");
    private static final Pattern PAINT =
            Pattern.compile("(?:fill|stroke|stop-color)\\s*(?:=\\s*[\"']|:)\\s*([^\"';}]+)");

    private final PackageResolver packages;
    private final String stylesheet;
    private final Map<String, IconCollection> sets = new HashMap<>();

    IconSets(PackageResolver packages, String stylesheet) {
        this.packages = packages;
        this.stylesheet = stylesheet;
    }

    static String advice(String set) {
        return "Add the dependency org.webjars.npm:iconify-json__" + set + ", or install @iconify-json/" + set
                + " in a folder that the key packages names";
    }

    /** Returns false if there is no such file. */
    synchronized boolean addJson(String name, String path) {
        Optional<String> file = ownFile(List.of(path));
        file.ifPresent(location -> sets.put(name, json(location)));
        return file.isPresent();
    }

    synchronized void addFolder(String name, String path) {
        sets.put(name, icon -> svgFile(path, icon));
    }

    IconCollection get(String name) {
        return find(name)
                .orElseThrow(
                        () -> new IllegalArgumentException("the icon set " + name + " is missing. " + advice(name)));
    }

    synchronized Optional<IconCollection> find(String name) {
        if (!sets.containsKey(name) && SET_NAME.matcher(name).matches()) {
            packageFile(name).ifPresent(location -> sets.put(name, json(location)));
        }
        return Optional.ofNullable(sets.get(name));
    }

    private Optional<String> packageFile(String set) {
        // Each use of the plugin has its own sets, but all share the resolver.
        synchronized (packages) {
            return packages.file("@iconify-json/" + set + "/icons.json")
                    .or(() -> packages.file("@iconify/json/json/" + set + ".json"));
        }
    }

    /** Paths lead from the stylesheet, or else from the working directory, as they do in the plugin. */
    private Optional<String> ownFile(List<String> paths) {
        return Stream.of(stylesheet, "file:")
                .flatMap(base -> paths.stream().flatMap(path -> RelativeUrl.resolve(base, path).stream()))
                .filter(packages.files()::exists)
                .findFirst();
    }

    private IconCollection json(String location) {
        return IconCollection.iconify(location, () -> read(location));
    }

    private @Nullable String svgFile(String folder, String icon) {
        List<String> paths =
                fileNames(icon).map(name -> folder + "/" + name + ".svg").toList();
        String location = ownFile(paths).orElse(null);
        if (location == null) {
            return null;
        }
        try {
            return followingTextIfPlain(TextFiles.decode(read(location)));
        } catch (IOException failure) {
            throw new IllegalArgumentException(location + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    /** The icon {@code my-logo} may be the file {@code my_logo}, {@code MyLogo} or {@code myLogo} too. */
    private static Stream<String> fileNames(String icon) {
        String pascal = Arrays.stream(icon.split("-"))
                .map(word -> word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        String camel = pascal.isEmpty() ? icon : Character.toLowerCase(pascal.charAt(0)) + pascal.substring(1);
        return Stream.of(icon, icon.replace('-', '_'), pascal, camel).distinct();
    }

    /** A file that is drawn in one colour, whichever it is, takes the colour of the text. */
    private static String followingTextIfPlain(String svg) {
        long colors = PAINT.matcher(svg)
                .results()
                .map(paint -> paint.group(1).strip().toLowerCase(Locale.ROOT))
                .filter(color -> !color.equals("none") && !color.equals("transparent"))
                .distinct()
                .count();
        return colors > 1 || svg.contains("<image")
                ? svg
                : svg.replaceFirst("</svg>\\s*$", "<g fill=\"currentColor\"/></svg>");
    }

    private byte[] read(String location) throws IOException {
        return Input.read(location, packages.files().open(location), Limit.ICON_FILE);
    }
}
