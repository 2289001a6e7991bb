package dev.atomiccss.internal.content;

import dev.atomiccss.internal.stylesheet.AssetResolver;
import dev.atomiccss.internal.stylesheet.AssetUrls;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.internal.stylesheet.ImportResolver;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.internal.stylesheet.Tailwind3Stylesheets;
import dev.atomiccss.internal.stylesheet.WatchedFiles;
import dev.atomiccss.internal.stylesheet.tailwind.EntryReader;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.spi.ConfigurationException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the file under the key {@code tailwind}, for the starter and the command line alike: first the imports, then
 * the URLs, then what it declares. Not thread-safe.
 */
public final class EntryLoader {

    private final StylesheetFiles files;
    private final @Nullable String location;
    private final List<String> packageFolders;
    private final List<String> tailwind3;
    private final boolean reset;
    private WatchedFiles lastRead;

    /**
     * Reads nothing yet.
     *
     * @param location null if the application has no such file
     * @param reset false to leave the reset out, though the file imports it
     */
    public EntryLoader(StylesheetFiles files, @Nullable String location, List<String> packageFolders, boolean reset) {
        this(files, location, List.of(), packageFolders, reset);
    }

    /** Also takes the stylesheets of a Tailwind 3 application, whose layers declare classes as an entry stylesheet does. */
    public EntryLoader(
            StylesheetFiles files,
            @Nullable String location,
            List<String> tailwind3,
            List<String> packageFolders,
            boolean reset) {
        this.tailwind3 = tailwind3;
        this.files = files;
        this.location = location;
        this.packageFolders = packageFolders;
        this.reset = reset;
        this.lastRead = new WatchedFiles(files);
    }

    /**
     * Reads the file anew.
     *
     * @param warnings takes each warning as a whole message
     * @throws ConfigurationException with the file and the line of a mistake
     */
    public EntryStylesheet load(AssetUrls urls, Consumer<String> warnings) {
        if (location == null && tailwind3.isEmpty()) {
            return EntryStylesheet.NONE;
        }
        lastRead = new WatchedFiles(files);
        PackageResolver packages = new PackageResolver(lastRead, packageFolders, warnings);
        ImportResolver imports = new ImportResolver(lastRead, packages, warnings);
        AssetResolver assets = new AssetResolver(lastRead, packages, urls, warnings);
        if (location != null) {
            return EntryReader.read(
                    location, assets.rewrite(imports.resolveEntry(location)), packages, reset, warnings);
        }
        List<CssNode> nodes = tailwind3.stream()
                .flatMap(each -> imports.resolve(each).stream())
                .toList();
        return new EntryStylesheet(List.of(new Tailwind3Stylesheets(assets.rewrite(nodes))), List.of());
    }

    /** Tells whether a file has changed since the last load, be that one that worked or one that failed. */
    public boolean isStale() {
        return lastRead.haveChanged();
    }
}
