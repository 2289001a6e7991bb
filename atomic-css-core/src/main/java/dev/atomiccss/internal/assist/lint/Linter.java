package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Explanation;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.assist.Advice;
import dev.atomiccss.internal.assist.template.ClassAttribute;
import dev.atomiccss.internal.assist.template.ClassName;
import dev.atomiccss.internal.compile.ExactBlocker;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.internal.sheet.PageMarks;
import dev.atomiccss.internal.support.Lines;
import dev.atomiccss.internal.syntax.Token;
import dev.atomiccss.internal.syntax.Tokenizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds typos, blocked classes and conflicts where a template certainly means a class. Not thread-safe. */
public final class Linter {
    private static final Pattern MARKER = Pattern.compile(
            "(group|peer|parent|previous)(/.*)?|dark|light|not-prose|" + PageMarks.JAVA_STYLE + "--[\\w-]+");

    private final AtomicCss engine;
    private final Conflicts conflicts;
    private final Set<String> ownClasses = new HashSet<>();
    private final Map<String, Optional<Verdict>> verdicts = new HashMap<>();

    /** Creates a linter that knows no class of the application's own yet. */
    public Linter(AtomicCss engine) {
        this.engine = engine;
        this.conflicts = new Conflicts(engine);
    }

    /**
     * One mistake.
     *
     * @param start where the class stands in the text of the file; in a variant group, where its member does
     * @param fix null if none is certain
     */
    public record Finding(
            String file,
            int line,
            String name,
            String problem,
            int start,
            int end,
            @Nullable Fix fix) {
        static Finding of(String file, Lines lines, ClassName use, String problem, @Nullable Fix fix) {
            return new Finding(file, lines.at(use.start()), use.name(), problem, use.start(), use.end(), fix);
        }

        /** Returns the form of a compiler: {@code board.html:14: bg-syk-600 gives no CSS; ...}. */
        @Override
        public String toString() {
            return file + ":" + line + ": " + name + " " + problem;
        }
    }

    /** An edit that mends a mistake: the text from start to end gives way to the replacement, which may be empty. */
    public record Fix(int start, int end, String replacement) {
        /** Returns null where the class is not simply spelled: if it has escapes, or its group would have to change. */
        public static @Nullable Fix replacing(ClassName use, String name, String source) {
            String prefix = use.groupPrefix();
            String written = prefix + source.substring(use.start(), use.end());
            return written.equals(use.name()) && name.startsWith(prefix)
                    ? new Fix(use.start(), use.end(), name.substring(prefix.length()))
                    : null;
        }
    }

    /** One that is not certain, since the name may be the application's own, is only a warning. */
    private record Verdict(String problem, Optional<String> correction, boolean certain) {}

    /** Returns a linter for another engine, which knows the application's own classes already. */
    public Linter withEngine(AtomicCss other) {
        Linter linter = new Linter(other);
        linter.ownClasses.addAll(ownClasses);
        return linter;
    }

    /** Notes the classes that a stylesheet, or the {@code <style>} elements of a page, define. They are no typos. */
    public void learn(String fileName, String text) {
        if (Selection.isCss(fileName)) {
            // By tokens, so that a rule counts even where a template's expression has broken it.
            boolean afterDot = false;
            for (Tokenizer tokens = new Tokenizer(text); tokens.next() != Token.EOF; afterDot = tokens.is('.')) {
                if (afterDot && tokens.token() == Token.IDENT) {
                    ownClasses.add(tokens.value());
                }
            }
        } else {
            Tags.styleElements(text).forEach(css -> learn(".css", css));
        }
    }

    /** Learns from all of these files, and returns the mistakes of the templates among them. */
    public List<Finding> check(List<Source> sources) {
        sources.forEach(source -> learn(source.name(), source.read()));
        return sources.stream()
                .filter(source -> !Selection.isCss(source.name()))
                .flatMap(source -> check(source.name(), source.read()).stream())
                .toList();
    }

    /** Returns the typos and blocked classes of one template, in order. */
    public List<Finding> check(String fileName, String source) {
        return unstyled(fileName, source, Verdict::certain);
    }

    /** Returns the warnings about the templates among these files, which {@link #check(List)} has learned from. */
    public List<Finding> warnings(List<Source> sources) {
        return sources.stream()
                .filter(source -> !Selection.isCss(source.name()))
                .flatMap(source -> warnings(source.name(), source.read()).stream())
                .toList();
    }

    /** Returns what fails no check, in order: a template's conflicts, and its classes of presets that are not in use. */
    private List<Finding> warnings(String fileName, String source) {
        return Stream.concat(
                        unstyled(fileName, source, verdict -> !verdict.certain).stream(),
                        conflicts(fileName, source).stream())
                .sorted(Comparator.comparingInt(Finding::start))
                .toList();
    }

    /** Returns, for each class of a rendered list that loses to one which stands before it, what is wrong with it. */
    public Map<String, String> addedInVain(List<String> classes) {
        return conflicts.addedInVain(classes);
    }

    /** Returns the classes of one template that give no CSS for a known cause, whether that fails a check or not. */
    public List<Finding> unstyled(String fileName, String source) {
        return unstyled(fileName, source, verdict -> true);
    }

    private List<Finding> unstyled(String fileName, String source, Predicate<Verdict> wanted) {
        Lines lines = new Lines(source);
        List<Finding> findings = new ArrayList<>();
        List<ClassName> uses = Stream.concat(uses(source), AttributeUses.in(source, engine).stream())
                .filter(use -> verdict(use.name()).isPresent())
                .sorted(Comparator.comparingInt(ClassName::start))
                .toList();
        for (ClassName use : uses) {
            verdict(use.name()).filter(wanted).ifPresent(verdict -> {
                Fix fix = verdict.correction
                        .map(meant -> Fix.replacing(use, meant, source))
                        .orElse(null);
                findings.add(Finding.of(fileName, lines, use, verdict.problem, fix));
            });
        }
        return findings;
    }

    /** Returns the classes of one template that lose to another class of their element. These are only warnings. */
    public List<Finding> conflicts(String fileName, String source) {
        return conflicts.in(fileName, source);
    }

    /** The classes that a template certainly means. One that ends in a dash is still being typed, or goes on elsewhere. */
    static Stream<ClassName> uses(String source) {
        return ClassAttribute.byElement(source)
                .flatMap(List::stream)
                .flatMap(attribute -> attribute.literals().stream())
                .flatMap(literal -> literal.classes().stream())
                .filter(use -> !use.name().endsWith("-"));
    }

    /** Returns what is wrong with a class, as the end of a sentence; empty if it works or is the application's own. */
    public Optional<String> problemWith(String name) {
        return verdict(name).map(Verdict::problem);
    }

    private Optional<Verdict> verdict(String name) {
        Optional<Verdict> verdict = verdicts.computeIfAbsent(name, this::judge);
        return ownClasses.contains(name) && !isForbidden(name) ? Optional.empty() : verdict;
    }

    /** To block a class with no message is how an application leaves it to a stylesheet of its own. */
    private boolean isForbidden(String name) {
        Explanation explanation = engine.explain(name);
        return explanation.blocked() && !explanation.reason().equals(Optional.of(ExactBlocker.PLAIN_REASON));
    }

    /** Tells whether a class needs no CSS from the engine: a stylesheet defines it, or it is a marker such as {@code group}. */
    public boolean isOwn(String name) {
        return ownClasses.contains(name) || MARKER.matcher(name).matches();
    }

    private Optional<Verdict> judge(String name) {
        Explanation explanation = engine.explain(name);
        if (explanation.matched() || MARKER.matcher(name).matches()) {
            return Optional.empty();
        } else if (explanation.blocked()) {
            return explanation.reason().map(reason -> new Verdict("is blocked: " + reason, Optional.empty(), true));
        }
        String reason = explanation.reason().map(text -> ": " + text).orElse("");
        Engine parts = Internals.engine(engine);
        Optional<Advice> advice = parts.advice(name);
        if (reason.isEmpty() && advice.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> correction = advice.flatMap(Advice::correction);
        return Optional.of(new Verdict(
                "gives no CSS" + reason
                        + advice.map(given -> "; " + given.clause()).orElse(""),
                correction,
                !reason.isEmpty() || correction.isPresent() || parts.isNearMiss(name)));
    }
}
