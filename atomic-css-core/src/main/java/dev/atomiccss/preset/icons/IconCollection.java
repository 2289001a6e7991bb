package dev.atomiccss.preset.icons;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A set of icons. It is asked only for icons that are used, from several threads at once. */
@FunctionalInterface
public interface IconCollection {
    /**
     * Returns an icon's {@code <svg>} markup, or null if there is no such icon.
     *
     * @param name letters, digits, dashes and underscores only
     */
    @Nullable
    String svg(String name);

    /** Returns the icons' names, for completion and "did you mean". */
    default Collection<String> names() {
        return List.of();
    }

    /** Returns a collection of SVG markup by name. */
    static IconCollection of(Map<String, String> icons) {
        Map<String, String> copy = new TreeMap<>(icons);
        return new IconCollection() {
            @Override
            public @Nullable String svg(String name) {
                return copy.get(name);
            }

            @Override
            public Collection<String> names() {
                return Collections.unmodifiableSet(copy.keySet());
            }
        };
    }

    /**
     * Returns a collection in Iconify's JSON format, which is read when its first icon is used.
     *
     * @param fileName what error messages call it
     */
    static IconCollection iconify(String fileName, Callable<byte[]> json) {
        return new Iconify(fileName, json);
    }
}
