package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.ClassFiles;
import dev.atomiccss.internal.content.ContentScan;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.spring.internal.sheet.SheetGenerator.Inputs;
import dev.atomiccss.style.Css;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.util.function.SingletonSupplier;

/** The application's styles: scanned once at start-up or, in development, kept current with its files. */
public final class Styles implements SmartInitializingSingleton, SmartApplicationListener {
    private final ApplicationFiles files;
    private final Supplier<List<Source>> supplier;
    private final Monitor monitor = new Monitor();
    private final @Nullable LiveEdits live;
    private final FutureTask<Scan> scan = new FutureTask<>(this::scan);
    private final SheetGenerator generator = new SheetGenerator(monitor::info);
    private final boolean asConfigured;
    private final Supplier<CompiledStylesheets> stylesheets;

    private volatile Setup setup;
    private volatile AtomicCss engine;
    private @Nullable Inputs lastInputs;
    private List<Source> supplied = List.of();
    private volatile @Nullable StylesheetVersion version;
    private volatile @Nullable EarlyScan early;
    private volatile int fileCount;
    private volatile Set<String> links = Set.of();
    private volatile boolean inspected;
    private volatile boolean serverIsStarting;

    /**
     * Reads nothing yet.
     *
     * @param factory builds the engine anew when the entry stylesheet is edited; null if it is the application's own
     * @param supplier further content, asked for once the application is ready
     * @param development whether files are watched and checked for typos
     */
    public Styles(
            AtomicCss engine,
            Setup setup,
            ApplicationFiles files,
            @Nullable EngineFactory factory,
            Supplier<List<Source>> supplier,
            boolean development) {
        this.engine = engine;
        this.setup = setup;
        this.files = files;
        this.supplier = supplier;
        this.live = development ? new LiveEdits(engine, files, factory, monitor) : null;
        this.asConfigured = factory != null && factory.isAsConfigured(engine);
        this.stylesheets = SingletonSupplier.of(() -> CompiledStylesheets.of(files, engine, monitor));
    }

    /** The first sheet, before any bean has supplied content. */
    private record Built(StylesheetVersion version, long millis) {}

    /** A finished scan, which makes its sheet once, when that is first asked for. */
    private record Scan(
            Supplier<Inputs> inputs,
            Supplier<Built> built,
            @Nullable PreparedSheet prepared) {
        Built build() {
            return built.get();
        }
    }

    /** Starts to scan on another thread, while the application goes on starting. It builds on an early scan, if any. */
    public Styles scanInBackground(@Nullable EarlyScan begun) {
        early = begun;
        Cores.startInBackground("atomic-css-scan", () -> {
            scan.run();
            buildQuietly();
        });
        return this;
    }

    /** Lets the sheet wait until a server has opened its port, unless a core is free for it earlier. */
    public void yieldToServer() {
        serverIsStarting = true;
    }

    @Override
    public void afterSingletonsInstantiated() {
        awaitScan();
        List<Source> content = supplier.get();
        if (!content.isEmpty()) {
            supply(content);
        } else if (!mayWaitForServer()) {
            current();
        }
    }

    /** A bean that rendered while it was created has had a sheet without this content. */
    private synchronized void supply(List<Source> content) {
        supplied = content;
        version = first();
    }

    @Override
    public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
        return type == ContextRefreshedEvent.class || type == ApplicationReadyEvent.class;
    }

    /** The port is open by now, and an early request waits for the sheet. So does readiness. */
    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (version == null && event instanceof ContextRefreshedEvent) {
            Cores.startInBackground("atomic-css-sheet", this::current);
        } else if (version == null) {
            current();
        }
    }

    private boolean mayWaitForServer() {
        return serverIsStarting && live == null;
    }

    private void buildQuietly() {
        try {
            if (Cores.available() > 1 || !mayWaitForServer() || awaitScan().prepared != null) {
                awaitScan().build();
            }
        } catch (RuntimeException failure) {
            // It comes again for whoever needs the sheet.
        }
    }

    /** Returns the current version; in development, after reading the files that changed. */
    public StylesheetVersion current() {
        StylesheetVersion current = version;
        return current != null && live == null ? current : update(true);
    }

    /** In development, tells whether the configuration or a stylesheet has an edit that has not been read. It is quick. */
    public boolean hasEditedStylesheets() {
        return live != null && live.hasEditedStylesheets();
    }

    /** Does as {@link #current()}, but does not look for edited templates. */
    public StylesheetVersion withEditedStylesheets() {
        StylesheetVersion current = version;
        return current != null && live == null ? current : update(false);
    }

    /** Returns the version of the last update, and reads no file. */
    public StylesheetVersion latest() {
        StylesheetVersion latest = version;
        return latest != null ? latest : current();
    }

    /** In development, returns the mistake for which the last good CSS is in use; empty if there is none. */
    public String error() {
        return live != null ? live.error() : "";
    }

    /** In development, keeps the styles from Java that a response has had, since its page may need them after an edit. */
    public void remember(Collection<Css> rendered) {
        if (live != null) {
            live.remember(rendered);
        }
    }

    /** Returns those of them that have one of these class names. */
    public List<Css> renderedStyles(Collection<String> names) {
        return live != null ? live.renderedStyles(names) : List.of();
    }

    /** Returns the fonts and images of the stylesheets, as of the last call of {@link #current()}. */
    public ServedAssets assets() {
        return live != null ? live.assets() : stylesheets.get().assets();
    }

    /** Returns the engine; in development, as of the last call of {@link #current()}. */
    public AtomicCss engine() {
        return engine;
    }

    /** Returns the build's sheet, if the application has started from it. */
    public Optional<PreparedSheet> preparedSheet() {
        return Optional.ofNullable(awaitScan().prepared);
    }

    /** Returns the configuration. */
    public Setup setup() {
        return setup;
    }

    /** Returns the application's files. */
    public ApplicationFiles files() {
        return files;
    }

    /** Returns the addresses of the stylesheets that the scanned files link or import; none in development or with a sheet from the build. */
    public Set<String> links() {
        return links;
    }

    /** Returns how many files were scanned at start-up. */
    public int fileCount() {
        return fileCount;
    }

    /** Returns the log and the counters. */
    public Monitor monitor() {
        return monitor;
    }

    /** Tells whether files are watched and checked for typos. */
    public boolean isDevelopment() {
        return live != null;
    }

    /** Has renderings note where their classes stand, from now on. */
    public void startInspecting() {
        inspected = true;
    }

    /** Tells whether renderings note where their classes stand. */
    public boolean isInspected() {
        return inspected;
    }

    /** In development, warns if a class that a template computed is a typo or blocked. */
    public void checkSpelling(String name, String template, int line) {
        if (live != null) {
            live.check(name, template, line);
        }
    }

    /** In development, warns if a class that a template added to an element loses to one that it had. */
    public void checkConflicts(ClassList list, String template, int line) {
        if (live != null) {
            live.checkConflicts(list, template, line);
        }
    }

    private synchronized StylesheetVersion update(boolean withTemplates) {
        StylesheetVersion current = version;
        if (current == null) {
            current = first();
        } else if (live != null && update(live, withTemplates)) {
            Inputs edited = liveInputs(live);
            // Most edits of a template change its text, and none of its classes.
            current = edited.equals(lastInputs) ? current : generate(withSupplied(edited));
            lastInputs = edited;
        }
        version = current;
        return current;
    }

    private boolean update(LiveEdits edits, boolean withTemplates) {
        boolean changed = edits.update(withTemplates);
        if (!edits.engine().equals(engine())) {
            engine = edits.engine();
            setup = files.setup();
        }
        return changed;
    }

    private StylesheetVersion first() {
        Built done = awaitScan().build();
        StylesheetVersion first = supplied.isEmpty()
                ? done.version
                : generate(withSupplied(awaitScan().inputs.get()));
        monitor.info("Atomic CSS: " + first.knownClasses().size() + " classes from " + fileCount + " files, "
                + Math.round(first.linked(null).bytes(false).length / 1000.0) + " kB, in " + done.millis + " ms"
                + (supplied.isEmpty() && preparedSheet().isPresent() ? ", prepared by the build" : ""));
        return first;
    }

    private Scan awaitScan() {
        scan.run();
        try {
            return scan.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError) {
                throw Input.outOfMemory("The input");
            }
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failure.getCause());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while scanning for classes", stopped);
        }
    }

    private Scan scan() {
        long start = System.nanoTime();
        List<Source> content = files.content(warning -> monitor.warnOnce(warning, () -> warning));
        fileCount = content.size();
        for (String name : ClassFiles.withoutClasses(setup.content().packages(), content)) {
            monitor.noticeOnce(
                    name,
                    () -> "atomic-css.content.packages names " + name
                            + ", but no class of that package was found. Check its spelling and the class path.");
        }
        PreparedSheet prepared = live == null
                ? PreparedSheet.read(files, content, asConfigured, monitor::info)
                        .orElse(null)
                : null;
        if (prepared != null) {
            KnownSheet sheet = prepared.toKnown(engine, () -> stylesheets.get().options());
            return new Scan(
                    () -> read(content),
                    timed(start, () -> new StylesheetVersion(engine, setup.serving(), sheet, monitor)),
                    prepared);
        }
        Inputs inputs = read(content);
        return new Scan(() -> inputs, timed(start, () -> generate(inputs)), null);
    }

    private Inputs read(List<Source> content) {
        if (live != null) {
            update(live, true);
            lastInputs = liveInputs(live);
            return lastInputs;
        }
        SheetOptions options = stylesheets.get().options();
        ScanResult result = PreparedScan.read(engine(), files, content, setup.predicts(), monitor::info)
                .orElseGet(() -> scanFiles(content));
        links = result.links();
        return new Inputs(engine(), options, result.found());
    }

    private ScanResult scanFiles(List<Source> content) {
        EarlyScan begun = early;
        Optional<ScanResult> completed =
                begun == null ? Optional.empty() : begun.complete(engine(), files, content, setup.predicts());
        return completed.isPresent() ? completed.get() : ScanResult.of(engine(), content, setup.predicts());
    }

    /** The time that passes between the scan and its sheet does not count. */
    private static Supplier<Built> timed(long scanStart, Supplier<StylesheetVersion> sheet) {
        long scanned = System.nanoTime() - scanStart;
        return SingletonSupplier.of(() -> {
            long start = System.nanoTime() - scanned;
            return new Built(sheet.get(), TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        });
    }

    private Inputs liveInputs(LiveEdits edits) {
        return new Inputs(engine(), edits.options(), edits.found(setup.predicts()));
    }

    private Inputs withSupplied(Inputs inputs) {
        return new Inputs(
                inputs.engine(),
                inputs.options(),
                inputs.found().plus(ContentScan.of(engine(), supplied, setup.predicts())));
    }

    private StylesheetVersion generate(Inputs inputs) {
        monitor.built();
        return new StylesheetVersion(inputs.engine(), setup.serving(), generator.generate(inputs), monitor);
    }
}
