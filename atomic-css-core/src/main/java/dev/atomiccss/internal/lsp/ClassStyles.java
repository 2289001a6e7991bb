package dev.atomiccss.internal.lsp;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.CssTree;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of a project's classes, and what their variables stand for on a page in light mode. */
final class ClassStyles {
    private static final Set<String> ROOTS = Set.of(":root", "html", ":host", ":where(:root)");
    private static final int MAX_DEPTH = 6;
    private static final int MAX_LENGTH = 2000;

    private final AtomicCss atomicCss;
    private final Engine engine;
    private final Map<String, String> ownVariables = new HashMap<>();
    private final Map<String, String> sheetVariables = new HashMap<>();
    private final Set<String> lookedUp = new HashSet<>();

    /** Takes the application's own stylesheets, compiled. */
    ClassStyles(AtomicCss atomicCss, String ownCss) {
        this.atomicCss = atomicCss;
        this.engine = Internals.engine(atomicCss);
        collect(CssTree.parse(ownCss, "").nodes(), ownVariables);
    }

    List<ClassUse> usesIn(OpenDocument document) {
        return ClassUse.in(document, atomicCss);
    }

    List<CssRule> rules(String name, boolean applied) {
        return (applied ? engine.compileApplied(name) : engine.compile(name)).rules();
    }

    static List<Declaration> declarations(List<CssRule> rules) {
        return rules.stream()
                .flatMap(rule -> rule.style().declarations().stream())
                .toList();
    }

    /** Learns the variables of these classes. A sheet has only those that it needs, so this prints one for them all. */
    void lookUpVariables(Collection<String> names) {
        List<String> withNew = names.stream()
                .filter(name -> lookedUp.addAll(declarations(rules(name, false)).stream()
                        .flatMap(declaration -> CssText.variables(declaration.value()).stream())
                        .toList()))
                .toList();
        if (!withNew.isEmpty()) {
            collect(CssTree.parse(atomicCss.generate(withNew).css(), "").nodes(), sheetVariables);
        }
    }

    /** Writes out the variables that the class itself or the page's root sets, and leaves the others. */
    String resolve(String value, List<Declaration> ofClass) {
        Map<String, String> local = new HashMap<>();
        ofClass.forEach(declaration -> local.put(declaration.property(), declaration.value()));
        String resolved = value;
        for (int i = 0; i < MAX_DEPTH && resolved.contains("var(") && resolved.length() < MAX_LENGTH; i++) {
            resolved = CssText.replaceCalls(resolved, "var", arguments -> {
                String[] nameAndFallback = arguments.split(",", 2);
                String name = nameAndFallback[0].strip();
                String fallback = nameAndFallback.length > 1 ? nameAndFallback[1].strip() : "var(" + name + ")";
                return local.getOrDefault(
                        name, ownVariables.getOrDefault(name, sheetVariables.getOrDefault(name, fallback)));
            });
        }
        return resolved;
    }

    private static void collect(List<CssNode> nodes, Map<String, String> variables) {
        for (CssNode node : nodes) {
            if (node instanceof CssNode.AtRule rule && rule.name().equals("layer")) {
                collect(rule.children(), variables);
            } else if (node instanceof CssNode.AtRule rule && rule.name().equals("property")) {
                properties(rule).stream()
                        .filter(property -> property.name().equals("initial-value"))
                        .forEach(initial -> variables.putIfAbsent(rule.prelude(), initial.value()));
            } else if (node instanceof CssNode.Rule rule
                    && CssText.split(rule.selector(), ',').stream().anyMatch(ROOTS::contains)) {
                properties(rule).forEach(property -> variables.put(property.name(), property.value()));
            }
        }
    }

    private static List<CssNode.Property> properties(CssNode rule) {
        return rule.children().stream()
                .filter(CssNode.Property.class::isInstance)
                .map(CssNode.Property.class::cast)
                .toList();
    }
}
