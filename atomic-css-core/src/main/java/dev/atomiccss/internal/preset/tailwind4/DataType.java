package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.theme.Color;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The CSS data types that tell apart utilities with one root: {@code text-[2em]} is a size, {@code text-[red]} a colour. */
public enum DataType {
    COLOR,
    LENGTH,
    PERCENTAGE,
    RATIO,
    NUMBER,
    INTEGER,
    URL,
    IMAGE,
    POSITION,
    BG_SIZE,
    LINE_WIDTH,
    ABSOLUTE_SIZE,
    RELATIVE_SIZE,
    GENERIC_NAME,
    FAMILY_NAME,
    ANGLE,
    VECTOR;

    private static final String NUMERAL = "[+-]?\\d*\\.?\\d+(?:[eE][+-]?\\d+)?";
    private static final Pattern QUANTITY = Pattern.compile(NUMERAL + "([a-zA-Z]*|%)");
    private static final Pattern FRACTION = Pattern.compile(NUMERAL + "\\s*/\\s*" + NUMERAL);
    private static final Pattern TRIPLE = Pattern.compile(NUMERAL + " +" + NUMERAL + " +" + NUMERAL);

    private static final Set<String> LENGTH_UNITS =
            words("cm mm Q in pc pt px em rem ex rex cap rcap ch rch ic ric lh rlh "
                    + "vw vh vi vb vmin vmax svw svh svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax "
                    + "dvw dvh dvi dvb dvmin dvmax cqw cqh cqi cqb cqmin cqmax");
    private static final Set<String> ANGLE_UNITS = words("deg rad grad turn");
    private static final Set<String> IMAGE_FUNCTIONS = words(
            "element image cross-fade image-set linear-gradient "
                    + "radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient");
    private static final Set<String> EDGES = words("center top right bottom left");
    private static final Set<String> LINE_WIDTHS = words("thin medium thick");
    private static final Set<String> ABSOLUTE_SIZES =
            words("xx-small x-small small medium large x-large xx-large xxx-large");
    private static final Set<String> GENERIC_NAMES = words("serif sans-serif monospace cursive fantasy system-ui "
            + "ui-serif ui-sans-serif ui-monospace ui-rounded math emoji fangsong");

    private final String hint = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** Returns the type that a hint such as {@code line-width} names, or null. */
    public static @Nullable DataType named(String hint) {
        for (DataType type : values()) {
            if (type.hint.equals(hint)) {
                return type;
            }
        }
        return null;
    }

    /** Returns the hint of the first type that the CSS matches; empty if it matches none. */
    static String infer(String css, List<DataType> types) {
        for (DataType type : types) {
            if (type.matches(css)) {
                return type.hint;
            }
        }
        return "";
    }

    /** Tells whether a value has this type. One that starts with a variable could be anything, so it has none. */
    public boolean matches(String css) {
        if (css.startsWith("var(")) {
            return false;
        }
        return switch (this) {
            case COLOR -> isColor(css);
            case LENGTH -> isLength(css);
            case PERCENTAGE -> isPercentage(css);
            case RATIO -> FRACTION.matcher(css).matches() || hasMath(css);
            case NUMBER -> isNumber(css);
            case INTEGER -> ValueTypes.isInteger(css);
            case URL -> isUrl(css);
            case IMAGE -> allKnownParts(css, ',', part -> isUrl(part) || IMAGE_FUNCTIONS.contains(function(part)));
            case POSITION -> allKnownParts(css, ' ', part -> EDGES.contains(part) || isDistance(part));
            case BG_SIZE -> isBackgroundSize(css);
            case LINE_WIDTH ->
                split(css, ' ').stream()
                        .allMatch(part -> isLength(part) || isNumber(part) || LINE_WIDTHS.contains(part));
            case ABSOLUTE_SIZE -> ABSOLUTE_SIZES.contains(css);
            case RELATIVE_SIZE -> css.equals("larger") || css.equals("smaller");
            case GENERIC_NAME -> GENERIC_NAMES.contains(css);
            case FAMILY_NAME -> allKnownParts(css, ',', part -> part.isEmpty() || !Character.isDigit(part.charAt(0)));
            case ANGLE -> ANGLE_UNITS.contains(unit(css));
            case VECTOR -> TRIPLE.matcher(css).matches();
        };
    }

    /** Splits a value at a separator that stands outside of brackets and quotes. */
    static List<String> split(String css, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int end;
        while ((end = ClassSyntax.indexOf(css, separator, start)) >= 0) {
            parts.add(css.substring(start, end));
            start = end + 1;
        }
        parts.add(css.substring(start));
        return parts;
    }

    private static boolean isColor(String css) {
        return css.startsWith("#") || css.startsWith("--alpha(") || Color.isColor(css);
    }

    private static boolean isLength(String css) {
        return LENGTH_UNITS.contains(unit(css)) || css.startsWith("--spacing(") || hasMath(css);
    }

    private static boolean isPercentage(String css) {
        return unit(css).equals("%") || hasMath(css);
    }

    private static boolean isDistance(String css) {
        return isLength(css) || isPercentage(css);
    }

    private static boolean isNumber(String css) {
        return unit(css).isEmpty() || hasMath(css);
    }

    private static boolean isUrl(String css) {
        return css.startsWith("url(") && css.endsWith(")");
    }

    private static boolean isBackgroundSize(String css) {
        boolean found = false;
        for (String layer : split(css, ',')) {
            List<String> sizes = split(layer, ' ');
            if (sizes.size() > 2) {
                return false;
            }
            found |= layer.equals("cover")
                    || layer.equals("contain")
                    || sizes.stream().allMatch(size -> size.equals("auto") || isDistance(size));
        }
        return found;
    }

    /** Whether there are parts other than variables, and all of those pass the test. */
    private static boolean allKnownParts(String css, char separator, Predicate<String> test) {
        List<String> known = split(css, separator).stream()
                .filter(part -> !part.startsWith("var("))
                .toList();
        return !known.isEmpty() && known.stream().allMatch(test);
    }

    /** The unit of a number, which is empty for a plain one; a question mark if the value is no number. */
    private static String unit(String css) {
        Matcher quantity = QUANTITY.matcher(css);
        return quantity.matches() ? quantity.group(1) : "?";
    }

    private static String function(String css) {
        return css.substring(0, Math.max(0, css.indexOf('(')));
    }

    /** A calculation inside a colour or an image does not make that a number. */
    private static boolean hasMath(String css) {
        return CssSyntax.hasCalculation(css) && !isColor(css) && !IMAGE.matches(css);
    }

    private static Set<String> words(String words) {
        return Set.of(words.split(" "));
    }
}
