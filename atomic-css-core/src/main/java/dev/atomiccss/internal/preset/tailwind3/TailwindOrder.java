package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.spi.ClassOrder;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Tailwind 3's order: components before utilities, then by variants, by core plugin, and by name.
 *
 * @param ownDark the place of a variant that the application defines under the name {@code dark}
 */
record TailwindOrder(Variants variants, String ownDark) implements ClassOrder {
    /** The variants of the application and of other presets print between the built-in ones that start with a and c. */
    private static final String ADDED_VARIANTS = "b";

    private static final long TEN_DIGITS = 10_000_000_000L;

    /** Writes a number so that it sorts as text. */
    static String digits(long number) {
        return Long.toString(TEN_DIGITS + number).substring(1);
    }

    @Override
    public String key(String name, List<Variant> applied, List<Style> styles) {
        Style.Order order = styles.get(0).order();
        List<String> places = new ArrayList<>(applied.size());
        for (Variant variant : applied) {
            if (variant instanceof OrderedVariant placed) {
                places.add(placed.place());
            } else if (variant.equals(variants.find("dark"))) {
                places.add(ownDark);
            } else if (!variant.equals(VariantStacking.IMPORTANT)) {
                places.add(ADDED_VARIANTS + digits(variants.position(variant) + 1L));
            }
        }
        // The variant that prints last decides first.
        places.sort(Comparator.reverseOrder());
        StringBuilder key = new StringBuilder(Tailwind3.COMPONENTS.equals(order.layer()) ? "0" : "1");
        places.stream().distinct().forEach(place -> key.append(place).append(' '));
        return key.append('!')
                .append(digits((long) order.variant() - Integer.MIN_VALUE))
                .append(name)
                .toString();
    }
}
