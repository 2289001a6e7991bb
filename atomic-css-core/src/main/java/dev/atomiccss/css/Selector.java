package dev.atomiccss.css;

import dev.atomiccss.internal.syntax.SelectorList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rule's selector, kept in parts so that variants stack in any order. {@code &} stands for the class.
 *
 * @param ancestors what precedes the element, with its combinator: {@code ".dark "}
 * @param element the element that carries the class: {@code "&:hover"}
 * @param children the way from there to what is styled, as in {@code space-x-4}: {@code ">*+*"}
 * @param pseudoElement always printed last: {@code "::before"}
 */
public record Selector(String ancestors, String element, String children, String pseudoElement) {
    /** The class itself. */
    public static final Selector SELF = new Selector("", "&", "", "");

    /** Each {@code &} of a nested pattern multiplies the length, so it needs a bound. */
    private static final int MAX_LENGTH = 4096;

    /** Returns a selector that is all element, such as {@code "&:hover > p"}. It is bounded as in {@link #nest}. */
    public static Selector of(String element) {
        return new Selector("", bounded(element), "", "");
    }

    /** Puts the element in place of each {@code &} of a pattern such as {@code "&:hover"} or {@code ".open &"}. */
    public Selector nest(String pattern) {
        return new Selector(ancestors, bounded(SelectorList.replaceNesting(pattern, element)), children, pseudoElement);
    }

    /** Returns this selector for elements inside {@code container}, whether its ancestors are inside or outside that. */
    public Selector within(String container) {
        String whole = ancestors + element + children;
        int pseudo = SelectorList.pseudoElementStart(whole);
        return new Selector(
                container + " ",
                ":is(" + whole.substring(0, pseudo) + ")" + whole.substring(pseudo),
                "",
                pseudoElement);
    }

    /** Returns this selector with other ancestors, which end in their combinator. */
    public Selector withAncestors(String newAncestors) {
        return new Selector(newAncestors, element, children, pseudoElement);
    }

    /** Returns this selector for the elements that {@code path}, a combinator and what follows, leads to. */
    public Selector withChildren(String path) {
        return new Selector(ancestors, element, path, pseudoElement);
    }

    /** Returns this selector with one more pseudo-element. */
    public Selector withPseudoElement(String name) {
        return new Selector(ancestors, element, children, pseudoElement + name);
    }

    /** Prints the selector with {@code self} in place of {@code &}. */
    public String print(String self) {
        String own = element.equals("&") ? self : SelectorList.replaceNesting(element, self);
        return ancestors.isEmpty() && children.isEmpty() && pseudoElement.isEmpty()
                ? own
                : ancestors + own + children + pseudoElement;
    }

    // Written out, since a new JVM takes some 20 ms to link the first of those that the compiler gives a record.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selector that
                && element.equals(that.element)
                && ancestors.equals(that.ancestors)
                && children.equals(that.children)
                && pseudoElement.equals(that.pseudoElement);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ancestors, element, children, pseudoElement);
    }

    private static String bounded(String selector) {
        if (selector.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("its selector is longer than " + MAX_LENGTH + " characters");
        }
        return selector;
    }
}
