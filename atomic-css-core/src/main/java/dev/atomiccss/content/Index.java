package dev.atomiccss.content;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.engine.Cores;
import dev.atomiccss.extract.Candidates;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The candidates of a set of files that change. Only files that changed are read again. Not thread-safe. */
public final class Index {
    private final AtomicCss engine;
    private Map<Object, Entry> entries = Map.of();

    /** Creates an empty index. */
    public Index(AtomicCss engine) {
        this.engine = engine;
    }

    /**
     * A file as it was read.
     *
     * @param counts how often each candidate occurs in it
     */
    public record Entry(Source source, Map<String, Integer> counts) {}

    /** Returns the candidates of files that will not change, using every core and keeping nothing per file. */
    public static Set<String> scan(AtomicCss engine, List<Source> sources) {
        AtomicInteger next = new AtomicInteger();
        List<Set<String>> parts = Cores.map(Cores.available(), core -> {
            Candidates candidates = new Candidates();
            for (int i = next.getAndIncrement(); i < sources.size(); i = next.getAndIncrement()) {
                engine.extract(text(sources.get(i)), candidates);
            }
            return candidates.found();
        });
        Set<String> all = parts.get(0);
        parts.subList(1, parts.size()).forEach(all::addAll);
        return all;
    }

    /** Returns a file's text; a failure names the file. */
    public static String text(Source source) {
        try {
            return source.text();
        } catch (IOException failure) {
            throw new ConfigurationException(
                    source.name(),
                    "it cannot be read: " + failure,
                    "Check that it is there and readable, or list it under content.exclude.");
        }
    }

    /** Brings the index up to date, and returns the files that were read; null if nothing changed. */
    public @Nullable List<Source> update(List<Source> sources) {
        Map<Object, Entry> current = new LinkedHashMap<>();
        List<Source> read = new ArrayList<>();
        for (Source source : sources) {
            try {
                Object version = source.version();
                Entry entry = entries.get(version);
                if (entry == null) {
                    entry = new Entry(source, engine.count(source.text()));
                    read.add(source);
                }
                current.put(version, entry);
            } catch (IOException gone) {
                // An editor is replacing the file; the next update finds it.
            }
        }
        boolean changed = !current.keySet().equals(entries.keySet());
        entries = current;
        return changed ? read : null;
    }

    /** Returns the files as of the last update. */
    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** Returns the candidates of all files. */
    public Set<String> candidates() {
        return entries.values().stream()
                .flatMap(entry -> entry.counts.keySet().stream())
                .collect(Collectors.toSet());
    }
}
