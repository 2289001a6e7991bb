package dev.atomiccss.internal.scan;

import dev.atomiccss.internal.support.Utf8Text;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the classes that a template or script puts together, such as <code>|bg-${tone}-100|</code> and
 * {@code 'text-' + size}, and writes each with a {@link #HOLE} for what is computed. It jumps from one brace or plus
 * sign to the next and reads a bounded stretch around it, so it takes linear time and little of that.
 */
public final class ComputedClasses {
    /** Stands for a computed part. No class has this character. */
    public static final char HOLE = '\u0001';

    /** How far a computed class may reach, with its expressions and its variant group. */
    private static final int MAX_SPAN = 512;

    private static final String QUOTES = "'\"`|";

    /** Attributes whose computed values often look like a class, as in <code>th:id="|order-${id}|"</code>. */
    private static final Set<String> NEVER_CLASSES = Set.of(
            "id for form name key href src action target text value title alt placeholder style styleappend controls labelledby describedby"
                    .split(" "));

    private final String text;
    private final Set<String> found = new HashSet<>();

    private ComputedClasses(String text) {
        this.text = text;
    }

    /** Returns the computed classes of a text, leaving out what its magic comments skip. */
    public static Set<String> in(String text) {
        return in(Utf8Text.of(text));
    }

    /** Does the same without decoding the text. */
    public static Set<String> in(Utf8Text text) {
        String whole = text.undecoded();
        Set<String> found = new ComputedClasses(whole).find();
        return found.isEmpty() || !MagicComments.mayBeIn(whole)
                ? found
                : new ComputedClasses(MagicComments.apply(whole)).find();
    }

    /** Returns a computed class as a message shows it. */
    public static String printable(String computed) {
        return computed.replace(String.valueOf(HOLE), "${...}");
    }

    private Set<String> find() {
        int close = 0;
        for (int brace = text.indexOf('{', 2); brace >= 0; brace = text.indexOf('{', brace + 1)) {
            // Most expressions are the whole value of an attribute, and most others touch no text.
            if (text.charAt(brace - 2) != '"' && opensExpression(brace - 1)) {
                close = close >= 0 && close < brace ? text.indexOf('}', brace) : close;
                if (isClassChar(brace - 2) || isClassChar(close + 1) || Groups.opensAt(text, brace - 2)) {
                    readAround(brace - 1);
                }
            }
        }
        for (int plus = text.indexOf('+'); plus >= 0; plus = text.indexOf('+', plus + 1)) {
            int before = skipSpaces(plus - 1, -1);
            int after = skipSpaces(plus + 1, 1);
            if (isQuote(before) && isClassChar(before - 1)) {
                readAround(before);
            } else if (isQuote(after) && at(after + 1) == ':') {
                readAround(after + 1);
            }
        }
        return found;
    }

    private void readAround(int index) {
        int start = groupStart(index);
        for (int limit = start - MAX_SPAN; start > limit && isClassChar(start - 1); ) {
            start--;
        }
        String written = isInOtherAttribute(start) ? "" : read(start);
        if (written.length() > 1) {
            for (String name : Groups.expand(Utf8Text.decode(written))) {
                if (name.indexOf(HOLE) >= 0 && hasLetter(name)) {
                    found.add(name);
                }
            }
        }
    }

    /** Returns where the outermost variant group around an index opens, or the index if there is none. */
    private int groupStart(int index) {
        int start = index;
        int closed = 0;
        for (int i = index - 1; i >= 0 && i > index - MAX_SPAN && !isQuote(i); i--) {
            char c = text.charAt(i);
            if (c == ')') {
                closed++;
            } else if (c == '(' && closed > 0) {
                closed--;
            } else if (c == '(' && Groups.opensAt(text, i)) {
                start = i;
            }
        }
        return start;
    }

    /** Reads one class or group, across the expressions and the plus signs in it. */
    private String read(int start) {
        StringBuilder name = new StringBuilder();
        if (followsHole(start)) {
            name.append(HOLE);
        }
        int limit = Math.min(text.length(), start + MAX_SPAN);
        int groups = 0;
        int i = start;
        while (i < limit) {
            int preprocessed = text.startsWith("__", i) && opensExpression(i + 2) ? 2 : 0;
            if (opensExpression(i + preprocessed)) {
                i = end(i + preprocessed + 2, limit, "") + 1 + preprocessed;
                addHole(name);
            } else if (isQuote(i) && at(skipSpaces(i + 1, 1)) == '+') {
                i = readOperands(skipSpaces(i + 1, 1), limit, name);
                if (!isQuote(i - 1) || at(skipSpaces(i - 2, -1)) != '+') {
                    break;
                }
            } else if (isClassChar(i) || Groups.opensAt(text, i) || (groups > 0 && !isQuote(i))) {
                groups += at(i) == '(' ? 1 : at(i) == ')' ? -1 : 0;
                name.append(at(i++));
            } else {
                break;
            }
        }
        return i >= start + MAX_SPAN ? "" : name.toString();
    }

    /** Adds a hole for the operands after a plus sign. Returns the index inside the next string, or after the sum. */
    private int readOperands(int plus, int limit, StringBuilder name) {
        int i = plus;
        while (i < limit && at(i) == '+') {
            int operand = skipSpaces(i + 1, 1);
            if (isQuote(operand)) {
                return operand + 1;
            }
            i = end(operand, limit, "+,;:?" + QUOTES);
            addHole(name);
        }
        return i;
    }

    /** Returns the index of the first of these characters outside brackets, or of the first bracket that closes more. */
    private int end(int from, int limit, String stops) {
        int depth = 0;
        for (int i = from; i < limit; i++) {
            char c = at(i);
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
            if (depth < 0 || (depth == 0 && stops.indexOf(c) >= 0)) {
                return i;
            }
        }
        return limit;
    }

    private boolean followsHole(int start) {
        boolean goesOn = at(start) == ':' || at(start) == '-';
        return at(start - 1) == '}' || (goesOn && isQuote(start - 1) && at(skipSpaces(start - 2, -1)) == '+');
    }

    private boolean isInOtherAttribute(int index) {
        int quote = index - 1;
        while (quote > index - MAX_SPAN && at(quote) != '"' && at(quote) != '\n') {
            quote--;
        }
        if (at(quote) != '"' || at(quote - 1) != '=') {
            return false;
        }
        int lastWord = quote - 1;
        while (lastWord > quote - MAX_SPAN && Character.isLetter(at(lastWord - 1))) {
            lastWord--;
        }
        return NEVER_CLASSES.contains(text.substring(lastWord, quote - 1));
    }

    private static void addHole(StringBuilder name) {
        if (name.isEmpty() || name.charAt(name.length() - 1) != HOLE) {
            name.append(HOLE);
        }
    }

    private static boolean hasLetter(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetter(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private int skipSpaces(int from, int step) {
        int i = from;
        while (Math.abs(i - from) < MAX_SPAN && Groups.isSpace(at(i))) {
            i += step;
        }
        return i;
    }

    private boolean opensExpression(int index) {
        return at(index + 1) == '{' && (at(index) == '$' || at(index) == '*');
    }

    private boolean isQuote(int index) {
        return QUOTES.indexOf(at(index)) >= 0;
    }

    private boolean isClassChar(int index) {
        return ClassText.isPlainChar(at(index));
    }

    private char at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }
}
