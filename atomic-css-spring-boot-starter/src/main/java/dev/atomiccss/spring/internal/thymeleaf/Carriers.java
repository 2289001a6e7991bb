package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.internal.sheet.PageMarks;
import dev.atomiccss.spring.internal.sheet.CarriedRules;
import dev.atomiccss.spring.internal.sheet.ClassList;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each element the rules that its page may lack, in an attribute that the page's script reads. */
final class Carriers {
    /** Elements repeat the rules that they share, so the limit on a response's CSS does not bound them. */
    private static final int MAX_LENGTH = 16 << 20;

    private final Page page;
    private final Map<String, CarriedRules> rules = new HashMap<>();
    private final Set<String> incomplete = new HashSet<>();
    private final List<Output.Insertion> insertions = new ArrayList<>();

    /** The rows of a table share their lists. */
    private final IdentityHashMap<ClassList, String> shared = new IdentityHashMap<>();

    private long length;

    Carriers(Page page, PageClasses classes, Set<String> missing) {
        this.page = page;
        classes.styles()
                .forEach(style -> rules.put(style.className(), page.version().carried(style)));
        missing.forEach(name -> rules.computeIfAbsent(name, page.version()::carried));
        rules.forEach((name, carried) -> {
            if (!carried.complete()) {
                incomplete.add(name);
            }
        });
        Map<Integer, List<ClassList>> storedByCarrier = new LinkedHashMap<>();
        IdentityHashMap<OpenElement, List<Integer>> outerCarriers = new IdentityHashMap<>();
        for (ClassedTag tag : page.classedTags()) {
            if (tag.stored() && tag.classes().hasAny(rules.keySet())) {
                Set<Integer> carriers = new HashSet<>(List.of(carrierOfStored(tag)));
                if (tag.parent() != null) {
                    carriers.addAll(outerCarriers.computeIfAbsent(tag.parent(), OpenElement::outermostStarts));
                }
                carriers.forEach(carrier -> storedByCarrier
                        .computeIfAbsent(carrier, key -> new ArrayList<>())
                        .add(tag.classes()));
            }
        }
        writeOwn(storedByCarrier);
        storedByCarrier.forEach(this::write);
        if (length > MAX_LENGTH) {
            page.styles()
                    .monitor()
                    .noticeOnce(
                            "carriers",
                            () -> "The elements of a response carry more than " + MAX_LENGTH
                                    + " characters of rules; further ones are not styled in a fragment");
        }
    }

    List<Output.Insertion> insertions() {
        return insertions;
    }

    /** The classes that the script cannot style on every element from the attributes alone. */
    Set<String> incomplete() {
        return incomplete;
    }

    /** With attributify a tag has several lists, one after the other. */
    private void writeOwn(Map<Integer, List<ClassList>> storedByCarrier) {
        List<ClassedTag> tags = page.classedTags();
        for (int first = 0, end = 1; first < tags.size(); first = end++) {
            ClassedTag tag = tags.get(first);
            while (end < tags.size() && tags.get(end).start() == tag.start()) {
                end++;
            }
            if (!tag.stored() && (end > first + 1 || storedByCarrier.containsKey(tag.start()))) {
                List<ClassList> lists = storedByCarrier.computeIfAbsent(tag.start(), key -> new ArrayList<>());
                tags.subList(first, end).forEach(each -> lists.add(each.classes()));
            } else if (!tag.stored()) {
                write(tag.start(), List.of(tag.classes()));
            }
        }
    }

    /** Stored HTML keeps its bytes, and the element around it carries for it, unless that would not arrive with it. */
    private int carrierOfStored(ClassedTag tag) {
        OpenElement container = tag.parent() == null ? null : tag.parent().container();
        if (container != null && !container.isEnvelope()) {
            return container.start();
        } else if (!page.outline().isDocument() || page.request().isFromScript()) {
            return tag.start();
        }
        return container == null ? -1 : container.start();
    }

    private void write(int carrier, List<ClassList> lists) {
        String attribute =
                lists.size() == 1 ? shared.computeIfAbsent(lists.get(0), key -> attribute(lists)) : attribute(lists);
        length += attribute.length();
        if (carrier < 0 || length > MAX_LENGTH) {
            lists.forEach(list -> list.statuses().forEach(status -> incomplete.add(status.name())));
        } else if (!attribute.isEmpty() && !page.output().tagHasAttribute(carrier, PageMarks.RULES)) {
            insertions.add(new Output.Insertion(page.output().tagNameEnd(carrier), attribute));
        }
    }

    private String attribute(List<ClassList> lists) {
        Set<String> entries = new LinkedHashSet<>();
        for (ClassList list : lists) {
            for (ClassStatus status : list.statuses()) {
                CarriedRules carried = rules.get(status.name());
                if (carried != null) {
                    entries.add(carried.carried());
                }
            }
        }
        return entries.isEmpty() ? "" : " " + PageMarks.RULES + "='[" + String.join(",", entries) + "]'";
    }
}
