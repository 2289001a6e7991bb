package dev.atomiccss.internal.assist;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Longhands;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A rule as it competes with others on the same element.
 *
 * @param subject the declarations that the rule is about. The others are defaults that it brings along, as
 *     {@code transition} brings a duration.
 * @param sets the custom properties that it declares
 * @param reads the custom properties that its values use
 */
record CompetingRule(CssRule rule, List<Declaration> subject, Set<String> sets, Set<String> reads) {
    private static final Set<String> PARTS_OF_FONT_SIZE = Set.of("line-height", "letter-spacing", "font-weight");

    static CompetingRule of(CssRule rule) {
        Set<String> sets = new HashSet<>();
        Set<String> reads = new HashSet<>();
        for (Declaration declaration : rule.style().declarations()) {
            if (isCustom(declaration)) {
                sets.add(declaration.property());
            }
            reads.addAll(CssText.variables(declaration.value()));
        }
        return new CompetingRule(rule, subjectOf(rule.style().declarations()), sets, reads);
    }

    /** The custom properties that it leaves to other rules to set. */
    List<String> inputs() {
        return reads.stream().filter(name -> !sets.contains(name)).toList();
    }

    /**
     * Tells whether nothing is left of this rule beside those of later classes.
     *
     * @param inputs the custom properties that any rule of the list needs from another
     */
    boolean isOverriddenBy(LaterDeclarations rivals, Set<String> inputs) {
        for (Declaration own : declarations()) {
            boolean spent = isPrivate(own) && !inputs.contains(own.property());
            if (!spent && !isOverridden(own, rivals) && !goesWithItsFontSize(own, rivals)) {
                return false;
            }
        }
        return true;
    }

    private boolean isOverridden(Declaration own, LaterDeclarations rivals) {
        List<String> taken = new ArrayList<>();
        for (LaterDeclarations.Rival rival : rivals.of(own)) {
            if (printsBefore(rival.competitor()) || !refines(own, rival.competitor(), rival.declaration())) {
                taken.add(rival.declaration().property());
            }
        }
        return Longhands.covers(taken, Longhands.meant(own.property(), own.value()));
    }

    /**
     * Tells a declaration that is meant to go with the rival, as {@code duration-300} goes with {@code transition}, from
     * one that the rival is meant to replace, as {@code p-3} replaces {@code px-4}. Both win in the sheet.
     */
    private boolean refines(Declaration own, CompetingRule rival, Declaration other) {
        boolean buildsOnRival = !own.value().equals(other.value())
                && CssText.variables(own.value()).stream()
                        .anyMatch(name -> rival.sets.contains(name) && !sets.contains(name));
        if (buildsOnRival) {
            return true;
        } else if (isCustom(own)) {
            return rival.reads.contains(own.property()) && !reads.contains(own.property());
        }
        String meant = Longhands.meant(other.property(), other.value());
        boolean isPart =
                Longhands.hasUnlikeParts(other.property()) && !Longhands.covers(List.of(own.property()), meant);
        return subject.indexOf(own) == 0 && (isPart || !rival.subject.contains(other));
    }

    /** {@code text-lg} cannot stay for its line height where its size would defeat a later {@code text-[13px]}. */
    private boolean goesWithItsFontSize(Declaration own, LaterDeclarations rivals) {
        return PARTS_OF_FONT_SIZE.contains(own.property())
                && isFontSize()
                && rivals.of(subject.get(0)).stream()
                        .map(LaterDeclarations.Rival::competitor)
                        .anyMatch(rival -> rival.isFontSize() && !printsBefore(rival));
    }

    private boolean isFontSize() {
        return !subject.isEmpty() && subject.get(0).property().equals("font-size");
    }

    /** A variable of the vocabulary that feeds the rule's own declarations, or repeats the value of one. */
    private boolean isPrivate(Declaration own) {
        return (own.property().startsWith("--un-") || own.property().startsWith("--tw-"))
                && (reads.contains(own.property())
                        || subject.stream().anyMatch(each -> each.value().equals(own.value())));
    }

    private boolean printsBefore(CompetingRule rival) {
        return rule.compareTo(rival.rule) < 0;
    }

    private List<Declaration> declarations() {
        return rule.style().declarations();
    }

    /**
     * The first standard declaration, and those with the same value, such as the two sides of {@code px-4}. One that only
     * passes on a variable of another utility does not count, like the {@code content} that {@code before:} adds.
     */
    private static List<Declaration> subjectOf(List<Declaration> declarations) {
        List<Declaration> standard =
                declarations.stream().filter(each -> !isCustom(each)).toList();
        Declaration first = standard.stream()
                .filter(each -> !passesOn(each.value()))
                .findFirst()
                .orElse(standard.isEmpty() ? null : standard.get(0));
        return first == null
                ? List.of()
                : standard.stream()
                        .filter(each -> each.value().equals(first.value()))
                        .toList();
    }

    private static boolean passesOn(String value) {
        return value.startsWith("var(--tw-") && value.indexOf(')') == value.length() - 1;
    }

    private static boolean isCustom(Declaration declaration) {
        return declaration.property().startsWith("--");
    }
}
