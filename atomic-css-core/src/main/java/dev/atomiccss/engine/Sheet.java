package dev.atomiccss.engine;

import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A set of classes with their rules in print order. Immutable. */
public final class Sheet {
    /** Below this, handing work to another core costs more than it saves. */
    private static final int PARALLEL_FROM = 1000;

    private final Engine engine;
    private final Map<String, List<CssRule>> byClass;
    private final List<CssRule> rules;

    Sheet(Engine engine, Map<String, List<CssRule>> byClass, List<CssRule> rules) {
        this.engine = engine;
        this.byClass = byClass;
        this.rules = rules;
    }

    /** Returns the sheet that has these classes too; those it has already are not compiled again. */
    public Sheet plus(Collection<String> candidates) {
        return plus(
                new ArrayList<>(candidates),
                name -> name,
                name -> engine.compile(name).rules());
    }

    /** Returns the sheet that has these styles from Java too. */
    public Sheet plusStyles(Collection<Css> styles) {
        return plus(List.copyOf(styles), Css::className, engine::compile);
    }

    private <T> Sheet plus(List<T> added, Function<T, String> naming, Function<T, List<CssRule>> compiler) {
        Map<String, List<CssRule>> classes = new ConcurrentHashMap<>(byClass.size() + added.size());
        classes.putAll(byClass);
        int parts = added.size() < PARALLEL_FROM ? 1 : Cores.available();
        long size = added.size();
        List<List<CssRule>> runs = Cores.map(parts, part -> {
            List<CssRule> run = new ArrayList<>();
            for (T item : added.subList((int) (part * size / parts), (int) ((part + 1) * size / parts))) {
                String name = naming.apply(item);
                List<CssRule> own = classes.containsKey(name) ? List.of() : compiler.apply(item);
                if (!own.isEmpty() && classes.putIfAbsent(name, own) == null) {
                    run.addAll(own);
                }
            }
            Collections.sort(run);
            return run;
        });
        List<CssRule> all = new ArrayList<>(rules);
        runs.forEach(all::addAll);
        // Each run is sorted already, so this only merges them.
        Collections.sort(all);
        return new Sheet(engine, classes, all);
    }

    /** Returns the classes that gave CSS. */
    public Set<String> classes() {
        return byClass.keySet();
    }

    /** Returns all rules in print order. */
    public List<CssRule> rules() {
        return rules;
    }

    List<CssRule> rulesOf(Css style) {
        return engine.compile(style);
    }

    /** Returns the rules of any class, whether the sheet has it or not. */
    List<CssRule> rulesOf(String name) {
        List<CssRule> own = byClass.get(name);
        return own != null ? own : engine.compile(name).rules();
    }
}
