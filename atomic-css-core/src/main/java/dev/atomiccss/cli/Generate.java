package dev.atomiccss.cli;

import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.content.ClassFiles;
import dev.atomiccss.internal.content.ContentScan;
import dev.atomiccss.internal.content.Index;
import dev.atomiccss.internal.content.Predictor;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.content.StylesheetCompiler;
import dev.atomiccss.internal.extract.ParallelScan;
import dev.atomiccss.internal.stylesheet.AssetUrls;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.support.SourceText;
import dev.atomiccss.spi.ConfigurationException;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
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

    Generate(Arguments arguments, PrintWriter out) {
        this.arguments = arguments;
        this.out = out;
        this.err = arguments.err();
    }

    int run() {
        Optional<Path> target = arguments.file("--out");
        if (arguments.has("--watch")) {
            return watch(target.orElseThrow(() ->
                    new ConfigurationException("--watch", "there is no file to keep current", "Add --out FILE.")));
        }
        Project project = arguments.project();
        List<Source> sources = sources(project);
        warnOfEmptyPackages(project, sources);
        AssetUrls urls = target.isPresent()
                ? new WrittenAssets(project.files(), target.get())
                : new PrintedAssets(project.stylesheetLocations());
        String css = css(
                project,
                project.stylesheets().compile(project.engine(), urls, err::println),
                ContentScan.of(project.engine(), sources, project.setup().predicts()));
        if (target.isPresent()) {
            write(target.get(), css);
        } else {
            out.print(css);
        }
        return Main.DONE;
    }

    /** Polls, since that works the same on every file system and in every container. */
    private int watch(Path target) {
        Project project = arguments.project();
        Index index = new Index(project.engine());
        StylesheetCompiler stylesheets = project.stylesheets();
        List<String> lastInputs = inputs();
        boolean stale = true;
        String lastError = "";
        Set<String> told = new HashSet<>();
        while (true) {
            try {
                if (!inputs().equals(lastInputs) || project.entryLoader().isStale()) {
                    // A broken file is read in every round, and need not repeat its warnings.
                    project = arguments.project(warning -> {
                        if (told.add(warning)) {
                            err.println(warning);
                        }
                    });
                    told.clear();
                    index = new Index(project.engine());
                    stylesheets = project.stylesheets();
                    lastInputs = inputs();
                    stale = true;
                }
                List<Source> sources = sources(project);
                stale |= index.update(sources) != null;
                if (stale || stylesheets.isStale()) {
                    // Until the sheet is written, every round tries again.
                    stale = true;
                    List<String> warnings = new ArrayList<>();
                    String included = stylesheets.compile(
                            project.engine(), new WrittenAssets(project.files(), target), warnings::add);
                    warnOfEmptyPackages(project, sources);
                    write(
                            target,
                            css(project, included, index.found(project.setup().predicts())));
                    warnings.forEach(err::println);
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

    /** What is read beside the templates and the stylesheets. */
    private List<String> inputs() {
        return Stream.of("--config", "--classes")
                .flatMap(option -> arguments.file(option).stream())
                .map(file -> SourceText.decode(NamedFiles.read(file, Limit.SCANNED_FILE)))
                .toList();
    }

    /** Stylesheets hold no classes, and the output would feed itself. */
    private List<Source> sources(Project project) {
        List<Source> sources = new ArrayList<>(project.sources(arguments.positional()));
        sources.removeIf(source -> isOutput(source.name()));
        return sources;
    }

    private static boolean isOutput(String name) {
        return Selection.isCss(name)
                || (name.endsWith(".tmp") && name.matches("(?i).*\\.css\\.\\d+\\.tmp"))
                || ("/" + name).contains("/" + WrittenAssets.FOLDER + "/");
    }

    private void warnOfEmptyPackages(Project project, List<Source> sources) {
        for (String name : ClassFiles.withoutClasses(project.setup().content().packages(), sources)) {
            err.println("content.packages: " + name
                    + " has no class on this command's class path, so it is not scanned. "
                    + "Run java -cp atomic-css-cli.jar" + File.pathSeparator + "CLASSES dev.atomiccss.cli.Main.");
        }
    }

    private String css(Project project, String included, ParallelScan.Found found) {
        SheetOptions options = SheetOptions.DEFAULT
                .preflights(!arguments.has("--no-preflights"))
                .minify(arguments.has("--minify"))
                .include(included);
        Predictor.Prediction prediction = new Predictor(project.engine()).predict(found.computed());
        Optional<String> notice = prediction.notice();
        if (notice.isPresent()) {
            err.println(notice.get() + " Add the classes that you need to the safelist.");
        }
        List<String> all = new ArrayList<>(found.candidates());
        all.addAll(prediction.classes());
        all.addAll(arguments.classes());
        return project.engine().generate(all, options).css();
    }

    private static void write(Path target, String css) {
        NamedFiles.write(target, css.getBytes(StandardCharsets.UTF_8));
    }
}
