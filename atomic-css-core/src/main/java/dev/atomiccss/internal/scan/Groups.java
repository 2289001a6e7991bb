package dev.atomiccss.internal.scan;

import dev.atomiccss.internal.syntax.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Splits a list of classes at white space and writes out its variant groups, such as {@code hover:(a b)}. */
public final class Groups {
    /** How deeply groups may nest. */
    public static final int MAX_DEPTH = 8;

    /** How long a group may be, with its prefix. */
    public static final int MAX_LENGTH = 4096;

    /** How many classes a group may stand for. */
    private static final int MAX_CLASSES = 256;

    private Groups() {}

    /** Returns the classes of a list. A group that stays open or passes a limit is left as it is written. */
    public static List<String> expand(String classes) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < classes.length(); ) {
            int end = wordEnd(classes, i, classes.length());
            int groupEnd = end == i ? -1 : expandGroup(classes, i, end, names);
            if (groupEnd < 0 && end > i) {
                names.add(classes.substring(i, end));
            }
            i = Math.max(end + 1, groupEnd);
        }
        return names;
    }

    /** A class or a whole group, with where it stands in its list. */
    public record Item(int start, int end, List<Member> members) {}

    /** A class, with what its groups put before it and where its own part stands. */
    public record Member(String name, String prefix, int start, int end) {}

    /** Splits a list as {@link #expand} does, and keeps the places. */
    public static List<Item> items(String classes) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < classes.length(); ) {
            int end = wordEnd(classes, i, classes.length());
            List<Member> members = new ArrayList<>();
            int groupEnd = end == i ? -1 : readGroup(classes, i, end, members);
            if (groupEnd > 0) {
                end = wordEnd(classes, groupEnd, classes.length());
                items.add(new Item(i, end, members));
            } else if (end > i) {
                items.add(new Item(i, end, List.of(new Member(classes.substring(i, end), "", i, end))));
            }
            i = end + 1;
        }
        return items;
    }

    /** Writes out the groups whose classes are wanted, and leaves every other character as it is. */
    public static String expandIf(String classes, Predicate<List<String>> wanted) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < classes.length(); ) {
            List<String> members = new ArrayList<>();
            int end = Math.max(i + 1, wordEnd(classes, i, classes.length()));
            int groupEnd = expandGroup(classes, i, end, members);
            int next = groupEnd > 0 ? groupEnd : end;
            boolean expands = groupEnd > 0 && wanted.test(members);
            out.append(expands ? String.join(" ", members) : classes.substring(i, next));
            if (expands && next < classes.length() && !isSpace(classes.charAt(next))) {
                out.append(' ');
            }
            i = next;
        }
        return out.toString();
    }

    /**
     * If the word from {@code start} to {@code wordEnd} opens a group, adds the group's classes and returns the index
     * after it. Otherwise adds nothing and returns -1.
     */
    static int expandGroup(String text, int start, int wordEnd, List<String> names) {
        List<Member> members = new ArrayList<>();
        int end = readGroup(text, start, wordEnd, members);
        for (int i = 0; end > 0 && i < members.size(); i++) {
            names.add(members.get(i).name());
        }
        return end;
    }

    private static int readGroup(String text, int start, int wordEnd, List<Member> members) {
        int open = opening(text, start, wordEnd);
        int limit = Math.min(text.length(), start + MAX_LENGTH);
        return open < 0 ? -1 : members(text, open + 1, limit, text.substring(start, open), 1, members);
    }

    /** Tells whether a group opens at this index; {@code bg-(--x)} and {@code bg-(color:--x)} are values. */
    static boolean opensAt(String text, int index) {
        if (index == 0
                || text.charAt(index) != '('
                || (text.charAt(index - 1) != ':' && text.charAt(index - 1) != '-')) {
            return false;
        }
        int hintEnd = index + 1;
        while (hintEnd < text.length() && Escapes.isNameChar(text.charAt(hintEnd))) {
            hintEnd++;
        }
        return !text.startsWith("--", index + 1) && !text.startsWith(":--", hintEnd);
    }

    private static int members(String text, int from, int limit, String prefix, int depth, List<Member> names) {
        int i = from;
        while (i >= 0 && i < limit && depth <= MAX_DEPTH && names.size() <= MAX_CLASSES) {
            char c = text.charAt(i);
            if (c == ')') {
                return i + 1;
            } else if (isSpace(c)) {
                i++;
                continue;
            }
            int end = memberEnd(text, i, limit);
            if (end < limit && opensAt(text, end)) {
                i = members(text, end + 1, limit, join(prefix, text.substring(i, end)), depth + 1, names);
            } else {
                names.add(new Member(join(prefix, text.substring(i, end)), prefix, i, end));
                i = end;
            }
        }
        return -1;
    }

    /** {@code ~} stands for the prefix itself; a sign moves in front of a utility's root: {@code m-(-2)}. */
    private static String join(String prefix, String member) {
        if (member.equals("~") && prefix.length() > 1) {
            return prefix.substring(0, prefix.length() - 1);
        }
        boolean signed = prefix.endsWith("-") && (member.startsWith("-") || member.startsWith("!"));
        int root = prefix.lastIndexOf(':') + 1;
        return signed
                ? prefix.substring(0, root) + member.charAt(0) + prefix.substring(root) + member.substring(1)
                : prefix + member;
    }

    private static int memberEnd(String text, int start, int limit) {
        int depth = 0;
        for (int i = start; i < limit; i++) {
            char c = text.charAt(i);
            if (isSpace(c) || (depth == 0 && (c == ')' || (i > start && opensAt(text, i))))) {
                return i;
            }
            depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
        }
        return limit;
    }

    private static int opening(String text, int start, int wordEnd) {
        int end = memberEnd(text, start, wordEnd);
        return end < wordEnd && opensAt(text, end) ? end : -1;
    }

    private static int wordEnd(String text, int start, int limit) {
        int end = start;
        while (end < limit && !isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** White space as HTML defines it. */
    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }
}
