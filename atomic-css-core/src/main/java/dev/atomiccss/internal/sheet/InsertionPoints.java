package dev.atomiccss.internal.sheet;

import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.internal.syntax.SelectorPart;
import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where in a printed sheet the rules of further classes belong. Thread-safe. */
public final class InsertionPoints {
    private static final Set<String> GROUPING_RULES = Set.of("media", "supports", "layer", "container");

    private final Sheet sheet;
    private final SheetPrinter printer;
    private final @Nullable Layout layout;
    private volatile @Nullable Set<String> printedGlobals;
    private final Map<String, Optional<InsertableRule.Address>> firstWrittenRules = new ConcurrentHashMap<>();
    private final Map<Integer, List<InsertableRule.Address>> successorsByGap = new ConcurrentHashMap<>();

    /** Where a rule of a layer belongs: before the rule with this index. */
    private record Gap(int next, String layer) {}

    /** Takes a sheet and what prints it. */
    public InsertionPoints(Sheet sheet, SheetPrinter printer) {
        this.sheet = sheet;
        this.printer = printer;
        this.layout = printer.layout();
    }

    /** Tells whether the sheet has a piece of top-level CSS, because one of its rules needs it. */
    public boolean hasGlobal(String global) {
        Set<String> printed = printedGlobals;
        if (printed == null) {
            printed = sheet.rules().stream()
                    .flatMap(rule -> rule.style().globals().stream())
                    .collect(Collectors.toSet());
            printedGlobals = printed;
        }
        return printed.contains(global);
    }

    /** Returns the rules of a class, in print order. */
    public List<InsertableRule> of(String name) {
        return locate(sheet.rulesOf(name));
    }

    /** Returns the rules of a style from Java, in print order. */
    public List<InsertableRule> of(Css style) {
        return locate(sheet.rulesOf(style));
    }

    /** Does the same for rules that are compiled already. */
    public List<InsertableRule> locate(List<CssRule> rules) {
        List<CssRule> sorted = new ArrayList<>(rules);
        Collections.sort(sorted);
        List<InsertableRule> located = new ArrayList<>();
        for (CssRule rule : sorted) {
            List<InsertableRule.Address> before = successors(rule);
            boolean contained = rule.reach() != ComplexSelector.Reach.OUTSIDE && printer.declares(rule.layer());
            for (ComplexSelector selector : SelectorList.parse(rule.selector()).selectors()) {
                List<SelectorPart> element = selector.element().parts();
                boolean implied =
                        element.isEmpty() || element.get(element.size() - 1).kind() == SelectorPart.Kind.COMBINATOR;
                located.add(new InsertableRule(
                        rule.rank(),
                        printer.parentsOf(rule),
                        selector.element() + (implied ? "*" : ""),
                        selector.pseudoElements().toString(),
                        layout == null ? rule.block() : layout.selfContained(rule.block()),
                        globals(rule),
                        before,
                        contained));
            }
        }
        return located;
    }

    private List<String> globals(CssRule rule) {
        List<String> globals = new ArrayList<>(rule.style().globals());
        globals.removeIf(Layout::isVariable);
        globals.addAll(layout == null ? List.of() : layout.keyframes(rule.block()));
        return globals;
    }

    /** Classes that fall into one gap share their successors. A class can name any layer, so only the gap's own is kept. */
    private List<InsertableRule.Address> successors(CssRule rule) {
        List<CssRule> rules = sheet.rules();
        int found = Collections.binarySearch(rules, rule);
        Gap gap = new Gap(found < 0 ? -found - 1 : found + 1, rule.layer());
        boolean ownLayer = gap.next > 0 && rules.get(gap.next - 1).layer().equals(gap.layer);
        return ownLayer ? successorsByGap.computeIfAbsent(gap.next, next -> successors(gap)) : successors(gap);
    }

    /** A browser drops a rule whose selector it does not know, so a plain one follows as the second choice. */
    private List<InsertableRule.Address> successors(Gap gap) {
        List<CssRule> later = sheet.rules().subList(gap.next, sheet.rules().size());
        Optional<CssRule> next = first(later, each -> !each.selector().contains(":-"));
        Optional<CssRule> plain = first(later, each -> each.selector().equals(each.self()));
        Optional<InsertableRule.Address> written = printer.layersAfter(gap.layer, next.map(CssRule::layer)).stream()
                .flatMap(layer -> firstWrittenRules.computeIfAbsent(layer, this::firstWrittenRule).stream())
                .findFirst();
        // What the layout has after this rule's slot comes before the rules of any later slot.
        Optional<InsertableRule.Address> afterSlot =
                layout == null || plain.filter(each -> inOneSlot(gap, each)).isPresent()
                        ? Optional.empty()
                        : firstRule(layout.following(gap.layer), List.of())
                                .map(first -> new InsertableRule.Address(first.heads(), true));
        Optional<InsertableRule.Address> nextInSlot =
                next.filter(each -> inOneSlot(gap, each)).map(this::address);
        return Stream.of(written, nextInSlot, afterSlot, next.map(this::address), plain.map(this::address))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private boolean inOneSlot(Gap gap, CssRule other) {
        return layout == null || layout.together(gap.layer, other.layer());
    }

    private static Optional<CssRule> first(List<CssRule> rules, Predicate<CssRule> wanted) {
        return rules.stream()
                .filter(rule -> !rule.block().isEmpty() && wanted.test(rule))
                .findFirst();
    }

    /** A component may come back to its selector after a nested rule, and then the first block is the one that is meant. */
    private InsertableRule.Address address(CssRule rule) {
        List<CssRule> rules = sheet.rules();
        boolean repeated = rules.subList(Collections.binarySearch(rules, rule) + 1, rules.size()).stream()
                .takeWhile(later -> layout != null && later.self().equals(rule.self()))
                .anyMatch(later -> later.selector().equals(rule.selector())
                        && later.style().parents().equals(rule.style().parents()));
        return new InsertableRule.Address(append(printer.parentsOf(rule), rule.selector()), !repeated);
    }

    /** A layer starts with its preflights and the application's stylesheets. */
    private Optional<InsertableRule.Address> firstWrittenRule(String layer) {
        return firstRule(
                CssTree.parse(String.join("\n", printer.writtenCss(layer)), layer)
                        .nodes(),
                List.of());
    }

    private static Optional<InsertableRule.Address> firstRule(List<CssNode> nodes, List<String> parents) {
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Rule rule && !rule.selector().contains(":-")) {
                return Optional.of(new InsertableRule.Address(append(parents, rule.selector()), false));
            } else if (node instanceof CssNode.AtRule group && GROUPING_RULES.contains(group.name())) {
                Optional<InsertableRule.Address> inner = firstRule(group.children(), append(parents, group.head()));
                if (inner.isPresent()) {
                    return inner;
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> append(List<String> heads, String last) {
        return Stream.concat(heads.stream(), Stream.of(last)).toList();
    }
}
