package dev.atomiccss.internal.config;

import dev.atomiccss.Presets;
import dev.atomiccss.theme.Theme;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of the keys, derived from the components of {@link AtomicCssProperties}. */
public final class Keys {
    private Keys() {}

    /** Returns the keys of a record, in kebab case. */
    public static List<String> of(Class<?> type) {
        List<String> keys = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            keys.add(of(component));
        }
        return keys;
    }

    /** Returns what all the spellings of a name have in common under Spring's relaxed binding. */
    public static String loose(String name) {
        return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    static String of(RecordComponent component) {
        StringBuilder key = new StringBuilder();
        String name = component.getName();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            key.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return key.toString();
    }

    /** Tells whether a key such as {@code rules[0].css} starts with one at the root of the configuration. */
    public static boolean startsAtRoot(String key) {
        return of(AtomicCssProperties.class).contains(key.split("[.\\[]", -1)[0]);
    }

    /** Returns every record that the binder fills by reflection. */
    public static List<Class<?>> records() {
        return Stream.concat(recordsFrom(AtomicCssProperties.class), Stream.of(Manifest.Header.class))
                .toList();
    }

    /**
     * Returns the key that an environment variable sets. A variable cannot tell a dot from a dash, so its words are
     * compared with the keys and the scales that have one.
     *
     * @param name the variable's name after the prefix, such as {@code DYNAMIC_MAX_CLASSES}
     * @return empty if it starts with none of our keys, since other programs may use the prefix too
     */
    public static Optional<String> ofVariable(String name) {
        String key = name.toLowerCase(Locale.ROOT).replace('_', '.');
        for (String word : dashedWords()) {
            key = key.replaceAll("\\b" + word.replace("-", "\\.?") + "\\b", word);
        }
        return Optional.of(
                        key.startsWith("theme.")
                                ? withTailwindScale(key)
                                : key.replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]"))
                .filter(Keys::startsAtRoot);
    }

    /** Only in the place of a scale, since elsewhere these words may be a user's names. */
    private static String withTailwindScale(String themeKey) {
        String key = themeKey;
        for (String scale : dashed(Presets.tailwind3().theme().scales().stream())) {
            key = key.replaceFirst("^theme\\." + scale.replace("-", "[.-]?") + "(?=\\.|$)", "theme." + scale);
        }
        return key;
    }

    private static List<String> dashedWords() {
        Theme unoCss = Presets.mini().theme().merge(Presets.wind3().theme());
        return dashed(Stream.concat(
                records().stream().flatMap(type -> of(type).stream()), ThemeSettings.scales(unoCss).stream()));
    }

    /** The longest come first, since one may hold another. */
    private static List<String> dashed(Stream<String> words) {
        return words.filter(word -> word.contains("-"))
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    private static Stream<Class<?>> recordsFrom(Class<?> type) {
        if (!type.isRecord()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(type),
                Arrays.stream(type.getRecordComponents())
                        .flatMap(component -> component.getGenericType() instanceof ParameterizedType generic
                                ? Arrays.stream(generic.getActualTypeArguments())
                                : Stream.of(component.getType()))
                        .flatMap(part -> part instanceof Class<?> nested ? recordsFrom(nested) : Stream.empty()));
    }
}
