package dev.atomiccss.spring.thymeleaf;

import dev.atomiccss.Supplement;
import dev.atomiccss.css.CssText;
import dev.atomiccss.extract.Entities;
import dev.atomiccss.extract.Tags;
import dev.atomiccss.spring.sheet.ClassList;
import dev.atomiccss.spring.sheet.Edition;
import dev.atomiccss.spring.sheet.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Marks the elements that have classes which their page's sheet lacks, and gives the CSS for just those elements. */
final class LocalStyles {
    private static final String MARKER = "data-atomic";
    /** A class such as {@code *:block} would otherwise show the style's text. */
    private static final String STAY_HIDDEN = "style[hidden]{display:none!important}";

    private final Page page;

    private final Supplement supplement;
    private final List<Output.Insertion> insertions = new ArrayList<>();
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
                needy.put(
                        tag,
                        new Supplement.Elements(
                                mark(tag, names),
                                names,
                                names.stream().filter(missing::contains).toList()));
            }
        }
    }

    /** For a whole page: one style element, after its link. */
    static List<Output.Insertion> at(
            int offset, Page page, PageClasses classes, Set<String> missing, UnaryOperator<String> toElement) {
        LocalStyles local = new LocalStyles(page, classes, missing, page.tagsWith(missing));
        String css = local.supplement.css(new LinkedHashSet<>(local.needy.values()));
        local.insertions.add(new Output.Insertion(offset, toElement.apply(css)));
        return local.insertions;
    }

    /** For a fragment: each element's CSS travels inside it, so that it arrives and leaves with the element. */
    static List<Output.Insertion> insideElements(
            Page page, PageClasses classes, Set<String> missing, UnaryOperator<String> toElement) {
        List<Tags.Tag> tags = Tags.of(page.output().from(0));
        return new LocalStyles(page, classes, missing, tags).hide(new Hideouts(tags, page::unescapedStart), toElement);
    }

    private List<Output.Insertion> hide(Hideouts hideouts, UnaryOperator<String> toElement) {
        Map<Integer, Set<Supplement.Elements>> byOffset = new TreeMap<>();
        needy.forEach((tag, elements) -> byOffset.computeIfAbsent(hideouts.offsetFor(tag), key -> new LinkedHashSet<>())
                .add(elements));
        Map<Set<Supplement.Elements>, String> printed = new HashMap<>();
        byOffset.forEach((offset, elements) -> insertions.add(new Output.Insertion(
                offset, printed.computeIfAbsent(elements, key -> toElement.apply(supplement.css(key) + STAY_HIDDEN)))));
        return insertions;
    }

    /** Returns the element's selector. Stored HTML must keep its bytes, so there the whole class attribute serves as the mark. */
    private String mark(Tags.Tag tag, List<String> names) {
        if (page.unescapedStart(tag.start()) >= 0 || tag.attribute(MARKER) != null) {
            String value = tag.attribute("class");
            return value == null
                    ? ":not([class])"
                    : "[class=\"" + CssText.escape(Entities.decode(value).replace("\r\n", "\n")) + "\"]";
        }
        String hash = Edition.hash(String.join(" ", names));
        insertions.add(new Output.Insertion(tag.nameEnd(), " " + MARKER + "=\"" + hash + "\""));
        return "[" + MARKER + "=\"" + hash + "\"]";
    }
}
