package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.scan.Candidates;
import dev.atomiccss.internal.scan.ComputedClasses;
import dev.atomiccss.internal.scan.SeenTexts;
import dev.atomiccss.internal.scan.Utf8Scanner;
import dev.atomiccss.internal.scan.WordSink;
import dev.atomiccss.internal.support.Utf8Text;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** A scan that needs no engine. It is right for any that has no extractors of its own. Not thread-safe. */
final class SequentialScan {
    private final Utf8Scanner scanner;
    private final Set<String> computed = new HashSet<>();
    private final Set<String> links = new TreeSet<>();

    SequentialScan(WordSink words) {
        this.scanner = new Utf8Scanner(words, new SeenTexts());
    }

    void add(Utf8Text text) {
        scanner.scan(text);
        computed.addAll(ComputedClasses.in(text));
        ScanResult.addLinks(text, links);
    }

    /** Takes what has become of its words. */
    ScanResult result(Candidates candidates, boolean withComputed) {
        return new ScanResult(new Found(candidates.found(), withComputed ? computed : Set.of()), links);
    }
}
