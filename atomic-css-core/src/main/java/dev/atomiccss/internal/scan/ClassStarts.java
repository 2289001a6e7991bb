package dev.atomiccss.internal.scan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from its head, and the character after that, that a word is no class of an engine. A head is the first character
 * with the small letters after it. Most words of real templates are no class, and this drops them before they are strings.
 * It may let any word pass, but never drops one that starts as it was told. It is filled by one thread, and only read
 * afterwards.
 */
public final class ClassStarts {
    private static final int LAST_ASCII = 127;
    private static final int MASK = (1 << 15) - 1;
    private static final byte WHOLE_HEAD = 1;
    private static final byte START_OF_HEAD = 2;
    private static final byte HEAD_AND_NEXT = 4;

    /** A pattern with no choice in it, whose first character stands for itself and cannot be left out. */
    private static final Pattern LITERAL_START = Pattern.compile("([\\w@-]|\\\\\\[)(?![?*{\\\\])[^|]*");

    private final byte[] byHash = new byte[MASK + 1];
    private final List<Pattern> patterns = new ArrayList<>();
    private final boolean[] isMark = new boolean[LAST_ASCII + 1];
    private boolean admitsAll;
    private boolean admitsBeyondAscii;

    /** Returns starts that let every word pass. */
    public static ClassStarts any() {
        ClassStarts starts = new ClassStarts();
        starts.admitsAll = true;
        return starts;
    }

    /** Lets a name pass, alone or with anything after it but a small letter. */
    public void addName(String name) {
        add(name, WHOLE_HEAD);
    }

    /** Does the same, also for the name with each of some tails after it. */
    public void addName(String name, Collection<String> tails) {
        addName(name);
        if (!tails.isEmpty() && !name.isEmpty() && headEnd(name, 1) == name.length()) {
            int start = hash(name.charAt(0), name, 1);
            for (String tail : tails) {
                byHash[hash(start, tail, 0) & MASK] |= WHOLE_HEAD;
            }
        }
    }

    /** Lets a character stand before any word that passes. */
    public void addMark(char mark) {
        if (mark <= LAST_ASCII) {
            isMark[mark] = true;
        } else {
            addPrefix(String.valueOf(mark));
        }
    }

    /** Lets every word pass that starts with a text; with an empty one, every word. */
    public void addPrefix(String prefix) {
        add(prefix, START_OF_HEAD);
    }

    /** Lets every word pass whose first character could start a match. */
    public void addPattern(Pattern pattern) {
        Matcher literal = LITERAL_START.matcher(pattern.pattern());
        if (pattern.flags() == 0 && literal.matches()) {
            addPrefix(literal.group(1).substring(literal.group(1).length() - 1));
            return;
        }
        patterns.add(pattern);
        admitsBeyondAscii = true;
        for (char first = '!'; first < LAST_ASCII; first++) {
            if (couldStart(pattern, String.valueOf(first))) {
                addPrefix(String.valueOf(first));
            }
        }
    }

    /** Tells whether a word may be a class. */
    public boolean admits(String word) {
        // A hook may rewrite a word that has a parenthesis.
        if (admitsAll || word.indexOf('(') >= 0) {
            return true;
        }
        for (int start = 0; start < word.length(); start++) {
            char first = word.charAt(start);
            int hash = first;
            int seen = byHash[hash & MASK];
            int i = start + 1;
            for (; i < word.length() && isSmallLetter(word.charAt(i)); i++) {
                hash = hash * 31 + word.charAt(i);
                seen |= byHash[hash & MASK];
            }
            int next = i < word.length() ? word.charAt(i) : 0;
            if (admits(seen, hash, next) || (first > LAST_ASCII && startsPattern(word.substring(start)))) {
                return true;
            } else if (first > LAST_ASCII || !isMark[first]) {
                break;
            }
        }
        return false;
    }

    /** Does the same for a word in ASCII that is not empty and has no parenthesis. */
    boolean admits(byte[] text, int start, int end) {
        int first = start;
        boolean admitted = admitsAll || admitsHead(text, first, end);
        while (!admitted && first + 1 < end && isMark[text[first]]) {
            admitted = admitsHead(text, ++first, end);
        }
        return admitted;
    }

    /** Tells whether a word that passes could start anywhere in some UTF-8, at a place where the scanner may start one. */
    boolean admitsAnyPart(byte[] text, int start, int end) {
        boolean admitted = admitsAll;
        boolean inBrackets = false;
        for (int i = start; i < end && !admitted; i++) {
            byte b = text[i];
            inBrackets |= b == '[';
            boolean inWord = i > start && isSmallLetter(b) && (isSmallLetter(text[i - 1]) || text[i - 1] == '/');
            admitted = b < 0 ? admitsBeyondAscii : (b == '(' && inBrackets) || (!inWord && admitsHead(text, i, end));
        }
        return admitted;
    }

    private boolean admitsHead(byte[] text, int start, int end) {
        int hash = text[start];
        int seen = byHash[hash];
        int i = start + 1;
        for (; i < end && isSmallLetter(text[i]); i++) {
            hash = hash * 31 + text[i];
            seen |= byHash[hash & MASK];
        }
        return admits(seen, hash, i < end ? text[i] : 0);
    }

    /** Tells whether a character would make a word's head longer. */
    public static boolean isSmallLetter(int c) {
        return c >= 'a' && c <= 'z';
    }

    private boolean admits(int seen, int hash, int next) {
        return ((seen & START_OF_HEAD)
                        | (byHash[hash & MASK] & WHOLE_HEAD)
                        | (byHash[(hash * 31 + next) & MASK] & HEAD_AND_NEXT))
                != 0;
    }

    private void add(String text, byte kind) {
        if (text.isEmpty()) {
            admitsAll = true;
            return;
        }
        admitsBeyondAscii |= text.charAt(0) > LAST_ASCII;
        int hash = hash(text.charAt(0), text, 1);
        int end = headEnd(text, 1);
        if (end < text.length() && text.charAt(end) <= LAST_ASCII) {
            byHash[(hash * 31 + text.charAt(end)) & MASK] |= HEAD_AND_NEXT;
        } else {
            byHash[hash & MASK] |= end < text.length() ? WHOLE_HEAD : kind;
        }
    }

    /** Goes on with a hash over the small letters from an index. */
    private static int hash(int before, String text, int from) {
        int hash = before;
        for (int i = from, end = headEnd(text, from); i < end; i++) {
            hash = hash * 31 + text.charAt(i);
        }
        return hash;
    }

    private static int headEnd(String text, int from) {
        int end = from;
        while (end < text.length() && isSmallLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private boolean startsPattern(String word) {
        for (Pattern pattern : patterns) {
            if (couldStart(pattern, word)) {
                return true;
            }
        }
        return false;
    }

    /** A matcher that reads to the end of a text could match a longer one. */
    private static boolean couldStart(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text.substring(0, Character.charCount(text.codePointAt(0))));
        return matcher.matches() || matcher.hitEnd();
    }
}
