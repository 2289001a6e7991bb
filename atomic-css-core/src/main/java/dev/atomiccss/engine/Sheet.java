package dev.atomiccss.engine;

import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A set of classes with their rules in print order. Immutable. */
public final class Sheet {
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
        Map<String, List<CssRule>> classes = new HashMap<>((byClass.size() + candidates.size()) * 4 / 3 + 1);
        classes.putAll(byClass);
        List<CssRule> all = new ArrayList<>(rules);
        for (String name : candidates) {
            List<CssRule> own =
                    classes.containsKey(name) ? List.of() : engine.compile(name).rules();
            if (!own.isEmpty()) {
                classes.put(name, own);
                all.addAll(own);
            }
        }
        Collections.sort(all);
        return new Sheet(engine, classes, all);
    }

    /** Returns the sheet that has these styles from Java too. */
    public Sheet plusStyles(Collection<Css> styles) {
        Map<String, List<CssRule>> classes = new HashMap<>(byClass);
        List<CssRule> all = new ArrayList<>(rules);
        for (Css style : styles) {
            if (!classes.containsKey(style.className())) {
                List<CssRule> own = engine.compile(style);
                classes.put(style.className(), own);
                all.addAll(own);
            }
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
