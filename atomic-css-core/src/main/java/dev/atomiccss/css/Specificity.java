package dev.atomiccss.css;

/** Weighs selectors as the cascade does. */
public final class Specificity {
    private static final int ID = 1 << 20;
    private static final int CLASS = 1 << 10;
    private static final int TYPE = 1;

    private Specificity() {}

    /** Returns a number that is equal for selectors of equal specificity; of a list, that of its heaviest member. */
    public static int of(String selectors) {
        int heaviest = 0;
        for (String selector : CssText.split(selectors, ',')) {
            heaviest = Math.max(heaviest, ofOne(selector));
        }
        return heaviest;
    }

    private static int ofOne(String selector) {
        int weight = 0;
        for (int i = 0; i < selector.length(); ) {
            char c = selector.charAt(i);
            int end = nameEnd(selector, selector.startsWith("::", i) ? i + 2 : i + 1);
            if (c == '[') {
                end = after(selector, ']', i);
                weight += CLASS;
            } else if (c == ':' && selector.startsWith("(", end)) {
                int close = after(selector, ')', end);
                weight += ofFunction(
                        selector.substring(i, end), selector.substring(end + 1, Math.max(end + 1, close - 1)));
                end = close;
            } else if (selector.startsWith("::", i) || CssText.isNameChar(c)) {
                weight += TYPE;
            } else if (c == '.' || c == ':' || c == '#') {
                weight += c == '#' ? ID : CLASS;
            } else {
                end = i + 1;
            }
            i = end;
        }
        return weight;
    }

    private static int ofFunction(String name, String argument) {
        return switch (name) {
            case ":where" -> 0;
            case ":is", ":not", ":has" -> of(argument);
            default -> name.startsWith("::") ? TYPE : CLASS;
        };
    }

    private static int after(String selector, char closer, int open) {
        int close = CssText.indexOf(selector, closer, open + 1);
        return close < 0 ? selector.length() : close + 1;
    }

    private static int nameEnd(String selector, int start) {
        int end = start;
        while (end < selector.length()) {
            char c = selector.charAt(end);
            if (c != '\\' && !CssText.isNameChar(c)) {
                break;
            }
            end = c == '\\' ? Math.max(end + 2, Containment.afterEscape(selector, end)) : end + 1;
        }
        return Math.min(end, selector.length());
    }
}
