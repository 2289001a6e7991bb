package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.internal.sheet.PageMarks;
import dev.atomiccss.spring.internal.sheet.ClassList;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import dev.atomiccss.style.Css;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The classes of one response that the known sheet lacks, up to the limits of a response. */
final class PageClasses {
    private static final int MAX_CLASSES = 10_000;
    private static final int MAX_CSS = 4 << 20;

    private static final Pattern STYLE_NAME = Pattern.compile(PageMarks.JAVA_STYLE);

    private final Page page;
    private final Map<String, ClassStatus> added = new HashMap<>();
    private final Map<String, Css> styles = new TreeMap<>();
    private @Nullable OfferedStyles offered;
    private int cssLength;

    PageClasses(Page page) {
        this.page = page;
        for (ClassedTag tag : page.classedTags()) {
            List<ClassStatus> notKnown = tag.classes().notKnown();
            for (int i = 0; i < notKnown.size(); i++) {
                add(notKnown.get(i), tag.stored());
            }
        }
    }

    List<ClassStatus> collected() {
        return added.values().stream()
                .filter(status -> status.kind() == ClassStatus.Kind.COLLECTED)
                .toList();
    }

    Collection<Css> styles() {
        return styles.values();
    }

    /** A new set of the classes that the known sheet lacks. */
    Set<String> notKnown() {
        Set<String> names = new HashSet<>(added.keySet());
        names.addAll(styles.keySet());
        return names;
    }

    /** A new set of all classes that get CSS. */
    Set<String> all() {
        Set<String> names = notKnown();
        // The rows of a table share their lists.
        Set<ClassList> distinct =
                Collections.newSetFromMap(new IdentityHashMap<>(page.lists().size()));
        distinct.addAll(page.lists());
        for (ClassList list : distinct) {
            for (ClassStatus status : list.statuses()) {
                if (status.kind() == ClassStatus.Kind.KNOWN) {
                    names.add(status.name());
                }
            }
        }
        return names;
    }

    private void add(ClassStatus status, boolean stored) {
        String name = status.name();
        if (status.kind() == ClassStatus.Kind.UNMATCHED
                && name.startsWith("css-")
                && STYLE_NAME.matcher(name).matches()) {
            addStyle(name, stored);
        } else if (status.isStyled() && status.kind() != ClassStatus.Kind.KNOWN && !added.containsKey(name)) {
            if (added.size() < MAX_CLASSES && cssLength + status.cssLength() <= MAX_CSS) {
                added.put(name, status);
                cssLength += status.cssLength();
            } else {
                page.styles()
                        .monitor()
                        .noticeOnce(
                                "response",
                                () -> "A response brought more than " + MAX_CLASSES + " new classes or " + MAX_CSS
                                        + " characters of new CSS; the rest is not styled");
            }
        }
    }

    private void addStyle(String name, boolean stored) {
        if (offered == null) {
            offered = new OfferedStyles(page.context());
        }
        Css style = offered.find(name, stored);
        if (style != null) {
            styles.put(name, style);
        } else {
            page.styles()
                    .monitor()
                    .noticeOnce(
                            "style",
                            () -> name
                                    + " is not styled: if it is a style from Java, make it a bean or a model attribute, or pass it through #atomic.style(...)");
        }
    }
}
