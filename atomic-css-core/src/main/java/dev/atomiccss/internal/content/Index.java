package dev.atomiccss.internal.content;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.internal.scan.ComputedClasses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The candidates of a set of files that change. Only files that changed are read again. Not thread-safe. */
public final class Index {
    private final AtomicCss engine;
    private Map<Object, Entry> entries = Map.of();

    /** Creates an empty index. */
    public Index(AtomicCss engine) {
        this.engine = engine;
    }

    /** Returns an index for another engine. It has these files already, if that engine finds the same in them. */
    public Index withEngine(AtomicCss other) {
        Index index = new Index(other);
        if (!Internals.engine(engine).hasOwnExtractors()
                && !Internals.engine(other).hasOwnExtractors()) {
            index.entries = entries;
        }
        return index;
    }

    /**
     * A file as it was read.
     *
     * @param counts how often each candidate occurs in it
     * @param computed its {@link ComputedClasses computed classes}
     */
    public record Entry(Source source, Map<String, Integer> counts, Set<String> computed) {}

    /** Brings the index up to date, and returns the files that were read; null if nothing changed. */
    public @Nullable List<Source> update(List<Source> sources) {
        Map<Object, Entry> current = new LinkedHashMap<>();
        List<Source> read = new ArrayList<>();
        for (Source source : sources) {
            try {
                Object version = source.version();
                Entry entry = entries.get(version);
                if (entry == null) {
                    String text = source.text();
                    entry = new Entry(
                            source, Internals.engine(engine).count(source.name(), text), ComputedClasses.in(text));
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

    /** Returns what all files hold, as a {@link ContentScan} would. */
    public Found found(boolean withComputed) {
        Found all = new Found(new HashSet<>(), new HashSet<>());
        for (Entry entry : entries.values()) {
            all.candidates().addAll(entry.counts.keySet());
            all.computed().addAll(withComputed ? entry.computed : Set.of());
        }
        ClassStarts starts = Internals.engine(engine).classStarts();
        all.candidates().removeIf(word -> !starts.admits(word));
        return all;
    }
}
