package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.assist.SheetOrder;
import dev.atomiccss.internal.assist.template.ClassAttribute;
import dev.atomiccss.internal.assist.template.ClassName;
import dev.atomiccss.internal.assist.template.Literal;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.support.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that have no effect, since another class of their element sets the same and prints later. A class
 * that is overridden in part, as {@code p-4} is by {@code px-2}, is no conflict. Not thread-safe.
 */
final class Conflicts {
    /** Classes are compared in pairs, and no element that a person wrote has more. */
    private static final int MAX_CLASSES = 200;

    private static final int MAX_REMEMBERED = 10_000;

    private final Engine engine;
    private SheetOrder order;
    private final Map<List<String>, Map<String, String>> winnersByList = new HashMap<>();

    Conflicts(AtomicCss engine) {
        this.engine = Internals.engine(engine);
        this.order = new SheetOrder(this.engine::compile);
    }

    /** Returns those of one template, in order. */
    List<Linter.Finding> in(String file, String source) {
        Lines lines = new Lines(source);
        return ClassAttribute.byElement(source)
                .flatMap(element -> losers(element, source).stream())
                .sorted(Comparator.comparingInt(loser -> loser.use.start()))
                .map(loser -> Linter.Finding.of(file, lines, loser.use, loser.problem, loser.fix))
                .toList();
    }

    /** Returns the problem of each class that loses to one which stands before it in the list. */
    Map<String, String> addedInVain(List<String> classes) {
        Map<String, String> problems = new LinkedHashMap<>();
        winners(classes.stream().limit(MAX_CLASSES).toList()).forEach((name, winner) -> {
            if (classes.indexOf(winner) < classes.indexOf(name)) {
                problems.put(name, losesTo(winner) + "; join the classes with #atomic.merge, which lets the later win");
            }
        });
        return problems;
    }

    private record Loser(ClassName use, String problem, Linter.@Nullable Fix fix) {}

    private List<Loser> losers(List<ClassAttribute> element, String source) {
        List<String> permanent = permanentClasses(element);
        List<Loser> losers = new ArrayList<>();
        for (ClassAttribute attribute : element) {
            for (Literal literal : attribute.literals()) {
                if (literal.role() == Literal.Role.MERGED) {
                    continue;
                }
                List<String> own = names(Stream.of(literal));
                boolean added = literal.conditional() || attribute.kind() == ClassAttribute.Kind.APPENDING;
                // A script may take a class of the element away as it adds another.
                boolean meetsOthers = attribute.kind() != ClassAttribute.Kind.SCRIPTED
                        && (added || attribute.kind() == ClassAttribute.Kind.REPLACING);
                Map<String, String> winners = winners(
                        meetsOthers
                                ? Stream.concat(own.stream(), permanent.stream())
                                        .toList()
                                : own);
                for (ClassName use : literal.classes()) {
                    String winner = winners.get(use.name());
                    if (winner != null && added && !own.contains(winner)) {
                        losers.add(appendedLoser(use, winner, attribute, literal, source));
                    } else if (winner != null) {
                        losers.add(new Loser(use, losesTo(winner) + "; remove one of them", removal(use, source)));
                    }
                }
            }
        }
        return losers;
    }

    /** The classes that an element has whatever its conditions say. */
    private static List<String> permanentClasses(List<ClassAttribute> element) {
        boolean replaced = element.stream().anyMatch(attribute -> attribute.kind() == ClassAttribute.Kind.REPLACING);
        ClassAttribute.Kind base = replaced ? ClassAttribute.Kind.REPLACING : ClassAttribute.Kind.PLAIN;
        return names(element.stream()
                .filter(attribute -> attribute.kind() == base)
                .flatMap(attribute -> attribute.literals().stream())
                .filter(literal -> !literal.conditional() && literal.role() != Literal.Role.MERGED));
    }

    private static List<String> names(Stream<Literal> literals) {
        return literals.flatMap(literal -> literal.classes().stream())
                .map(ClassName::name)
                .limit(MAX_CLASSES)
                .toList();
    }

    /** Returns, for each of these classes that has no effect beside the others, the one that wins. */
    private Map<String, String> winners(List<String> classes) {
        if (winnersByList.size() == MAX_REMEMBERED) {
            // An editor and a running application bring ever new lists.
            winnersByList.clear();
            order = new SheetOrder(engine::compile);
        }
        return classes.size() < 2 ? Map.of() : winnersByList.computeIfAbsent(classes, this::findWinners);
    }

    private Map<String, String> findWinners(List<String> classes) {
        List<String> printed = classes.stream().distinct().sorted(order).toList();
        List<String> kept = engine.merge(printed);
        Map<String, String> winners = new HashMap<>();
        for (String name : printed) {
            if (!kept.contains(name)) {
                kept.stream()
                        .filter(rival -> order.compare(name, rival) < 0 && overrides(rival, name))
                        .reduce((earlier, later) -> later)
                        .ifPresent(winner -> winners.put(name, winner));
            }
        }
        return winners;
    }

    /** To override a shortcut is what a utility beside it is for, and a class that says the same does no harm. */
    private boolean overrides(String later, String earlier) {
        CssRule winning = order.firstRule(later).orElseThrow();
        return order.firstRule(earlier)
                        .filter(losing -> losing.layer().equals(winning.layer()))
                        .filter(losing -> !winning.style()
                                .declarations()
                                .containsAll(losing.style().declarations()))
                        .isPresent()
                && engine.merge(List.of(earlier, later)).size() == 1;
    }

    private static String losesTo(String winner) {
        return "has no effect: " + winner + " wins, since it comes later in the stylesheet";
    }

    private Loser appendedLoser(
            ClassName use, String winner, ClassAttribute attribute, Literal literal, String source) {
        String problem = losesTo(winner) + ", although " + attribute.name() + " adds " + use.name() + "; ";
        Optional<String> important = important(use.name());
        // Without quotes Thymeleaf reads an exclamation mark as an operator.
        String written = important
                .map(name -> literal.role() == Literal.Role.TOKEN ? "'" + name + "'" : name)
                .map(name -> "write " + name + ", or ")
                .orElse("");
        boolean quoted = literal.role() != Literal.Role.TOKEN;
        Linter.Fix fix = important
                .filter(name -> quoted || (literal.words().size() == 1 && source.charAt(attribute.start() - 1) == '"'))
                .map(name -> Linter.Fix.replacing(use, quoted ? name : "'" + name + "'", source))
                .orElse(null);
        return new Loser(use, problem + written + "choose between the two in th:class", fix);
    }

    /** The mark goes last in Tailwind 4; before the utility, it works in the other vocabularies. */
    private Optional<String> important(String name) {
        int utility = 0;
        for (int colon = ClassText.indexOf(name, ':', 0); colon >= 0; colon = ClassText.indexOf(name, ':', utility)) {
            utility = colon + 1;
        }
        String marked = engine.presets().contains("tailwind4")
                ? name + "!"
                : name.substring(0, utility) + "!" + name.substring(utility);
        return order.firstRule(marked).filter(rule -> !name.contains("!")).map(rule -> marked);
    }

    /** Takes one space along, from between two words, so that the ends of a literal stay as they are. */
    private static Linter.Fix removal(ClassName use, String source) {
        boolean spaceAfter = source.startsWith(" ", use.end());
        boolean spaceBefore = source.startsWith(" ", use.start() - 1);
        boolean wordAfter = spaceAfter
                && use.end() + 1 < source.length()
                && !Groups.isSpace(source.charAt(use.end() + 1))
                && "'\"|`".indexOf(source.charAt(use.end() + 1)) < 0;
        return wordAfter
                ? new Linter.Fix(use.start(), use.end() + 1, "")
                : new Linter.Fix(use.start() - (spaceBefore ? 1 : 0), use.end(), "");
    }
}
