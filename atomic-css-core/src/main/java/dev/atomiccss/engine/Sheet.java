package dev.atomiccss.engine;

import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
        List<String> names =
                new ArrayList<>(candidates instanceof Set<String> ? candidates : new LinkedHashSet<>(candidates));
        if (names.size() < PARALLEL_FROM) {
            return with(List.of(compile(names)));
        }
        int parts = Cores.available();
        long size = names.size();
        return with(Cores.map(
                parts, i -> compile(names.subList((int) (i * size / parts), (int) ((i + 1) * size / parts)))));
    }

    /** Returns the sheet that has these styles from Java too. */
    public Sheet plusStyles(Collection<Css> styles) {
        Map<String, List<CssRule>> added = new HashMap<>();
        styles.stream()
                .filter(style -> !byClass.containsKey(style.className()))
                .forEach(style -> added.put(style.className(), engine.compile(style)));
        return with(List.of(new Sheet(
                engine, added, added.values().stream().flatMap(List::stream).toList())));
    }

    private Sheet compile(List<String> names) {
        Map<String, List<CssRule>> added = new HashMap<>(names.size() * 4 / 3 + 1);
        List<CssRule> sorted = new ArrayList<>(names.size());
        for (String name : names) {
            List<CssRule> own =
                    byClass.containsKey(name) ? List.of() : engine.compile(name).rules();
            if (!own.isEmpty()) {
                added.put(name, own);
                sorted.addAll(own);
            }
        }
        Collections.sort(sorted);
        return new Sheet(engine, added, sorted);
    }

    /** Each part is sorted already, so the sort only merges them. */
    private Sheet with(List<Sheet> parts) {
        Map<String, List<CssRule>> classes = new HashMap<>(byClass);
        List<CssRule> all = new ArrayList<>(rules);
        for (Sheet part : parts) {
            classes.putAll(part.byClass);
            all.addAll(part.rules);
        }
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
