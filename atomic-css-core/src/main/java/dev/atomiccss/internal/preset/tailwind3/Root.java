package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The utilities that share a root, such as the colours, images, sizes and positions of {@code bg}. */
record Root(List<ScaleUtility> utilities, boolean negative) implements Rule {
    ValueType[] scales() {
        return utilities.stream().map(each -> ValueType.theme(each.scale())).toArray(ValueType[]::new);
    }

    @Override
    public List<Style> apply(Match match) {
        String text = match.value();
        if (text.equals(Theme.DEFAULT)) {
            return List.of();
        }
        List<Style> styles = fromTheme(text.isEmpty() ? Theme.DEFAULT : text, null, match.theme());
        if (!styles.isEmpty()) {
            return styles;
        }
        int slash = -1;
        for (int next; (next = ClassSyntax.indexOf(text, '/', slash + 1)) >= 0; ) {
            slash = next;
        }
        String value = slash < 0 ? text : text.substring(0, slash);
        String modifier = slash < 0 ? null : text.substring(slash + 1);
        if (value.startsWith("[")) {
            return arbitrary(value, modifier, match.theme());
        }
        return modifier == null ? List.of() : fromTheme(value, modifier, match.theme());
    }

    @Override
    public Collection<String> samples(Theme theme) {
        return utilities.stream()
                .flatMap(each -> theme.scale(each.scale()).keySet().stream())
                .filter(key -> !key.contains("--") && !key.startsWith("-"))
                .toList();
    }

    /** A key that stands in several scales gives a rule for each. */
    private List<Style> fromTheme(String key, @Nullable String modifier, Theme theme) {
        List<Style> styles = new ArrayList<>(1);
        for (ScaleUtility utility : utilities) {
            String value = utility.value(key, theme);
            if (negative) {
                String own = utility.value("-" + key, theme);
                value = own != null || value == null ? own : negated(value);
            }
            if (value != null) {
                styles.addAll(utility.styles(key, value, modifier, theme));
            }
        }
        return styles;
    }

    private List<Style> arbitrary(String text, @Nullable String modifier, Theme theme) {
        ArbitraryValue value = ArbitraryValue.parse(text, theme);
        ScaleUtility utility = value == null ? null : utilityFor(value);
        if (value == null || utility == null) {
            return List.of();
        }
        String css =
                utility.types().contains("commas") ? String.join(" ", CssSyntax.split(value.css(), ',')) : value.css();
        css = negative ? negated(css) : css;
        return css == null ? List.of() : utility.styles("", css, modifier, theme);
    }

    /** A value that fits two utilities, as {@code bg-[50%]} does, goes to the last, which is the position. */
    private @Nullable ScaleUtility utilityFor(ArbitraryValue value) {
        ScaleUtility typed = null;
        ScaleUtility fallback = null;
        for (ScaleUtility utility : utilities) {
            if (utility.types().stream().anyMatch(value::is)) {
                typed = typed == null || utility.types().contains("position") ? utility : typed;
            } else if (utility.takesAny()) {
                fallback = utility;
            }
        }
        boolean mayFallBack = value.hint().isEmpty() || value.hint().equals("any") || utilities.size() == 1;
        return typed != null || !mayFallBack ? typed : fallback;
    }

    private static @Nullable String negated(String value) {
        if (value.equals("0")) {
            return value;
        } else if (value.matches("[+-]?(\\d+|\\d*\\.\\d+)(e[+-]?\\d+)?(%|\\w+)?")) {
            return value.startsWith("-") ? value.substring(1) : "-" + value.replaceFirst("^\\+", "");
        }
        boolean computed = value.contains("var(") || CssSyntax.hasCalculation(value);
        return computed ? "calc(" + value + " * -1)" : null;
    }
}
