package dev.atomiccss.internal.compile;

import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.VariantStack;
import dev.atomiccss.spi.Variants;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variants of all presets, and how one is cut from the front of a class. */
public final class VariantTable implements Variants {
    /** A name such as {@code group-not-placeholder-shown} has few dashes; trying all would be quadratic. */
    private static final int MAX_DASHES = 8;

    private List<String> separators;
    private boolean colonOnly;
    private boolean endsAtColon;
    private boolean nameHasColon;
    private final Trie<Entry> entries = new Trie<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final List<String> roots = new ArrayList<>();
    private final Marks leadingMarks = new Marks();
    private final Marks trailingMarks = new Marks();
    private final IdentityHashMap<Variant, Integer> positions = new IdentityHashMap<>();
    private @Nullable VariantStack stack;

    VariantTable(List<String> separators) {
        this.separators = separators;
        this.endsAtColon = separators.equals(List.of(":", "-"));
    }

    /** A variant at the front of a class, and where the rest starts. */
    public record Hit(Variant variant, int end, Joint joint) {}

    /** What joins a variant to the rest. */
    public enum Joint {
        SEPARATOR,
        DASH,
        MARK
    }

    /** The variants that are one character. There are few, and every class is searched for them. */
    private static final class Marks {
        private final List<Variant> variants = new ArrayList<>();
        private String characters = "";

        void put(char mark, Variant variant) {
            characters = mark + characters;
            variants.add(0, variant);
        }

        @Nullable
        Variant get(char mark) {
            int index = characters.indexOf(mark);
            return index < 0 ? null : variants.get(index);
        }
    }

    /** A fixed variant, or a family's resolver. */
    private record Entry(
            @Nullable Variant variant,
            boolean strict,
            @Nullable Function<String, @Nullable Variant> resolver) {}

    public static List<Style> apply(Variant variant, List<Style> styles) {
        if (styles.size() == 1) {
            return variant.apply(styles.get(0));
        }
        List<Style> changed = new ArrayList<>();
        for (Style style : styles) {
            changed.addAll(variant.apply(style));
        }
        return changed;
    }

    @Override
    public void add(String name, Variant variant) {
        addEntry(name, new Entry(variant, false, null));
        positions.putIfAbsent(variant, positions.size());
        names.add(name);
    }

    @Override
    public void addStrict(String name, Variant variant) {
        addEntry(name, new Entry(variant, true, null));
        positions.putIfAbsent(variant, positions.size());
        names.add(name);
    }

    @Override
    public void family(String root, Collection<String> samples, Function<String, @Nullable Variant> resolver) {
        addEntry(root, new Entry(null, false, resolver));
        roots.add(root);
        for (String sample : samples) {
            names.add(root.concat(sample));
        }
    }

    private void addEntry(String name, Entry entry) {
        entries.add(name, entry);
        nameHasColon |= name.indexOf(':') >= 0;
    }

    @Override
    public void requireSeparator() {
        List<String> others =
                separators.stream().filter(each -> !each.equals("-")).toList();
        separators = others.isEmpty() ? List.of(":") : others;
        colonOnly = separators.equals(List.of(":"));
        endsAtColon = colonOnly;
    }

    @Override
    public void stack(VariantStack newStack) {
        stack = newStack;
    }

    @Nullable
    VariantStack stack() {
        return stack;
    }

    @Override
    public int position(Variant variant) {
        return positions.getOrDefault(variant, -1);
    }

    @Override
    public void leadingMark(char mark, Variant variant) {
        leadingMarks.put(mark, variant);
    }

    @Override
    public void trailingMark(char mark, Variant variant) {
        trailingMarks.put(mark, variant);
    }

    @Override
    public @Nullable Variant find(String name) {
        String text = name + separator();
        Hit hit = leading(text);
        return hit != null && hit.end == text.length() ? hit.variant : null;
    }

    public Set<String> names() {
        return names;
    }

    void addStarts(ClassStarts starts) {
        for (String name : names) {
            starts.addName(name);
        }
        for (String root : roots) {
            starts.addPrefix(root);
        }
        for (char mark : leadingMarks.characters.toCharArray()) {
            starts.addMark(mark);
        }
        // A small letter after a name hides where that name ends.
        List<String> afterName = new ArrayList<>(separators);
        for (char mark : trailingMarks.characters.toCharArray()) {
            afterName.add(String.valueOf(mark));
        }
        for (String text : afterName) {
            if (ClassStarts.isSmallLetter(text.charAt(0))) {
                starts.addPrefix("");
            }
        }
    }

    public String separator() {
        return separators.get(0);
    }

    @Nullable
    Variant trailing(String text) {
        return text.isEmpty() ? null : trailingMarks.get(text.charAt(text.length() - 1));
    }

    @Nullable
    public Hit leading(String text) {
        return colonOnly && text.indexOf(':') < 0 ? mark(text) : named(text);
    }

    /** Returns what decides the first variant of a class, if that is plain to see; otherwise null. */
    @Nullable
    String plainHead(String text) {
        for (int i = 0; endsAtColon && !nameHasColon && i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':' || c == '[') {
                return c == ':' ? text.substring(0, i + 1) : null;
            }
        }
        return null;
    }

    private @Nullable Hit named(String text) {
        for (Trie.Node<Entry> node = entries.longest(text); node != null; node = node.shorter()) {
            for (int i = node.values().size() - 1; i >= 0; i--) {
                Hit hit = match(node.values().get(i), text, node.length());
                if (hit != null) {
                    return hit;
                }
            }
        }
        return mark(text);
    }

    private @Nullable Hit mark(String text) {
        Variant mark = text.isEmpty() ? null : leadingMarks.get(text.charAt(0));
        return mark == null ? null : new Hit(mark, 1, Joint.MARK);
    }

    private @Nullable Hit match(Entry entry, String text, int rootEnd) {
        if (entry.resolver == null) {
            Hit hit = joined(entry.variant, text, rootEnd);
            return hit != null && entry.strict && hit.joint == Joint.DASH ? null : hit;
        }
        int[] ends = new int[MAX_DASHES + 1];
        for (int i = argumentEnds(text, rootEnd, ends) - 1; i >= 0; i--) {
            Hit hit = joined(entry.resolver.apply(text.substring(rootEnd, ends[i])), text, ends[i]);
            if (hit != null) {
                return hit;
            }
        }
        return null;
    }

    /** Lists where a family's argument may end: at dashes outside brackets, and at the first other separator. */
    private int argumentEnds(String text, int rootEnd, int[] ends) {
        int count = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            String separator = depth == 0 && i > rootEnd ? separatorAt(text, i) : null;
            if (separator != null && !separator.equals("-")) {
                ends[count] = i;
                return count + 1;
            } else if (separator != null && count < MAX_DASHES) {
                ends[count++] = i;
            }
        }
        return count;
    }

    private @Nullable Hit joined(@Nullable Variant variant, String text, int end) {
        String separator = separatorAt(text, end);
        return variant == null || separator == null
                ? null
                : new Hit(variant, end + separator.length(), separator.equals("-") ? Joint.DASH : Joint.SEPARATOR);
    }

    private @Nullable String separatorAt(String text, int index) {
        for (int i = 0; i < separators.size(); i++) {
            if (text.startsWith(separators.get(i), index)) {
                return separators.get(i);
            }
        }
        return null;
    }
}
