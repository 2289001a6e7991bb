package dev.atomiccss.internal.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Selectors separated by commas. Any text can be read, and prints as it was written but for the space around commas. */
public record SelectorList(List<ComplexSelector> selectors) {
    private static final Pattern POINTER_STATES = Pattern.compile("&(?::hover|:active)++");
    private static final Pattern PART_OF_CONTROL =
            Pattern.compile("::(?:[\\w-]*(?:scrollbar|thumb|track|button)[\\w-]*|part\\(.*\\))");

    /**
     * Reads a list.
     *
     * @throws IllegalArgumentException if it nests too deeply
     */
    public static SelectorList parse(String text) {
        return new SelectorParser(text).list(0);
    }

    /** Puts text in place of each {@code &}. Every variant of every class comes here, so it builds no list. */
    public static String replaceNesting(String pattern, String replacement) {
        if (pattern.lastIndexOf('&') == 0) {
            return replacement.concat(pattern.substring(1));
        }
        StringBuilder out = new StringBuilder(pattern.length() + replacement.length());
        int copied = 0;
        for (Tokenizer tokens = new Tokenizer(pattern); tokens.next() != Token.EOF; ) {
            if (tokens.is('&')) {
                out.append(pattern, copied, tokens.start()).append(replacement);
                copied = tokens.end();
            }
        }
        return out.append(pattern, copied, pattern.length()).toString();
    }

    /** Tells whether a selector has an {@code &} outside strings and escapes. */
    public static boolean hasNesting(String selector) {
        return replaceNesting(selector, "").length() < selector.length();
    }

    /**
     * Returns how much of a selector the {@code &} of a pattern stands for. A state goes before a pseudo-element, but
     * the pointer can be on a part of a control, as in {@code ::-webkit-scrollbar-thumb:hover}.
     */
    public static int subjectEnd(String selector, String pattern) {
        int pseudo = pseudoElementStart(selector);
        boolean ownState = pseudo < selector.length()
                && POINTER_STATES.matcher(pattern).matches()
                && PART_OF_CONTROL.matcher(selector.substring(pseudo)).matches();
        return ownState ? selector.length() : pseudo;
    }

    /** Returns where the first pseudo-element of the last selector starts, or the text's length. */
    public static int pseudoElementStart(String selector) {
        return selector.indexOf(':') < 0 ? selector.length() : new SelectorParser(selector).pseudoElementStart();
    }

    /** Returns the specificity of its heaviest member. */
    public int specificity() {
        return selectors.stream().mapToInt(ComplexSelector::specificity).max().orElse(0);
    }

    /** Returns the widest reach of its members. */
    public ComplexSelector.Reach reach() {
        return selectors.stream()
                .map(ComplexSelector::reach)
                .max(Comparator.naturalOrder())
                .orElse(ComplexSelector.Reach.OUTSIDE);
    }

    /** Tells whether any part, at any depth, passes a test. */
    public boolean has(Predicate<SelectorPart> test) {
        return selectors.stream().anyMatch(selector -> selector.has(test));
    }

    /** Returns this list with each part, at any depth, changed. */
    public SelectorList map(UnaryOperator<SelectorPart> change) {
        return new SelectorList(
                selectors.stream().map(selector -> selector.map(change)).toList());
    }

    /** Prints each member as a function gives it, with commas between. */
    public String print(Function<ComplexSelector, String> printer) {
        return selectors.stream().map(printer).collect(Collectors.joining(","));
    }

    @Override
    public String toString() {
        return print(ComplexSelector::toString);
    }
}
