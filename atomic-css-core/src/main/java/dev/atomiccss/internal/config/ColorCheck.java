package dev.atomiccss.internal.config;

import dev.atomiccss.internal.color.ColorNames;
import dev.atomiccss.internal.support.Spelling;
import dev.atomiccss.theme.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells a colour from a slip. */
final class ColorCheck {
    private static final List<String> GLOBALS = List.of("inherit", "initial", "unset", "revert", "revert-layer");

    private ColorCheck() {}

    static String color(Node node) {
        String text = node.css();
        if (isColor(Color.withoutPlaceholder(text).toLowerCase(Locale.ROOT))) {
            return text;
        }
        throw node.error(
                "\"" + text + "\" is not a colour",
                Color.parse("#" + text) != null
                        ? "Did you mean \"#" + text + "\"?"
                        : Spelling.advice(
                                text,
                                Stream.concat(ColorNames.ALL.stream().sorted(), GLOBALS.stream())
                                        .toList(),
                                "Write a quoted hex colour such as \"#0f766e\", a function such as rgb(15 118 110), or var(--name)."));
    }

    private static boolean isColor(String css) {
        if (css.matches("(var|env|color-mix|light-dark|contrast-color|device-cmyk)\\(.+\\)|\\w+\\(\\s*from .+\\)")) {
            return true;
        }
        Color color = Color.parse(css);
        // A variable may stand for any number of channels.
        boolean complete = !css.contains("(")
                || css.contains("var(")
                || (color != null && color.channels().size() >= 3);
        return GLOBALS.contains(css) || (complete && Color.isColor(css));
    }
}
