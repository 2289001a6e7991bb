package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.assist.lint.StylesheetReferences;
import dev.atomiccss.internal.content.ContentScan;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.support.Utf8Text;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Everything that start-up needs to know of the templates and static files, so that each is read once.
 *
 * @param links the addresses of the stylesheets that they link or import, in alphabetical order
 */
record ScanResult(Found found, Set<String> links) {

    static ScanResult of(AtomicCss engine, List<Source> content, boolean withComputed) {
        Set<String> links = ConcurrentHashMap.newKeySet();
        Found found = ContentScan.of(engine, content, withComputed, text -> addLinks(text, links));
        return new ScanResult(found, new TreeSet<>(links));
    }

    static void addLinks(Utf8Text text, Set<String> links) {
        StylesheetReferences.in(text.undecoded(), address -> links.add(Utf8Text.decode(address)));
    }

    ScanResult plus(ScanResult other) {
        Set<String> both = new TreeSet<>(links);
        both.addAll(other.links);
        return new ScanResult(found.plus(other.found), both);
    }
}
