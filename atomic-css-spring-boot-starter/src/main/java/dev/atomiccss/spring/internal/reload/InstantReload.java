package dev.atomiccss.spring.internal.reload;

import dev.atomiccss.spring.internal.sheet.PageFolders;
import dev.atomiccss.spring.internal.sheet.SourceFolders;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;
import org.springframework.util.function.SingletonSupplier;

/** Holds the parts of instant reload, and ends the browsers' waits before the server shuts down. */
public final class InstantReload implements SmartLifecycle {
    private final Styles styles;
    private final Launch.Audience audience;
    private final String templateSuffix;
    private final SingletonSupplier<Watcher> watcher;
    private final SingletonSupplier<ReloadRoute> route;
    private volatile boolean running;

    /** Reads nothing yet. */
    public InstantReload(Styles styles, SourceFolders sources, Launch.Audience audience, Environment environment) {
        this.styles = styles;
        this.audience = audience;
        this.templateSuffix = environment.getProperty("spring.thymeleaf.suffix", ".html");
        List<Path> folders = Stream.concat(PageFolders.of(environment).locations().stream(), Stream.of("/"))
                .flatMap(location -> foldersOf(location, sources))
                .distinct()
                .toList();
        this.watcher = SingletonSupplier.of(() -> new Watcher(styles, new PageFiles(folders, templateSuffix)));
        this.route = SingletonSupplier.of(() -> new ReloadRoute(styles, watcher()));
    }

    /** A location with no prefix is in the servlet context. One in a jar does not change. */
    private static Stream<Path> foldersOf(String location, SourceFolders sources) {
        String path = location.substring(location.indexOf(':') + 1).replaceFirst("^/+", "");
        if (location.startsWith(ResourceLoader.CLASSPATH_URL_PREFIX)) {
            return sources.folders().stream().map(folder -> folder.resolve(path));
        } else if (!location.contains(":")) {
            return sources.folders().stream()
                    .map(folder -> folder.resolveSibling("webapp").resolve(path));
        }
        try {
            return Stream.of(ResourceUtils.getFile(location).toPath());
        } catch (IOException notOnDisk) {
            return Stream.empty();
        }
    }

    @Override
    public void start() {
        watcher().setStopped(false);
        running = true;
        LogFactory.getLog("dev.atomiccss")
                .info("Instant reload is on"
                        + (audience == Launch.Audience.THIS_MACHINE ? " for browsers on this machine" : "")
                        + ". To turn it off, set " + Launch.KEY + "=false");
    }

    @Override
    public void stop() {
        running = false;
        watcher().setStopped(true);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    Styles styles() {
        return styles;
    }

    Launch.Audience audience() {
        return audience;
    }

    String templateSuffix() {
        return templateSuffix;
    }

    Watcher watcher() {
        return watcher.obtain();
    }

    ReloadRoute route() {
        return route.obtain();
    }
}
