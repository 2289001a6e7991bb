package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.assist.Advice;
import dev.atomiccss.internal.assist.Typos;
import dev.atomiccss.internal.compile.Compiled;
import dev.atomiccss.internal.compile.Compiler;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.spi.Style;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes out {@code @apply} and {@code @variant} as nested CSS, each in its place. */
final class NestedDirectives {

    private final RuleRegistry registry;
    private final Compiler compiler;
    private final Set<String> globals = new LinkedHashSet<>();

    NestedDirectives(RuleRegistry registry) {
        this.registry = registry;
        this.compiler = new Compiler(registry);
    }

    /** The top-level CSS, such as {@code @property} rules, that the classes applied so far need. */
    Set<String> globals() {
        return globals;
    }

    List<CssNode> expand(List<CssNode> nodes, boolean inRule) {
        List<CssNode> expanded = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Rule rule) {
                expanded.add(rule.withChildren(expand(rule.children(), true)));
            } else if (node instanceof CssNode.AtRule rule) {
                expanded.addAll(atRule(rule, inRule));
            } else {
                expanded.add(node);
            }
        }
        return expanded;
    }

    private List<CssNode> atRule(CssNode.AtRule rule, boolean inRule) {
        if (rule.name().equals("apply")) {
            return apply(rule, inRule);
        } else if (rule.block() == null && rule.name().equals("variant")) {
            throw CssErrors.at(rule, rule.head() + " has no block", "To define a variant, write @custom-variant.");
        } else if (rule.block() == null) {
            return List.of(rule);
        }
        CssNode.AtRule expanded = rule.withChildren(expand(rule.children(), inRule));
        if (!rule.name().equals("variant")) {
            return List.of(expanded);
        }
        globals.addAll(CustomVariants.globals(expanded, registry.variants()));
        return CustomVariants.expand(expanded, registry.variants());
    }

    private List<CssNode> apply(CssNode.AtRule rule, boolean inRule) {
        if (!inRule) {
            throw CssErrors.at(rule, "@apply stands outside any rule", "Move it into one.");
        }
        int bang = CssText.importantStart(rule.prelude());
        List<String> names =
                Groups.expand(bang < 0 ? rule.prelude() : rule.prelude().substring(0, bang));
        if (!names.isEmpty() && names.stream().allMatch(name -> name.startsWith("--"))) {
            // A mixin of CSS itself.
            return List.of(rule);
        }
        List<CssNode> nodes = new ArrayList<>();
        names.stream()
                .distinct()
                .flatMap(name -> rulesOf(name, rule).stream())
                .sorted()
                .forEach(applied -> {
                    globals.addAll(applied.style().globals());
                    nodes.addAll(nested(applied.style(), bang >= 0, rule.position()));
                });
        return nodes;
    }

    private List<CssRule> rulesOf(String name, CssNode.AtRule rule) {
        Compiled compiled = compiler.compileApplied(name);
        if (!compiled.rules().isEmpty()) {
            return compiled.rules();
        } else if (!compiled.reason().isEmpty()) {
            throw CssErrors.at(rule, name + " cannot be applied: " + compiled.reason(), "Remove it from the @apply.");
        }
        throw CssErrors.at(
                rule,
                name + " is not a utility, so it cannot be applied",
                new Typos(registry, compiler)
                                .advice(name)
                                .map(Advice::sentence)
                                .orElse("Check its variants, its prefix and the theme.")
                        + " A class of your own can be applied if @utility defines it.");
    }

    private static List<CssNode> nested(Style style, boolean important, Position position) {
        List<CssNode> nodes = style.declarations().stream()
                .<CssNode>map(each ->
                        new CssNode.Property(each.property(), each.value(), important || each.important(), position))
                .toList();
        String selector = style.selector().print("&");
        if (!nodes.isEmpty() && !selector.equals("&")) {
            nodes = List.of(new CssNode.Rule(selector, nodes, position));
        }
        for (int i = style.parents().size() - 1; i >= 0 && !nodes.isEmpty(); i--) {
            nodes = List.of(CssNode.AtRule.of(style.parents().get(i), nodes, position));
        }
        return nodes;
    }
}
