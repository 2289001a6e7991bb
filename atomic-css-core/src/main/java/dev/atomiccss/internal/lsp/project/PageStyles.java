package dev.atomiccss.internal.lsp.project;

import dev.atomiccss.internal.assist.lint.StylesheetReferences;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the CSS that pages have beside our sheet, whose classes are no typos. */
final class PageStyles {
    private PageStyles() {}

    /** Returns the CSS in the static folders, the WebJar files that are linked, and the templates that have a style. */
    static List<Source> of(ProjectFiles files) {
        // To edit a template is no reason to read the project again, so these are not followed.
        Inputs unfollowed = new Inputs(file -> Optional.empty());
        List<Source> found = new ArrayList<>();
        List<Source> templates = new ArrayList<>();
        for (Path root : files.classPath().stream().filter(Inputs::isOnDisk).toList()) {
            collect(root.resolve("static"), "css", files.inputs(), found::add);
            collect(root.resolve("public"), "css", files.inputs(), found::add);
            collect(root.resolve("templates"), "html", unfollowed, templates::add);
        }
        List<Source> linking = Stream.concat(found.stream(), templates.stream()).toList();
        templates.stream().filter(page -> page.read().contains("<style")).forEach(found::add);
        for (StylesheetReferences.WebJarFile linked :
                StylesheetReferences.in(linking).webJarFiles()) {
            files.webJarVersion(linked.webJar())
                    .map(version -> String.join("/", linked.webJar(), version, linked.pathWithoutVersion()))
                    .flatMap(path -> files.find("classpath:" + StylesheetFiles.WEB_JARS + path))
                    .ifPresent(file -> found.add(source(file, files.inputs())));
        }
        return found;
    }

    private static void collect(Path folder, String extension, Inputs inputs, Consumer<Source> sink) {
        for (Path child : inputs.list(folder)) {
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && !child.endsWith("node_modules")) {
                collect(child, extension, inputs, sink);
            } else if (Selection.extension(Inputs.name(child)).equals(extension) && Files.isRegularFile(child)) {
                sink.accept(source(child, inputs));
            }
        }
    }

    private static Source source(Path file, Inputs inputs) {
        return Source.of(file.toString(), inputs.text(file));
    }
}
