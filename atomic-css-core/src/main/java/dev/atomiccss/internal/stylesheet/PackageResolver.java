package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.support.Json;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.support.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files of npm packages: in WebJars, and then in folders such as {@code node_modules}. */
public final class PackageResolver {
    private static final Pattern SPECIFIER = Pattern.compile("((?:@\\w[\\w.-]*+/)?(\\w[\\w.-]*+))(?:/(.*))?");
    private static final Pattern STYLESHEET = Pattern.compile(".*\\.(css|pcss|postcss)");
    private static final List<String> CONDITIONS = List.of("style", "browser", "import", "default", "require");
    /** Where a classic WebJar, which has no package.json, keeps the stylesheet of its own name. */
    private static final List<String> USUAL_FOLDERS = List.of("", "css/", "dist/", "dist/css/");

    /** A rendered class, which may come from a user, can name the package of an icon set. */
    private static final int MAX_REMEMBERED = 1000;

    private final StylesheetFiles files;
    private final List<String> folders;
    private final Consumer<String> warnings;
    private final Map<String, Optional<String>> webJars = new HashMap<>();

    /** Takes the locations of the folders that hold packages. */
    public PackageResolver(StylesheetFiles files, List<String> folders, Consumer<String> warnings) {
        this.files = files;
        this.folders = folders;
        this.warnings = warnings;
    }

    /** Returns the name of a package's WebJar: {@code acme__kit} for {@code @acme/kit}. */
    public static String artifactOf(String name) {
        return name.replace("@", "").replace("/", "__");
    }

    /** Returns the names that an import of a path may mean. Whatever else it names is never read as CSS. */
    static Stream<String> spellings(String path) {
        return STYLESHEET.matcher(path.toLowerCase(Locale.ROOT)).matches()
                ? Stream.of(path)
                : Stream.of(path + ".css", path + "/index.css");
    }

    /** Returns the location of the stylesheet that a name such as {@code @acme/kit} or {@code kit/dark} stands for. */
    Optional<String> stylesheet(String specifier) {
        return find(specifier, true);
    }

    /** Returns the location of a file of any kind, such as {@code kit/fonts/brand.woff2}. */
    public Optional<String> file(String specifier) {
        return find(specifier, false);
    }

    /** Returns what opens the locations that this gives. */
    public StylesheetFiles files() {
        return files;
    }

    /** Returns the first copy of a package, for whoever reads many of its files. */
    public Optional<PackageFolder> folder(String name) {
        return roots(name).stream()
                .map(root -> new PackageFolder(files, root))
                .filter(folder -> folder.has("package.json"))
                .findFirst();
    }

    private Optional<String> find(String specifier, boolean isStylesheet) {
        Matcher parts = SPECIFIER.matcher(specifier);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String path = Optional.ofNullable(parts.group(3)).orElse("");
        for (String root : roots(parts.group(1))) {
            Stream<String> named = candidates(manifest(root), parts.group(2), path);
            Optional<String> found = (isStylesheet ? named.flatMap(PackageResolver::spellings) : named)
                    .flatMap(name -> RelativeUrl.resolve(root, name).stream())
                    .filter(files::exists)
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private List<String> roots(String name) {
        String artifact = artifactOf(name);
        if (webJars.size() == MAX_REMEMBERED) {
            webJars.clear();
        }
        Stream<String> webJar = webJars.computeIfAbsent(artifact, files::webJarVersion).stream()
                .map(version -> "classpath:" + StylesheetFiles.WEB_JARS + artifact + "/" + version + "/");
        return Stream.concat(
                        webJar,
                        folders.stream().map(folder -> (folder.endsWith("/") ? folder : folder + "/") + name + "/"))
                .toList();
    }

    private static Stream<String> candidates(Map<?, ?> manifest, String name, String path) {
        Stream<String> exported = Stream.ofNullable(manifest.get("exports"))
                .flatMap(exports -> exported(exports, path.isEmpty() ? "." : "./" + path));
        if (!path.isEmpty()) {
            return Stream.concat(exported, Stream.of(path));
        }
        Stream<String> declared = Stream.of("style", "main")
                .flatMap(field -> Stream.ofNullable(manifest.get(field)))
                .flatMap(PackageResolver::targets);
        Stream<String> usual = USUAL_FOLDERS.stream().map(folder -> folder + name);
        return Stream.of(exported, declared, Stream.of("index.css"), usual).flatMap(names -> names);
    }

    /** An exact entry comes first, and then the patterns, of which the longest prefix wins. */
    private static Stream<String> exported(Object exports, String path) {
        if (!(exports instanceof Map<?, ?> entries)
                || entries.keySet().stream().noneMatch(key -> key.toString().startsWith("."))) {
            return path.equals(".") ? targets(exports) : Stream.empty();
        }
        Stream<String> byPattern = entries.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> -entry.getKey().toString().indexOf('*')))
                .flatMap(entry -> wildcard(entry.getKey().toString(), path).stream()
                        .flatMap(part -> targets(entry.getValue()).map(target -> target.replace("*", part))));
        return Stream.concat(Stream.ofNullable(entries.get(path)).flatMap(PackageResolver::targets), byPattern);
    }

    private static Optional<String> wildcard(String pattern, String path) {
        int star = pattern.indexOf('*');
        int end = path.length() - (pattern.length() - star - 1);
        boolean matches = star >= 0
                && end > star
                && path.startsWith(pattern.substring(0, star))
                && path.endsWith(pattern.substring(star + 1));
        return matches ? Optional.of(path.substring(star, end)) : Optional.empty();
    }

    private static Stream<String> targets(Object value) {
        if (value instanceof Map<?, ?> conditions) {
            return CONDITIONS.stream()
                    .flatMap(condition -> Stream.ofNullable(conditions.get(condition)))
                    .flatMap(PackageResolver::targets);
        }
        return value instanceof List<?> alternatives
                ? alternatives.stream().flatMap(PackageResolver::targets)
                : Stream.of(value.toString());
    }

    private Map<?, ?> manifest(String root) {
        String location = root + "package.json";
        if (!files.exists(location)) {
            return Map.of();
        }
        try (InputStream in = files.open(location)) {
            return Json.read(SourceText.decode(in.readNBytes(Limit.CONFIGURATION_FILE.max())))
                            instanceof Map<?, ?> fields
                    ? fields
                    : Map.of();
        } catch (IOException | IllegalArgumentException failure) {
            warnings.accept(location + ": it is left out, since it cannot be read: " + failure.getMessage());
            return Map.of();
        }
    }
}
