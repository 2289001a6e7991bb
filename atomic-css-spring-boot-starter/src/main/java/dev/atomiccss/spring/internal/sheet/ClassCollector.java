package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.compile.Compiled;
import dev.atomiccss.internal.config.Serving;
import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.sheet.SheetPrinter;
import dev.atomiccss.spi.ClassKind;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Judges the classes that pages bring, and keeps those that the merged sheet takes. */
public final class ClassCollector {
    private static final int CACHE_BYTES = 4 << 20;
    private static final int BYTES_PER_VERDICT = 100;
    /** What a collected class may add to the sheet on average, so that few huge ones cannot fill the heap. */
    private static final int CSS_PER_CLASS = 1024;

    private final AtomicCss engine;
    private final Serving serving;
    private final KnownSheet known;
    private final Monitor monitor;
    private final Consumer<Compiled> styled;
    private final Set<String> collected = ConcurrentHashMap.newKeySet();
    private final BoundedCache<ClassStatus> statuses = new BoundedCache<>(
            CACHE_BYTES, this::judge, status -> status.reason().length());
    private final BoundedCache<ClassList> lists = new BoundedCache<>(
            CACHE_BYTES,
            attribute -> ClassList.of(attribute, statuses::get),
            list -> BYTES_PER_VERDICT * list.statuses().size() + list.length());
    private final BoundedCache<Boolean> probes = new BoundedCache<>(CACHE_BYTES / 4, this::probe, found -> 0);
    private long collectedCss;

    /** Passes each new class that it styles to {@code styled}, which then need not compile it again. */
    ClassCollector(AtomicCss engine, Serving serving, KnownSheet known, Monitor monitor, Consumer<Compiled> styled) {
        this.styled = styled;
        this.engine = engine;
        this.serving = serving;
        this.known = known;
        this.monitor = monitor;
    }

    /** Reads the value of a class attribute, as it stands in HTML. A value seen before takes one look-up and no lock. */
    public ClassList read(String attribute) {
        return lists.get(attribute);
    }

    /** Tells whether a value that may be anything has a utility in it. Nothing is collected or logged. */
    public boolean hasUtility(String attribute) {
        return probes.get(attribute);
    }

    /** Returns the collected classes, as a live view. */
    public Set<String> collected() {
        return Collections.unmodifiableSet(collected);
    }

    /** Returns the verdicts that are still cached. */
    public List<ClassStatus> recent() {
        return statuses.values();
    }

    private Engine engine() {
        return Internals.engine(engine);
    }

    private boolean probe(String attribute) {
        return Groups.expand(Entities.decode(attribute)).stream()
                .anyMatch(name -> !engine().compile(name).rules().isEmpty());
    }

    private ClassStatus judge(String name) {
        if (known.classes().contains(name)) {
            return new ClassStatus(name, ClassStatus.Kind.KNOWN, 0, "");
        } else if (known.unmatched().contains(name)) {
            return new ClassStatus(name, ClassStatus.Kind.UNMATCHED, 0, "");
        }
        Compiled compiled = engine().compile(name);
        String reason = compiled.reason();
        if (compiled.rules().isEmpty()) {
            if (!reason.isEmpty() && !compiled.blocked()) {
                monitor.warnOnce(
                        name,
                        () -> Monitor.printable(name) + " gives no CSS: " + Monitor.printable(reason)
                                + engine().advice(name)
                                        .map(advice -> "; " + advice.clause())
                                        .orElse(""));
            }
            return new ClassStatus(
                    name, compiled.blocked() ? ClassStatus.Kind.BLOCKED : ClassStatus.Kind.UNMATCHED, 0, reason);
        }
        ClassKind kind = engine().kindOf(compiled);
        if (!serving.allows(kind)) {
            String advice =
                    "it was first seen while rendering; add it to atomic-css.safelist, name the Java package that has it in "
                            + "atomic-css.content.packages, or set atomic-css.dynamic.allow: "
                            + Serving.settingFor(kind);
            monitor.refused(name, advice);
            return new ClassStatus(name, ClassStatus.Kind.REFUSED, 0, advice);
        }
        styled.accept(compiled);
        int cssLength = SheetPrinter.printAlone(compiled.rules()).length();
        return new ClassStatus(
                name,
                kind == ClassKind.THEME && collect(name, cssLength)
                        ? ClassStatus.Kind.COLLECTED
                        : ClassStatus.Kind.LOCAL,
                cssLength,
                "");
    }

    private synchronized boolean collect(String name, int cssLength) {
        boolean room = collected.size() < serving.maxClasses()
                && collectedCss + cssLength <= Math.max(1024L, serving.maxClasses()) * CSS_PER_CLASS;
        if (room && collected.add(name)) {
            collectedCss += cssLength;
        } else if (!collected.contains(name)) {
            monitor.noticeOnce(
                    "full",
                    () ->
                            "The stylesheet has collected as many classes as atomic-css.dynamic.max-classes allows; further ones are page-local");
        }
        return collected.contains(name);
    }
}
