package dev.atomiccss.cli;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.internal.config.Manifest;
import dev.atomiccss.internal.config.Resources;
import dev.atomiccss.internal.content.ClassFiles;
import dev.atomiccss.internal.content.EntrySources;
import dev.atomiccss.internal.content.Glob;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.input.Folders;
import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.input.ScannedFiles;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.internal.support.FileNames;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.support.Utf8Text;
import dev.atomiccss.spi.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds files for the command line. It has no application's class path, so {@code classpath:} means the resource
 * folder that the configuration file stands in, and then the command's own class path.
 *
 * @param encoding of the scanned files, if the user has named one
 */
record LocalFiles(Path resourceRoot, @Nullable Charset encoding, Consumer<String> warnings)
        implements Resources, StylesheetFiles, EntrySources.Finder {
    static LocalFiles around(Optional<Path> configuration) {
        return around(configuration, null, warning -> {});
    }

    static LocalFiles around(Optional<Path> configuration, @Nullable Charset encoding, Consumer<String> warnings) {
        Path folder = configuration.isPresent()
                ? requireNonNull(
                        configuration.get().toAbsolutePath().normalize().getParent())
                : Path.of("").toAbsolutePath();
        return new LocalFiles(Manifest.resourceRoot(folder), encoding, warnings);
    }

    /** The manifests in the resource folder and on the class path. */
    List<Manifest> manifests() {
        Set<Manifest> manifests = new LinkedHashSet<>();
        for (Path root : classPath().toList()) {
            for (Path file : Folders.files(root.resolve(Manifest.FOLDER)).toList()) {
                if (Manifest.isManifest(file.toString())) {
                    manifests.add(Manifest.read(file.toString(), NamedFiles.readConfiguration(file)));
                }
            }
        }
        return List.copyOf(manifests);
    }

    /** The files that a file's name, a folder's name or a pattern stands for. A pattern matches in subfolders too. */
    List<Source> find(String location, boolean required) {
        return find(location, required, false);
    }

    /** For files that will be changed: a pattern stands for no more of them than it does in a shell. */
    List<Source> findExactly(String location) {
        return find(location, true, true);
    }

    private List<Source> find(String location, boolean required, boolean exactly) {
        String plain = location.replace("classpath*:", "classpath:");
        Matcher wildcard = Pattern.compile("[^/:]*[*?{]").matcher(plain);
        boolean pattern = !new File(location).exists() && wildcard.find();
        Path base = resolve(pattern ? plain.substring(0, wildcard.start()) : plain);
        if (required && !Files.exists(base)) {
            throw new ConfigurationException(location, "there is no such file or folder", "Check the path.");
        } else if (required && !Files.isDirectory(base) && !Files.isRegularFile(base)) {
            warnings.accept(location + ": it is a pipe or a device, so it is not scanned. Save its text in a file.");
        }
        String rest = pattern ? plain.substring(wildcard.start()) : null;
        Glob glob = rest == null ? null : exactly ? Glob.fromStart(rest) : Glob.compile(rest);
        List<Source> found = new ArrayList<>();
        for (Path path : Folders.files(base).toList()) {
            Source file = file(path);
            // An icon collection in a folder is full of paths such as m-112.5.
            boolean jsonInFolder = Selection.extension(file.name()).equals("json") && !path.equals(base);
            String matched = exactly ? FileNames.of(base.relativize(path)) : file.name();
            if (glob != null ? glob.matches(matched) : !jsonInFolder) {
                found.add(file);
            }
        }
        return found;
    }

    @Override
    public Stream<Source> filesAt(String location) {
        return Folders.files(resolve(location)).map(this::file);
    }

    /** The class files of a package and its subpackages, in the resource folder and on the class path. */
    @Override
    public Stream<Source> classFiles(String javaPackage) {
        return classPath()
                .flatMap(root -> Folders.files(root.resolve(ClassFiles.folderOf(javaPackage))))
                .<Source>map(path -> new ClassFile(file(path)))
                .filter(ClassFiles::isClassFile);
    }

    @Override
    public boolean exists(String location) {
        try {
            return Files.isRegularFile(resolve(location));
        } catch (InvalidPathException noSuchName) {
            return false;
        }
    }

    @Override
    public byte[] read(String location) throws IOException {
        return Files.readAllBytes(resolve(location));
    }

    @Override
    public long size(String location) throws IOException {
        return Files.size(resolve(location));
    }

    @Override
    public List<String> list(String folder) {
        Path path = resolve(folder);
        return Folders.files(path)
                .filter(file -> path.equals(file.getParent()))
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
    }

    @Override
    public InputStream open(String location) throws IOException {
        return Files.newInputStream(resolve(location));
    }

    @Override
    public Object version(String location) throws IOException {
        return file(resolve(location)).version();
    }

    @Override
    public Optional<String> webJarVersion(String artifact) {
        Path folder = resolve("classpath:" + WEB_JARS + artifact);
        return Folders.files(folder)
                .map(folder::relativize)
                .filter(path -> path.getNameCount() > 1)
                .map(path -> path.getName(0).toString())
                .findFirst();
    }

    List<String> settled(List<String> locations) {
        List<String> settled = new ArrayList<>();
        for (String location : locations) {
            settled.add(settled(location));
        }
        return settled;
    }

    /** A path may start at either of two folders. This settles which, for all that is relative to it. */
    String settled(String location) {
        return location.startsWith("classpath:")
                ? location
                : file(resolve(location)).name();
    }

    Path resolve(String location) {
        if (location.startsWith("classpath:")) {
            String name = location.replaceFirst("classpath:/?", "");
            return Files.exists(resourceRoot.resolve(name))
                    ? resourceRoot.resolve(name)
                    : classPath()
                            .map(root -> root.resolve(name))
                            .filter(Files::exists)
                            .findFirst()
                            .orElse(resourceRoot.resolve(name));
        }
        Path path = Path.of(location.startsWith("file:") ? location.substring("file:".length()) : location);
        return Files.exists(path) || !Files.exists(resourceRoot.resolve(path)) ? path : resourceRoot.resolve(path);
    }

    private LocalFile file(Path path) {
        return new LocalFile(path, FileNames.of(path), encoding, warnings);
    }

    private Stream<Path> classPath() {
        return Stream.concat(Stream.of(resourceRoot), ClassPath.ROOTS.stream());
    }

    private record ClassFile(LocalFile compiled) implements Source {
        @Override
        public String name() {
            return compiled.name();
        }

        @Override
        public Object version() throws IOException {
            return compiled.version();
        }

        @Override
        public String text() throws IOException {
            return ClassFiles.text(
                    name(), Input.read(name(), Files.newInputStream(compiled.file()), Limit.SCANNED_FILE));
        }
    }

    private record LocalFile(
            Path file, String name, @Nullable Charset encoding, Consumer<String> warnings) implements Source {

        @Override
        public Object version() throws IOException {
            return List.of(file, Files.getLastModifiedTime(file), Files.size(file));
        }

        @Override
        public String text() throws IOException {
            return ScannedFiles.text(name(), ScannedFiles.read(file), encoding, warnings);
        }

        @Override
        public Utf8Text utf8() throws IOException {
            return ScannedFiles.utf8(name(), ScannedFiles.read(file), encoding, warnings);
        }

        @Override
        public boolean has(String word) throws IOException {
            return new LocalFile(file, name, encoding, warning -> {})
                    .utf8()
                    .undecoded()
                    .contains(word);
        }
    }
}
