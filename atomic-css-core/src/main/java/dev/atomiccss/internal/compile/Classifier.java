package dev.atomiccss.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.spi.ClassKind;
import dev.atomiccss.theme.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides a class's {@link ClassKind}. It goes by spelling, not by what rules say of themselves, so a user's rule
 * that copies any text into its CSS is free-form without knowing it.
 */
public final class Classifier {
    private static final int MAX_DIGITS = 3;
    private static final int MAX_NUMBERS = 4;

    /** The functions that are known to load nothing. */
    private static final Set<String> HARMLESS_FUNCTIONS = Set.of(
            ("var env attr counter calc min max clamp round mod rem abs repeat minmax fit-content rgb rgba hsl hsla hwb "
                            + "lab lch oklab oklch color color-mix light-dark linear-gradient radial-gradient conic-gradient "
                            + "repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient cubic-bezier steps "
                            + "linear translate translatex translatey translatez translate3d scale scalex scaley scalez rotate "
                            + "rotatex rotatey rotatez skew skewx skewy perspective blur brightness contrast drop-shadow "
                            + "grayscale hue-rotate invert opacity saturate sepia rect inset circle ellipse polygon")
                    .split(" "));

    private final Set<String> vocabulary = new HashSet<>();

    public Classifier(RuleRegistry registry) {
        Set<String> texts = new HashSet<>(registry.shortcuts().keySet());
        registry.tables().forEach(table -> table.words(texts::add));
        registry.dynamicShortcuts().forEach(shortcut -> texts.add(Patterns.literals(shortcut.pattern())));
        registry.theme()
                .scales()
                .forEach(scale -> texts.addAll(registry.theme().scale(scale).keySet()));
        texts.addAll(registry.variants().names());
        texts.forEach(text -> vocabulary.addAll(words(text)));
    }

    public ClassKind kindOf(Compiled compiled) {
        Resolver.ParsedClass parsed = requireNonNull(compiled.parsed());
        if (parsed.variants().indexOf('[') >= 0) {
            return ClassKind.ARBITRARY;
        }
        boolean closedUtility = parsed.finite() || isSpelledOut(parsed.utility());
        if (!closedUtility && (parsed.arbitrary() || mayLoad(compiled.rules()))) {
            return ClassKind.ARBITRARY;
        }
        return closedUtility && isSpelledOut(compiled.name().replace(parsed.utility(), ""))
                ? ClassKind.THEME
                : ClassKind.VALUE;
    }

    private boolean isSpelledOut(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!ClassText.isPlainChar(text.charAt(i))) {
                return false;
            }
        }
        int numbers = 0;
        for (String word : words(text)) {
            boolean number = Numbers.isNumber(word);
            numbers += number ? 1 : 0;
            if (!vocabulary.contains(word) && !(number && isSmall(word))) {
                return false;
            }
        }
        return numbers <= MAX_NUMBERS;
    }

    private static boolean isSmall(String number) {
        int point = number.indexOf('.');
        return point < 0
                ? number.length() <= MAX_DIGITS
                : point <= MAX_DIGITS && Set.of("25", "5", "75").contains(number.substring(point + 1));
    }

    /** A word is letters, or a number with whatever letters follow it: {@code red500} is two, {@code 2xl} is one. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = start;
            while (end < text.length()
                    && (Character.isDigit(text.charAt(end)) || (end > start && text.charAt(end) == '.'))) {
                end++;
            }
            while (end < text.length() && (text.charAt(end) >= 0x80 || Character.isLetter(text.charAt(end)))) {
                end++;
            }
            if (end > start) {
                words.add(text.substring(start, end));
            }
            start = Math.max(end, start + 1);
        }
        return words;
    }

    private static boolean mayLoad(List<CssRule> rules) {
        for (CssRule rule : rules) {
            for (Declaration declaration : rule.style().declarations()) {
                if (!HARMLESS_FUNCTIONS.containsAll(CssText.functions(declaration.value()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
