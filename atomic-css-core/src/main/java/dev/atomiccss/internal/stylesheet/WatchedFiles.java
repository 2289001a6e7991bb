package dev.atomiccss.internal.stylesheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Remembers each file that was asked for, also in vain, to tell later whether the answers still hold. Thread-safe, because
 * an icon set is opened when a page first uses it.
 */
public final class WatchedFiles implements StylesheetFiles {
    /** Past this, a missing file is not watched: a rendered class, which may come from a user, can name an icon. */
    private static final int MAX_WATCHED = 10_000;

    private final StylesheetFiles files;
    private final Map<String, Optional<Object>> versions = new LinkedHashMap<>();

    /** Watches nothing yet. */
    public WatchedFiles(StylesheetFiles files) {
        this.files = files;
    }

    /** Tells whether a file has been edited, deleted or created since it was asked for. */
    public synchronized boolean haveChanged() {
        return versions.entrySet().stream().anyMatch(seen -> !seen.getValue().equals(current(seen.getKey())));
    }

    /** Returns the locations that had a file. */
    public synchronized List<String> found() {
        return versions.keySet().stream().filter(this::exists).toList();
    }

    @Override
    public synchronized boolean exists(String location) {
        if (versions.size() >= MAX_WATCHED && !versions.containsKey(location) && !files.exists(location)) {
            return false;
        }
        return versions.computeIfAbsent(location, this::current).isPresent();
    }

    @Override
    public synchronized InputStream open(String location) throws IOException {
        versions.computeIfAbsent(location, this::current);
        return files.open(location);
    }

    @Override
    public Object version(String location) throws IOException {
        return files.version(location);
    }

    @Override
    public Optional<String> webJarVersion(String artifact) {
        return files.webJarVersion(artifact);
    }

    private Optional<Object> current(String location) {
        try {
            return files.exists(location) ? Optional.of(files.version(location)) : Optional.empty();
        } catch (IOException undated) {
            // It is there, and whoever opens it learns what is wrong.
            return Optional.of(location);
        }
    }
}
