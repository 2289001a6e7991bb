package dev.atomiccss.cli;

import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.assist.ClassSorter;
import dev.atomiccss.internal.assist.SheetOrder;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.support.Lines;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The command {@code sort}. A file that fails does not stop the others. */
final class Sort {
    /** What is sorted in a folder. A script or a Java file may have markup in it too, but nobody expects it to change. */
    private static final Set<String> MARKUP = Set.of("html", "htm", "xhtml", "xml", "svg");

    private final Arguments arguments;
    private final PrintWriter out;
    private final Project project;
    private final ClassSorter sorter;
    private final Set<Path> visited = new HashSet<>();

    Sort(Arguments arguments, PrintWriter out) {
        if (arguments.positional().isEmpty()) {
            throw new ConfigurationException("sort", "there is nothing to sort", "Name the files or folders.");
        }
        this.arguments = arguments;
        this.out = out;
        this.project = arguments.project();
        this.sorter = new ClassSorter(new SheetOrder(Internals.engine(project.engine())::compile));
    }

    int run() {
        // A mistake in any path is found before the first file changes.
        List<String> files =
                arguments.positional().stream().flatMap(this::templates).toList();
        int status = Main.DONE;
        for (String file : files) {
            try {
                status = Math.max(status, sort(file));
            } catch (ConfigurationException failure) {
                arguments.err().println(failure.getMessage());
                status = Main.BAD_INPUT;
            } catch (IOException failure) {
                arguments.err().println(file + ": it cannot be sorted: " + failure + ". Check its permissions.");
                status = Main.BAD_INPUT;
            }
        }
        return status;
    }

    private Stream<String> templates(String path) {
        Selection selection = new Selection(project.setup().content().exclude());
        List<Source> found = project.files().findExactly(path);
        boolean named = project.files().exists(path);
        List<String> templates = found.stream()
                .filter(file ->
                        named || (MARKUP.contains(Selection.extension(file.name())) && !selection.excludes(file)))
                .map(Source::name)
                .toList();
        if (templates.isEmpty()) {
            arguments.err().println(path + ": it has no HTML, XML or SVG file to sort. Name any other file itself.");
        }
        return templates.stream();
    }

    private int sort(String name) throws IOException {
        Path path = Path.of(name).toRealPath();
        EditableFile file =
                visited.add(path) ? EditableFile.read(name, path, arguments.encoding(), project.warnings()) : null;
        List<ClassSorter.Edit> edits = file == null ? List.of() : sorter.edits(file.text());
        if (file == null || edits.isEmpty()) {
            return Main.DONE;
        } else if (arguments.has("--write")) {
            file.write(ClassSorter.apply(edits, file.text()));
            out.println(name + ": sorted");
            return Main.DONE;
        }
        Lines lines = new Lines(file.text());
        for (ClassSorter.Edit edit : edits) {
            out.println(name + ":" + lines.at(edit.start()) + ": out of order; sorted: "
                    + edit.sorted().replaceAll("\\s+", " "));
        }
        return Main.FOUND;
    }
}
