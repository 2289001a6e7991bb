package dev.atomiccss.internal.compile;

import dev.atomiccss.internal.support.Log;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Preset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts presets in dependency order, each once. */
final class PresetOrder {
    private final Map<String, Preset> byName = new LinkedHashMap<>();
    private final Map<String, Preset> ordered = new LinkedHashMap<>();

    private PresetOrder() {}

    static List<Preset> of(List<Preset> presets) {
        PresetOrder order = new PresetOrder();
        order.collect(presets);
        for (Preset preset : order.byName.values()) {
            order.check(preset);
            order.place(preset, new ArrayList<>());
        }
        return List.copyOf(order.ordered.values());
    }

    private void collect(List<Preset> presets) {
        for (Preset preset : presets) {
            if (byName.putIfAbsent(preset.name(), preset) == null) {
                collect(preset.includes());
            }
        }
    }

    private void check(Preset preset) {
        for (String other : preset.conflicts()) {
            if (byName.containsKey(other)) {
                throw new ConfigurationException(
                        "presets", preset.name() + " conflicts with " + other, "Remove one of them.");
            }
        }
        if (preset.successor() != null) {
            Log.warn("The preset " + preset.name() + " is deprecated; use " + preset.successor() + " instead");
        }
    }

    private void place(Preset preset, List<String> path) {
        if (path.contains(preset.name())) {
            String circle = String.join(" -> ", path.subList(path.indexOf(preset.name()), path.size()));
            throw new ConfigurationException(
                    "presets",
                    "circular dependency: " + circle + " -> " + preset.name(),
                    "Have one of them stop requiring the next.");
        } else if (ordered.containsKey(preset.name())) {
            return;
        }
        path.add(preset.name());
        List<String> needs = new ArrayList<>(preset.requires());
        for (Preset included : preset.includes()) {
            needs.add(included.name());
        }
        for (String name : needs) {
            Preset needed = byName.get(name);
            if (needed == null) {
                throw new ConfigurationException(
                        "presets", preset.name() + " requires " + name + ", which is missing", "Add " + name + ".");
            }
            place(needed, path);
        }
        path.remove(path.size() - 1);
        ordered.put(preset.name(), preset);
    }
}
