package dev.atomiccss.internal.mail;

import dev.atomiccss.internal.mail.StyleRule.Origin;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.SelectorPart;
import dev.atomiccss.internal.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds what is declared for each element of one document. */
final class ElementCascade {
    private static final Set<String> NEED_CONTENT = Set.of("::before", "::after");

    /** Each is compared with every other of its element. */
    private static final int MAX_CONDITIONAL = 500;

    /** By a class that the element must have, or under the empty name. */
    private final Map<String, List<IndexedRule>> candidates = new HashMap<>();

    private final ResetEssentials reset;
    private final Consumer<String> warnings;
    private final Map<Element, Box> boxes = new HashMap<>();
    private final Set<StyleRule> applied = Collections.newSetFromMap(new IdentityHashMap<>());

    private record IndexedRule(
            StyleRule rule, int order, SelectorMatcher.Test test, String pseudoElement, int specificity) {}

    ElementCascade(List<StyleRule> rules, ResetEssentials reset, Consumer<String> warnings) {
        this.reset = reset;
        this.warnings = warnings;
        for (int i = 0; i < rules.size(); i++) {
            ComplexSelector selector = rules.get(i).selector();
            List<SelectorPart> parts = selector.element().parts();
            String pseudoElement = selector.pseudoElements().toString().replaceFirst("^:(?!:)", "::");
            candidates
                    .computeIfAbsent(requiredClass(parts), key -> new ArrayList<>())
                    .add(new IndexedRule(
                            rules.get(i), i, SelectorMatcher.of(parts), pseudoElement, selector.specificity()));
        }
    }

    /** Returns the element's own box, and then those of its pseudo-elements. Its parent must have been asked for. */
    List<Box> boxes(Element element) {
        Map<String, List<MatchedDeclaration>> declared = matched(element);
        List<MatchedDeclaration> own = reset.addTo(declared.getOrDefault("", List.of()), element);
        String attribute = element.attribute("style");
        if (attribute != null) {
            declare(ofAttribute(attribute), Condition.ALWAYS, 0, own);
        }
        Box box = Box.of(element, "", boxes.get(element.parent), own);
        if (!element.children.isEmpty()) {
            boxes.put(element, box);
        }
        List<Box> all = new ArrayList<>(List.of(box));
        declared.forEach((name, declarations) -> {
            if (!name.isEmpty() && isShown(name, declarations)) {
                all.add(Box.of(element, name, box, reset.addTo(declarations, element)));
            }
        });
        return all;
    }

    /** Returns the classes of the rules that have matched so far. */
    Set<String> appliedClasses() {
        Set<String> names = new HashSet<>();
        applied.forEach(rule -> names.addAll(rule.classes()));
        return names;
    }

    /** Returns the declarations by pseudo-element, in source order. */
    private Map<String, List<MatchedDeclaration>> matched(Element element) {
        List<IndexedRule> possible = new ArrayList<>(candidates.getOrDefault("", List.of()));
        element.classes.forEach(name -> possible.addAll(candidates.getOrDefault(name, List.of())));
        possible.sort(Comparator.comparingInt(IndexedRule::order));
        Map<String, List<MatchedDeclaration>> declared = new LinkedHashMap<>();
        int conditional = 0;
        for (IndexedRule indexed : possible) {
            for (Condition state : indexed.test.on(element).alternatives()) {
                applied.add(indexed.rule);
                Condition condition = Condition.of(indexed.rule.queries()).and(state);
                conditional +=
                        condition.isAlways() ? 0 : indexed.rule.declarations().size();
                if (condition.isAlways() || conditional <= MAX_CONDITIONAL) {
                    declare(
                            indexed.rule,
                            condition,
                            indexed.specificity,
                            declared.computeIfAbsent(indexed.pseudoElement, key -> new ArrayList<>()));
                }
            }
        }
        if (conditional > MAX_CONDITIONAL) {
            warnings.accept("<" + element.name + "> has more than " + MAX_CONDITIONAL
                    + " declarations under queries and states; the rest are left out");
        }
        return declared;
    }

    private static String requiredClass(List<SelectorPart> parts) {
        for (int i = parts.size() - 1; i >= 0 && parts.get(i).kind() != SelectorPart.Kind.COMBINATOR; i--) {
            if (parts.get(i).kind() == SelectorPart.Kind.CLASS
                    && !parts.get(i).text().equals(SelectorMatcher.DARK)) {
                return parts.get(i).name();
            }
        }
        return "";
    }

    static void declare(StyleRule rule, Condition condition, int specificity, List<MatchedDeclaration> into) {
        for (CssNode.Property each : rule.declarations()) {
            String name =
                    each.name().startsWith("--") ? each.name() : each.name().toLowerCase(Locale.ROOT);
            into.add(new MatchedDeclaration(name, each.value(), each.important(), condition, rule, specificity));
        }
    }

    static List<CssNode.Property> declarations(String block) {
        try {
            return CssTree.parseBlock(block, "style").nodes().stream()
                    .filter(CssNode.Property.class::isInstance)
                    .map(CssNode.Property.class::cast)
                    .toList();
        } catch (SyntaxException tooDeep) {
            // The attribute stays as it is written, and still comes last.
            return List.of();
        }
    }

    private static StyleRule ofAttribute(String style) {
        return new StyleRule(
                new ComplexSelector(List.of()), declarations(style), List.of(), List.of(), Origin.ATTRIBUTE);
    }

    private static boolean isShown(String pseudoElement, List<MatchedDeclaration> declarations) {
        return declarations.stream()
                .anyMatch(each ->
                        NEED_CONTENT.contains(pseudoElement) ? each.property().equals("content") : !each.isVariable());
    }
}
