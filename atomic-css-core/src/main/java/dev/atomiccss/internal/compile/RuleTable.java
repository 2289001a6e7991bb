package dev.atomiccss.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.internal.scan.Braces;
import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.spi.Family;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of one preset: fixed names in a map, roots in a trie, and users' patterns in a list. */
public final class RuleTable implements Rules {
    private static final List<String> NO_SIDES = List.of("");

    private final List<Section> sections;
    private final Theme theme;
    private final Map<String, Fixed> fixed = new LinkedHashMap<>();
    private final List<FamilyRow> families = new ArrayList<>();
    private final Trie<FamilyRow.Root> roots = new Trie<>();
    private final List<PatternRow> patterns = new ArrayList<>();
    private final List<Map.Entry<Section.Slot, RuleDescription>> descriptions = new ArrayList<>();
    private Section section;
    private String prefix = "";
    private boolean additive;
    private boolean ignoresVariants;

    RuleTable(String preset, List<Section> sections, Theme theme) {
        this.sections = sections;
        this.theme = theme;
        this.section = new Section(preset);
        sections.add(section);
    }

    /** What a rule gave for a name. */
    record Hit(List<Resolver.OrderedStyle> styles, boolean finite) {
        static Hit of(List<Style> styles, Section.Slot slot, boolean finite) {
            if (styles.size() == 1) {
                return new Hit(List.of(new Resolver.OrderedStyle(styles.get(0), slot.order())), finite);
            }
            Resolver.OrderedStyle[] placed = new Resolver.OrderedStyle[styles.size()];
            for (int i = 0; i < placed.length; i++) {
                placed[i] = new Resolver.OrderedStyle(styles.get(i), slot.order());
            }
            return new Hit(List.of(placed), finite);
        }

        Hit after(Hit earlier) {
            return new Hit(
                    Stream.concat(earlier.styles.stream(), styles.stream()).toList(), finite && earlier.finite);
        }
    }

    private record Fixed(Rule rule, Section.Slot slot) {}

    private record PatternRow(Pattern pattern, Rule rule, List<String> completions, Section.Slot slot) {}

    record Filled(DeclarationPattern template, String value) implements Rule {
        @Override
        public List<Style> apply(Match match) {
            return List.of(Style.of(template.fill(value, NO_SIDES)));
        }
    }

    @Override
    public void prefix(String newPrefix) {
        prefix = newPrefix;
    }

    @Override
    public void addToEarlier() {
        additive = true;
    }

    @Override
    public void ignoreVariants() {
        ignoresVariants = true;
    }

    boolean ignoresVariants() {
        return ignoresVariants;
    }

    boolean isAdditive() {
        return additive;
    }

    @Override
    public void section(String name) {
        section = new Section(name);
        sections.add(section);
    }

    @Override
    public void section(String name, String after) {
        for (int i = sections.size() - 1; i >= 0; i--) {
            if (sections.get(i).name().equals(after)) {
                section = new Section(name);
                sections.add(i + 1, section);
                return;
            }
        }
        throw new IllegalArgumentException("There is no section \"" + after + "\" for \"" + name + "\" to follow");
    }

    @Override
    public void fixed(String name, String css) {
        DeclarationPattern template = new DeclarationPattern(css);
        describe(add(Braces.expand(name), "", new Filled(template, "")), name, "", template.css());
    }

    @Override
    public void fixed(String name, Rule rule) {
        describe(add(Braces.expand(name), "", rule), name, "", "");
    }

    @Override
    public void keywords(String root, String css, String words) {
        List<String> spellings = Braces.expand(root.isEmpty() ? "" : root + "-");
        DeclarationPattern template = new DeclarationPattern(css);
        ValueType values = ValueType.words(words);
        describe(section.nextSlot(), root.isEmpty() ? "…" : root + "-…", values.describe(), css);
        for (String word : values.samples(theme)) {
            add(spellings, word, new Filled(template, requireNonNull(values.resolve(word, theme))));
        }
    }

    @Override
    public Family family(String root, String css) {
        families.add(new FamilyRow(root, section.nextSlot(), css, null));
        return families.get(families.size() - 1);
    }

    @Override
    public Family family(String root, Rule rule) {
        families.add(new FamilyRow(root, section.nextSlot(), "", rule));
        return families.get(families.size() - 1);
    }

    @Override
    public void pattern(Pattern pattern, Rule rule, String... completions) {
        patterns.add(new PatternRow(pattern, rule, List.of(completions), section.nextSlot()));
    }

    /** Indexes the roots, once the preset has described its rows in full. */
    void seal() {
        for (FamilyRow family : families) {
            family.seal();
            for (FamilyRow.Root root : family.roots()) {
                roots.add(root.name(), root);
            }
        }
    }

    boolean isEmpty() {
        return fixed.isEmpty() && families.isEmpty() && patterns.isEmpty();
    }

    boolean hasFixed(String name) {
        return prefix.isEmpty() && fixed.containsKey(name);
    }

    /** Inside shortcuts the prefix is optional, so that a library's shortcuts work in any application. */
    @Nullable
    Hit match(String prefixed, String raw, boolean prefixOptional, Lookup lookup) {
        String name = withoutPrefix(prefixed, prefixOptional);
        if (name == null) {
            return null;
        }
        Fixed exact = fixed.get(name);
        List<Style> styles = exact == null ? List.of() : lookup.ask(exact.rule, new Match(raw, name, List.of(), theme));
        if (exact != null && !styles.isEmpty()) {
            return Hit.of(styles, exact.slot, true);
        }
        for (Trie.Node<FamilyRow.Root> node = roots.longest(name); node != null; node = node.shorter()) {
            for (int i = 0; i < node.values().size(); i++) {
                FamilyRow.Root root = node.values().get(i);
                styles = root.apply(name, raw, theme, lookup);
                if (!styles.isEmpty()) {
                    return Hit.of(styles, root.row().slot(), root.row().isFinite());
                }
            }
        }
        for (int i = 0; i < patterns.size(); i++) {
            PatternRow row = patterns.get(i);
            Match match = Match.of(row.pattern, name, raw, theme);
            styles = match == null ? List.of() : lookup.ask(row.rule, match);
            if (!styles.isEmpty()) {
                return Hit.of(styles, row.slot, row.rule.isFinite());
            }
        }
        return null;
    }

    /** A sign may stand before the prefix, as in {@code -tw-m-1}, and {@code [color:red]} needs no prefix. */
    private @Nullable String withoutPrefix(String name, boolean optional) {
        if (name.startsWith(prefix)) {
            return name.substring(prefix.length());
        } else if (name.startsWith("-") && name.startsWith(prefix, 1)) {
            return "-" + name.substring(prefix.length() + 1);
        }
        return optional || name.startsWith("[") ? name : null;
    }

    /** Passes on the names that this table can list and that may start with {@code typed}; not all give CSS. */
    public void names(String typed, boolean withFinite, Consumer<String> sink) {
        // What is typed may end inside the prefix, and then every name goes on from it.
        String rest =
                typed.startsWith(prefix) ? typed.substring(prefix.length()) : prefix.startsWith(typed) ? "" : null;
        if (rest != null) {
            namesFrom(rest, withFinite, sink);
        }
        for (PatternRow row : patterns) {
            row.completions.forEach(
                    template -> Patterns.expand(prefix + template, theme).forEach(sink));
        }
    }

    private void namesFrom(String start, boolean withFinite, Consumer<String> sink) {
        for (String name : fixed.keySet()) {
            if (name.startsWith(start)) {
                sink.accept(prefix.concat(name));
            }
        }
        for (FamilyRow family : families) {
            for (FamilyRow.Root root : family.roots()) {
                String name = root.name();
                boolean reached =
                        name.startsWith(start) || (start.startsWith("-", name.length()) && start.startsWith(name));
                if (reached && (withFinite || !family.isFinite())) {
                    String head = prefix.concat(name);
                    sink.accept(head);
                    for (String value : family.samples(theme)) {
                        if (!value.equals(Theme.DEFAULT)) {
                            sink.accept(head + "-" + value);
                        }
                    }
                }
            }
        }
    }

    void addStarts(ClassStarts starts) {
        if (!prefix.isEmpty()) {
            starts.addPrefix(prefix);
            starts.addPrefix("-" + prefix);
            starts.addPrefix("[");
            return;
        }
        for (String name : fixed.keySet()) {
            starts.addName(name);
        }
        for (FamilyRow family : families) {
            family.addStarts(starts, theme);
        }
        for (PatternRow row : patterns) {
            starts.addPattern(row.pattern);
        }
    }

    /** Passes on text that holds every word of this table's names, without forming the names. */
    void words(Consumer<String> sink) {
        sink.accept(prefix);
        fixed.keySet().forEach(sink);
        for (FamilyRow family : families) {
            family.roots().forEach(root -> sink.accept(root.name()));
            if (!family.isFinite()) {
                family.samples(theme).forEach(sink);
            }
        }
        patterns.forEach(row -> sink.accept(Patterns.literals(row.pattern)));
    }

    public void describe(Map<Integer, RuleDescription> byOrder) {
        descriptions.forEach(row -> byOrder.put(row.getKey().order(), row.getValue()));
        families.forEach(family -> byOrder.put(family.slot().order(), family.describe()));
    }

    private void describe(Section.Slot slot, String names, String values, String css) {
        descriptions.add(Map.entry(slot, new RuleDescription(section.name(), names, values, css)));
    }

    private Section.Slot add(List<String> heads, String tail, Rule rule) {
        Fixed row = new Fixed(rule, section.nextSlot());
        for (String head : heads) {
            fixed.put(head.concat(tail), row);
        }
        return row.slot;
    }
}
