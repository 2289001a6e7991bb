package dev.atomiccss.internal.compile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.scan.Braces;
import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.spi.Blocker;
import dev.atomiccss.spi.Candidate;
import dev.atomiccss.spi.ClassOrder;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Extractor;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Options;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.SheetLayout;
import dev.atomiccss.spi.Shortcut;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Theme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Everything that the presets registered. Filled by the constructor and only read afterwards. */
public final class RuleRegistry implements Registry {
    /** Under a {@link ClassOrder}, a style that is ranked this high or higher gets a key apart from the rest of its class. */
    public static final int OWN_PLACE = 100_000;

    private static final Extractor STANDARD_EXTRACTOR = Extractor.standard();

    private final EngineSettings settings;
    private final List<Preset> presets;
    private final VariantTable variants;

    /** The last preset's table first, because it wins. */
    private final List<RuleTable> tables = new ArrayList<>();

    private final Map<String, String> shortcuts = new LinkedHashMap<>();
    private final Deque<DynamicShortcut> dynamicShortcuts = new ArrayDeque<>();
    private final Map<String, List<String>> preflights = new HashMap<>();
    private final Map<String, Integer> layers = new HashMap<>(Map.of(
            Layers.RESET, -200, Layers.PREFLIGHTS, -100, Layers.STYLES, -20, Layers.SHORTCUTS, -10, Layers.DEFAULT, 0));
    private final Set<String> safelist = new LinkedHashSet<>();
    private final List<Blocker> blockers = new ArrayList<>();
    private final List<Extractor> extractors = new ArrayList<>(List.of(STANDARD_EXTRACTOR));
    private final List<UnaryOperator<Candidate>> beforeMatching = new ArrayList<>();
    private final List<Variant> afterGeneration = new ArrayList<>();

    private final List<Consumer<UnaryOperator<List<CssNode>>>> readySteps = new ArrayList<>();
    private final Set<String> layoutGlobals = new LinkedHashSet<>();
    private final Theme theme;
    private final Options options;
    private @Nullable Predicate<Style> unimportant;
    private @Nullable ClassOrder order;
    private @Nullable SheetLayout layout;
    private @Nullable Supplier<List<CssNode>> layoutTree;
    private @Nullable RuleTable table;
    private boolean rewritesAnyCandidate;

    /** A shortcut for every name that a pattern matches. */
    public record DynamicShortcut(Pattern pattern, Shortcut shortcut) {}

    public RuleRegistry(EngineSettings settings) {
        this.settings = settings;
        this.presets = PresetOrder.of(settings.presets());
        this.variants = new VariantTable(settings.separators());
        Theme merged = Theme.EMPTY;
        DarkMode preferred = DarkMode.CLASS;
        for (Preset preset : presets) {
            merged = merged.merge(preset.theme());
            preferred = requireNonNullElse(preset.darkMode(), preferred);
        }
        this.theme = merged;
        this.options = new Options(settings.prefix(), requireNonNullElse(settings.darkMode(), preferred));
        List<Section> sections = new ArrayList<>();
        for (Preset preset : presets) {
            RuleTable own = new RuleTable(preset.name(), sections, theme);
            table = own;
            preset.configure(this);
            own.seal();
            if (!own.isEmpty()) {
                tables.add(0, own);
            }
        }
        table = null;
        for (int i = 0; i < sections.size(); i++) {
            sections.get(i).rank(i);
        }
    }

    @Override
    public boolean uses(String preset) {
        return presets.stream().anyMatch(each -> each.name().equals(preset));
    }

    public EngineSettings settings() {
        return settings;
    }

    public List<Preset> presets() {
        return presets;
    }

    public List<RuleTable> tables() {
        return tables;
    }

    public Map<String, String> shortcuts() {
        return shortcuts;
    }

    public Deque<DynamicShortcut> dynamicShortcuts() {
        return dynamicShortcuts;
    }

    public Map<String, List<String>> preflights() {
        return preflights;
    }

    public Map<String, Integer> layers() {
        return layers;
    }

    public Set<String> safelisted() {
        return safelist;
    }

    public List<Blocker> blockers() {
        return blockers;
    }

    public boolean hasOwnExtractors() {
        return !extractors.equals(List.of(STANDARD_EXTRACTOR));
    }

    public List<Extractor> extractors() {
        return extractors;
    }

    public List<UnaryOperator<Candidate>> candidateHooks() {
        return beforeMatching;
    }

    public List<Variant> styleHooks() {
        return afterGeneration;
    }

    @Override
    public Theme theme() {
        return theme;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public Rules rules() {
        return requireNonNull(table, "A registry is valid only while its preset is being configured");
    }

    @Override
    public VariantTable variants() {
        return variants;
    }

    @Override
    public void shortcut(String name, String classes) {
        shortcuts.put(name, classes);
    }

    @Override
    public void shortcut(Pattern pattern, Shortcut shortcut) {
        dynamicShortcuts.addFirst(new DynamicShortcut(pattern, shortcut));
    }

    @Override
    public void preflight(String layer, String css) {
        preflights.putIfAbsent(layer, new ArrayList<>());
        preflights.get(layer).add(css.strip());
    }

    @Override
    public void layer(String name, int order) {
        layers.put(name, order);
    }

    @Override
    public void safelist(String classes) {
        for (String pattern : ClassText.split(classes.replaceAll("\\s", " "), ' ')) {
            Braces.expand(pattern).forEach(name -> safelist.addAll(Groups.expand(name)));
            Input.require("safelist", safelist.size(), Limit.SAFELIST);
        }
    }

    @Override
    public void block(Blocker blocker) {
        blockers.add(blocker);
    }

    @Override
    public void extractor(Extractor extractor) {
        extractors.add(extractor);
    }

    @Override
    public void clearExtractors() {
        extractors.clear();
    }

    @Override
    public void beforeMatching(UnaryOperator<Candidate> hook) {
        beforeMatching.add(hook);
        rewritesAnyCandidate = true;
    }

    @Override
    public void beforeMatchingParentheses(UnaryOperator<Candidate> hook) {
        beforeMatching.add(candidate -> candidate.name().indexOf('(') < 0 ? candidate : hook.apply(candidate));
    }

    /** Works out what admits every class that gives CSS. */
    public ClassStarts classStarts() {
        if (rewritesAnyCandidate) {
            return ClassStarts.any();
        }
        ClassStarts starts = new ClassStarts();
        variants.addStarts(starts);
        for (RuleTable each : tables) {
            each.addStarts(starts);
        }
        for (String shortcut : shortcuts.keySet()) {
            starts.addName(shortcut);
        }
        for (DynamicShortcut shortcut : dynamicShortcuts) {
            starts.addPattern(shortcut.pattern());
        }
        return starts;
    }

    @Override
    public void afterGeneration(Variant hook) {
        Predicate<Style> exempt = unimportant;
        afterGeneration.add(
                exempt != null && hook instanceof ImportantSetting
                        ? new ImportantSetting(style -> exempt.test(style) ? List.of(style) : hook.apply(style))
                        : hook);
    }

    @Override
    public void exemptFromImportant(Predicate<Style> exempt) {
        unimportant = exempt;
    }

    @Override
    public void order(ClassOrder newOrder) {
        order = newOrder;
    }

    public @Nullable ClassOrder order() {
        return order;
    }

    @Override
    public void layout(SheetLayout newLayout) {
        layout = newLayout;
    }

    public @Nullable SheetLayout layout() {
        return layout;
    }

    /** Replaces the layout's stylesheet by a tree, which is asked for once every preset has been configured. */
    public void layoutTree(Supplier<List<CssNode>> tree) {
        layoutTree = tree;
    }

    /** Adds top-level CSS that the layout's tree needs. It is printed once, together with that of the rules. */
    public void layoutGlobals(Set<String> globals) {
        layoutGlobals.addAll(globals);
    }

    public Set<String> layoutGlobals() {
        return layoutGlobals;
    }

    public List<CssNode> layoutTree() {
        return layoutTree != null
                ? layoutTree.get()
                : CssTree.parse(requireNonNull(layout).css(), "layout").nodes();
    }

    /** Adds a step for when every preset has been configured. It is given what writes out a stylesheet's directives. */
    public void whenReady(Consumer<UnaryOperator<List<CssNode>>> step) {
        readySteps.add(step);
    }

    public void ready(UnaryOperator<List<CssNode>> directives) {
        readySteps.forEach(step -> step.accept(directives));
    }
}
