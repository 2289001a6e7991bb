package dev.atomiccss.internal.content;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.stylesheet.AssetResolver;
import dev.atomiccss.internal.stylesheet.AssetUrls;
import dev.atomiccss.internal.stylesheet.ImportResolver;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.internal.stylesheet.Tailwind3Stylesheets;
import dev.atomiccss.internal.stylesheet.WatchedFiles;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.spi.ConfigurationException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the files under {@code stylesheets} into finished CSS, for the starter and the command line alike: first the
 * imports, then the URLs, then the directives. It knows the files of the Tailwind entry stylesheet too, which an
 * {@link EntryLoader} reads. Not thread-safe.
 */
public final class StylesheetCompiler {
    private final StylesheetFiles files;
    private final List<String> locations;
    private final @Nullable String entry;
    private final List<String> packageFolders;
    private @Nullable WatchedFiles lastRead;

    /** Reads nothing yet. The entry stylesheet is null if the application has none. */
    public StylesheetCompiler(
            StylesheetFiles files, List<String> locations, @Nullable String entry, List<String> packageFolders) {
        this.entry = entry;
        this.files = files;
        this.locations = locations;
        this.packageFolders = packageFolders;
    }

    /**
     * Returns the CSS of all stylesheets.
     *
     * @param warnings takes each warning once, as a whole message
     * @throws ConfigurationException with the file and the line of a mistake
     */
    public String compile(AtomicCss engine, AssetUrls urls, Consumer<String> warnings) {
        Set<String> given = new HashSet<>();
        Consumer<String> once = warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
        lastRead = new WatchedFiles(files);
        // Under Tailwind 3 the engine has read them already.
        return locations.isEmpty() || engine.presets().contains(Tailwind3Stylesheets.NAME)
                ? ""
                : Printer.print(Internals.engine(engine).transform(read(lastRead, urls, once), once), false);
    }

    /** Tells whether compiling could end otherwise than it last did, be that in CSS or in an error. */
    public boolean isStale() {
        return lastRead == null || lastRead.haveChanged();
    }

    /** Returns the stylesheets with all that they import. A mistake is passed on, and ends only its own stylesheet. */
    public List<Source> sources(Consumer<ConfigurationException> mistakes) {
        ImportResolver imports =
                new ImportResolver(files, new PackageResolver(files, packageFolders, warning -> {}), warning -> {});
        for (String location :
                Stream.concat(Stream.ofNullable(entry), locations.stream()).toList()) {
            try {
                if (location.equals(entry)) {
                    imports.resolveEntry(location);
                } else {
                    imports.resolve(location);
                }
            } catch (ConfigurationException mistake) {
                mistakes.accept(mistake);
            }
        }
        return imports.texts().entrySet().stream()
                .map(file -> Source.of(file.getKey(), file.getValue()))
                .toList();
    }

    /** Returns the location of every file that compiling needs: stylesheets, fonts, images and package.json files. */
    public List<String> inputs() {
        WatchedFiles watched = new WatchedFiles(files);
        AssetUrls asWritten = (asset, written, position) -> written.address();
        read(watched, asWritten, warning -> {});
        if (entry != null) {
            new EntryLoader(watched, entry, packageFolders, true).load(asWritten, warning -> {});
        }
        return watched.found();
    }

    private List<CssNode> read(StylesheetFiles from, AssetUrls urls, Consumer<String> warnings) {
        PackageResolver packages = new PackageResolver(from, packageFolders, warnings);
        ImportResolver imports = new ImportResolver(from, packages, warnings);
        List<CssNode> nodes = new ArrayList<>();
        locations.forEach(location -> nodes.addAll(imports.resolve(location)));
        return new AssetResolver(from, packages, urls, warnings).rewrite(nodes);
    }
}
