package dev.atomiccss.internal.compile;

import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.spi.ClassOrder;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.VariantStack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes one class apart into variants and a utility or shortcut, and gives its styles. One instance a class. */
final class Resolver {
    private static final int MAX_STYLES = 1024;

    private final RuleRegistry registry;
    private final Lookup lookup;
    private final String raw;
    private final boolean prefixOptional;

    /** The shortcuts being expanded: a fixed one by its name, a dynamic one by itself. */
    private List<Object> expanding = List.of();

    private List<String> unknownMembers = List.of();
    private int members;
    private String variantText = "";
    private String utilityText = "";
    private boolean finite;
    private boolean arbitrary;

    Resolver(RuleRegistry registry, Lookup lookup, String raw, boolean prefixOptional) {
        this.lookup = lookup;
        this.prefixOptional = prefixOptional;
        this.registry = registry;
        this.raw = raw;
    }

    /**
     * A style, with where it prints.
     *
     * @param order the print order of the rule that made it
     * @param key what a {@link ClassOrder} says in place of that; empty if there is none
     * @param block its printed declarations, which most variants leave as they are
     */
    record OrderedStyle(Style style, int order, String key, String block) {
        OrderedStyle(Style style, int order) {
            this(style, order, "", CssRule.print(style.declarations()));
        }

        boolean sortsWith(OrderedStyle other) {
            int rank = other.style.order().variant();
            return order == other.order
                    && (rank < RuleRegistry.OWN_PLACE || rank == style.order().variant());
        }

        OrderedStyle with(Style changed) {
            return with(changed, key);
        }

        @SuppressWarnings("ReferenceEquality")
        OrderedStyle with(Style changed, String newKey) {
            boolean same = changed.declarations() == style.declarations();
            return new OrderedStyle(changed, order, newKey, same ? block : CssRule.print(changed.declarations()));
        }
    }

    /**
     * How a class was spelled, for {@link Classifier}.
     *
     * @param finite whether its rule takes only names from a list
     * @param arbitrary whether it, or a class that it stands for, has an arbitrary variant or property
     */
    record ParsedClass(String variants, String utility, boolean finite, boolean arbitrary) {}

    ParsedClass parsed() {
        return new ParsedClass(variantText, utilityText, finite, arbitrary);
    }

    boolean isShortcut() {
        return members > 0;
    }

    List<String> unknownMembers() {
        return unknownMembers;
    }

    /** Returns the styles of a class, or none. Throws {@link IllegalArgumentException} past a limit. */
    List<OrderedStyle> resolve(String name) {
        List<Variant> variants = new ArrayList<>(2);
        Variant trailing = registry.variants().trailing(name);
        String text = trailing == null ? name : name.substring(0, name.length() - 1);
        if (trailing != null) {
            variants.add(trailing);
        }
        String rest = text;
        while (true) {
            VariantTable.Hit hit = lookup.leadingVariant(rest);
            // A dash may as well belong to a utility: placeholder-red is no variant and colour.
            if (hit == null || hit.joint() == VariantTable.Joint.DASH || isNamed(rest)) {
                List<OrderedStyle> styles = utility(rest);
                if (hit == null && styles.isEmpty() && hasSignAfterPrefix(rest)) {
                    String prefix = registry.options().prefix();
                    String head = text.substring(0, text.length() - rest.length());
                    rest = "-" + prefix + rest.substring(prefix.length() + 1);
                    text = head + rest;
                    hit = lookup.leadingVariant(rest);
                }
                if (hit == null || !styles.isEmpty()) {
                    note(text.substring(0, text.length() - rest.length()), rest);
                    return place(name, variants, styles);
                }
            }
            if (hit.joint() == VariantTable.Joint.MARK && variants.contains(hit.variant())) {
                return List.of();
            } else if (variants.size() == Compiler.MAX_VARIANTS) {
                throw new IllegalArgumentException("it has more than " + Compiler.MAX_VARIANTS + " variants");
            }
            variants.add(hit.variant());
            rest = rest.substring(hit.end());
        }
    }

    /** The styles of one rule share a key and go through the variants together, and so do all those of a shortcut. */
    private List<OrderedStyle> place(String name, List<Variant> variants, List<OrderedStyle> styles) {
        ClassOrder order = registry.order();
        VariantStack stack = registry.variants().stack();
        if (order == null && stack == null) {
            return apply(variants, styles);
        } else if (styles.isEmpty()) {
            return styles;
        }
        List<OrderedStyle> placed = new ArrayList<>(styles.size());
        int next = 0;
        while (next < styles.size()) {
            OrderedStyle first = styles.get(next);
            int start = next++;
            while (next < styles.size() && (first.sortsWith(styles.get(next)) || !first.key.isEmpty())) {
                next++;
            }
            List<Style> run = next - start == 1 ? List.of(first.style) : withoutOrder(styles.subList(start, next));
            String key = order == null ? "" : order.key(name, variants, run);
            List<Style> stacked = stack == null || variants.isEmpty() ? run : stack.apply(variants, run);
            for (int i = 0; i < stacked.size(); i++) {
                placed.add(first.with(stacked.get(i), key));
            }
        }
        checkSize(placed.size());
        return stack == null ? apply(variants, placed) : placed;
    }

    private static List<Style> withoutOrder(List<OrderedStyle> ordered) {
        List<Style> styles = new ArrayList<>(ordered.size());
        for (OrderedStyle each : ordered) {
            styles.add(each.style);
        }
        return styles;
    }

    /** Where the sign is a variant it has to come first, so {@code tw--m-1} is read as {@code -tw-m-1}. */
    private boolean hasSignAfterPrefix(String name) {
        String prefix = registry.options().prefix();
        return !prefix.isEmpty() && name.startsWith(prefix) && name.startsWith("-", prefix.length());
    }

    private boolean isNamed(String name) {
        for (int i = 0; i < registry.tables().size(); i++) {
            if (registry.tables().get(i).hasFixed(name)) {
                return true;
            }
        }
        return registry.shortcuts().containsKey(name);
    }

    private void note(String variants, String utility) {
        String prefix = registry.options().prefix();
        arbitrary |= variants.indexOf('[') >= 0
                || utility.startsWith("[")
                || (utility.startsWith(prefix) && utility.startsWith("[", prefix.length()));
        if (expanding.isEmpty()) {
            variantText = variants;
            utilityText = utility;
        }
    }

    private List<OrderedStyle> utility(String name) {
        List<OrderedStyle> expanded = shortcut(name);
        if (expanded != null) {
            return expanded;
        }
        RuleTable.Hit hit = lookup.find(name, raw, prefixOptional || !expanding.isEmpty());
        if (hit == null) {
            return List.of();
        }
        finite |= hit.finite() && expanding.isEmpty();
        return hit.styles();
    }

    private @Nullable List<OrderedStyle> shortcut(String name) {
        String classes = registry.shortcuts().get(name);
        if (classes != null) {
            if (expanding.contains(name)) {
                String path = expanding.stream()
                        .filter(String.class::isInstance)
                        .map(Object::toString)
                        .collect(Collectors.joining(" -> "));
                throw new IllegalArgumentException("it is circular: " + path + " -> " + name);
            }
            return expand(name, classes);
        } else if (registry.dynamicShortcuts().isEmpty()) {
            return null;
        }
        for (RuleRegistry.DynamicShortcut dynamic : registry.dynamicShortcuts()) {
            // Not re-entered, so that bg-(\w+) can stand for bg-$1-500.
            Match match = expanding.contains(dynamic) ? null : Match.of(dynamic.pattern(), name, raw, registry.theme());
            classes = match == null ? null : dynamic.shortcut().expand(match);
            if (classes != null) {
                return expand(dynamic, classes);
            }
        }
        return null;
    }

    private List<OrderedStyle> expand(Object shortcut, String classes) {
        if (members == 0) {
            expanding = new ArrayList<>(expanding);
            unknownMembers = new ArrayList<>();
        }
        expanding.add(shortcut);
        List<OrderedStyle> styles = new ArrayList<>();
        for (String member : Groups.expand(classes)) {
            checkSize(++members);
            List<OrderedStyle> resolved = resolve(member);
            if (resolved.isEmpty() && expanding.size() == 1) {
                unknownMembers.add(member);
            }
            styles.addAll(resolved);
        }
        expanding.remove(expanding.size() - 1);
        styles.sort(Comparator.comparing(OrderedStyle::key));
        return styles;
    }

    private static List<OrderedStyle> apply(List<Variant> variants, List<OrderedStyle> styles) {
        List<OrderedStyle> current = styles;
        for (int i = variants.size() - 1; i >= 0; i--) {
            current = apply(variants.get(i), current);
        }
        return current;
    }

    static List<OrderedStyle> apply(Variant variant, List<OrderedStyle> styles) {
        List<OrderedStyle> changed = new ArrayList<>(styles.size());
        for (int i = 0; i < styles.size(); i++) {
            OrderedStyle placed = styles.get(i);
            List<Style> results = variant.apply(placed.style);
            for (int j = 0; j < results.size(); j++) {
                changed.add(placed.with(results.get(j)));
            }
        }
        checkSize(changed.size());
        return changed;
    }

    private static void checkSize(int size) {
        if (size > MAX_STYLES) {
            throw new IllegalArgumentException("it gives more than " + MAX_STYLES + " rules");
        }
    }
}
