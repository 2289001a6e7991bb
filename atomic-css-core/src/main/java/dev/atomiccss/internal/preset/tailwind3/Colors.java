package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.theme.Color;
import org.jspecify.annotations.Nullable;

/** How Tailwind 3 gives a colour an opacity. */
final class Colors {
    private Colors() {}

    /** Tells whether a class such as {@code bg-opacity-50} reaches the colour. */
    static boolean takesOpacityVariable(String css) {
        Color color = parse(css);
        return css.contains(Color.ALPHA_PLACEHOLDER)
                || (color != null && color.alpha() == null && color.channels().size() == 3);
    }

    /** Returns null if it is no colour, such as {@code inherit}. */
    static @Nullable String withAlpha(String css, String alpha) {
        Color color = css.contains(Color.ALPHA_PLACEHOLDER) ? null : parse(css);
        if (color != null) {
            return color.print(alpha);
        }
        String mixed = Color.withAlpha(css, alpha);
        return mixed.equals(css) ? null : mixed;
    }

    /** For the colours that Tailwind derives from another. It has a default for one whose channels it cannot read. */
    static @Nullable String derived(String css, String alpha) {
        boolean named = CssSyntax.isName(css) && !css.equalsIgnoreCase("currentColor");
        return named || parse(css) != null || css.contains(Color.ALPHA_PLACEHOLDER) ? withAlpha(css, alpha) : null;
    }

    private static @Nullable Color parse(String css) {
        Color color = Color.parse(
                switch (css) {
                    case "transparent" -> "#0000";
                    case "black" -> "#000";
                    case "white" -> "#fff";
                    default -> css;
                });
        return color != null
                        && (color.function().startsWith("rgb")
                                || color.function().startsWith("hsl"))
                ? color
                : null;
    }
}
