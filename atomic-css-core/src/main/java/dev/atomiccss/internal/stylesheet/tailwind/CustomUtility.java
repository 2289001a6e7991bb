package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.preset.tailwind4.Nesting;
import dev.atomiccss.internal.preset.tailwind4.ThemeVariables;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.StyleNodes;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.spi.Style;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of one {@code @utility}, as flat styles whose declarations may call {@code --value()} and {@code --modifier()}. */
final class CustomUtility {

    private static final String VALUE = "--value";
    private static final String MODIFIER = "--modifier";

    /** These work only at the top level. */
    private static final Set<String> GLOBALS = Set.of("property", "keyframes", "font-face");

    private final List<Style> styles = new ArrayList<>();
    private final List<String> globals;

    /** By the text between the parentheses of a call. */
    private final Map<String, ValueArguments> values = new LinkedHashMap<>();

    private final Map<String, ValueArguments> modifiers = new HashMap<>();
    private final ThemeVariables variables;

    /** Takes a body with no directives left, and the top-level CSS that it needs. */
    CustomUtility(List<CssNode> body, Collection<String> needed, ThemeVariables variables) {
        this.variables = variables;
        this.globals = new ArrayList<>(needed);
        flatten(body, Nesting.ROOT);
    }

    /** For a static utility. */
    List<Style> styles() {
        return withGlobals(styles);
    }

    /** For a functional utility. A declaration whose calls do not fit the class is left out. */
    List<Style> styles(@Nullable String value, @Nullable String modifier) {
        Map<String, String> byValue = results(values, arguments -> arguments.resolve(value));
        Map<String, String> byModifier = results(modifiers, arguments -> arguments.resolve(modifier));
        Map<String, String> byRatio = results(values, arguments -> arguments.ratio(value, modifier));
        // What follows the slash is a modifier if the utility has any, and otherwise the rest of a fraction.
        boolean slashFits = modifiers.isEmpty() ? !byRatio.isEmpty() : byRatio.isEmpty() && !byModifier.isEmpty();
        if (modifier != null && !slashFits) {
            return List.of();
        }
        Map<String, String> chosen = byRatio.isEmpty() ? byValue : byRatio;
        if (chosen.isEmpty()) {
            return List.of();
        }
        List<Style> filled = new ArrayList<>();
        for (Style style : styles) {
            List<Declaration> declarations = new ArrayList<>();
            for (Declaration declaration : style.declarations()) {
                fill(declaration.value(), VALUE, chosen)
                        .flatMap(css -> fill(css, MODIFIER, byModifier))
                        .ifPresent(css -> declarations.add(declaration.withValue(css)));
            }
            if (!declarations.isEmpty()) {
                filled.add(style.withDeclarations(declarations));
            }
        }
        return filled.isEmpty() ? filled : withGlobals(filled);
    }

    Stream<String> samples() {
        return values.values().stream().flatMap(ValueArguments::samples);
    }

    private static Map<String, String> results(
            Map<String, ValueArguments> calls, Function<ValueArguments, @Nullable String> resolver) {
        Map<String, String> results = new HashMap<>();
        calls.forEach((text, arguments) -> results.computeIfAbsent(text, key -> resolver.apply(arguments)));
        return results;
    }

    private static Optional<String> fill(String css, String function, Map<String, String> results) {
        List<String> calls = new ArrayList<>();
        String filled = CssText.replaceCalls(css, function, arguments -> {
            calls.add(arguments);
            return results.getOrDefault(arguments, "");
        });
        return results.keySet().containsAll(calls) ? Optional.of(filled) : Optional.empty();
    }

    private List<Style> withGlobals(List<Style> own) {
        if (globals.isEmpty()) {
            return own;
        }
        List<Style> all = new ArrayList<>(own.isEmpty() ? List.of(Style.of(List.of())) : own);
        Style first = all.get(0);
        all.set(0, new Style(first.parents(), first.selector(), first.declarations(), first.order(), globals));
        return all;
    }

    private void flatten(List<CssNode> nodes, Nesting place) {
        List<Declaration> run = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Property property) {
                readCalls(property, VALUE, values);
                readCalls(property, MODIFIER, modifiers);
                run.add(StyleNodes.declaration(property));
            } else if (node instanceof CssNode.AtRule rule && GLOBALS.contains(rule.name())) {
                globals.add(Printer.print(List.of(rule), true));
            } else {
                end(run, place);
                flatten(node.children(), inside(node, place));
            }
        }
        end(run, place);
    }

    private static Nesting inside(CssNode node, Nesting place) {
        if (node instanceof CssNode.AtRule rule && rule.block() == null) {
            throw CssErrors.at(node, rule.head() + " cannot stand inside @utility", "Move it to the top level.");
        }
        try {
            return place.nest(node instanceof CssNode.AtRule rule ? rule.head() : ((CssNode.Rule) node).selector());
        } catch (IllegalArgumentException failure) {
            throw CssErrors.at(node, String.valueOf(failure.getMessage()), "Flatten the CSS.");
        }
    }

    private void end(List<Declaration> run, Nesting place) {
        if (!run.isEmpty()) {
            styles.add(place.wrap(Style.of(run)));
            run.clear();
        }
    }

    private void readCalls(CssNode.Property property, String function, Map<String, ValueArguments> calls) {
        CssText.replaceCalls(property.value(), function, arguments -> {
            calls.computeIfAbsent(arguments, text -> new ValueArguments(text, variables));
            return "";
        });
    }
}
