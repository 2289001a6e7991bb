package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.internal.config.Keys;
import dev.atomiccss.internal.config.PropertyTree;
import dev.atomiccss.internal.support.SourceText;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.Resource;

/**
 * Reads {@code atomic-css.*} as it was typed. Spring's binder would drop the slash of the key {@code 1/2}, split
 * {@code grid-cols-[1fr,2fr]} at its comma, and accept what YAML has made of {@code 012345} and {@code #3b82f6}.
 */
final class EnvironmentTree {
    /** Spring takes the byte-order mark of a properties file for the start of its first key. */
    private static final Pattern OWN_PROPERTY =
            Pattern.compile("(?i)(?:\uFEFF|\u00EF\u00BB\u00BF)?atomic[-_]?css\\.(.+)");

    private static final Pattern OWN_VARIABLE = Pattern.compile("(?i)atomic_?css_(.+)");

    private final ConfigurableEnvironment environment;
    private final Consumer<String> warnings;
    private final Map<Resource, List<String>> files = new HashMap<>();
    private final Map<String, ConfigurationException> unresolved = new HashMap<>();
    private final Set<String> unreadable = new HashSet<>();

    EnvironmentTree(ConfigurableEnvironment environment) {
        this(environment, LogFactory.getLog("dev.atomiccss")::warn);
    }

    EnvironmentTree(ConfigurableEnvironment environment, Consumer<String> warnings) {
        this.environment = environment;
        this.warnings = warnings;
    }

    /** Merges the sources as Spring does: maps by key, and lists as a whole. */
    Map<String, Object> read() {
        Map<String, Object> merged = Map.of();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> listed) {
                merged = PropertyTree.merge(read(listed), merged);
            }
        }
        if (!unresolved.isEmpty()) {
            requireResolved(merged);
        }
        return merged;
    }

    /** As in Spring, a value that another source overrides may name a placeholder that is not there. */
    private void requireResolved(Object value) {
        if (value instanceof Map<?, ?> map) {
            map.values().forEach(this::requireResolved);
        } else if (value instanceof List<?> list) {
            list.forEach(this::requireResolved);
        } else if (unresolved.containsKey(value)) {
            throw unresolved.get(value);
        }
    }

    private Map<String, Object> read(EnumerablePropertySource<?> source) {
        PropertyTree tree = new PropertyTree();
        for (String name : source.getPropertyNames()) {
            String key = source instanceof SystemEnvironmentPropertySource ? keyOfVariable(name) : keyOfProperty(name);
            if (key != null) {
                TypedProperty typed = typed(source, name);
                tree.put(typed.key(key), resolved(name, typed.value(name, source.getProperty(name))));
            } else if (name.indexOf(0) >= 0 && keyOfProperty(name.replaceAll("[\\x00\\xFE\\xFF]", "")) != null) {
                warnOfUtf16(source);
            }
        }
        return tree.toMap();
    }

    private static @Nullable String keyOfProperty(String name) {
        Matcher own = OWN_PROPERTY.matcher(name);
        return own.matches() ? own.group(1) : null;
    }

    private static @Nullable String keyOfVariable(String name) {
        Matcher own = OWN_VARIABLE.matcher(name);
        return own.matches() ? Keys.ofVariable(own.group(1)).orElse(null) : keyOfProperty(name);
    }

    private String resolved(String name, String value) {
        try {
            return environment.resolveRequiredPlaceholders(value);
        } catch (IllegalArgumentException failure) {
            unresolved.putIfAbsent(
                    value,
                    new ConfigurationException(
                            name,
                            String.valueOf(failure.getMessage()),
                            "Spring resolves ${...}; write $1 or {value} for a group or a value."));
            return value;
        }
    }

    private TypedProperty typed(PropertySource<?> source, String name) {
        if (!(OriginLookup.getOrigin(source, name) instanceof TextResourceOrigin origin)
                || origin.getResource() == null
                || origin.getLocation() == null) {
            return TypedProperty.UNKNOWN;
        }
        // The name of the source has the hint of spring.config.import=file:settings[.yaml]. Only YAML gives numbers.
        String file = String.valueOf(origin.getResource().getFilename()).toLowerCase(Locale.ROOT);
        boolean yaml = file.endsWith(".yml")
                || file.endsWith(".yaml")
                || source.getName().matches("(?i).*\\.ya?ml].*")
                || !(source.getProperty(name) instanceof CharSequence);
        if (!yaml) {
            return TypedProperty.IN_PROPERTIES;
        }
        List<String> lines = files.computeIfAbsent(origin.getResource(), EnvironmentTree::lines);
        int line = origin.getLocation().getLine();
        return TypedProperty.inYaml(
                line < lines.size() ? lines.get(line) : "", origin.getLocation().getColumn());
    }

    private void warnOfUtf16(PropertySource<?> source) {
        if (unreadable.add(source.getName())) {
            warnings.accept(source.getName() + ": it is saved as UTF-16, which Spring cannot read, so its keys have no"
                    + " effect. Save it as UTF-8.");
        }
    }

    private static List<String> lines(Resource file) {
        try {
            return SourceText.decode(file.getContentAsByteArray()).lines().toList();
        } catch (IOException gone) {
            return List.of();
        }
    }
}
