package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Explanation;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.support.Lines;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.internal.syntax.SelectorPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the classes that a template uses, and that both the engine and the application's own CSS define. */
public final class ClassClashes {
    private static final int MAX_PRINTED = 100;

    /** What Tailwind was run on, and what it or this engine has built, often lies around while an application moves in. */
    private static final Pattern TAILWIND_SHEET = Pattern.compile("@tailwind |@import ['\"]tailwindcss|! tailwindcss v"
            + "|@layer theme, ?base, ?components, ?utilities;|--tw-border-spacing-x: ?0;");

    private ClassClashes() {}

    /**
     * Returns each such class once, at its first use. A clash is a warning: the page may look just as it should.
     *
     * @param merged those of the sources that the engine compiles. A Tailwind stylesheet defines utilities on purpose
     */
    public static List<Linter.Finding> find(AtomicCss engine, List<Source> sources, List<Source> merged) {
        boolean tailwind = engine.presets().stream().anyMatch(name -> name.matches("tailwind\\d"));
        Set<String> skipped = tailwind ? merged.stream().map(Source::read).collect(Collectors.toSet()) : Set.of();
        Map<String, String> definedIn = new HashMap<>();
        for (Source source : sources) {
            String text = source.read();
            if (skipped.contains(text)
                    || (tailwind && TAILWIND_SHEET.matcher(text).find())) {
                continue;
            }
            for (StyleRules.Rule rule : StyleRules.of(source)) {
                subjectClasses(rule.selector()).forEach(name -> definedIn.putIfAbsent(name, source.name()));
            }
        }
        List<Linter.Finding> clashes = new ArrayList<>();
        for (Source source : sources) {
            if (definedIn.isEmpty() || Selection.isCss(source.name())) {
                continue;
            }
            String text = source.read();
            Lines lines = new Lines(text);
            Linter.uses(text).forEach(use -> {
                String stylesheet = definedIn.remove(use.name());
                if (stylesheet != null && engine.explain(use.name()).matched()) {
                    String problem = problem(use.name(), stylesheet, engine.explain(use.name()));
                    clashes.add(Linter.Finding.of(source.name(), lines, use, problem, null));
                }
            });
        }
        return clashes;
    }

    private static String problem(String name, String stylesheet, Explanation utility) {
        String css = utility.css().replace("\n", "");
        return "is defined by " + stylesheet + " and is also a utility, "
                + (css.length() > MAX_PRINTED ? css.substring(0, MAX_PRINTED) + "..." : css)
                + "; if you do not mean the utility, add " + name
                + " to atomic-css.blocklist, or set atomic-css.prefix";
    }

    /**
     * The class of the element that is styled: {@code .group:hover .title:not(.flex)} defines only {@code title}. Beside
     * another, as in {@code .day.hidden}, a class is the state of a widget, and defines nothing by itself.
     */
    private static List<String> subjectClasses(String selector) {
        List<String> classes = new ArrayList<>();
        for (ComplexSelector member : SelectorList.parse(selector).selectors()) {
            for (SelectorPart part : member.parts()) {
                if (part.kind() == SelectorPart.Kind.CLASS) {
                    classes.add(part.name());
                } else if (part.kind() == SelectorPart.Kind.COMBINATOR) {
                    classes.clear();
                }
            }
        }
        return classes.size() == 1 ? classes : List.of();
    }
}
