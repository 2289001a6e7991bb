package dev.atomiccss.theme;

import dev.atomiccss.internal.syntax.CssText;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the argument of {@code theme()}.
 *
 * @param tailwind3 whether to read it as Tailwind 3 does, whose themes are those with scales that inherit
 */
record ThemePaths(Theme theme, boolean tailwind3) {
    @Nullable
    String lookup(String path) {
        String plain = path.replace("'", "")
                .replace("\"", "")
                .replace('[', '.')
                .replace("]", "")
                .strip();
        int dot = plain.indexOf('.');
        if (dot < 0) {
            return theme.get(Theme.kebabCase(plain), Theme.DEFAULT);
        }
        String scale = Theme.kebabCase(plain.substring(0, dot));
        String key = plain.substring(dot + 1);
        if (scale.equals("colors")) {
            int slash = key.indexOf('/');
            String color =
                    theme.color((slash < 0 ? key : key.substring(0, slash).strip()).replace('.', '-'));
            return color == null || slash < 0
                    ? color
                    : withAlpha(color, key.substring(slash + 1).strip());
        }
        String value = entry(scale.equals("screens") && theme.get(scale, key) == null ? "breakpoints" : scale, key);
        if (value == null) {
            boolean anyMultiple = scale.equals("spacing") && !tailwind3;
            return anyMultiple && Numbers.isNumber(key) ? Numbers.spacing(key) : null;
        }
        return scale.equals("font-size") ? CssText.split(value, ',').get(0) : value;
    }

    /** The path may end in {@code DEFAULT}, in an opacity, or in a part of a font, as {@code sm.1.lineHeight} does. */
    private @Nullable String entry(String scale, String path) {
        Map<String, String> values = theme.scale(scale);
        String key = path.replaceFirst("\\.DEFAULT$", "").replace('.', '-');
        String value = values.getOrDefault(path, values.get(key));
        int part = path.indexOf(".1.");
        int slash = path.lastIndexOf('/');
        if (value == null && part > 0) {
            value = values.get(path.substring(0, part) + "--" + Theme.kebabCase(path.substring(part + ".1.".length())));
            return value == null || value.isEmpty() ? null : value;
        } else if (value == null && slash > 0 && scale.endsWith("-color")) {
            String color = entry(scale, path.substring(0, slash).strip());
            return color == null
                    ? null
                    : withAlpha(color, path.substring(slash + 1).strip());
        }
        return value;
    }

    /** Tailwind 3 takes the variable in {@code hsl(var(--h))} to hold spaces. */
    private String withAlpha(String css, String alpha) {
        Color color = tailwind3 ? Color.parse(css) : null;
        return color == null ? Color.withAlpha(css, alpha) : color.print(alpha);
    }
}
