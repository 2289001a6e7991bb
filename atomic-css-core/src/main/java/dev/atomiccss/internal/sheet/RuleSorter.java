package dev.atomiccss.internal.sheet;

import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.compile.PrintOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts rules in print order. It groups them by their layer and at-rules as they come, so that the rules of a group compare
 * by numbers. Not thread-safe.
 */
final class RuleSorter {
    private final Map<PrintOrder, List<KeyedRule>> groups = new HashMap<>();

    private @Nullable PrintOrder lastPlace;
    private List<KeyedRule> lastGroup = List.of();

    void addAll(List<CssRule> rules) {
        for (int i = 0; i < rules.size(); i++) {
            PrintOrder place = rules.get(i).place();
            if (lastPlace == null || !place.isInGroupOf(lastPlace)) {
                lastPlace = place;
                lastGroup = groupAt(place.group());
            }
            lastGroup.add(KeyedRule.of(rules.get(i)));
        }
    }

    void addAll(RuleSorter other) {
        for (Map.Entry<PrintOrder, List<KeyedRule>> group : other.groups.entrySet()) {
            groupAt(group.getKey()).addAll(group.getValue());
        }
    }

    /** Sorts what one core has found while it is in that core's cache; the last sort then only merges. */
    RuleSorter presorted() {
        for (List<KeyedRule> group : groups.values()) {
            Collections.sort(group);
        }
        return this;
    }

    List<CssRule> sorted() {
        List<PrintOrder> places = new ArrayList<>(groups.keySet());
        Collections.sort(places);
        List<CssRule> sorted = new ArrayList<>();
        for (PrintOrder place : places) {
            List<KeyedRule> group = groupAt(place);
            Collections.sort(group);
            for (KeyedRule each : group) {
                sorted.add(each.rule());
            }
        }
        return sorted;
    }

    private List<KeyedRule> groupAt(PrintOrder place) {
        return groups.computeIfAbsent(place, key -> new ArrayList<>());
    }
}
