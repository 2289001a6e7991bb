package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.ClassFiles;
import dev.atomiccss.internal.content.EntryLoader;
import dev.atomiccss.internal.content.EntrySources;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.content.StylesheetCompiler;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.internal.stylesheet.RelativeUrl;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.internal.support.Utf8Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** Chooses the application's templates, static files and stylesheets, as its settings name them. */
public final class ApplicationFiles {
    private static final Log LOG = LogFactory.getLog("dev.atomiccss");

    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final Decoder text = Decoder.of(null, this::warnOnce);
    private final ResourceLoader loader;
    private final StylesheetFiles stylesheetFiles;
    private final FileListing listing;
    private final PageFolders folders;
    private final List<String> ownPackages;
    private volatile Setup setup;
    private volatile EntryStylesheet entry = EntryStylesheet.NONE;
    private volatile @Nullable ServedAssets entryAssets;

    /** Follows Spring Boot's settings for Thymeleaf and for static resources. */
    public ApplicationFiles(ResourceLoader loader, Environment environment, Setup setup) {
        this(loader, new SpringResources(loader), environment, setup, List.of());
    }

    /**
     * Does the same.
     *
     * @param stylesheetFiles what stylesheets and all that they name are read through
     * @param ownPackages the Java packages of the application, for an {@code @source} that names all its sources
     */
    public ApplicationFiles(
            ResourceLoader loader,
            StylesheetFiles stylesheetFiles,
            Environment environment,
            Setup setup,
            List<String> ownPackages) {
        this.stylesheetFiles = stylesheetFiles;
        this.ownPackages = ownPackages;
        this.loader = loader;
        this.listing = new FileListing(loader, this::warnOnce);
        this.setup = setup;
        this.folders = PageFolders.of(environment);
    }

    PageFolders folders() {
        return folders;
    }

    Resource preparedScan() {
        return loader.getResource("classpath:" + PreparedScan.PATH);
    }

    Resource preparedSheet() {
        return loader.getResource("classpath:" + PreparedSheet.PATH);
    }

    SpringResources resources() {
        return new SpringResources(loader);
    }

    /** Returns the configuration that the engine was built from. */
    Setup setup() {
        return setup;
    }

    /** Returns what changes when the configuration or the entry stylesheet selects other content. */
    Object selection() {
        return List.of(setup.content(), setup.excludedContent(), setup.packages(), entry.sources());
    }

    /** Returns what is scanned for classes. */
    public List<Source> content() {
        return content(warning -> {});
    }

    /** Does the same, and warns of each {@code @source} or {@code content.include} that leads nowhere. */
    List<Source> content(Consumer<String> warnings) {
        EntrySources named = new EntrySources(entry, setup.packages(), new SourceFinder());
        Selection selection = new Selection(setup.excludedContent());
        List<Source> content = folders.content(listing, selection, named::excludes);
        for (String location : setup.content().include()) {
            content.addAll(included(location, selection, warnings));
        }
        for (String javaPackage : setup.content().packages()) {
            classesOf(javaPackage).filter(file -> !selection.excludes(file)).forEach(content::add);
        }
        for (String inline : setup.content().inline()) {
            content.add(Source.of("content.inline", inline));
        }
        return entry.sources().isEmpty() ? content : withNamed(content, named.find(selection, warnings));
    }

    private List<Source> included(String location, Selection selection, Consumer<String> warnings) {
        List<Source> found = listing.at(location, text);
        if (found.isEmpty()) {
            warnings.accept("atomic-css.content.include names " + location + ", but no file is there. Check the path.");
        }
        return found.stream()
                .filter(file -> !Selection.isCss(file.name()))
                .flatMap(file -> selection.select(file, true).stream())
                .toList();
    }

    /** An {@code @source} usually names templates, which are there already and have an encoding of their own. */
    private static List<Source> withNamed(List<Source> content, List<Source> named) {
        Set<String> seen = new HashSet<>();
        content.forEach(file -> seen.add(file.path().replaceFirst("^/", "")));
        return Stream.concat(
                        content.stream(),
                        named.stream().filter(file -> seen.add(file.path().replaceFirst("^/", ""))))
                .toList();
    }

    private Stream<Source> classesOf(String javaPackage) {
        return listing.under(
                        "classpath:" + ClassFiles.folderOf(javaPackage),
                        (path, bytes) -> Utf8Text.of(ClassFiles.text(path, bytes)))
                .filter(ClassFiles::isClassFile);
    }

    /** Returns the stylesheets that are merged into the sheet, with those that they import. */
    public List<Source> stylesheets() {
        // Their mistakes are reported where they are compiled.
        return stylesheetCompiler().sources(mistake -> {});
    }

    StylesheetCompiler stylesheetCompiler() {
        return new StylesheetCompiler(
                stylesheetFiles, setup.stylesheets(), setup.properties().tailwind(), setup.packages());
    }

    EntryLoader entryLoader(Setup setup) {
        return new EntryLoader(
                stylesheetFiles,
                setup.properties().tailwind(),
                setup.tailwind3Stylesheets(),
                setup.packages(),
                setup.resets());
    }

    /** Takes what the engine was built from: the configuration, and the entry stylesheet with its fonts and images. */
    void follow(Setup configured, EntryStylesheet loaded, ServedAssets assets) {
        setup = configured;
        entry = loaded;
        entryAssets = assets;
    }

    /** Returns the fonts and images of the entry stylesheet, to which those of the other stylesheets can be added. */
    ServedAssets newAssets() {
        ServedAssets ofEntry = entryAssets;
        return ofEntry == null ? noAssets() : ofEntry.copy();
    }

    ServedAssets noAssets() {
        return new ServedAssets(setup.serving().path(), this::isStaticFile);
    }

    private boolean isStaticFile(String path) {
        return Stream.concat(folders.staticLocations().stream(), Stream.of("/"))
                .flatMap(folder -> RelativeUrl.resolve(folder + "/", path).stream())
                .anyMatch(stylesheetFiles::exists);
    }

    /** Returns every stylesheet that may define classes of the application's own, those of WebJars too. */
    public List<Source> definitions() {
        return Stream.of(stylesheets().stream(), staticFiles(), listing.webJarStylesheets())
                .flatMap(files -> files)
                .filter(file -> Selection.isCss(file.name()))
                .toList();
    }

    /** Returns the CSS that is served as it is, without that of WebJars. */
    public List<Source> staticStylesheets() {
        return staticFiles().filter(file -> Selection.isCss(file.name())).toList();
    }

    /** Returns the HTML that is served as it is, and so never meets the dialect. */
    public List<Source> staticPages() {
        return staticFiles()
                .filter(file -> Selection.extension(file.name()).matches("x?html?"))
                .toList();
    }

    void warnOnce(String warning) {
        if (logged.add(warning)) {
            LOG.warn(warning);
        }
    }

    private Stream<Source> staticFiles() {
        return folders.staticFiles(listing).stream();
    }

    private final class SourceFinder implements EntrySources.Finder {

        @Override
        public Stream<Source> filesAt(String location) {
            Resource file = resources().resource(location);
            String path = location.substring(location.indexOf(':') + 1);
            return file.isReadable()
                    ? Stream.of(new ResourceSource(String.valueOf(file.getFilename()), path, file, text))
                    : listing.under(location, text);
        }

        @Override
        public Stream<Source> classFiles(String javaPackage) {
            return (javaPackage.isEmpty() ? ownPackages : List.of(javaPackage))
                    .stream().flatMap(ApplicationFiles.this::classesOf);
        }

        @Override
        public Optional<String> webJarVersion(String artifact) {
            return stylesheetFiles.webJarVersion(artifact);
        }
    }
}
