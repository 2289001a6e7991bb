package dev.atomiccss.cli;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.SheetOptions;
import dev.atomiccss.content.Index;
import dev.atomiccss.content.Source;
import dev.atomiccss.extract.SourceText;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The command {@code generate}. */
final class Generate {
    private static final long POLL_MILLIS = 200;

    private final Arguments arguments;
    private final PrintWriter out;
    private final PrintWriter err;

    Generate(Arguments arguments, PrintWriter out, PrintWriter err) {
        this.arguments = arguments;
        this.out = out;
        this.err = err;
    }

    int run() {
        Optional<Path> target = arguments.file("--out");
        if (arguments.has("--watch")) {
            return watch(target.orElseThrow(() ->
                    new ConfigurationException("--watch", "there is no file to keep current", "Add --out FILE.")));
        }
        Project project = arguments.project();
        String css = css(project, Index.scan(project.engine(), sources(project)));
        target.ifPresentOrElse(file -> write(file, css), () -> out.print(css));
        return Main.DONE;
    }

    /** Polls, since that works the same on every file system and in every container. */
    private int watch(Path target) {
        Project project = arguments.project();
        Index index = new Index(project.engine());
        List<String> lastInputs = inputs(project);
        boolean stale = true;
        String lastError = "";
        while (true) {
            try {
                if (!inputs(project).equals(lastInputs)) {
                    project = arguments.project();
                    index = new Index(project.engine());
                    lastInputs = inputs(project);
                    stale = true;
                }
                stale |= index.update(sources(project)) != null;
                if (stale) {
                    write(target, css(project, index.candidates()));
                    err.println("Wrote " + target);
                    stale = false;
                }
                lastError = "";
            } catch (ConfigurationException failure) {
                err.print(lastError.equals(failure.getMessage()) ? "" : failure.getMessage() + "\n");
                lastError = String.valueOf(failure.getMessage());
            }
            err.flush();
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                return Main.DONE;
            }
        }
    }

    /** What is read beside the templates. */
    private List<String> inputs(Project project) {
        Stream<String> files = Stream.of("--config", "--classes")
                .flatMap(option -> arguments.file(option).stream())
                .map(file -> SourceText.decode(LocalFiles.bytes(file)));
        return Stream.concat(files, project.stylesheets().stream().map(Index::text))
                .toList();
    }

    /** Stylesheets hold no classes, and the output would feed itself. */
    private List<Source> sources(Project project) {
        return project.sources(arguments.positional()).stream()
                .filter(source -> !source.name().matches(".*\\.css(\\.\\d+\\.tmp)?"))
                .toList();
    }

    private String css(Project project, Set<String> candidates) {
        SheetOptions options = SheetOptions.DEFAULT
                .preflights(!arguments.has("--no-preflights"))
                .minify(arguments.has("--minify"));
        for (Source stylesheet : project.stylesheets()) {
            options = options.include(project.engine().transform(Index.text(stylesheet), stylesheet.name()));
        }
        List<String> all = new ArrayList<>(candidates);
        all.addAll(arguments.classes());
        return project.engine().generate(all, options).css();
    }

    private static void write(Path target, String css) {
        Path temporary = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.createDirectories(requireNonNullElse(target.toAbsolutePath().getParent(), target));
            try {
                Files.writeString(temporary, css);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException failure) {
            throw new ConfigurationException(
                    target.toString(), "it cannot be written: " + failure, "Check the path and its permissions.");
        }
    }
}
