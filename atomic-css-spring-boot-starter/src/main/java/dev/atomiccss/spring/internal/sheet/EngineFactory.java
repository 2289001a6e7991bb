package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.EntryLoader;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.spi.ConfigurationException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Builds the application's engine: at start-up, and in development again when its configuration or its Tailwind stylesheet is edited. */
public final class EngineFactory {

    private static final Log LOG = LogFactory.getLog("dev.atomiccss");

    private final ApplicationFiles files;
    private final DesignBeans beans;
    private EntryLoader loader;
    private @Nullable LiveConfiguration configuration;
    private @Nullable AtomicCss first;

    /** Reads nothing yet. */
    public EngineFactory(ApplicationFiles files, DesignBeans beans) {
        this.files = files;
        this.loader = files.entryLoader(files.setup());
        this.beans = beans;
    }

    /**
     * Returns the engine of start-up. Where the build has generated a sheet, it does its work only when it is first used.
     *
     * @throws ConfigurationException with the file and the line of a mistake
     */
    public synchronized AtomicCss first() {
        if (first == null) {
            Setup setup = files.setup();
            EntryStylesheet entry = followEntry();
            first = beans.isEmpty() && files.preparedSheet().exists()
                    ? Internals.deferred(
                            AtomicCss.class, SingletonSupplier.of(() -> Internals.engine(beans.engine(setup, entry))))
                    : beans.engine(setup, entry);
        }
        return first;
    }

    /** Reads the entry stylesheet, and has the files follow it. */
    synchronized EntryStylesheet followEntry() {
        Setup setup = files.setup();
        ServedAssets assets = files.noAssets();
        EntryStylesheet entry = readEntry(setup, assets);
        files.follow(setup, entry, assets);
        return entry;
    }

    /** Tells whether the configuration alone describes an engine: no bean has added to it, or put another in its place. */
    synchronized boolean isAsConfigured(AtomicCss engine) {
        return beans.isEmpty() && engine.equals(first);
    }

    /**
     * Reads the configuration and the entry stylesheet anew. Only if they give an engine do the files follow them.
     *
     * @throws ConfigurationException with the file and the line of a mistake
     */
    synchronized AtomicCss rebuild() {
        ServedAssets assets = files.noAssets();
        // If the configuration fails, no stylesheet is read, and none is waited for.
        loader = files.entryLoader(files.setup());
        try {
            Setup setup = configuration == null ? files.setup() : configuration.read();
            EntryStylesheet entry = readEntry(setup, assets);
            AtomicCss engine = beans.engine(setup, entry);
            files.follow(setup, entry, assets);
            return engine;
        } catch (ConfigurationException mistake) {
            throw configuration == null ? mistake : configuration.locate(mistake);
        }
    }

    private EntryStylesheet readEntry(Setup setup, ServedAssets assets) {
        Set<String> warnings = new LinkedHashSet<>();
        loader = files.entryLoader(setup);
        try {
            return loader.load(assets, warnings::add);
        } finally {
            warnings.forEach(LOG::warn);
        }
    }

    /** Builds from the configuration as it is edited, from now on. */
    public synchronized void follow(LiveConfiguration edited) {
        configuration = edited;
    }

    /** Returns the application's files. */
    public ApplicationFiles files() {
        return files;
    }

    /** Tells whether the configuration, the entry stylesheet or a file that it names has changed since the last try. */
    synchronized boolean isStale() {
        return (configuration != null && configuration.isStale()) || loader.isStale();
    }
}
