package dev.atomiccss.spring.internal.diagnostics;

import dev.atomiccss.internal.assist.lint.ClassClashes;
import dev.atomiccss.internal.assist.lint.CssFrameworks;
import dev.atomiccss.internal.assist.lint.StylesheetReferences;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.internal.support.SourceText;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * Warns of a CSS framework that the reset would change and, in development, of classes that both the engine and the
 * application's CSS define. It runs once, on a thread of its own, and start-up does not wait for it.
 */
public final class ExistingCssCheck implements SmartLifecycle, ApplicationListener<ApplicationReadyEvent> {
    private static final Log LOG = LogFactory.getLog("dev.atomiccss");
    private static final long MAX_WAIT_MILLIS = 1000;

    private final AtomicBoolean started = new AtomicBoolean();
    private final Styles styles;
    private final ResourceLoader loader;
    private final boolean resetChosen;
    private final CompletableFuture<List<String>> warnings = new CompletableFuture<>();

    /**
     * Reads nothing yet.
     *
     * @param resetChosen whether the configuration names its reset, so that there is nothing left to tell
     */
    public ExistingCssCheck(Styles styles, ResourceLoader loader, boolean resetChosen) {
        this.styles = styles;
        this.loader = loader;
        this.resetChosen = resetChosen;
    }

    /** In the last phase, so that the server has opened its port before this reads any file. */
    @Override
    public void start() {
        if (!started.getAndSet(true)) {
            Cores.startInBackground("atomic-css-check", this::run);
        }
    }

    @Override
    public void stop() {
        // It runs once, and ends by itself.
    }

    @Override
    public boolean isRunning() {
        return started.get();
    }

    /** Keeps the warnings among the lines of the start, unless that takes long. */
    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        warnings.copy()
                .completeOnTimeout(List.of(), MAX_WAIT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    /** Waits for the check, and returns what it logged. */
    public List<String> warnings() {
        return warnings.join();
    }

    private void run() {
        List<String> found = List.of();
        try {
            found = check();
            found.forEach(LOG::warn);
        } catch (ConfigurationException | UncheckedIOException unreadable) {
            LOG.warn("The application's CSS was not checked against the reset: " + unreadable.getMessage());
        } finally {
            warnings.complete(found);
        }
    }

    private List<String> check() {
        boolean reset = !resetChosen && styles.presets().contains("reset");
        if (!reset && !styles.isDevelopment()) {
            return List.of();
        }
        // In production the scan has noted what the templates link, and nothing else of them is needed.
        List<Source> sources =
                new ArrayList<>(styles.isDevelopment() ? styles.files().content() : List.of());
        sources.addAll(styles.files().stylesheets());
        sources.addAll(styles.files().staticStylesheets());
        StylesheetReferences references = new StylesheetReferences(
                Stream.concat(styles.links().stream(), StylesheetReferences.in(sources).addresses().stream())
                        .toList());
        references.webJarFiles().stream().flatMap(this::open).forEach(sources::add);
        List<String> found = new ArrayList<>();
        if (reset) {
            CssFrameworks.find(sources, references)
                    .map(ExistingCssCheck::advice)
                    .ifPresent(found::add);
        }
        if (styles.isDevelopment()) {
            ClassClashes.find(styles.engine(), sources, styles.files().stylesheets())
                    .forEach(clash -> found.add(clash.toString()));
        }
        return found;
    }

    private static String advice(String framework) {
        return framework + " brings base styles of its own, and the reset of Atomic CSS applies wherever they are"
                + " silent: images and SVG become blocks, lists lose their markers, and headings, links and form"
                + " controls lose the browser's sizes, margins and borders. To keep your pages as they were, set"
                + " atomic-css.reset: none. To keep the reset without this warning, set atomic-css.reset: tailwind.";
    }

    /** A link may leave out the version, which a locator then supplies. Only that needs the WebJar to be listed. */
    private Stream<Source> open(StylesheetReferences.WebJarFile file) {
        String folder = StylesheetFiles.WEB_JARS + file.webJar() + "/";
        try {
            Resource exact = loader.getResource("classpath:" + folder + file.path());
            Optional<Resource> found = exact.exists()
                    ? Optional.of(exact)
                    : Stream.of(new PathMatchingResourcePatternResolver(loader)
                                    .getResources("classpath*:" + folder + "*/" + file.pathWithoutVersion()))
                            .findFirst();
            return found.isEmpty()
                    ? Stream.empty()
                    : Stream.of(Source.of(
                            file.toString(), SourceText.decode(found.get().getContentAsByteArray())));
        } catch (IOException failure) {
            throw new UncheckedIOException(file + " cannot be read: " + failure, failure);
        }
    }
}
