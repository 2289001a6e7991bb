package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variants of the scale {@code screens}, whose values are widths or whole media queries. */
final class Screens {
    private static final double PIXELS_PER_REM = 16;
    private static final long WIDEST = 999_999_999;

    private Screens() {}

    static boolean isWidth(String screen) {
        return Numbers.prefixLength(screen) > 0;
    }

    static String query(String screen) {
        return isWidth(screen) ? "(min-width: " + screen + ")" : screen;
    }

    static double pixels(String width) {
        int digits = Numbers.prefixLength(width);
        return digits == 0
                ? 0
                : Numbers.parse(width.substring(0, digits)) * (width.endsWith("em") ? PIXELS_PER_REM : 1);
    }

    /**
     * Widths in one unit print from narrow to wide, after the {@code max-} variants. Any other screens print as they are
     * listed, and then Tailwind has no {@code min-} or {@code max-} variants.
     */
    static void register(Variants variants, Theme theme, Supplier<String> nextPlace) {
        Map<String, String> screens = theme.scale("screens");
        boolean sortable = screens.values().stream().allMatch(Screens::isWidth)
                && screens.values().stream().map(Screens::unit).distinct().count() <= 1;
        if (!sortable) {
            screens.forEach((name, screen) -> variants.add(name, media(nextPlace.get(), query(screen))));
            return;
        }
        String below = nextPlace.get();
        String above = nextPlace.get();
        screens.forEach((name, width) -> {
            variants.add("max-" + name, media(below + digits(width, true), "not all and " + query(width)));
            variants.add(name, media(above + digits(width, false), query(width)));
        });
        variants.family("max-", List.of(), text -> arbitrary(text, "max", below, theme));
        variants.family("min-", List.of(), text -> arbitrary(text, "min", above, theme));
    }

    private static @Nullable Variant arbitrary(String text, String bound, String place, Theme theme) {
        ArbitraryValue width = ArbitraryValue.parse(text, theme);
        return width == null
                ? null
                : media(place + digits(width.css(), bound.equals("max")), "(" + bound + "-width: " + width.css() + ")");
    }

    private static String unit(String width) {
        return width.substring(Numbers.prefixLength(width));
    }

    private static String digits(String width, boolean descending) {
        long hundredths = Math.max(0, Math.min(WIDEST, Math.round(pixels(width) * 100)));
        return TailwindOrder.digits(descending ? WIDEST - hundredths : hundredths);
    }

    private static Variant media(String place, String query) {
        return new OrderedVariant(place, Variant.parent("@media " + query));
    }
}
