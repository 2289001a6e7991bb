package dev.atomiccss.theme;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The named values that utilities draw on, as scales such as {@code spacing} or {@code colors}. Immutable.
 *
 * <p>A scale is flat: nested keys are joined with a dash ({@code red-500}), a nested {@code DEFAULT} takes its
 * parent's name, and a list is joined with commas.
 */
public final class Theme {
    /** The key of the value that a utility has when it names none. */
    public static final String DEFAULT = "DEFAULT";

    /** The theme with no scales. */
    public static final Theme EMPTY = new Theme(Map.of());

    /** The scales whose keys UnoCSS spells in camel case: {@code lightBlue}, {@code maxWidth}, {@code timingFns}. */
    private static final Set<String> CAMEL_CASE_KEYS = Set.of("colors", "container", "animation");

    private final Map<String, Map<String, String>> scales;

    private final Set<String> replaced;
    private final @Nullable BiFunction<String, Theme, Map<String, String>> inheritance;
    private final Map<String, Map<String, String>> withInherited = new ConcurrentHashMap<>();

    private Theme(Map<String, Map<String, String>> scales) {
        this(scales, Set.of(), null);
    }

    private Theme(
            Map<String, Map<String, String>> scales,
            Set<String> replaced,
            @Nullable BiFunction<String, Theme, Map<String, String>> inheritance) {
        this.scales = scales;
        this.replaced = replaced;
        this.inheritance = inheritance;
    }

    /** Creates a theme from scales that are flat already, and keeps every name as it is written. */
    public static Theme ofFlat(Map<String, Map<String, String>> scales) {
        Map<String, Map<String, String>> copy = new LinkedHashMap<>();
        scales.forEach((name, values) -> copy.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(values))));
        return new Theme(copy);
    }

    /**
     * Creates a theme from nested maps, as in {@code Map.of("colors", Map.of("brand", Map.of(500, "#14b8a6")))}.
     * Scales and colours may be named in kebab or camel case.
     */
    public static Theme of(Map<String, ? extends Map<?, ?>> scales) {
        Map<String, Map<String, String>> flat = new LinkedHashMap<>();
        for (Map.Entry<String, ? extends Map<?, ?>> scale : scales.entrySet()) {
            Map<String, String> values = new LinkedHashMap<>();
            flatten("", scale.getValue(), CAMEL_CASE_KEYS.contains(scale.getKey()), values);
            flat.put(kebabCase(scale.getKey()), Collections.unmodifiableMap(values));
        }
        return new Theme(flat);
    }

    /** Creates a theme from a table whose rows read {@code min-width max-width: sm=24rem|md=28rem}. */
    public static Theme parse(String table) {
        Map<String, Map<String, String>> scales = new LinkedHashMap<>();
        for (String row : table.split("\n")) {
            int colon = row.indexOf(": ");
            for (String scale : row.substring(0, colon).split(" ")) {
                scales.putIfAbsent(scale, new LinkedHashMap<>());
                for (String entry : row.substring(colon + 2).split("\\|")) {
                    scales.get(scale)
                            .put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
                }
            }
        }
        return of(scales);
    }

    /**
     * Returns this theme with scales that feed others, as {@code spacing} feeds {@code padding} in Tailwind 3.
     * {@link #lookup} then follows Tailwind 3 too: it finds only the spacings that the scale lists.
     *
     * @param inherited gives the values that a scale has beneath its own, from its name and the theme after all merges
     */
    public Theme inheriting(BiFunction<String, Theme, Map<String, String>> inherited) {
        return new Theme(scales, replaced, inherited);
    }

    /** Returns this theme with scales that keep only its own values when it is merged on top of another. */
    public Theme replacing(Set<String> names) {
        return new Theme(scales, Set.copyOf(names), inheritance);
    }

    /** Returns this theme with the other's values on top. Breakpoints are replaced; other scales merge by key. */
    public Theme merge(Theme other) {
        Map<String, Map<String, String>> merged = new LinkedHashMap<>(scales);
        other.replaced.forEach(name -> merged.replace(name, Map.of()));
        for (Map.Entry<String, Map<String, String>> scale : other.scales.entrySet()) {
            Map<String, String> values = scale.getValue();
            Map<String, String> earlier = merged.get(scale.getKey());
            if (earlier != null && !scale.getKey().equals("breakpoints")) {
                Map<String, String> both = new LinkedHashMap<>(earlier);
                both.putAll(values);
                values = Collections.unmodifiableMap(both);
            }
            merged.put(scale.getKey(), values);
        }
        Set<String> allReplaced = new HashSet<>(replaced);
        allReplaced.addAll(other.replaced);
        return new Theme(merged, allReplaced, other.inheritance != null ? other.inheritance : inheritance);
    }

    /** Returns the names of the scales, in kebab case. */
    public Set<String> scales() {
        return Collections.unmodifiableSet(scales.keySet());
    }

    /** Returns a scale's values by key; empty if there is no such scale. */
    public Map<String, String> scale(String name) {
        Map<String, String> own = scales.getOrDefault(name, Map.of());
        if (inheritance == null || replaced.contains(name) || !scales.containsKey(name)) {
            return own;
        }
        Map<String, String> all = withInherited.get(name);
        if (all == null) {
            Map<String, String> values = new LinkedHashMap<>(inheritance.apply(name, this));
            values.putAll(own);
            all = Collections.unmodifiableMap(values);
            withInherited.put(name, all);
        }
        return all;
    }

    /** Returns one value of a scale, or null. */
    public @Nullable String get(String scale, String key) {
        return scale(scale).get(key);
    }

    /** Returns a colour by any of its spellings ({@code red-500}, {@code red500}, {@code red-5}), or null. */
    public @Nullable String color(String name) {
        Map<String, String> colors = scale("colors");
        String color = colors.get(name);
        if (color != null || name.isEmpty()) {
            return color;
        }
        String plain = name.endsWith("-" + DEFAULT) ? name.substring(0, name.lastIndexOf('-')) : name;
        int shade = plain.length();
        while (shade > 0 && Character.isDigit(plain.charAt(shade - 1))) {
            shade--;
        }
        if (shade == plain.length() || shade == 0) {
            return colors.getOrDefault(kebabCase(plain), colors.get(plain));
        }
        String hue = kebabCase(plain.substring(0, plain.charAt(shade - 1) == '-' ? shade - 1 : shade));
        String key = hue + "-" + plain.substring(shade);
        color = colors.get(key);
        return color == null && shade == plain.length() - 1 ? colors.get(key + "00") : color;
    }

    /**
     * Resolves the argument of {@code theme()}: a path such as {@code colors.red.500}, {@code spacing.2} or
     * {@code colors.red.500/50%}, quoted or not. Returns null if the theme has no such value.
     */
    public @Nullable String lookup(String path) {
        return new ThemePaths(this, inheritance != null).lookup(path);
    }

    /** Turns {@code fontFamily} into {@code font-family}. */
    public static String kebabCase(String name) {
        StringBuilder out = null;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean hump = i > 0 && c >= 'A' && c <= 'Z' && Character.isLowerCase(name.charAt(i - 1));
            if (hump && out == null) {
                out = new StringBuilder().append(name, 0, i);
            }
            if (out != null) {
                out.append(hump ? "-" : "").append(hump ? Character.toLowerCase(c) : c);
            }
        }
        return out == null ? name : out.toString();
    }

    private static void flatten(String parent, Map<?, ?> values, boolean kebab, Map<String, String> out) {
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            String name = kebab
                    ? kebabCase(entry.getKey().toString())
                    : entry.getKey().toString();
            String key = parent.isEmpty() ? name : name.equals(DEFAULT) ? parent : parent + "-" + name;
            if (entry.getValue() instanceof Map<?, ?> nested) {
                flatten(key, nested, kebab && !key.matches("keyframes|durations|timing-fns|counts|properties"), out);
            } else if (entry.getValue() instanceof Collection<?> list) {
                out.put(key, list.stream().map(String::valueOf).collect(Collectors.joining(",")));
            } else {
                out.put(key, String.valueOf(entry.getValue()));
            }
        }
    }
}
