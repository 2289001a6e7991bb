package dev.atomiccss.theme;

import dev.atomiccss.internal.syntax.CssText;
import java.util.List;

/** Lets a utility such as {@code shadow-red-500} recolour a shadow. */
public final class Shadows {
    private static final int MIN_PARTS = 3;
    private static final int MAX_PARTS = 6;

    private Shadows() {}

    /** Moves one shadow's colour into the fallback of a custom property: {@code 0 1px var(--color, #000)}. */
    public static String colorable(String shadow, String variable) {
        List<String> parts = CssText.split(shadow, ' ');
        if (parts.size() < MIN_PARTS || parts.size() > MAX_PARTS) {
            return shadow;
        }
        // In a list, the word may belong to a later shadow.
        String inset = CssText.indexOf(shadow, ',', 0) < 0 && parts.remove("inset") ? "inset " : "";
        int last = parts.size() - 1;
        int index = Color.isColor(parts.get(0)) ? 0 : last;
        String fallback = "";
        if (Color.isColor(parts.get(index))) {
            String written = parts.remove(index);
            Color color = Color.parse(written);
            fallback = ", " + (color == null ? written : color.print(color.alpha()));
        } else if (parts.get(last).startsWith("var(")) {
            fallback = ", " + parts.remove(last);
        }
        return inset + String.join(" ", parts) + " var(" + variable + fallback + ")";
    }

    /** Does the same for each shadow of a comma-separated list. */
    public static List<String> eachColorable(String shadows, String variable) {
        List<String> list = CssText.split(shadows, ',');
        list.replaceAll(shadow -> colorable(shadow, variable));
        return list;
    }
}
