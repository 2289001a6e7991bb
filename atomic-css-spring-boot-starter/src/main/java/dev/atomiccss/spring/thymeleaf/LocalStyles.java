package dev.atomiccss.spring.thymeleaf;

import dev.atomiccss.Supplement;
import dev.atomiccss.css.CssText;
import dev.atomiccss.extract.Entities;
import dev.atomiccss.extract.Tags;
import dev.atomiccss.spring.sheet.ClassList;
import dev.atomiccss.spring.sheet.Edition;
import dev.atomiccss.spring.sheet.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Marks the elements that have classes which their page's sheet lacks, and gives the CSS for just those elements. */
final class LocalStyles {
    private static final String MARKER = "data-atomic";

    /** For a moment htmx lends a new element the classes of the old one with its id, whose style is gone by then. */
    private static final String SETTLING = ".htmx-added,.htmx-added *";

    /** Each style that moves has the browser work out the page's styles again. */
    private static final int MAX_SPARES = 100;

    private final Page page;
    private final Supplement supplement;
    private final List<Output.Insertion> insertions = new ArrayList<>();
    private final Map<List<String>, String> marks = new HashMap<>();
    private final Map<Tags.Tag, Supplement.Elements> needy = new LinkedHashMap<>();

    private LocalStyles(Page page, PageClasses classes, Set<String> missing, List<Tags.Tag> tags) {
        this.page = page;
        Set<String> all = classes.all();
        this.supplement = page.edition().known().supplement(all, classes.styles());
        for (Tags.Tag tag : tags) {
            List<ClassList> lists = page.classesOf(tag);
            if (lists.stream().anyMatch(list -> list.hasAny(missing))) {
                List<String> names = lists.stream()
                        .flatMap(list -> list.verdicts().stream())
                        .map(Verdict::name)
                        .filter(all::contains)
                        .distinct()
                        .sorted()
                        .toList();
                List<String> lacking = names.stream().filter(missing::contains).toList();
                needy.put(tag, new Supplement.Elements(mark(tag, names, lacking), names, lacking));
            }
        }
    }

    /** For a whole page: one style element, after its link. */
    static List<Output.Insertion> at(
            int offset, String attributes, Page page, PageClasses classes, Set<String> missing) {
        LocalStyles local = new LocalStyles(page, classes, missing, page.tagsWith(missing));
        String css = local.supplement.css(new LinkedHashSet<>(local.needy.values()));
        local.insertions.add(new Output.Insertion(offset, new StyleElements(page).of(css, attributes)));
        return local.insertions;
    }

    /** For a fragment: each element's CSS travels inside it, so that it arrives and leaves with the element. */
    static List<Output.Insertion> insideElements(Page page, PageClasses classes, Set<String> missing) {
        List<Tags.Tag> tags = Tags.of(page.output().from(0));
        return new LocalStyles(page, classes, missing, tags).hide(new Hideouts(tags, page::unescapedStart));
    }

    private List<Output.Insertion> hide(Hideouts hideouts) {
        StyleElements styles = new StyleElements(page);
        boolean settles =
                page.request().isFromHtmx() && needy.keySet().stream().anyMatch(tag -> tag.attribute("id") != null);
        Map<Set<Supplement.Elements>, String> printed = new HashMap<>();
        bySpot(hideouts).forEach((spot, all) -> {
            // A style in the head lives as long as its elements do, so it must not serve others that outlive them.
            List<Set<Supplement.Elements>> groups =
                    styles.moves(spot) ? all.stream().map(Set::of).toList() : List.of(all);
            for (Set<Supplement.Elements> group : groups) {
                String css = printed.computeIfAbsent(group, key -> supplement.css(key, settles ? SETTLING : ""));
                insertions.add(new Output.Insertion(
                        spot.offset(),
                        styles.at(spot, css, group.iterator().next().selector())));
            }
        });
        return insertions;
    }

    private Map<Spot, Set<Supplement.Elements>> bySpot(Hideouts hideouts) {
        Map<Spot, Set<Supplement.Elements>> bySpot = new LinkedHashMap<>();
        Set<Supplement.Elements> spared = new HashSet<>();
        needy.forEach((tag, elements) -> {
            for (Spot spot : hideouts.spotsFor(tag)) {
                // One copy in the head serves all rows that have the same classes.
                if (spot.kind() != Spot.Kind.SPARE || (spared.size() < MAX_SPARES && spared.add(elements))) {
                    bySpot.computeIfAbsent(spot, key -> new LinkedHashSet<>()).add(elements);
                }
            }
        });
        return bySpot;
    }

    /** Returns the element's selector. Stored HTML must keep its bytes, so there the whole class attribute serves as the mark. */
    private String mark(Tags.Tag tag, List<String> names, List<String> lacking) {
        if (page.unescapedStart(tag.start()) >= 0 || tag.attribute(MARKER) != null) {
            String value = tag.attribute("class");
            return value == null
                    ? ":not([class])"
                    : byClassAttribute(Entities.decode(value).replace("\r\n", "\n"));
        }
        // The CSS is part of the hash: another response may order the same classes against other rivals.
        String hash = marks.computeIfAbsent(
                names,
                key -> Edition.hash(names + supplement.css(List.of(new Supplement.Elements("*", names, lacking)))));
        insertions.add(new Output.Insertion(tag.nameEnd(), " " + MARKER + "=\"" + hash + "\""));
        return "[" + MARKER + "=\"" + hash + "\"]";
    }

    /** Classes that htmx adds are allowed for. After that the browser has tidied the attribute, so that is too. */
    private String byClassAttribute(String value) {
        String tidy = Arrays.stream(value.split("[ \t\n\f\r]+"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
        return Stream.of(value, tidy)
                        .distinct()
                        .map(each -> "[class=\"" + CssText.escape(each) + "\"]")
                        .collect(Collectors.joining(","))
                + (page.request().isFromHtmx() ? ",[class^=\"" + CssText.escape(tidy + " htmx-") + "\"]" : "");
    }
}
