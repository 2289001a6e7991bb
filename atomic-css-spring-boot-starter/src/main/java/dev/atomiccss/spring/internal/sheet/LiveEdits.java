package dev.atomiccss.spring.internal.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.assist.lint.Linter;
import dev.atomiccss.internal.content.Index;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.content.StylesheetCompiler;
import dev.atomiccss.internal.extract.ParallelScan;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.style.Css;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** In development: reads the files that changed, and warns of their mistakes. */
final class LiveEdits {
    private static final int MAX_RENDERED_STYLES = 10_000;

    private final ApplicationFiles files;
    private final @Nullable EngineFactory factory;
    private final Monitor monitor;
    private final ConflictWarnings conflicts;
    private final Map<String, Css> renderedStyles = new HashMap<>();
    private StylesheetCompiler stylesheets;
    private AtomicCss engine;
    private Index content;
    private Linter linter;
    private String lastGoodCss = "";
    private String includedCss = "";
    private SheetOptions options = SheetOptions.DEFAULT;
    private ServedAssets lastGoodAssets;
    private @Nullable String error;
    private @Nullable String entryError;
    private ParallelScan.@Nullable Found found;
    private boolean rebuilt;
    private boolean knowsWebJars;

    /** Takes the factory that the engine is from; null if it is the application's own. */
    LiveEdits(AtomicCss engine, ApplicationFiles files, @Nullable EngineFactory factory, Monitor monitor) {
        this.engine = engine;
        this.files = files;
        this.factory = factory;
        this.monitor = monitor;
        this.conflicts = new ConflictWarnings(monitor);
        this.content = new Index(engine);
        this.stylesheets = files.stylesheetCompiler();
        this.lastGoodAssets = files.newAssets();
        this.linter = new Linter(engine);
    }

    /** Returns whether anything changed. To list the templates takes longer than the rest, so it can be left out. */
    synchronized boolean update(boolean withTemplates) {
        Object selection = files.selection();
        if (factory != null && factory.isStale()) {
            rebuild(factory);
        }
        boolean list = withTemplates || content.entries().isEmpty() || !selection.equals(files.selection());
        // The content comes before the stylesheets: if a broken class file stops it, no edit has been marked as read.
        List<Source> edited =
                list ? content.update(files.content(warning -> monitor.warnOnce(warning, () -> warning))) : null;
        found = edited == null ? found : null;
        boolean editedStyles = rebuilt || stylesheets.isStale();
        rebuilt = false;
        if (editedStyles) {
            compileStylesheets();
        }
        if (edited != null) {
            try {
                // WebJars do not change, and the application's stylesheets are learned when they are compiled.
                List<Source> definitions = knowsWebJars ? files.staticStylesheets() : files.definitions();
                knowsWebJars = true;
                linter.check(Stream.concat(definitions.stream(), edited.stream())
                                .toList())
                        .forEach(finding -> warn(finding.name(), finding.file(), finding.line(), finding.problem()));
                for (Linter.Finding finding : linter.warnings(edited)) {
                    if (linter.problemWith(finding.name()).isPresent()) {
                        warn(finding.name(), finding.file(), finding.line(), finding.problem());
                    } else {
                        conflicts.spelled(finding);
                    }
                }
            } catch (ConfigurationException unreadable) {
                monitor.error(String.valueOf(unreadable.getMessage()));
            }
        }
        return edited != null || editedStyles;
    }

    /** Tells whether the configuration or a stylesheet has changed. Unlike an update, it lists no folder. */
    synchronized boolean hasEditedStylesheets() {
        return (factory != null && factory.isStale()) || stylesheets.isStale();
    }

    synchronized ParallelScan.Found found(boolean withComputed) {
        found = found != null ? found : content.found(true);
        return withComputed ? found : new ParallelScan.Found(found.candidates(), Set.of());
    }

    /** Returns the same object for as long as the CSS is the same. */
    synchronized SheetOptions options() {
        String css = error().isEmpty() ? lastGoodCss : lastGoodCss + banner(error());
        if (!css.equals(includedCss)) {
            includedCss = css;
            options = SheetOptions.DEFAULT.include(css);
        }
        return options;
    }

    /** Empty if all files work. */
    synchronized String error() {
        return entryError != null ? entryError : requireNonNullElse(error, "");
    }

    synchronized void remember(Collection<Css> styles) {
        if (renderedStyles.size() > MAX_RENDERED_STYLES) {
            renderedStyles.clear();
        }
        styles.forEach(style -> renderedStyles.put(style.className(), style));
    }

    synchronized List<Css> renderedStyles(Collection<String> names) {
        return names.stream().map(renderedStyles::get).filter(Objects::nonNull).toList();
    }

    /** Returns the engine of the last entry stylesheet that worked. */
    synchronized AtomicCss engine() {
        return engine;
    }

    synchronized ServedAssets assets() {
        return lastGoodAssets;
    }

    synchronized void check(String name, String template, int line) {
        if (monitor.mayWarn(name)) {
            linter.problemWith(name).ifPresent(problem -> warn(name, template, line, problem));
        }
    }

    synchronized void checkConflicts(ClassList list, String template, int line) {
        List<String> names = list.statuses().stream().map(ClassStatus::name).toList();
        linter.addedInVain(names).forEach((name, problem) -> conflicts.rendered(name, template, line, problem));
    }

    private void warn(String name, String file, int line, String problem) {
        monitor.warnOnce(name, () -> Monitor.printable(name) + " in " + file + ":" + line + " " + problem);
    }

    private void rebuild(EngineFactory from) {
        rebuilt = true;
        try {
            engine = from.rebuild();
            stylesheets = files.stylesheetCompiler();
            content = content.withEngine(engine);
            found = null;
            linter = linter.withEngine(engine);
            entryError = null;
        } catch (ConfigurationException failure) {
            entryError = String.valueOf(failure.getMessage());
            monitor.error(entryError + " The last good CSS stays in use.");
        }
    }

    private void compileStylesheets() {
        files.stylesheets().forEach(stylesheet -> linter.learn(".css", stylesheet.read()));
        try {
            ServedAssets assets = files.newAssets();
            lastGoodCss = stylesheets.compile(engine, assets, monitor::warn);
            lastGoodAssets = assets;
            error = null;
        } catch (ConfigurationException failure) {
            error = String.valueOf(failure.getMessage());
            monitor.error(error + " The last good CSS stays in use.");
        }
    }

    /** Shows the error on every page, with CSS alone. */
    private static String banner(String error) {
        return "\nhtml::after{content:\""
                + error.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ")
                + "\";position:fixed;inset:auto 0 0;z-index:2147483647;padding:1em;background:#7f1d1d;color:#fff;font:14px/1.5 monospace}\n";
    }
}
