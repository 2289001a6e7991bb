package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.scan.Candidates;
import dev.atomiccss.internal.scan.UnfilteredWords;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.internal.support.Utf8Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.io.ResourceLoader;

/**
 * Scans the templates and static files while Spring is still reading the application's classes. Its garbage is then
 * collected while the heap is small, which lowers the peak of memory. No bean exists yet, so this is a guess that tells
 * nobody of its warnings and failures. It counts only if the real scan turns out to include the same files.
 */
public final class EarlyScan implements ApplicationListener<ContextRefreshedEvent> {
    /** It keeps every word until there is an engine, so what is past these limits is left to the real scan. */
    private static final int MAX_FILE_BYTES = 1 << 20;

    private static final int MAX_WORD_BYTES = 8 << 20;

    private final PageFolders folders;
    private final AtomicReference<@Nullable CompletableFuture<Optional<Done>>> pending = new AtomicReference<>();

    private EarlyScan(PageFolders folders) {
        this.folders = folders;
    }

    /**
     * What the scan has found.
     *
     * @param files the {@linkplain Source#version() version} of each file from before it was read
     */
    private record Done(Set<Object> files, UnfilteredWords words, SequentialScan scan, List<String> warnings) {}

    /**
     * Starts on another thread.
     *
     * @param guess gives the configuration as far as it is known; empty if there is nothing to scan for
     */
    public static EarlyScan start(ResourceLoader loader, PageFolders folders, Callable<Optional<Setup>> guess) {
        EarlyScan scan = new EarlyScan(folders);
        CompletableFuture<Optional<Done>> done = new CompletableFuture<>();
        scan.pending.set(done);
        Cores.startInBackground("atomic-css-early-scan", () -> {
            try {
                Optional<Setup> setup = guess.call();
                if (setup.isPresent()) {
                    done.complete(Optional.of(scan.run(loader, setup.get())));
                }
            } catch (Exception | OutOfMemoryError failure) {
                LogFactory.getLog(EarlyScan.class).debug("The files cannot be scanned early", failure);
            } finally {
                done.complete(Optional.empty());
            }
        });
        return scan;
    }

    private Done run(ResourceLoader loader, Setup setup) throws IOException {
        List<String> latest = new ArrayList<>();
        List<Source> content = folders.content(
                new FileListing(loader, latest::add), new Selection(setup.excludedContent()), file -> false);
        UnfilteredWords words = new UnfilteredWords();
        Done done = new Done(new HashSet<>(), words, new SequentialScan(words), new ArrayList<>());
        for (int i = 0; i < content.size() && words.size() < MAX_WORD_BYTES; i++) {
            // The real scan repeats the warnings of the listing, and of the files that are left to it.
            latest.clear();
            Object version = content.get(i).version();
            Utf8Text text = content.get(i).utf8();
            if (text.bytes().length <= MAX_FILE_BYTES) {
                done.files.add(version);
                done.scan.add(text);
                done.warnings.addAll(latest);
            }
        }
        return done;
    }

    /** Waits for this scan, and adds the rest of the content to it. Empty if it has no result that counts, or was asked before. */
    Optional<ScanResult> complete(
            AtomicCss engine, ApplicationFiles files, List<Source> content, boolean withComputed) {
        CompletableFuture<Optional<Done>> taken = pending.getAndSet(null);
        if (taken == null
                || !folders.equals(files.folders())
                || Internals.engine(engine).hasOwnExtractors()) {
            return Optional.empty();
        }
        Done done = taken.join().orElse(null);
        if (done == null) {
            return Optional.empty();
        }
        List<Source> rest = new ArrayList<>();
        for (Source file : content) {
            if (!done.files.remove(versionOf(file))) {
                rest.add(file);
            }
        }
        if (!done.files.isEmpty()) {
            return Optional.empty();
        }
        done.warnings.forEach(files::warnOnce);
        Candidates candidates = new Candidates(Internals.engine(engine).classStarts());
        done.words.passTo(candidates);
        ScanResult early = done.scan.result(candidates, withComputed);
        return Optional.of(rest.isEmpty() ? early : early.plus(ScanResult.of(engine, rest, withComputed)));
    }

    /** An application that has not asked for the words by now has no use for them. */
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        pending.set(null);
    }

    private static @Nullable Object versionOf(Source file) {
        try {
            return file.version();
        } catch (IOException unreadable) {
            // Its scan tells whether that matters.
            return null;
        }
    }
}
