package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.spi.ConfigurationException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.StringUtils;

/**
 * Lists the files at a location, which may be in a folder, a jar or the servlet context.
 *
 * @param warnings told of each folder that cannot be listed
 */
record FileListing(ResourceLoader loader, Consumer<String> warnings) {

    /** Returns the files of the servlet context that a visitor can ask for. */
    Stream<Source> publicWebRoot(Decoder decoder) {
        return WebRoot.of(loader).stream().flatMap(web -> sources(web, web.publicPaths(), "/", decoder));
    }

    Stream<Source> webJarStylesheets() {
        return find("classpath*:" + StylesheetFiles.WEB_JARS + "**/*.css").stream()
                .map(file -> new ResourceSource(address(file), address(file), file, Decoder.SILENT));
    }

    /** Returns the files that match a pattern, in the servlet context or else wherever Spring finds it. */
    private Stream<Source> matching(String pattern, Decoder decoder) {
        List<Source> inWebRoot = WebRoot.of(loader).filter(web -> pattern.startsWith("/")).stream()
                .flatMap(web -> sources(web, web.matching(pattern), "/", decoder))
                .toList();
        return !inWebRoot.isEmpty()
                ? inWebRoot.stream()
                : find(pattern).stream()
                        .filter(file -> isPattern(pattern) || !isFolder(file))
                        .map(file ->
                                new ResourceSource(String.valueOf(file.getFilename()), address(file), file, decoder));
    }

    /** Returns the files that a pattern, a file's location or a folder's location stands for. */
    List<Source> at(String location, Decoder decoder) {
        List<Source> matching = matching(location, decoder).toList();
        if (!matching.isEmpty() || isPattern(location)) {
            return matching;
        }
        List<Source> inFolder = under(location, decoder).toList();
        return inFolder.isEmpty() && !location.contains(":")
                ? under("classpath:" + location, decoder).toList()
                : inFolder;
    }

    private static Stream<Source> sources(WebRoot web, Stream<String> paths, String folder, Decoder decoder) {
        return paths.map(
                path -> new ResourceSource(path.substring(folder.length()), path, web.resource(path), decoder));
    }

    /** Returns the files at any depth of a folder. */
    Stream<Source> under(String location, Decoder decoder) {
        String folder = location.endsWith("/") ? location : location + "/";
        Optional<WebRoot> web = folder.contains(":") ? Optional.empty() : WebRoot.of(loader);
        if (web.isPresent()) {
            String absolute = StringUtils.cleanPath(folder.startsWith("/") ? folder : "/" + folder);
            return sources(web.get(), web.get().paths(absolute), absolute, decoder);
        }
        // Every jar has a root, so only a named folder is looked for in all of them.
        String everywhere = folder.matches("classpath:/?") ? folder : folder.replaceFirst("^classpath:", "classpath*:");
        String path = folder.substring(folder.indexOf(':') + 1);
        return resolve(everywhere).stream()
                .filter(root -> root.exists() && !isWebJar(root))
                .flatMap(root -> JarFolder.of(root)
                        .map(jar -> jar.files(path, decoder))
                        .orElseGet(() -> files(folderAddress(root), path, decoder)));
    }

    /** A wildcard finds only files, so what it finds need not be opened to tell. */
    private static boolean isPattern(String location) {
        return FileResolver.MATCHER.isPattern(location.replace("classpath*:", ""));
    }

    private static boolean isFolder(Resource found) {
        try {
            return found.isFile() ? found.getFile().isDirectory() : !found.isReadable();
        } catch (IOException notOnDisk) {
            return false;
        }
    }

    private boolean isWebJar(Resource root) {
        String address = folderAddress(root);
        return address.startsWith("jar:")
                && address.endsWith("META-INF/resources/")
                && loader.getResource(address + "webjars/").exists();
    }

    private Stream<Source> files(String root, String path, Decoder decoder) {
        return find(root + "**/*").stream().map(file -> {
            String address = address(file);
            String name = address.startsWith(root)
                    ? StringUtils.uriDecode(address.substring(root.length()), UTF_8)
                    : String.valueOf(file.getFilename());
            return new ResourceSource(name, path + name, file, decoder);
        });
    }

    private List<Resource> find(String pattern) {
        // What a wildcard finds in a jar is there, and to ask again would open a connection to each entry.
        boolean listed = pattern.startsWith("jar:") && pattern.endsWith("*");
        return resolve(pattern.contains(":") ? pattern : "classpath*:" + pattern).stream()
                .filter(file -> !address(file).endsWith("/") && (listed || file.exists()))
                .toList();
    }

    private List<Resource> resolve(String pattern) {
        try {
            return new SpringResources(loader).find(pattern, warnings);
        } catch (FileNotFoundException absent) {
            return List.of();
        } catch (IOException failure) {
            throw new ConfigurationException(
                    pattern, "it cannot be listed: " + failure, "Check the location and its permissions.");
        }
    }

    private static String folderAddress(Resource folder) {
        String address = address(folder);
        return address.endsWith("/") ? address : address + "/";
    }

    static String address(Resource resource) {
        try {
            return resource.getURL().toString();
        } catch (IOException failure) {
            return resource.getDescription();
        }
    }
}
