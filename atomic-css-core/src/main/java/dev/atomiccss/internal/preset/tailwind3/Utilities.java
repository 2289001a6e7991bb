package dev.atomiccss.internal.preset.tailwind3;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.preset.tailwind4.Tailwind4;
import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Enters the rows of the core plugins into the rule table. */
final class Utilities {
    /** Arbitrary properties print after every other utility, the application's own included. */
    private static final int LAST_RANK = 100_000_000;

    private static final Pattern ARBITRARY_PROPERTY = Pattern.compile("\\[(--[\\w-]+|-?[a-z][a-zA-Z-]*):(?!//)(.+)]");

    private Utilities() {}

    static void register(Rules rules, Set<String> disabled, String prefix) {
        Map<String, String> shared = Tailwind4.keywords();
        Map<String, List<ScaleUtility>> byRoot = new LinkedHashMap<>();
        rules.section("keywords");
        for (PluginRow row : PluginRow.ALL) {
            if (disabled.contains(row.plugin())) {
                continue;
            } else if (row.values().isEmpty()) {
                keywords(row, shared, rules);
                continue;
            }
            for (String root : row.classes().split(" ", -1)) {
                int equals = root.indexOf('=');
                String signed = equals < 0 ? root : root.substring(0, equals);
                List<String> sides = List.of(
                        root.substring(equals < 0 ? root.length() : equals + 1).split(",", -1));
                ScaleUtility utility = ScaleUtility.of(row, sides, disabled, prefix);
                if (signed.startsWith("-")) {
                    byRoot.computeIfAbsent(signed.substring(1), name -> new ArrayList<>())
                            .add(utility);
                }
                byRoot.computeIfAbsent(signed, name -> new ArrayList<>()).add(utility);
            }
        }
        rules.section("values from the theme");
        byRoot.forEach((root, utilities) -> {
            Root rule = new Root(utilities, root.startsWith("-"));
            rules.family(root, rule).values(rule.scales());
        });
        rules.section("arbitrary properties");
        rules.pattern(ARBITRARY_PROPERTY, Utilities::arbitraryProperty);
    }

    private static void keywords(PluginRow row, Map<String, String> shared, Rules rules) {
        int colon = row.classes().indexOf(':');
        String root = colon == 0 ? "" : row.classes().substring(0, colon) + "-";
        int rank = row.rank();
        for (String word : row.classes().substring(colon + 2).split(" ", -1)) {
            int equals = word.indexOf('=');
            String name = root + (equals < 0 ? word : word.substring(0, equals));
            String value = word.substring(equals + 1);
            int place = rank++;
            rules.fixed(name, match -> {
                List<Declaration> declarations = row.css().isEmpty()
                        ? Declaration.parse(requireNonNull(shared.get(name), name))
                        : row.template().stream()
                                .map(each -> Declaration.of(
                                        each.property().replace("{}", value),
                                        each.value().replace("{}", value)))
                                .toList();
                return List.of(
                        Style.of(declarations).withSelector(row.selector()).ranked(place));
            });
        }
    }

    private static List<Style> arbitraryProperty(Match match) {
        boolean closesAtEnd =
                ClassSyntax.indexOf(match.value(), ']', 1) == match.value().length() - 1;
        String value = closesAtEnd ? ArbitraryValue.css(match.group(2), match.theme()) : null;
        return value == null || ClassSyntax.indexOf(value, ':', 0) >= 0
                ? List.of()
                : List.of(Style.of(match.group(1), value).ranked(LAST_RANK));
    }
}
