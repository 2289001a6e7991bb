package dev.atomiccss.theme;

/** Reads and prints the numbers in class names, the same in every locale. */
public final class Numbers {
    private static final long PRECISION = 10_000_000_000L;
    private static final int MAX_LENGTH = 18;

    private Numbers() {}

    /** Returns the length of the decimal number, such as {@code -1.5} or {@code .5}, that text starts with. */
    public static int prefixLength(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = digitsEnd(text, start);
        if (text.startsWith(".", end) && digitsEnd(text, end + 1) > end + 1) {
            end = digitsEnd(text, end + 1);
        }
        return end == start || end > MAX_LENGTH ? 0 : end;
    }

    /** Tells whether the whole text is a decimal number. */
    public static boolean isNumber(String text) {
        return !text.isEmpty() && prefixLength(text) == text.length();
    }

    /** Tells whether text is one or more digits. */
    public static boolean isDigits(String text) {
        return isNumber(text) && digitsEnd(text, 0) == text.length();
    }

    /** Returns the number that text starts with; {@link #prefixLength} must be positive. */
    public static double parse(String text) {
        int end = prefixLength(text);
        return digitsEnd(text, 0) == end
                ? Long.parseLong(text, 0, end, 10)
                : Double.parseDouble(text.substring(0, end));
    }

    /** Prints a number with at most ten decimals and no exponent. */
    public static String format(double number) {
        long whole = (long) Math.abs(number);
        long fraction = Math.round((Math.abs(number) - whole) * PRECISION);
        whole += fraction / PRECISION;
        fraction %= PRECISION;
        String sign = number < 0 && (whole > 0 || fraction > 0) ? "-" : "";
        if (fraction == 0) {
            return sign.concat(Long.toString(whole));
        }
        String digits = Long.toString(PRECISION + fraction);
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return sign + whole + "." + digits.substring(1, end);
    }

    /** Prints a number with its unit, and zero without. */
    public static String format(double number, String unit) {
        String text = format(number);
        return text.equals("0") ? text : text.concat(unit);
    }

    /** Returns the length of that many steps of the spacing scale, a quarter rem each. */
    public static String spacing(String steps) {
        return format(parse(steps) / 4, "rem");
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
