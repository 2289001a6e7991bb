package dev.atomiccss.internal.content;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.internal.stylesheet.RelativeUrl;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the files that an entry stylesheet's {@code @source} rules name. Their paths are written for the source tree,
 * which a jar does not have, so resources are looked for on the class path, and Java sources as compiled classes.
 */
public final class EntrySources {

    private static final String CLASS_PATH = "classpath:";
    private static final String RESOURCE_FOLDER = "src/main/resources/";

    /** A path in the source tree, also one that was written for a stylesheet which has moved since. */
    private static final Pattern IN_SOURCE_TREE =
            Pattern.compile("(?:.*src/main/|(?:\\.\\.?/)*(?:main/)?)(resources|java|kotlin)(?:/(.*))?");

    private static final Pattern GLOB = Pattern.compile("[^/]*[*?{]");
    private static final Pattern NEVER_SCANNED =
            Pattern.compile("(^|/)(node_modules|\\.git)/|\\.(css|s[ac]ss|less|lock)$");

    private final List<Target> included = new ArrayList<>();
    private final List<Glob> excluded = new ArrayList<>();
    private final List<String> packageFolders;
    private final Finder finder;

    /** Lists files, as the starter or the command line does. */
    public interface Finder {

        /** Returns the file at a location, or all files under it. */
        Stream<Source> filesAt(String location);

        /** Returns the class files of a package and its subpackages. The empty name means the application's own. */
        Stream<Source> classFiles(String javaPackage);

        /** Returns the name of the folder in which a WebJar keeps its files; empty if the class path lacks it. */
        Optional<String> webJarVersion(String artifact);
    }

    /**
     * A path, split where its first wildcard is.
     *
     * @param base the file or folder, as it is written
     * @param glob what files under it must match; empty for all
     */
    private record Target(EntryStylesheet.SourcePath written, String base, String glob) {

        static Target of(EntryStylesheet.SourcePath written) {
            String path = written.path().replace('\\', '/');
            Matcher glob = GLOB.matcher(path);
            int split = glob.find() ? glob.start() : path.length();
            return new Target(written, path.substring(0, split), path.substring(split));
        }

        boolean isOnClassPath() {
            String from = written.position().source();
            return from.startsWith(CLASS_PATH);
        }

        /** From the root of the project, for a stylesheet on the class path; otherwise a location. */
        String resolved() {
            String from = written.position().source().replaceFirst("^classpath:/?", RESOURCE_FOLDER);
            return base.startsWith("/")
                    ? "file:" + base
                    : RelativeUrl.resolve(from, base).orElse(base);
        }

        /** What may stand for it in the source tree: the kind of folder as group 1, and the rest as group 2. */
        Stream<Matcher> inSourceTree() {
            return Stream.of(resolved(), base).map(IN_SOURCE_TREE::matcher).filter(Matcher::matches);
        }

        /** Tells whether it is the folder of all resources, or one above that. */
        boolean isAboveResources() {
            String folder = resolved().replaceFirst("^(\\.\\./?)+$", "");
            return isOnClassPath() && (folder.isEmpty() || RESOURCE_FOLDER.startsWith(folder + "/"));
        }

        boolean matches(String path) {
            return glob.isEmpty() || Glob.compile(glob).matches(path);
        }
    }

    /** Takes the locations of the folders that hold npm packages. */
    public EntrySources(EntryStylesheet entry, List<String> packageFolders, Finder finder) {
        this.packageFolders = packageFolders;
        this.finder = finder;
        for (EntryStylesheet.SourcePath path : entry.sources()) {
            if (path.excluded()) {
                exclude(Target.of(path));
            } else {
                included.add(Target.of(path));
            }
        }
    }

    /** Tells whether {@code @source not} names a file. */
    public boolean excludes(Source file) {
        return !excluded.isEmpty() && excluded.stream().anyMatch(glob -> glob.matches(file.path()));
    }

    /** Returns the files to scan, and warns of each path that leads to none. */
    public List<Source> find(Selection selection, Consumer<String> warnings) {
        List<Source> found = new ArrayList<>();
        for (Target target : included) {
            List<Source> files = target.isAboveResources() ? List.of() : files(target);
            List<Source> classes = files.isEmpty() ? classes(target) : List.of();
            files.stream()
                    .filter(file -> !excludes(file))
                    .flatMap(file -> selection.select(file, true).stream())
                    .forEach(found::add);
            classes.stream()
                    .filter(file -> !excludes(file) && !selection.excludes(file))
                    .forEach(found::add);
            String start = target.written.position() + ": the source \"" + target.written.path() + "\" ";
            if (target.isAboveResources() && !target.glob.matches(".*\\.\\{?(,?(html?|m?js|java|kt))+}?")) {
                warnings.accept(start + "is a whole source tree, of which templates, static files and the application's"
                        + " classes are scanned. Name other files that hold classes under content.include.");
            } else if (!target.isAboveResources() && files.isEmpty() && classes.isEmpty()) {
                warnings.accept(start + "leads to no file that the application has when it runs. Move the files under "
                        + RESOURCE_FOLDER + " and correct the path, name them under content.include, or name a Java"
                        + " package under content.packages.");
            }
        }
        return found;
    }

    /** From the first place that has any. */
    private List<Source> files(Target target) {
        return locations(target)
                .map(location -> filesAt(location, target).toList())
                .filter(files -> !files.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Stream<Source> filesAt(String location, Target target) {
        return finder.filesAt(location).filter(file -> target.matches(file.path()) && isScanned(file, location));
    }

    /** Where a path may lead when the application runs, the likeliest place first. */
    private Stream<String> locations(Target target) {
        Stream<String> onDisk =
                target.isOnClassPath() && !target.base.startsWith("/") ? Stream.empty() : Stream.of(target.resolved());
        Stream<String> resources = Stream.concat(
                        target.inSourceTree()
                                .filter(parts -> parts.group(1).equals("resources"))
                                .map(EntrySources::rest),
                        Stream.of(target.base.replaceFirst("^(\\.\\.?(/|$))+", "")))
                .filter(path -> !path.isEmpty() && !path.startsWith("/"))
                .map(path -> CLASS_PATH + path);
        return Stream.of(onDisk, inPackages(target.base), resources).flatMap(locations -> locations);
    }

    /** A package is scanned only where a path leads into it. */
    private static boolean isScanned(Source file, String location) {
        String path = location.contains("node_modules") ? file.path().replace("node_modules/", "") : file.path();
        return !NEVER_SCANNED.matcher(path).find();
    }

    private Stream<String> inPackages(String path) {
        Matcher parts =
                Pattern.compile(".*node_modules/((?:@[^/]+/)?[^/]+)(.*)").matcher(path);
        if (!parts.matches()) {
            return Stream.empty();
        }
        String artifact = PackageResolver.artifactOf(parts.group(1));
        return Stream.concat(
                        finder.webJarVersion(artifact).stream()
                                .map(version -> CLASS_PATH + StylesheetFiles.WEB_JARS + artifact + "/" + version),
                        packageFolders.stream().map(folder -> folder.replaceFirst("/?$", "/") + parts.group(1)))
                .map(root -> root + parts.group(2));
    }

    private List<Source> classes(Target target) {
        if (target.isAboveResources()) {
            boolean reachesJava = !(target.resolved() + "/").equals(RESOURCE_FOLDER)
                    && (target.glob.isEmpty()
                            || target.matches("A.java")
                            || target.matches("A.kt")
                            || target.glob.contains("java"));
            return reachesJava ? finder.classFiles("").toList() : List.of();
        }
        return target.inSourceTree()
                .filter(parts -> !parts.group(1).equals("resources"))
                .limit(1)
                .flatMap(parts -> classesAt(rest(parts), parts.group(1).equals("java") ? ".java" : ".kt", target))
                .toList();
    }

    /** Takes the path of a package, or of one source file. */
    private Stream<Source> classesAt(String path, String extension, Target target) {
        boolean isFile = path.endsWith(extension);
        String folder = isFile ? path.substring(0, path.lastIndexOf('/') + 1) : path;
        return finder.classFiles(folder.replaceFirst("/$", "").replace('/', '.'))
                .filter(file -> {
                    String source = file.path().replaceFirst("(\\$[^/]*)?\\.class$", extension);
                    return isFile ? source.endsWith(path) : target.matches(source);
                });
    }

    private void exclude(Target target) {
        Stream<String> mapped = target.inSourceTree().limit(1).map(EntrySources::rest);
        Stream<String> onDisk = target.isOnClassPath() ? Stream.empty() : Stream.of(target.resolved());
        Stream<String> everywhere = target.isAboveResources() ? Stream.of("") : Stream.empty();
        Stream<String> found = target.isAboveResources()
                ? Stream.empty()
                : locations(target)
                        .filter(location -> filesAt(location, target).findAny().isPresent())
                        .limit(1);
        Stream.of(mapped, onDisk, everywhere, found)
                .flatMap(paths -> paths)
                .map(path -> (path + "/" + target.glob).replaceAll("/+", "/").replaceFirst("/$", ""))
                .filter(path -> !path.isEmpty())
                .map(path -> Glob.compile(path.replaceFirst("\\.(java|kt)$", "{.$1,.class,\\$*.class}")))
                .forEach(excluded::add);
    }

    private static String rest(Matcher inSourceTree) {
        return requireNonNullElse(inSourceTree.group(2), "");
    }
}
