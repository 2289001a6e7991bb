package dev.atomiccss.cli;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.ConfigurationFile;
import dev.atomiccss.internal.config.Manifest;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.EntryLoader;
import dev.atomiccss.internal.content.EntrySources;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.content.StylesheetCompiler;
import dev.atomiccss.internal.stylesheet.AssetUrls;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A configuration file with the engine that it describes.
 *
 * @param entryLoader knows whether the Tailwind entry stylesheet has changed since the engine was built
 */
record Project(
        Setup setup,
        AtomicCss engine,
        LocalFiles files,
        EntryLoader entryLoader,
        EntryStylesheet entry,
        Consumer<String> warnings) {

    /** Takes the file that the sheet is written to, if there is one, since the entry stylesheet's URLs depend on it. */
    static Project load(
            Optional<Path> file, Optional<Path> target, @Nullable Charset encoding, Consumer<String> warnings) {
        // Files are read on every core, and some more than once.
        Set<String> given = ConcurrentHashMap.newKeySet();
        Consumer<String> once = warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
        LocalFiles files = LocalFiles.around(file, encoding, once);
        Map<String, Object> tree = file.isEmpty()
                ? Map.of()
                : ConfigurationFile.read(file.get().toString(), NamedFiles.readConfiguration(file.get()));
        List<Manifest> manifests = files.manifests();
        if (Manifest.hasHeader(tree)) {
            // A library's CSS is for pages that have a reset of their own.
            manifests = List.of(
                    Manifest.read(file.orElseThrow().toString(), NamedFiles.readConfiguration(file.orElseThrow())));
            tree = Map.of(
                    "reset",
                    "none",
                    "content",
                    Map.of("inline", manifests.get(0).usesOfAllComponents(files)));
        }
        Setup setup = Setup.read("", tree, manifests, files, false);
        String location = entryLocation(setup, files);
        List<String> tailwind3 = files.settled(setup.tailwind3Stylesheets());
        EntryLoader loader =
                new EntryLoader(files, location, tailwind3, files.settled(setup.packages()), setup.resets());
        AssetUrls urls = target.isPresent()
                ? new WrittenAssets(files, target.get())
                : new PrintedAssets(Stream.concat(Stream.ofNullable(location), tailwind3.stream())
                        .toList());
        EntryStylesheet entry = loader.load(urls, once);
        return new Project(setup, setup.builder(entry, List.of()).build(), files, loader, entry, once);
    }

    /** The files under these paths, with what the configuration includes. */
    List<Source> sources(List<String> paths) {
        AtomicCssProperties.Content content = setup.content();
        Selection selection = new Selection(setup.excludedContent());
        EntrySources named = new EntrySources(entry, files.settled(setup.packages()), files);
        List<Source> found = new ArrayList<>();
        for (String path : paths) {
            found.addAll(files.find(path, true));
        }
        for (String pattern : content.include()) {
            found.addAll(files.find(pattern, false));
        }
        List<Source> sources = new ArrayList<>();
        for (Source file : found) {
            if (!named.excludes(file)) {
                sources.addAll(selection.select(file, true));
            }
        }
        for (String javaPackage : content.packages()) {
            files.classFiles(javaPackage)
                    .filter(file -> !selection.excludes(file))
                    .forEach(sources::add);
        }
        sources.addAll(named.find(selection, warnings));
        for (String text : content.inline()) {
            sources.add(Source.of("content.inline", text));
        }
        return sources;
    }

    List<String> stylesheetLocations() {
        return files.settled(setup.stylesheets());
    }

    StylesheetCompiler stylesheets() {
        return new StylesheetCompiler(
                files, stylesheetLocations(), entryLocation(setup, files), files.settled(setup.packages()));
    }

    private static @Nullable String entryLocation(Setup setup, LocalFiles files) {
        String location = setup.properties().tailwind();
        return location == null ? null : files.settled(location);
    }
}
