package dev.atomiccss.internal.assist;

import dev.atomiccss.internal.compile.Compiler;
import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.support.Spelling;
import dev.atomiccss.spi.ClassSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells why a name gives no CSS: another preset has it, or it is one slip of the finger away from a class. */
public final class Typos {
    /** Among shorter names, an application's own are too often one letter from a utility, so only a swap counts. */
    private static final int MIN_LENGTH = 5;

    private static final int MAX_LENGTH = 100;

    /** Such as {@code xs} and {@code 3xl}: one letter from a breakpoint that exists, but meant to be another. */
    private static final Pattern SIZE = Pattern.compile("(?:(?:max|min|lt|at)-|[<@])?(\\d*x+[sl])");

    private final RuleRegistry registry;
    private final Compiler compiler;

    /** Each with its rank, since the earlier of two near names is the likelier. */
    private final Map<String, Integer> names = new LinkedHashMap<>();

    private final String letters;
    private final Set<String> words = new HashSet<>();

    public Typos(RuleRegistry registry, Compiler compiler) {
        BitSet used = new BitSet();
        Consumer<String> add = name -> {
            names.putIfAbsent(name, names.size());
            for (int i = 0; i < name.length(); i++) {
                used.set(name.charAt(i));
            }
        };
        registry.shortcuts().keySet().forEach(add);
        registry.tables().forEach(table -> table.names("", true, add));
        this.letters = new String(used.stream().toArray(), 0, used.cardinality());
        Stream.concat(names.keySet().stream(), registry.variants().names().stream())
                .forEach(name -> words.addAll(Arrays.asList(name.split("-"))));
        this.registry = registry;
        this.compiler = compiler;
    }

    /** Returns the advice for a name that gives no CSS. This loads the presets that are not in use. */
    public Optional<Advice> advice(String name) {
        String nearest = nearest(name);
        return new OtherPresets(registry, compiler)
                .having(name, nearest != null)
                .or(() -> missingBreakpoint(name))
                .or(() -> Optional.ofNullable(nearest).map(Advice::toWrite))
                .or(() -> missingIcons(name))
                .or(() -> missingVariant(name));
    }

    /** Before a utility, an unknown word is hardly an application's own class, and often a plugin's variant. */
    private Optional<Advice> missingVariant(String name) {
        List<String> parts = ClassSyntax.split(name.substring(Completions.variantsEnd(registry, name)), ':');
        boolean missing = parts.size() > 1
                && !parts.get(0).isEmpty()
                && registry.variants().find(parts.get(0)) == null
                && works(parts.get(parts.size() - 1));
        return missing ? Optional.of(Advice.of("there is no variant " + parts.get(0))) : Optional.empty();
    }

    private Optional<Advice> missingBreakpoint(String name) {
        String rest = name.substring(Completions.variantsEnd(registry, name));
        Matcher size = SIZE.matcher(rest);
        return size.lookingAt() && rest.startsWith(registry.variants().separator(), size.end())
                ? Optional.of(Advice.of("the theme has no breakpoint " + size.group(1)))
                : Optional.empty();
    }

    /** A collection that lacks the icon has said so itself. */
    private Optional<Advice> missingIcons(String name) {
        String rest = name.substring(Completions.variantsEnd(registry, name));
        return OtherPresets.isIcon(rest) && compiler.compile(rest).reason().isEmpty()
                ? Optional.of(Advice.of("add its collection to atomic-css.icons.collections"))
                : Optional.empty();
    }

    /** Tells whether a name that gives no CSS is so near to a class that it is hardly the application's own. */
    public boolean isNearMiss(String name) {
        return nearest(name) != null;
    }

    private @Nullable String nearest(String name) {
        int end = Completions.variantsEnd(registry, name);
        String variants = name.substring(0, end);
        String rest = name.substring(end);
        if (rest.length() > MAX_LENGTH || name.length() < MIN_LENGTH - 1) {
            return null;
        }
        int separator = rest.indexOf(registry.variants().separator());
        String variant = separator < 0
                ? null
                : Spelling.nearest(
                        rest.substring(0, separator), registry.variants().names(), 1);
        if (variant != null && works(variants + variant + rest.substring(separator))) {
            return variants + variant + rest.substring(separator);
        }
        int modifier = rest.indexOf('/');
        String tail = modifier < 0 ? "" : rest.substring(modifier);
        String utility = nearestUtility(variants, rest.substring(0, rest.length() - tail.length()), tail);
        return utility == null ? null : variants + utility + tail;
    }

    private @Nullable String nearestUtility(String variants, String typed, String tail) {
        // A name that a rule has complained about, such as an unknown icon, is certainly meant as a utility.
        if (!compiler.compile(typed).reason().isEmpty()) {
            String nearest = Spelling.nearest(typed, names.keySet());
            return nearest != null && works(variants + nearest + tail) ? nearest : null;
        }
        List<String> near = slipsOf(typed).stream()
                .filter(names::containsKey)
                .filter(name -> Spelling.isOneSlipApart(typed, name) && !looksDeliberate(typed, name))
                .filter(name -> variants.length() + typed.length() >= MIN_LENGTH
                        || (isSwap(typed, name) && name.indexOf('-') < 0))
                .collect(Collectors.toCollection(ArrayList::new));
        // Swapped letters are the likeliest slip.
        near.sort(Comparator.comparing((String name) -> !isSwap(typed, name)).thenComparing(names::get));
        return near.stream()
                .filter(name -> works(variants + name + tail))
                .findFirst()
                .orElse(null);
    }

    /** The slip must touch each word that no class has, or a dash beside it. In most unknown names that leaves little to try. */
    private Set<String> slipsOf(String typed) {
        int first = 0;
        int last = typed.length();
        int start = 0;
        for (String word : typed.split("-", -1)) {
            if (!word.isEmpty() && !words.contains(word)) {
                // A swap reaches the character after its offset too.
                first = Math.max(0, start - 2);
                last = Math.min(last, start + word.length());
            }
            start += word.length() + 1;
        }
        return Spelling.slipsOf(typed, first, last, letters);
    }

    /** {@code col-6}, {@code d-none} and {@code text-link} are an application's own: the word that differs is a word too. */
    private boolean looksDeliberate(String typed, String near) {
        List<String> differing = new ArrayList<>(List.of(typed.split("-")));
        differing.removeAll(List.of(near.split("-")));
        if (differing.size() != 1 || isSwap(typed, near)) {
            return false;
        } else if (typed.length() == near.length() && typed.indexOf('-') < 0 && near.indexOf('-') >= 0) {
            // No finger slips from a dash to a letter: original is not origin-l.
            return true;
        }
        String word = differing.get(0);
        return word.length() == 1 || (words.contains(word) && (word.length() <= 3 || typed.length() == near.length()));
    }

    /** Of all slips, only a swap keeps the same letters. */
    private static boolean isSwap(String typed, String near) {
        return typed.chars().sum() == near.chars().sum();
    }

    private boolean works(String name) {
        return !compiler.compile(name).rules().isEmpty();
    }
}
