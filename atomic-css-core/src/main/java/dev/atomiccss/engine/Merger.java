package dev.atomiccss.engine;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Longhands;
import dev.atomiccss.css.Selector;
import dev.atomiccss.spi.Style;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Drops each class of a list that later classes override in full. It goes by their declarations, so it needs no list of its own. */
final class Merger {
    private static final Pattern SHARED_VARIABLE = Pattern.compile("var\\(--un-(?!color-|[\\w-]+-opacity)");

    private Merger() {}

    /** What a style applies to; only styles with the same target compete. */
    private record Target(Set<String> parents, Selector selector) {
        static Target of(Style style) {
            return new Target(Set.copyOf(style.parents()), style.selector());
        }
    }

    static List<String> merge(List<String> classes, Engine engine) {
        Deque<String> kept = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        Map<Target, Set<String>> later = new HashMap<>();
        for (int i = classes.size() - 1; i >= 0; i--) {
            String name = classes.get(i);
            if (seen.add(name)) {
                List<Style> styles = engine.compile(name).rules().stream()
                        .map(CssRule::style)
                        .toList();
                if (styles.isEmpty()
                        || !styles.stream()
                                .allMatch(
                                        style -> isOverridden(style, later.getOrDefault(Target.of(style), Set.of())))) {
                    kept.addFirst(name);
                    styles.forEach(style -> later.computeIfAbsent(Target.of(style), key -> new HashSet<>())
                            .addAll(stakes(style)));
                }
            }
        }
        return List.copyOf(kept);
    }

    private static boolean isOverridden(Style style, Set<String> later) {
        List<String> stakes = stakes(style);
        return stakes.stream().allMatch(stake -> {
            String mark = stake.substring(0, 1);
            return Longhands.covers(
                    later.stream()
                            .filter(each -> each.startsWith(mark))
                            .map(each -> each.substring(1))
                            .toList(),
                    stake.substring(1));
        });
    }

    /**
     * The properties that a style is about, each after a mark for its importance. A declaration that only assembles
     * variables, as {@code transform} does, is shared with other utilities; an opacity variable only serves its colour.
     */
    private static List<String> stakes(Style style) {
        List<Declaration> all = style.declarations();
        List<Declaration> own =
                all.stream().filter(each -> !isHelper(each, all)).toList();
        if (own.stream()
                        .filter(each -> each.property().startsWith("--un-"))
                        .map(Declaration::value)
                        .distinct()
                        .count()
                > 1) {
            // from-* also gives to-* a default, and must not count as overriding it: such variables compete as one.
            own = List.of(new Declaration(
                    own.stream().map(Declaration::property).collect(Collectors.joining()),
                    "",
                    own.get(0).important()));
        }
        return (own.isEmpty() ? all : own)
                .stream()
                        .map(each -> (each.important() ? "!" : " ") + each.property())
                        .toList();
    }

    private static boolean isHelper(Declaration declaration, List<Declaration> all) {
        if (declaration.property().startsWith("--un-")
                && declaration.property().endsWith("-opacity")
                && !declaration.value().startsWith("opacity(")) {
            return true;
        }
        boolean assembles =
                SHARED_VARIABLE.matcher(declaration.value()).results().count() > 1;
        return assembles
                && all.stream().anyMatch(other -> other.property().startsWith("--un-") && !other.equals(declaration));
    }
}
