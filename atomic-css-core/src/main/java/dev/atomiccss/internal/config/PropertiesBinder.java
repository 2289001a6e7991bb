package dev.atomiccss.internal.config;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fills records from a tree of text as it was typed. A key that is absent gets its {@link Default}, or null if it is
 * {@link Nullable}; otherwise a list or a map is empty, a record has its own defaults, and anything else is missing.
 */
public final class PropertiesBinder {
    private PropertiesBinder() {}

    /**
     * Reads a tree of maps, lists and strings.
     *
     * @param prefix what keys start with in error messages
     */
    public static AtomicCssProperties bind(String prefix, Map<String, ?> tree) {
        if (tree.isEmpty()) {
            return DefaultProperties.ALL;
        }
        Node root = new Node(prefix, tree);
        if (root.get("tailwind").isAbsent() || !root.get("presets").isAbsent()) {
            return bind(AtomicCssProperties.class, root);
        }
        // The one default that depends on another key.
        Map<String, Object> withPreset = new LinkedHashMap<>(tree);
        withPreset.put("presets", "tailwind4");
        return bind(AtomicCssProperties.class, root.with(withPreset));
    }

    /** Refuses a key that the record does not have. */
    static <T> T bind(Class<T> type, Node node) {
        T bound = fill(type, node.isAbsent() ? node : node.keys(Keys.of(type)));
        if (bound instanceof NameOrPattern entry && (entry.name() == null) == (entry.pattern() == null)) {
            throw node.error("it needs either a name or a pattern", "Give exactly one of them.");
        }
        return bound;
    }

    /** Takes the record's keys from a node whose keys are checked already. */
    static <T> T fill(Class<T> type, Node node) {
        return create(type, node, false);
    }

    /** With {@code shorthand}, the node is the value of the first key, and the other keys are absent. */
    private static <T> T create(Class<T> type, Node node, boolean shorthand) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            values[i] = component(components[i], shorthand && i == 0 ? node : node.get(Keys.of(components[i])));
        }
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot create " + type.getName(), failure);
        }
    }

    private static @Nullable Object component(RecordComponent component, Node node) {
        Class<?> type = component.getType();
        if (node.isAbsent()) {
            Default fallback = component.getAnnotation(Default.class);
            if (fallback != null) {
                return value(component.getGenericType(), Format.TEXT, node.with(String.join(",", fallback.value())));
            } else if (type == List.class || type == Map.class) {
                return type == List.class ? List.of() : Map.of();
            } else if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                return null;
            } else if (!type.isRecord()) {
                throw node.missing();
            }
        }
        As format = component.getAnnotation(As.class);
        return value(component.getGenericType(), format == null ? Format.TEXT : format.value(), node);
    }

    private static Object value(Type type, Format format, Node node) {
        if (!(type instanceof ParameterizedType generic)) {
            return single((Class<?>) type, format, node);
        }
        Type[] arguments = generic.getActualTypeArguments();
        if (generic.getRawType() == Map.class) {
            Map<String, Object> map = new LinkedHashMap<>();
            node.entries().forEach((name, child) -> map.put(name, value(arguments[1], format, child)));
            return Collections.unmodifiableMap(map);
        }
        Class<?> element = (Class<?>) arguments[0];
        List<Object> list = new ArrayList<>();
        for (Node item : element.isRecord() && format == Format.TEXT ? node.items() : format.split(node)) {
            list.add(single(element, format, item));
        }
        return List.copyOf(list);
    }

    private static Object single(Class<?> type, Format format, Node node) {
        if (type.isRecord()) {
            return format == Format.TEXT || node.value() instanceof Map ? bind(type, node) : create(type, node, true);
        } else if (type.isEnum()) {
            return constant(type.getEnumConstants(), node);
        } else if (type == boolean.class || type == Boolean.class) {
            return node.flag();
        } else if (type == int.class || type == Integer.class) {
            return node.integer();
        } else if (type == Double.class) {
            return node.positiveNumber();
        } else if (type == Pattern.class) {
            return node.pattern();
        } else if (type == Object.class && format == Format.TEXT && node.value() != null) {
            return node.value();
        }
        return format.read(node);
    }

    private static Object constant(Object[] constants, Node node) {
        List<String> names = new ArrayList<>();
        for (Object constant : constants) {
            names.add(((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        return constants[names.indexOf(node.choice(names))];
    }
}
