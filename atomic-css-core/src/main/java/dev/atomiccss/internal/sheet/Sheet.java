package dev.atomiccss.internal.sheet;

import dev.atomiccss.internal.compile.Compiler;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.support.Cores;
import dev.atomiccss.style.Css;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** A set of classes with their rules in print order. Immutable. */
public final class Sheet {
    /** Below this, handing work to another core costs more than it saves. */
    private static final int PARALLEL_FROM = 1000;

    /** Cores take classes in small portions, so that none waits for another that started late. */
    private static final int CHUNK = 64;

    private final Compiler compiler;
    private final Map<String, List<CssRule>> byClass;
    private final List<CssRule> rules;

    private Sheet(Compiler compiler, Map<String, List<CssRule>> byClass, List<CssRule> rules) {
        this.compiler = compiler;
        this.byClass = byClass;
        this.rules = rules;
    }

    /** Returns the sheet with no class. */
    public static Sheet empty(Compiler compiler) {
        return new Sheet(compiler, Map.of(), List.of());
    }

    /** Returns the sheet that has these classes too; those it has already are not compiled again. */
    public Sheet plus(Collection<String> candidates) {
        return plus(new ArrayList<>(candidates), name -> name, compiler.batch(candidates.size()));
    }

    /** Returns the sheet that has these styles from Java too. */
    public Sheet plusStyles(Collection<Css> styles) {
        return plus(List.copyOf(styles), Css::className, () -> compiler::compile);
    }

    private <T> Sheet plus(List<T> added, Function<T, String> naming, Supplier<Function<T, List<CssRule>>> compilers) {
        Map<String, List<CssRule>> classes = new ConcurrentHashMap<>(byClass.size() + added.size());
        classes.putAll(byClass);
        int parts = coresFor(added.size());
        AtomicInteger taken = new AtomicInteger();
        List<RuleSorter> runs = Cores.map(parts, part -> {
            Function<T, List<CssRule>> compile = compilers.get();
            RuleSorter run = new RuleSorter();
            List<T> fresh = new ArrayList<>(CHUNK);
            for (int start = taken.getAndAdd(CHUNK); start < added.size(); start = taken.getAndAdd(CHUNK)) {
                // In a loop of its own, the processor fetches many names from memory at once.
                fresh.clear();
                for (int i = start; i < Math.min(start + CHUNK, added.size()); i++) {
                    String name = naming.apply(added.get(i));
                    if (!name.isEmpty() && !byClass.containsKey(name)) {
                        fresh.add(added.get(i));
                    }
                }
                for (int i = 0; i < fresh.size(); i++) {
                    List<CssRule> own = compile.apply(fresh.get(i));
                    if (!own.isEmpty() && classes.putIfAbsent(naming.apply(fresh.get(i)), own) == null) {
                        run.addAll(own);
                    }
                }
            }
            return run.presorted();
        });
        RuleSorter all = runs.get(0);
        for (RuleSorter run : runs.subList(1, parts)) {
            all.addAll(run);
        }
        all.addAll(rules);
        return new Sheet(compiler, classes, all.sorted());
    }

    /** Returns how many cores are worth using for a number of classes or rules. */
    static int coresFor(int count) {
        return count < PARALLEL_FROM ? 1 : Cores.available();
    }

    /** Returns the classes that gave CSS. */
    public Set<String> classes() {
        return byClass.keySet();
    }

    /** Returns all rules in print order. */
    public List<CssRule> rules() {
        return rules;
    }

    List<CssRule> rulesOf(Css style) {
        return compiler.compile(style);
    }

    /** Returns the rules of any class, whether the sheet has it or not. */
    List<CssRule> rulesOf(String name) {
        List<CssRule> own = byClass.get(name);
        return own != null ? own : compiler.compile(name).rules();
    }
}
