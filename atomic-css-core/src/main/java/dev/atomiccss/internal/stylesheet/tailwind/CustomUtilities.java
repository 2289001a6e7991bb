package dev.atomiccss.internal.stylesheet.tailwind;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.preset.tailwind4.ThemeVariables;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @utility} rules of a stylesheet. One may apply another, so each is written out when it is first needed.
 * {@link #check()} does that for all while the engine is built, and from then on this is only read.
 */
final class CustomUtilities {

    /** Letters, digits, dashes and underscores, with the marks that {@code w-1/2}, {@code p-0.5} and {@code x-50%} have. */
    private static final Pattern STATIC_NAME = Pattern.compile("-?[a-z][\\w./%-]*(?<![-/.])");

    private static final Pattern ROOT = Pattern.compile("-?[a-z][\\w-]*");
    private static final String WILDCARD = "-*";

    private final ThemeVariables variables;
    private final RuleRegistry registry;
    private final List<Definition> all = new ArrayList<>();
    private final Map<String, List<Definition>> byName = new LinkedHashMap<>();
    private final Map<String, List<Definition>> byRoot = new LinkedHashMap<>();
    private final List<Definition> expanding = new ArrayList<>();

    /** The compiler turns an error into a class with no CSS, so the innermost one is kept here. */
    private @Nullable ConfigurationException firstMistake;

    CustomUtilities(List<CssNode.AtRule> rules, ThemeVariables variables, RuleRegistry registry) {
        this.variables = variables;
        this.registry = registry;
        rules.forEach(this::define);
    }

    void register(Rules rules) {
        rules.addToEarlier();
        byName.keySet().forEach(name -> rules.fixed(name, match -> styles(name)));
        byRoot.forEach((root, definitions) -> {
            rules.family(root, new Rule() {
                @Override
                public List<Style> apply(Match match) {
                    return styles(match.value().isEmpty() ? root : root + "-" + match.value());
                }

                @Override
                public Collection<String> samples(Theme theme) {
                    return definitions.stream()
                            .flatMap(definition -> definition.utility().samples())
                            .distinct()
                            .toList();
                }
            });
            if (definitions.stream().anyMatch(Definition::hasDefault)) {
                rules.pattern(Pattern.compile(Pattern.quote(root) + "/.+"), match -> styles(match.value()));
            }
        });
    }

    /** Finds the mistakes of all, also of those that no template uses. */
    void check() {
        all.forEach(Definition::utility);
    }

    private void define(CssNode.AtRule rule) {
        String name = Escapes.resolve(rule.prelude());
        boolean functional = name.endsWith(WILDCARD);
        String key = functional ? name.substring(0, name.length() - WILDCARD.length()) : name;
        if (!(functional ? ROOT : STATIC_NAME).matcher(key).matches()) {
            throw CssErrors.at(
                    rule,
                    "\"" + name + "\" cannot be the name of a utility",
                    "Start it with a small letter, with no dot and no pseudo-class, as in tab-4 or tab-*.");
        } else if (rule.children().isEmpty()) {
            throw CssErrors.at(rule, rule.head() + " is empty", "Give it a declaration, or remove it.");
        }
        Definition definition = new Definition(name, rule);
        all.add(definition);
        (functional ? byRoot : byName)
                .computeIfAbsent(key, first -> new ArrayList<>())
                .add(definition);
    }

    /** Every definition that fits a name adds to it, in the order that each would have as a class of its own. */
    private List<Style> styles(String name) {
        List<List<Style>> parts = new ArrayList<>();
        byName.getOrDefault(name, List.of())
                .forEach(definition -> parts.add(definition.utility().styles()));
        int slash = ClassSyntax.indexOf(name, '/', 0);
        String base = slash < 0 ? name : name.substring(0, slash);
        String modifier = slash < 0 ? null : name.substring(slash + 1);
        for (int end = base.length(); end > 0; end = base.lastIndexOf('-', end - 1)) {
            String value = end == base.length() ? null : base.substring(end + 1);
            for (Definition definition : byRoot.getOrDefault(base.substring(0, end), List.of())) {
                parts.add(definition.utility().styles(value, modifier));
            }
        }
        parts.removeIf(List::isEmpty);
        parts.sort(Comparator.comparing(part -> requireNonNull(registry.order()).key(name, List.of(), part)));
        return parts.stream().flatMap(List::stream).toList();
    }

    private final class Definition {

        private final String name;
        private final CssNode.AtRule rule;
        private @Nullable CustomUtility utility;

        Definition(String name, CssNode.AtRule rule) {
            this.name = name;
            this.rule = rule;
        }

        boolean hasDefault() {
            return CssNode.walk(rule.children())
                    .anyMatch(node -> node instanceof CssNode.Property each
                            && each.value().contains("--default("));
        }

        CustomUtility utility() {
            if (utility == null) {
                try {
                    utility = expand();
                } catch (ConfigurationException mistake) {
                    firstMistake = requireNonNullElse(firstMistake, mistake);
                    throw firstMistake;
                }
            }
            return utility;
        }

        private CustomUtility expand() {
            if (expanding.contains(this)) {
                String path = expanding.stream()
                        .skip(expanding.indexOf(this))
                        .map(each -> each.name + " -> ")
                        .collect(Collectors.joining());
                throw CssErrors.at(
                        rule,
                        "utilities apply each other in a cycle: " + path + name,
                        "Write the declarations in place of one @apply.");
            }
            expanding.add(this);
            NestedDirectives directives = new NestedDirectives(registry);
            List<CssNode> body = directives.expand(new FunctionCalls(variables).resolve(rule.children()), true);
            expanding.remove(this);
            return new CustomUtility(body, directives.globals(), variables);
        }
    }
}
