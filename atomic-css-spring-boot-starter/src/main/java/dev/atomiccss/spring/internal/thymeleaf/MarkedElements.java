package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.Supplement;
import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.internal.sheet.PageMarks;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.spring.internal.sheet.Body;
import dev.atomiccss.spring.internal.sheet.ClassList;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Marks the elements that have classes which their page's sheet lacks, and gives the CSS for just those elements. */
final class MarkedElements {
    private final Page page;
    private final boolean scriptsRun;
    private final Supplement supplement;
    private final List<Output.Insertion> insertions = new ArrayList<>();
    private final Map<List<String>, String> marks = new HashMap<>();
    private final Map<Tags.Tag, Supplement.Elements> byTag = new LinkedHashMap<>();

    /** Without {@code scriptsRun} no class attribute can change, so it serves as the mark. */
    MarkedElements(Page page, PageClasses classes, Set<String> missing, List<Tags.Tag> tags, boolean scriptsRun) {
        this.page = page;
        this.scriptsRun = scriptsRun;
        Set<String> all = classes.all();
        this.supplement = page.version().known().supplement(all, classes.styles());
        for (Tags.Tag tag : tags) {
            List<ClassList> lists = page.classesOf(tag);
            if (lists.stream().anyMatch(list -> list.hasAny(missing))) {
                List<String> names = lists.stream()
                        .flatMap(list -> list.statuses().stream())
                        .map(ClassStatus::name)
                        .filter(all::contains)
                        .distinct()
                        .sorted()
                        .toList();
                List<String> lacking = names.stream().filter(missing::contains).toList();
                byTag.put(tag, new Supplement.Elements(mark(tag, names, lacking), names, lacking));
            }
        }
    }

    /** The attributes that mark them. */
    List<Output.Insertion> insertions() {
        return insertions;
    }

    Map<Tags.Tag, Supplement.Elements> byTag() {
        return byTag;
    }

    String css() {
        return supplement.css(new LinkedHashSet<>(byTag.values()));
    }

    /** The CSS of some of them; see {@link Supplement} for the stand-in. */
    String css(Set<Supplement.Elements> some, String standIn) {
        return supplement.css(some, standIn);
    }

    /** Returns the element's selector. Stored HTML must keep its bytes, so there the whole class attribute serves as the mark. */
    private String mark(Tags.Tag tag, List<String> names, List<String> lacking) {
        if (!scriptsRun || page.unescapedStart(tag.start()) >= 0 || tag.attribute(PageMarks.ELEMENT) != null) {
            String value = tag.attribute("class");
            return value == null
                    ? ":not([class])"
                    : byClassAttribute(Entities.decode(value).replace("\r\n", "\n"));
        }
        // The CSS is part of the hash: another response may order the same classes against other rivals.
        String hash = marks.computeIfAbsent(
                names, key -> Body.hash(names + supplement.css(List.of(new Supplement.Elements("*", names, lacking)))));
        insertions.add(new Output.Insertion(tag.nameEnd(), " " + PageMarks.ELEMENT + "=\"" + hash + "\""));
        return "[" + PageMarks.ELEMENT + "=\"" + hash + "\"]";
    }

    /** Classes that htmx adds are allowed for. After that the browser has tidied the attribute, so that is too. */
    private String byClassAttribute(String value) {
        String tidy = Arrays.stream(value.split("[ \t\n\f\r]+"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
        return Stream.of(value, tidy)
                        .distinct()
                        .map(each -> "[class=\"" + Escapes.identifier(each) + "\"]")
                        .collect(Collectors.joining(","))
                + (scriptsRun ? ",[class^=\"" + Escapes.identifier(tidy + " htmx-") + "\"]" : "");
    }
}
