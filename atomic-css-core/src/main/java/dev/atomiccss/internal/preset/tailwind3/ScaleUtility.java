package dev.atomiccss.internal.preset.tailwind3;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Style;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One root of a row that takes its values from a scale of the theme.
 *
 * @param types the types of arbitrary value that it takes, and the row's other options
 * @param template its declarations, with {@code {}} for the value
 * @param opacity the variable that a colour takes its opacity from, as {@code bg-opacity-50} sets it
 * @param prefix the application's prefix, which the names of keyframes have too
 */
record ScaleUtility(
        PluginRow row,
        String scale,
        List<String> types,
        List<Declaration> template,
        @Nullable String opacity,
        String prefix) {
    private static final Set<String> OPTIONS = Set.of("named", "commas");

    static ScaleUtility of(PluginRow row, List<String> sides, Set<String> disabled, String prefix) {
        List<String> types = row.values().subList(1, row.values().size());
        List<Declaration> template = new ArrayList<>();
        String opacity = null;
        for (Declaration declaration : row.template()) {
            String property = declaration.property();
            if (types.contains("color") && property.endsWith("-opacity")) {
                opacity = disabled.contains(row.plugin().replace("-color", "-opacity")) ? null : property;
                continue;
            }
            for (String side : property.contains("*") ? sides : List.of("")) {
                template.add(Declaration.of(property.replace("*", side), declaration.value()));
            }
        }
        return new ScaleUtility(row, row.scale(), types, template, opacity, prefix);
    }

    boolean takesAny() {
        return types.contains("any") || OPTIONS.containsAll(types);
    }

    /** A key with two dashes is a part of another, such as the line height of a font size. */
    @Nullable
    String value(String key, Theme theme) {
        boolean unnamed = key.equals(Theme.DEFAULT) && (types.contains("color") || types.contains("named"));
        return unnamed || (scale.startsWith("font-") && key.contains("--")) ? null : theme.get(scale, key);
    }

    /** Returns one style, or none if the modifier does not fit. An arbitrary value has the empty key. */
    List<Style> styles(String key, String value, @Nullable String modifier, Theme theme) {
        Style style;
        if (types.contains("color")) {
            style = color(value, modifier, theme);
        } else if (scale.equals("font-size")) {
            style = ComputedUtilities.fontSize(key, value, modifier, theme);
        } else if (modifier != null) {
            style = null;
        } else {
            style = switch (row.css()) {
                case "@font-family" -> ComputedUtilities.fontFamily(key, value, theme);
                case "@animation" -> ComputedUtilities.animation(value, prefix, theme);
                case "@shadow" -> ComputedUtilities.shadow(value);
                case "@transition" -> ComputedUtilities.transition(value, theme);
                default -> fill(adapted(key, value));
            };
        }
        return style == null
                ? List.of()
                : List.of(style.withSelector(row.selector()).ranked(row.rank()));
    }

    private String adapted(String key, String value) {
        if (scale.equals("drop-shadow") && !key.isEmpty()) {
            return String.join(") drop-shadow(", CssSyntax.split(value, ','));
        }
        // A product with a bare zero is no length.
        return value.equals("0") && row.css().contains("calc({}") ? "0px" : value;
    }

    private @Nullable Style color(String value, @Nullable String modifier, Theme theme) {
        if (modifier == null && opacity != null && Colors.takesOpacityVariable(value)) {
            List<Declaration> declarations = new ArrayList<>(List.of(Declaration.of(opacity, "1")));
            declarations.addAll(fill(requireNonNull(Colors.withAlpha(value, "var(" + opacity + ", 1)")))
                    .declarations());
            return Style.of(declarations);
        }
        String alpha = modifier == null ? "1" : ArbitraryValue.modifier(modifier, "opacity", theme);
        String color = alpha == null
                ? null
                : modifier == null ? Color.withoutPlaceholder(value) : Colors.withAlpha(value, alpha);
        if (color == null) {
            return null;
        }
        return row.css().startsWith("@")
                ? ComputedUtilities.gradientStop(row.css().equals("@from"), color, value)
                : fill(color);
    }

    /** The empty value, which {@code blur-none} has, empties the filter's variable. */
    private Style fill(String value) {
        List<Declaration> declarations = new ArrayList<>(template.size());
        for (Declaration each : template) {
            boolean emptied = value.isEmpty() && each.value().contains("{}");
            declarations.add(each.withValue(emptied ? " " : each.value().replace("{}", value)));
        }
        return Style.of(declarations);
    }
}
