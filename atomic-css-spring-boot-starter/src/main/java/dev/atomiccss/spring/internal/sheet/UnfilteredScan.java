package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.scan.Candidates;
import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.internal.scan.ComputedClasses;
import dev.atomiccss.internal.scan.SeenTexts;
import dev.atomiccss.internal.scan.UnfilteredWords;
import dev.atomiccss.internal.scan.Utf8Scanner;
import dev.atomiccss.internal.support.Utf8Text;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** A scan that needs no engine, and is right for any that has no extractors of its own. Not thread-safe. */
final class UnfilteredScan {
    private final UnfilteredWords words = new UnfilteredWords();
    private final Utf8Scanner scanner = new Utf8Scanner(words, new SeenTexts());
    private final Set<String> computed = new HashSet<>();
    private final Set<String> links = new TreeSet<>();

    void add(Source file) throws IOException {
        Utf8Text text = file.utf8();
        scanner.scan(text);
        computed.addAll(ComputedClasses.in(text));
        ScanResult.addLinks(text, links);
    }

    /** Returns about how many bytes its words take. */
    long size() {
        return words.size();
    }

    ScanResult result(ClassStarts starts, boolean withComputed) {
        Candidates candidates = new Candidates(starts);
        words.passTo(candidates);
        return new ScanResult(new Found(candidates.found(), withComputed ? computed : Set.of()), links);
    }
}
