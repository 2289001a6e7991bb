package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.CssSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tailwind's theme: custom properties whose names start with a namespace, such as {@code --color-red-500}. Immutable. */
public final class ThemeVariables {
    /** The theme with nothing in it. */
    public static final ThemeVariables EMPTY = new ThemeVariables(Map.of(), Map.of(), "");

    /** Namespaces that start like another: {@code --text-shadow-sm} is no font size. */
    private static final List<String> NESTED_NAMESPACES =
            List.of(("--font-weight --font-size --inset-shadow --inset-ring --text-color --text-decoration-color "
                            + "--text-decoration-thickness --text-indent --text-shadow --text-underline-offset "
                            + "--grid-column-start --grid-column-end --grid-row-start --grid-row-end")
                    .split(" "));

    private final Map<String, Variable> variables;
    private final Map<String, String> keyframes;
    private final String prefix;
    private final Map<String, Map<String, String>> scales = new ConcurrentHashMap<>();

    /** The names that can be in a scale, by their first word, so that no scale needs a search of all. */
    private final Map<String, List<String>> byFirstWord = new HashMap<>();

    private final Map<String, String> references = new HashMap<>();

    /** What {@code @theme} may say of its variables. */
    public enum Option {
        /** Utilities have the value in place of the variable. */
        INLINE,
        /** Another stylesheet defines it, so it is not printed, and utilities have its value as a fallback. */
        REFERENCE,
        /** It is printed even if nothing uses it. */
        STATIC,
        /** It yields to a definition that is no default, whichever comes first. */
        DEFAULT
    }

    /** A value of the theme. */
    public record Variable(String value, Set<Option> options) {}

    private ThemeVariables(Map<String, Variable> variables, Map<String, String> keyframes, String prefix) {
        this.variables = variables;
        this.keyframes = keyframes;
        this.prefix = prefix;
        for (Map.Entry<String, Variable> variable : variables.entrySet()) {
            String name = variable.getKey();
            references.put(name, reference(name, variable.getValue()));
            if (name.indexOf("--", 2) < 0) {
                byFirstWord
                        .computeIfAbsent(firstWord(name), word -> new ArrayList<>())
                        .add(name);
            }
        }
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the variables in order, by their names without the prefix and without escapes. */
    public Map<String, Variable> all() {
        return variables;
    }

    /** Returns whole {@code @keyframes} rules by name. */
    public Map<String, String> keyframes() {
        return keyframes;
    }

    /** Returns the value of a variable such as {@code --text-sm--line-height}, or null. */
    public @Nullable String value(String name) {
        Variable variable = variables.get(name);
        return variable == null ? null : variable.value;
    }

    /** Returns how a utility writes a variable, usually as {@code var(--name)}; null if there is none. */
    public @Nullable String reference(String name) {
        return references.get(name);
    }

    private String reference(String name, Variable variable) {
        if (variable.options.contains(Option.INLINE)) {
            return variable.value;
        }
        return "var(" + printedName(name) + (variable.options.contains(Option.REFERENCE) ? ", " + variable.value : "")
                + ")";
    }

    /**
     * Returns the names of a namespace's variables by their keys: {@code red-500} for {@code --color-red-500}, and the empty
     * key for the namespace itself. A key with {@code _} is there with {@code .} too.
     */
    public Map<String, String> scale(String namespace) {
        Map<String, String> scale = scales.get(namespace);
        return scale != null ? scale : scales.computeIfAbsent(namespace, this::findScale);
    }

    /** Returns the name of the variable for a key, from the first namespace that has one; null if none has. */
    public @Nullable String find(String key, List<String> namespaces) {
        for (int i = 0; i < namespaces.size(); i++) {
            String name = scale(namespaces.get(i)).get(key);
            if (name != null) {
                return name;
            }
        }
        return null;
    }

    /** Returns a variable's name as the sheet has it: with the prefix, and escaped. */
    String printedName(String name) {
        return CssSyntax.escape(prefix.isEmpty() ? name : "--" + prefix + name.substring(1));
    }

    private Map<String, String> findScale(String namespace) {
        Map<String, String> scale = new LinkedHashMap<>();
        for (String name : byFirstWord.getOrDefault(firstWord(namespace), List.of())) {
            if (belongsTo(name, namespace)) {
                String key = name.substring(Math.min(name.length(), namespace.length() + 1));
                scale.put(key, name);
                scale.putIfAbsent(key.replace('_', '.'), name);
            }
        }
        return Collections.unmodifiableMap(scale);
    }

    private static String firstWord(String name) {
        int dash = name.indexOf('-', 2);
        return dash < 0 ? name : name.substring(0, dash);
    }

    private static boolean belongsTo(String name, String namespace) {
        boolean belongs = isIn(name, namespace);
        for (int i = 0; belongs && i < NESTED_NAMESPACES.size(); i++) {
            String nested = NESTED_NAMESPACES.get(i);
            belongs = nested.length() <= namespace.length() || !isIn(name, nested);
        }
        return belongs;
    }

    private static boolean isIn(String name, String namespace) {
        return name.startsWith(namespace)
                && (name.length() == namespace.length() || name.charAt(namespace.length()) == '-');
    }

    /** Applies declarations as {@code @theme} does. */
    public static final class Builder {
        private final Map<String, Variable> variables;
        private final Map<String, String> keyframes;
        private String prefix;

        private Builder(ThemeVariables from) {
            this.variables = new LinkedHashMap<>(from.variables);
            this.keyframes = new LinkedHashMap<>(from.keyframes);
            this.prefix = from.prefix;
        }

        /** Sets a variable. The value {@code initial} removes it, or for {@code --color-*} or {@code --*} all such. */
        public Builder add(String name, String value, Set<Option> options) {
            Variable old = variables.get(name);
            if (name.equals("--*")) {
                variables.clear();
            } else if (name.endsWith("-*")) {
                variables.keySet().removeIf(each -> belongsTo(each, name.substring(0, name.length() - 2)));
            } else if (old == null || old.options.contains(Option.DEFAULT) || !options.contains(Option.DEFAULT)) {
                variables.compute(
                        name, (key, replaced) -> value.equals("initial") ? null : new Variable(value, options));
            }
            return this;
        }

        public Builder keyframes(String name, String rule) {
            keyframes.put(name, rule);
            return this;
        }

        /** Sets the word that the printed names start with, such as {@code tw}. */
        public Builder prefix(String newPrefix) {
            prefix = newPrefix;
            return this;
        }

        public ThemeVariables build() {
            return new ThemeVariables(
                    Collections.unmodifiableMap(new LinkedHashMap<>(variables)),
                    Collections.unmodifiableMap(new LinkedHashMap<>(keyframes)),
                    prefix);
        }
    }
}
