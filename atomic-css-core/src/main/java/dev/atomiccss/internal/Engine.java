package dev.atomiccss.internal;

import dev.atomiccss.internal.assist.Advice;
import dev.atomiccss.internal.assist.Completions;
import dev.atomiccss.internal.assist.Merger;
import dev.atomiccss.internal.assist.Typos;
import dev.atomiccss.internal.compile.Classifier;
import dev.atomiccss.internal.compile.Compiled;
import dev.atomiccss.internal.compile.Compiler;
import dev.atomiccss.internal.compile.EngineSettings;
import dev.atomiccss.internal.compile.PatternShortcut;
import dev.atomiccss.internal.compile.RuleDescription;
import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.internal.scan.MagicComments;
import dev.atomiccss.internal.sheet.Layout;
import dev.atomiccss.internal.sheet.Sheet;
import dev.atomiccss.internal.sheet.SheetPrinter;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.Directives;
import dev.atomiccss.internal.support.Log;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.internal.syntax.SyntaxException;
import dev.atomiccss.spi.ClassKind;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Extractor;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.SheetLayout;
import dev.atomiccss.theme.Theme;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The working parts behind {@code AtomicCss}. It keeps no results, so it has no cache to bound. */
public final class Engine {
    private static final int MAX_SAFELIST_WARNINGS = 20;

    private final AtomicBoolean safelistChecked = new AtomicBoolean();
    private final RuleRegistry registry;
    private final Compiler compiler;
    private final @Nullable Layout layout;
    private volatile @Nullable Classifier classifier;
    private volatile @Nullable ClassStarts starts;
    private volatile @Nullable Typos typos;

    /** Applies the presets and checks their shortcuts. */
    public Engine(EngineSettings settings) {
        this.registry = new RuleRegistry(settings);
        this.compiler = new Compiler(registry);
        registry.ready(nodes -> transform(nodes, Log::warn));
        SheetLayout around = registry.layout();
        this.layout = around == null ? null : new Layout(around, registry.layoutTree());
        for (String shortcut : registry.shortcuts().keySet()) {
            checkShortcut(shortcut);
        }
        for (RuleRegistry.DynamicShortcut dynamic : registry.dynamicShortcuts()) {
            if (dynamic.shortcut() instanceof PatternShortcut template) {
                template.constantClasses().stream()
                        .filter(name -> compiler.compileApplied(name).rules().isEmpty())
                        .forEach(name -> warnOfTypo(name, "the shortcut " + dynamic.pattern()));
            }
        }
    }

    /** Returns what tells from its start that a word is no class. */
    public ClassStarts classStarts() {
        ClassStarts known = starts;
        if (known == null) {
            known = registry.classStarts();
            starts = known;
        }
        return known;
    }

    /** Tells whether anything but the standard extractor finds the candidates. */
    public boolean hasOwnExtractors() {
        return registry.hasOwnExtractors();
    }

    /** Returns how often each candidate occurs in a file. */
    public Map<String, Integer> count(String file, String text) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        extract(file, text, name -> counts.merge(name, 1, Integer::sum));
        return counts;
    }

    /** Passes each occurrence of a candidate to the sink. The name is empty for a text that is from no file. */
    public void extract(String file, String text, Consumer<String> sink) {
        String scanned = MagicComments.apply(text);
        for (Extractor extractor : registry.extractors()) {
            extractor.extract(file, scanned, sink);
        }
    }

    /** Compiles one class; never throws. */
    public Compiled compile(String name) {
        return compiler.compile(name);
    }

    /** Compiles a class of {@code @apply}, where the prefix is optional; never throws. */
    public Compiled compileApplied(String name) {
        return compiler.compileApplied(name);
    }

    /** Returns the sheet with no class but, if asked for, the safelist's. */
    public Sheet emptySheet(boolean safelist) {
        Sheet empty = Sheet.empty(compiler);
        if (!safelist || registry.safelisted().isEmpty()) {
            return empty;
        }
        Sheet sheet = empty.plus(registry.safelisted());
        if (!safelistChecked.getAndSet(true)) {
            registry.safelisted().stream()
                    .filter(name -> !sheet.classes().contains(name))
                    .limit(MAX_SAFELIST_WARNINGS)
                    .forEach(name -> warnOfTypo(name, "the safelist"));
        }
        return sheet;
    }

    private void warnOfTypo(String name, String place) {
        // Production comes here too, so other presets are loaded only for a warning that is certain.
        if (isNearMiss(name)) {
            advice(name).ifPresent(advice -> Log.warn(name + " in " + place + " gives no CSS; " + advice.clause()));
        }
    }

    /** Returns a printer of the preflights of some layers; the scope and the included CSS may be empty. */
    public SheetPrinter printer(Predicate<String> preflights, boolean minify, String scope, String included) {
        return new SheetPrinter(registry, layout, preflights, minify, scope, included);
    }

    /** Returns what a class can add to a sheet besides its own CSS: the theme's variables and keyframes, as text. */
    public String onDemandText() {
        return layout == null ? "" : layout.onDemandText();
    }

    /** Returns the kind of a class that gives CSS. */
    public ClassKind kindOf(Compiled compiled) {
        Classifier known = classifier;
        if (known == null) {
            known = new Classifier(registry);
            classifier = known;
        }
        return known.kindOf(compiled);
    }

    /** Returns the completions of a prefix, the likely ones first. */
    public List<String> suggest(String prefix) {
        return Completions.listedOnDemand(registry, compiler).of(prefix).toList();
    }

    /** Returns the names that the tables and shortcuts list for the start of a utility. Not all of them give CSS. */
    public Set<String> listed(String start) {
        Set<String> names = new LinkedHashSet<>(registry.shortcuts().keySet());
        registry.tables().forEach(table -> table.names(start, true, names::add));
        names.removeIf(name -> !name.startsWith(start));
        return names;
    }

    /** Returns what completes many prefixes quickly, at the cost of holding every name. */
    public Completions completions() {
        return Completions.listedOnce(registry, compiler);
    }

    /** Returns what to tell of a name that gives no CSS. It is slow, and loads the presets that are not in use. */
    public Optional<Advice> advice(String name) {
        return typos().advice(name);
    }

    /** Tells whether a name that gives no CSS is one typing mistake from a class that does. */
    public boolean isNearMiss(String name) {
        return typos().isNearMiss(name);
    }

    private Typos typos() {
        Typos known = typos;
        if (known == null) {
            known = new Typos(registry, compiler);
            typos = known;
        }
        return known;
    }

    /** Tells whether a name is a variant. */
    public boolean isVariant(String name) {
        return registry.variants().find(name) != null;
    }

    /** Returns the classes that later ones do not override. */
    public List<String> merge(List<String> classes) {
        return Merger.merge(classes, compiler);
    }

    /** Writes out the directives of a stylesheet. */
    public String transform(String css, String source) {
        try {
            CssTree tree = CssTree.parse(css, source).requireBalanced();
            tree.problems().stream()
                    .findFirst()
                    .ifPresent(
                            problem -> Log.warn(problem.position() + ": " + problem.message() + ", so it is left out"));
            return Printer.print(transform(tree.nodes(), Log::warn), false);
        } catch (SyntaxException failure) {
            throw CssErrors.of(failure);
        }
    }

    /**
     * Writes out the directives of all stylesheets together, so that each may apply the classes of any other.
     *
     * @param warnings takes each warning as a whole message, with its file and line
     */
    public List<CssNode> transform(List<CssNode> nodes, Consumer<String> warnings) {
        try {
            return Directives.transform(nodes, registry, name -> advice(name).map(Advice::sentence), warnings);
        } catch (SyntaxException failure) {
            throw CssErrors.of(failure);
        }
    }

    /** Returns the final theme. */
    public Theme theme() {
        return registry.theme();
    }

    /** Returns the names of the presets, in the order applied. */
    public List<String> presets() {
        return registry.presets().stream().map(Preset::name).toList();
    }

    /** Returns the first preset of a type, for what it was configured with. */
    public <T extends Preset> Optional<T> preset(Class<T> type) {
        return registry.presets().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** Returns what the names of the built-in utilities start with. */
    public String prefix() {
        return registry.options().prefix();
    }

    /** Returns what follows a variant. */
    public String separator() {
        return registry.variants().separator();
    }

    /** Describes every row of the rule tables, in print order. */
    public Collection<RuleDescription> describeRules() {
        Map<Integer, RuleDescription> byOrder = new TreeMap<>();
        registry.tables().forEach(table -> table.describe(byOrder));
        return byOrder.values();
    }

    /** Returns the names of the variants that can be listed. */
    public Set<String> variantNames() {
        return Collections.unmodifiableSet(registry.variants().names());
    }

    private void checkShortcut(String name) {
        List<String> unknown;
        try {
            unknown = compiler.unknownMembers(name);
        } catch (IllegalArgumentException failure) {
            throw new ConfigurationException(
                    "shortcuts." + name,
                    String.valueOf(failure.getMessage()),
                    "Change the classes that it stands for.");
        }
        if (!unknown.isEmpty()) {
            String member = unknown.get(0);
            throw new ConfigurationException(
                    "shortcuts." + name,
                    member + " is not a utility",
                    advice(member).map(Advice::sentence).orElse("Remove it, or define it as a rule or shortcut."));
        }
    }
}
