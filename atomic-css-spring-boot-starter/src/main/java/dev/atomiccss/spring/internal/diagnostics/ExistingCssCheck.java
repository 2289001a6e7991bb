package dev.atomiccss.spring.internal.diagnostics;

import dev.atomiccss.internal.assist.lint.ClassClashes;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spring.internal.sheet.ExistingCss;
import dev.atomiccss.spring.internal.sheet.PreparedSheet;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;

/**
 * Warns of a CSS framework that the reset would change and, in development, of classes that both the engine and the
 * application's CSS define. It runs once, on a thread of its own, and start-up does not wait for it.
 */
public final class ExistingCssCheck implements SmartLifecycle, ApplicationListener<ApplicationReadyEvent> {
    private static final Log LOG = LogFactory.getLog("dev.atomiccss");
    private static final long MAX_WAIT_MILLIS = 1000;

    private final AtomicBoolean started = new AtomicBoolean();
    private final Styles styles;
    private final boolean resetChosen;
    private final CompletableFuture<List<String>> warnings = new CompletableFuture<>();

    /**
     * Reads nothing yet.
     *
     * @param resetChosen whether the configuration names its reset, so that there is nothing left to tell
     */
    public ExistingCssCheck(Styles styles, boolean resetChosen) {
        this.styles = styles;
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
        Optional<PreparedSheet> prepared = styles.preparedSheet();
        if (prepared.isPresent()) {
            return resetChosen
                    ? List.of()
                    : prepared.get().frameworks().stream()
                            .map(ExistingCssCheck::advice)
                            .toList();
        }
        boolean reset = !resetChosen && styles.engine().presets().contains("reset");
        if (!reset && !styles.isDevelopment()) {
            return List.of();
        }
        // In production the scan has noted what the templates link, and nothing else of them is needed.
        ExistingCss existing = ExistingCss.of(
                styles.files(), styles.isDevelopment() ? styles.files().content() : List.of(), styles.links());
        List<String> found = new ArrayList<>();
        if (reset) {
            existing.framework().map(ExistingCssCheck::advice).ifPresent(found::add);
        }
        if (styles.isDevelopment()) {
            ClassClashes.find(
                            styles.engine(), existing.sources(), styles.files().stylesheets())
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
}
