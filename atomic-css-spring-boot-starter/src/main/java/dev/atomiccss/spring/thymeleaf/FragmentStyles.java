package dev.atomiccss.spring.thymeleaf;

import dev.atomiccss.Supplement;
import dev.atomiccss.extract.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spreads a fragment's CSS over its elements, so that each rule arrives and leaves with the element that needs it. */
final class FragmentStyles {

    /** For a moment htmx lends a new element the classes of the old one with its id, whose style is gone by then. */
    private static final String SETTLING = ".htmx-added,.htmx-added *";

    /** Each style that moves has the browser work out the page's styles again. */
    private static final int MAX_SPARES = 100;

    private final MarkedElements marked;
    private final Hideouts hideouts;
    private final SpotWriter writer;
    private final String standIn;

    FragmentStyles(Page page, PageClasses classes, Set<String> missing) {
        List<Tags.Tag> tags = Tags.of(page.output().from(0));
        this.marked = new MarkedElements(page, classes, missing, tags);
        this.hideouts = new Hideouts(tags, page::unescapedStart);
        this.writer = new SpotWriter(page);
        boolean settles = page.request().isFromHtmx()
                && marked.byTag().keySet().stream().anyMatch(tag -> tag.attribute("id") != null);
        this.standIn = settles ? SETTLING : "";
    }

    List<Output.Insertion> insertions() {
        List<Output.Insertion> insertions = new ArrayList<>(marked.insertions());
        Map<Set<Supplement.Elements>, String> printed = new HashMap<>();
        bySpot().forEach((spot, all) -> {
            // A style in the head lives as long as its elements do, so it must not serve others that outlive them.
            List<Set<Supplement.Elements>> groups =
                    writer.moves(spot) ? all.stream().map(Set::of).toList() : List.of(all);
            for (Set<Supplement.Elements> group : groups) {
                String css = printed.computeIfAbsent(group, key -> marked.css(key, standIn));
                insertions.add(new Output.Insertion(
                        spot.offset(),
                        writer.at(spot, css, group.iterator().next().selector())));
            }
        });
        return insertions;
    }

    private Map<Spot, Set<Supplement.Elements>> bySpot() {
        Map<Spot, Set<Supplement.Elements>> bySpot = new LinkedHashMap<>();
        Set<Supplement.Elements> spared = new HashSet<>();
        marked.byTag().forEach((tag, elements) -> {
            for (Spot spot : hideouts.spotsFor(tag)) {
                // One copy in the head serves all rows that have the same classes.
                if (spot.kind() != Spot.Kind.SPARE || (spared.size() < MAX_SPARES && spared.add(elements))) {
                    bySpot.computeIfAbsent(spot, key -> new LinkedHashSet<>()).add(elements);
                }
            }
        });
        return bySpot;
    }
}
