package dev.atomiccss.internal.content;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Explanation;
import dev.atomiccss.internal.scan.ComputedClasses;
import dev.atomiccss.spi.ClassKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Tells which classes of the theme a set of {@link ComputedClasses computed classes} can turn out to be. The answer
 * depends on that set alone, so every node has the same. Not thread-safe.
 */
public final class Predictor {
    /** The most that one computed class may stand for. */
    private static final Size CAP_FOR_ONE = new Size(600, 100_000);

    /** The most that all of an application's may stand for. */
    static final Size CAP_FOR_ALL = new Size(3000, 400_000);

    /** How many computed classes are looked at, which bounds the time that a large script can cost. */
    static final int MAX_COMPUTED = 1000;

    private static final int MAX_NAMED = 10;

    private final AtomicCss engine;
    private final HoleValues values;
    private final Map<String, Outcomes> outcomes = new HashMap<>();

    /** Creates a predictor, which costs nothing until there is something to predict. */
    public Predictor(AtomicCss engine) {
        this.engine = engine;
        this.values = new HoleValues(engine);
    }

    /**
     * What was predicted.
     *
     * @param classes the classes to treat as known
     * @param pastCap the computed classes that a cap left out, in alphabetical order
     */
    public record Prediction(Set<String> classes, List<String> pastCap) {
        /** Returns a sentence that names what a cap left out, if it left out anything. */
        public Optional<String> notice() {
            if (pastCap.isEmpty()) {
                return Optional.empty();
            }
            String names = pastCap.stream()
                    .limit(MAX_NAMED)
                    .map(ComputedClasses::printable)
                    .collect(Collectors.joining(", "));
            String more = pastCap.size() > MAX_NAMED ? " and " + (pastCap.size() - MAX_NAMED) + " more" : "";
            return Optional.of("There are too many values to predict for " + names + more + ".");
        }
    }

    /** A number of classes, and the characters of their minified CSS. */
    record Size(int classes, int css) {
        Size plus(int cssLength) {
            return new Size(classes + 1, css + cssLength);
        }

        boolean exceeds(Size cap) {
            return classes > cap.classes || css > cap.css;
        }
    }

    /** The classes that one computed class stands for, each with the length of its CSS; cut short once past the cap. */
    private record Outcomes(String computed, Map<String, Integer> cssLengths, Size size) {}

    /** Takes each computed class as a whole or not at all, those with the fewest values first. */
    public Prediction predict(Set<String> computed) {
        if (computed.isEmpty()) {
            return new Prediction(Set.of(), List.of());
        }
        outcomes.keySet().retainAll(computed);
        Set<String> pastCap = new TreeSet<>();
        List<Outcomes> filled = new ArrayList<>();
        for (String name : new TreeSet<>(computed)) {
            if (filled.size() < MAX_COMPUTED) {
                filled.add(outcomes.computeIfAbsent(name, this::outcomesOf));
            } else {
                pastCap.add(name);
            }
        }
        filled.sort(Comparator.comparingInt(each -> each.size.classes));
        Set<String> classes = new HashSet<>();
        Size total = new Size(0, 0);
        for (Outcomes each : filled) {
            Size grown = total;
            for (Map.Entry<String, Integer> outcome : each.cssLengths.entrySet()) {
                grown = classes.contains(outcome.getKey()) ? grown : grown.plus(outcome.getValue());
            }
            if (each.size.exceeds(CAP_FOR_ONE) || grown.exceeds(CAP_FOR_ALL)) {
                pastCap.add(each.computed);
            } else {
                classes.addAll(each.cssLengths.keySet());
                total = grown;
            }
        }
        return new Prediction(classes, List.copyOf(pastCap));
    }

    private Outcomes outcomesOf(String computed) {
        Map<String, Integer> cssLengths = new HashMap<>();
        Size size = new Size(0, 0);
        for (String name : new LinkedHashSet<>(values.fill(computed))) {
            Explanation explanation = engine.explain(name);
            // A hole is filled from the theme, so only a variant can be free-form. To ask costs a list of all words.
            if (name.indexOf(':') < 0
                    ? explanation.matched()
                    : explanation.kind().equals(Optional.of(ClassKind.THEME))) {
                int length = explanation.css().length();
                cssLengths.put(name, length);
                size = size.plus(length);
            }
            if (size.exceeds(CAP_FOR_ONE)) {
                return new Outcomes(computed, Map.of(), size);
            }
        }
        return new Outcomes(computed, cssLengths, size);
    }
}
