package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.css.Selector;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.internal.syntax.SelectorPart;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries a style over from its class to the selector of a rule that applies it, and from a rule to its class. */
final class AppliedSelectors {
    private AppliedSelectors() {}

    /** Puts each selector in place of the class. */
    static List<String> onto(List<String> selectors, Selector pattern) {
        return selectors.stream()
                .map(each -> {
                    int pseudo = SelectorList.subjectEnd(each, pattern.element());
                    return pattern.withPseudoElement(each.substring(pseudo)).print(each.substring(0, pseudo));
                })
                .toList();
    }

    /** Lets the element itself be what a variant looks for among its ancestors, as {@code html} is for {@code .dark}. */
    static Selector includingSelf(Selector pattern) {
        List<ComplexSelector> list =
                SelectorList.parse(pattern.ancestors() + pattern.element()).selectors();
        List<String> compounds = list.size() == 1 ? CssText.split(list.get(0).toString(), ' ') : List.of();
        int self = 0;
        while (self < compounds.size()
                && !SelectorList.hasNesting(compounds.get(self))
                && !compounds.get(self).matches("[>+~].*|.*[>+~]")) {
            self++;
        }
        if (self == 0 || self == compounds.size() || !compounds.get(self).startsWith("&")) {
            return pattern;
        }
        String tests = compounds.subList(0, self).stream()
                .map(ancestor -> ":is(" + ancestor + "," + ancestor + " *)")
                .collect(Collectors.joining());
        String rest = String.join(" ", compounds.subList(self, compounds.size()));
        return new Selector("", "&" + tests + rest.substring(1), pattern.children(), pattern.pseudoElement());
    }

    /** Returns a rule's selector with {@code &} in place of a class; null if it does not name the class. */
    static @Nullable Selector from(ComplexSelector selector, String name) {
        Predicate<SelectorPart> named =
                part -> part.kind() == SelectorPart.Kind.CLASS && part.name().equals(name);
        if (!selector.has(named)) {
            return null;
        }
        ComplexSelector pattern = selector.map(part -> named.test(part) ? SelectorPart.NESTING : part);
        List<SelectorPart> parts = pattern.element().parts();
        // A variant must attach to the class, and not to what the rule goes on to select.
        int end = parts.lastIndexOf(SelectorPart.NESTING);
        while (end >= 0 && end < parts.size() && parts.get(end).kind() != SelectorPart.Kind.COMBINATOR) {
            end++;
        }
        end = end < 0 || new ComplexSelector(parts.subList(end, parts.size())).has(SelectorPart.NESTING::equals)
                ? parts.size()
                : end;
        return new Selector(
                "",
                new ComplexSelector(parts.subList(0, end)).toString(),
                new ComplexSelector(parts.subList(end, parts.size())).toString(),
                pattern.pseudoElements().toString());
    }
}
