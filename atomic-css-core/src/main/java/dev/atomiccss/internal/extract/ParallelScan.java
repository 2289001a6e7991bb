package dev.atomiccss.internal.extract;

import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.scan.Candidates;
import dev.atomiccss.internal.scan.ComputedClasses;
import dev.atomiccss.internal.scan.SeenTexts;
import dev.atomiccss.internal.scan.Utf8Scanner;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.internal.support.Utf8Text;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and scans files on every core, and keeps nothing per file. One core's reading overlaps another's scanning. */
public final class ParallelScan {
    private static final int USUAL_CANDIDATES = 5000;

    private ParallelScan() {}

    /** A file that has been read. */
    public record Text(String name, Utf8Text content) {}

    /**
     * What a set of files holds.
     *
     * @param candidates everything that could be a class
     * @param computed the {@link ComputedClasses computed classes}, if they were asked for
     */
    public record Found(Set<String> candidates, Set<String> computed) {
        /** Returns what both sets of files hold. */
        public Found plus(Found other) {
            Found both = new Found(new HashSet<>(candidates), new HashSet<>(computed));
            both.candidates.addAll(other.candidates);
            both.computed.addAll(other.computed);
            return both;
        }
    }

    /** Scans a number of files, which the reader gives by their index. */
    public static Found of(Engine engine, int files, IntFunction<Text> reader, boolean withComputed) {
        if (files == 0) {
            return new Found(new HashSet<>(), new HashSet<>());
        }
        AtomicInteger taken = new AtomicInteger();
        Supplier<@Nullable Text> next = () -> {
            int index = taken.getAndIncrement();
            return index < files ? reader.apply(index) : null;
        };
        return of(engine, Math.min(files, Cores.available()), next, withComputed);
    }

    /** Has each of some cores ask for a file, until it gets null. */
    static Found of(Engine engine, int cores, Supplier<@Nullable Text> next, boolean withComputed) {
        Found all = new Found(ConcurrentHashMap.newKeySet(USUAL_CANDIDATES), ConcurrentHashMap.newKeySet());
        SeenTexts seen = new SeenTexts();
        boolean decodes = engine.hasOwnExtractors();
        Cores.map(cores, core -> {
            // While one core lists the files, another works out what a class can start with.
            Text text = next.get();
            Candidates candidates = new Candidates(engine.classStarts(), all.candidates);
            Utf8Scanner scanner = new Utf8Scanner(candidates, seen);
            for (; text != null; text = next.get()) {
                if (decodes) {
                    engine.extract(text.name, text.content.toString(), candidates);
                } else {
                    scanner.scan(text.content);
                }
                if (withComputed) {
                    all.computed.addAll(ComputedClasses.in(text.content));
                }
            }
            return core;
        });
        return all;
    }
}
