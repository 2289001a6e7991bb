package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.ValueType;
import dev.atomiccss.theme.Theme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The colour of a class, with its opacity: {@code red-500/50}, {@code [#f00]}, {@code current/(--alpha)}.
 *
 * @param others the arbitrary values that belong to another utility with the same root
 */
record Colors(List<String> namespaces, ArbitraryTypes others, ThemeVariables variables) implements ValueType {
    private static final Map<String, String> KEYWORDS =
            Map.of("current", "currentcolor", "inherit", "inherit", "transparent", "transparent");

    /** The colours of these namespaces and then of {@code --color}. */
    static Colors of(String namespaces, ArbitraryTypes others, Vocabulary vocabulary) {
        return new Colors(List.of((namespaces + " --color").strip().split(" ")), others, vocabulary.variables());
    }

    static Colors of(String namespaces, Vocabulary vocabulary) {
        return of(namespaces, ArbitraryTypes.NONE, vocabulary);
    }

    @Override
    public @Nullable String resolve(String text, Theme theme) {
        ModifiedValue parts = ModifiedValue.of(text);
        String color = opaque(parts.value());
        String modifier = parts.modifier();
        if (color == null || modifier == null) {
            return color;
        }
        String opacity = opacity(modifier, variables);
        return opacity == null ? null : withOpacity(color, opacity);
    }

    @Override
    public Collection<String> samples(Theme theme) {
        List<String> samples = new ArrayList<>(new TreeSet<>(KEYWORDS.keySet()));
        namespaces.forEach(
                namespace -> samples.addAll(variables.scale(namespace).keySet()));
        samples.removeIf(String::isEmpty);
        return samples;
    }

    @Override
    public String describe() {
        return "<color>";
    }

    /** Reads what follows the slash; null if it is no opacity. */
    static @Nullable String opacity(String modifier, ThemeVariables variables) {
        if (ModifiedValue.isArbitrary(modifier)) {
            return ModifiedValue.arbitrary(modifier, variables);
        }
        String name = modifier.isEmpty() ? null : variables.scale("--opacity").get(modifier);
        if (name != null) {
            return variables.reference(name);
        }
        return ValueTypes.isQuarterMultiple(modifier) ? modifier + "%" : null;
    }

    static String withOpacity(String color, String opacity) {
        String share = percentage(opacity);
        return share.equals("100%") ? color : "color-mix(in oklab, " + color + " " + share + ", transparent)";
    }

    /** Writes a plain number as a percentage, and leaves anything else as it is. */
    static String percentage(String opacity) {
        if (opacity.endsWith("%") || opacity.contains("(") || !DataType.NUMBER.matches(opacity)) {
            return opacity;
        }
        double share = Double.parseDouble(opacity) * 100;
        // Not rounded, since Tailwind does not round either: 0.07 gives 7.000000000000001%.
        return Double.isFinite(share)
                ? BigDecimal.valueOf(share).stripTrailingZeros().toPlainString() + "%"
                : opacity;
    }

    private @Nullable String opaque(String key) {
        if (ModifiedValue.isArbitrary(key)) {
            ArbitraryValue value = ArbitraryValue.parse(key, variables);
            return value == null || others.include(key, value) ? null : value.css();
        }
        String keyword = KEYWORDS.get(key);
        String name = keyword != null || key.isEmpty() ? null : variables.find(key, namespaces);
        return name == null ? keyword : variables.reference(name);
    }
}
