package dev.atomiccss.internal.sheet;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.Longhands;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Works out the CSS that a response must add after a sheet that lacks some of its classes.
 *
 * <p>An added rule beats every rule of the sheet that has its specificity, also those that would follow it in one
 * ordered sheet. So those are printed again after it, and those that follow them in turn. Each is confined by
 * {@code :where()} to the elements concerned, which costs no specificity and leaves all other elements alone.
 */
public final class Cascade {
    /** How many rules one response may compare. Past it, added rules are still printed, but win over their rivals. */
    private static final int MAX_COMPARISONS = 500_000;

    private int comparisons;
    private final Sheet sheet;
    private final Collection<String> responseClasses;
    private final Map<String, List<CompetingRule>> byClass = new HashMap<>();
    private final NonLocalRules ofSheet;
    private final NonLocalRules ofResponse = new NonLocalRules();

    /**
     * Prepares for one response.
     *
     * @param ofSheet what {@link NonLocalRules#NonLocalRules(Sheet)} found in the sheet
     * @param styles the styles from Java that some of the response's classes stand for
     */
    public Cascade(Sheet sheet, NonLocalRules ofSheet, Collection<String> responseClasses, Collection<Css> styles) {
        this.sheet = sheet;
        this.responseClasses = responseClasses;
        this.ofSheet = ofSheet;
        styles.forEach(style -> byClass.put(
                style.className(),
                sheet.rulesOf(style).stream().map(CompetingRule::of).toList()));
        for (String name : responseClasses) {
            if (!sheet.classes().contains(name)) {
                competingRules(name).stream().filter(rule -> reaches(rule.rule)).forEach(ofResponse::add);
            }
        }
    }

    /** The rules of a sheet that may style other elements than their own, such as {@code *:p-2}. */
    public static final class NonLocalRules {
        private final Map<String, List<CompetingRule>> byContested = new HashMap<>();

        private NonLocalRules() {}

        /** Finds them; once a sheet is enough. */
        public NonLocalRules(Sheet sheet) {
            sheet.rules().stream()
                    .filter(Cascade::reaches)
                    .map(CompetingRule::of)
                    .forEach(this::add);
        }

        private void add(CompetingRule rule) {
            rule.contestedProperties.forEach(contested -> byContested
                    .computeIfAbsent(contested, key -> new ArrayList<>())
                    .add(rule));
        }

        private List<CompetingRule> with(String contested) {
            return byContested.getOrDefault(contested, List.of());
        }
    }

    /** A rule, with what decides whether order matters between it and another. */
    private record CompetingRule(CssRule rule, Set<String> contestedProperties) implements Comparable<CompetingRule> {
        static CompetingRule of(CssRule rule) {
            Set<String> contestedProperties = new HashSet<>();
            for (ComplexSelector selector : SelectorList.parse(rule.selector()).selectors()) {
                int specificity = selector.specificity();
                for (Declaration declaration : rule.style().declarations()) {
                    Longhands.physical(declaration.property())
                            .forEach(property ->
                                    contestedProperties.add(specificity + property + declaration.important()));
                }
            }
            return new CompetingRule(rule, contestedProperties);
        }

        @Override
        public int compareTo(CompetingRule other) {
            return rule.compareTo(other.rule);
        }
    }

    /** The rules to add, each with the selectors that confine it. */
    public final class Additions {
        private final Map<CssRule, Set<String>> selectors = new TreeMap<>();
        private final String standIn;

        /** Takes the selector under which elements count as having their classes; empty for none. */
        public Additions(String standIn) {
            this.standIn = standIn;
        }

        /** Adds what the elements that {@code scope} selects need: they have these classes, and the sheet lacks some. */
        public void add(String scope, Collection<String> classes, Collection<String> missing) {
            Set<CompetingRule> seeds = new TreeSet<>();
            for (String name : missing) {
                for (CompetingRule added : competingRules(name)) {
                    if (reaches(added.rule)) {
                        addNonLocal(added, scope);
                    } else {
                        seeds.add(added);
                    }
                }
            }
            NavigableSet<CompetingRule> rivals = new TreeSet<>();
            classes.forEach(name -> rivals.addAll(competingRules(name)));
            for (CompetingRule rival : chain(seeds, rivals)) {
                CssRule rule = rival.rule;
                String selector = standIn.isEmpty() || reaches(rule)
                        ? rule.selector()
                        : rule.style().selector().print(self(rule));
                print(rule, confine(selector, scope));
            }
        }

        private String self(CssRule rule) {
            return standIn.isEmpty() ? rule.self() : ":is(" + rule.self() + ",:where(" + standIn + "))";
        }

        /** Any element of the response may be among those that the rule reaches. */
        private void addNonLocal(CompetingRule added, String scope) {
            CssRule rule = added.rule;
            String selector = rule.style().selector().print(self(rule) + ":where(" + scope + ")");
            print(rule, selector);
            if (!affords(responseClasses.size() * 10)) {
                return;
            }
            String reached =
                    SelectorList.parse(selector).print(each -> each.element().toString());
            NavigableSet<CompetingRule> rivals = new TreeSet<>();
            responseClasses.forEach(name -> rivals.addAll(competingRules(name)));
            for (CompetingRule rival : chain(Set.of(added), rivals)) {
                if (!rival.equals(added)) {
                    print(rival.rule, confine(rival.rule.selector(), reached));
                }
            }
        }

        private void print(CssRule rule, String selector) {
            selectors.computeIfAbsent(rule, key -> new LinkedHashSet<>()).add(selector);
        }

        /** Returns the rules in print order. */
        public List<CssRule> rules() {
            return selectors.entrySet().stream()
                    .map(entry -> entry.getKey().withSelector(String.join(",", entry.getValue())))
                    .toList();
        }
    }

    /** The seeds, and each rival or reaching rule that follows one of the result and contests a property with it. Empties the rivals. */
    private List<CompetingRule> chain(Set<CompetingRule> seeds, NavigableSet<CompetingRule> rivals) {
        List<CompetingRule> chain = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        while (!rivals.isEmpty()) {
            CompetingRule next = rivals.first();
            rivals.remove(next);
            if (seeds.contains(next) || !Collections.disjoint(taken, next.contestedProperties)) {
                chain.add(next);
                for (String contested : next.contestedProperties) {
                    if (taken.add(contested)) {
                        addLater(next, ofSheet.with(contested), rivals);
                        addLater(next, ofResponse.with(contested), rivals);
                    }
                }
            }
        }
        return chain;
    }

    private void addLater(CompetingRule after, List<CompetingRule> candidates, Set<CompetingRule> rivals) {
        if (affords(candidates.size())) {
            candidates.stream().filter(each -> each.compareTo(after) > 0).forEach(rivals::add);
        }
    }

    private boolean affords(int rules) {
        comparisons = Math.min(MAX_COMPARISONS, comparisons + rules);
        return comparisons < MAX_COMPARISONS;
    }

    private List<CompetingRule> competingRules(String name) {
        return byClass.computeIfAbsent(
                name, key -> sheet.rulesOf(key).stream().map(CompetingRule::of).toList());
    }

    private static String confine(String selectors, String scope) {
        return SelectorList.parse(selectors)
                .print(each -> each.element() + ":where(" + scope + ")" + each.pseudoElements());
    }

    /** Tells whether a rule may style an element that does not carry its class. */
    private static boolean reaches(CssRule rule) {
        return rule.reach() != ComplexSelector.Reach.SELF;
    }
}
