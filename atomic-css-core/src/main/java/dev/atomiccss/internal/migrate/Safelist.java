package dev.atomiccss.internal.migrate;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Writes the key {@code safelist}. A pattern becomes the classes of the engine that it matches. */
final class Safelist {
    private static final int MAX_CLASSES = 20_000;
    private static final int MAX_STEPS = 200_000_000;
    private static final Pattern TAKES_OPACITY = Pattern.compile(
            "(bg|text|border|divide|ring|outline|shadow|from|via|to|fill|stroke|accent|caret|decoration|placeholder)-.*");

    private final AtomicCss engine;
    private final String prefix;
    private final String separator;
    private final ConfigurationDraft draft;
    private final Set<String> entries = new LinkedHashSet<>();
    private List<String> classes = List.of();
    private int steps;

    private Safelist(AtomicCss engine, ConfigurationDraft draft) {
        this.engine = engine;
        this.prefix = Internals.engine(engine).prefix();
        this.separator = Internals.engine(engine).separator();
        this.draft = draft;
    }

    static void write(List<ScriptValue> safelist, AtomicCss engine, ConfigurationDraft draft) {
        Safelist writer = new Safelist(engine, draft);
        safelist.forEach(writer::add);
        draft.put("safelist", writer.entries);
    }

    private void add(ScriptValue entry) {
        ScriptValue regex = entry.get("pattern");
        if (entry.isText()) {
            entries.add(entry.text());
        } else if (!regex.get("source").isText()) {
            draft.note(
                    "safelist: an entry is neither a class nor {pattern: /…/}, so Tailwind ignored it. List its classes.");
        } else {
            String source = regex.get("source").text();
            try {
                int flags = regex.get("flags").text().contains("i") ? Pattern.CASE_INSENSITIVE : 0;
                addMatches(Pattern.compile(source, flags), entry.get("variants").texts());
            } catch (PatternSyntaxException | TooSlow | StackOverflowError failure) {
                leaveOut(
                        source,
                        failure instanceof PatternSyntaxException ? "Java cannot read it" : "it takes too long");
            }
        }
    }

    private void addMatches(Pattern pattern, List<String> variants) {
        steps = 0;
        List<String> matches = candidates(pattern)
                .filter(name -> pattern.matcher(new Counted(name)).find())
                .filter(name -> engine.explain(name).matched())
                .toList();
        long count = (long) matches.size() * (variants.size() + 1);
        if (count == 0 || count > MAX_CLASSES) {
            leaveOut(pattern.pattern(), "it matches " + (count == 0 ? "no class" : count + " classes"));
            return;
        }
        String choices = variants.isEmpty() ? "" : "{," + String.join(separator + ",", variants) + separator + "}";
        Map<String, List<String>> endings = new LinkedHashMap<>();
        for (String name : matches) {
            int cut = Math.max(name.lastIndexOf('-'), name.lastIndexOf('/')) + 1;
            endings.computeIfAbsent(name.substring(0, cut), stem -> new ArrayList<>())
                    .add(name.substring(cut));
        }
        endings.forEach((stem, ends) ->
                entries.add(choices + stem + (ends.size() == 1 ? ends.get(0) : "{" + String.join(",", ends) + "}")));
    }

    /** As in Tailwind, colours come with each opacity only for a pattern that has a slash. */
    private Stream<String> candidates(Pattern pattern) {
        if (classes.isEmpty()) {
            classes = engine.suggest(prefix).stream()
                    .filter(name -> !name.contains("["))
                    .flatMap(name -> Stream.of(name, "-" + name))
                    .distinct()
                    .toList();
        }
        if (!pattern.pattern().contains("/")) {
            return classes.stream();
        }
        Set<String> opacities = engine.theme().scale("opacity").keySet();
        return Stream.concat(
                classes.stream(),
                classes.stream()
                        .filter(name -> name.startsWith(prefix)
                                && TAKES_OPACITY
                                        .matcher(name.substring(prefix.length()))
                                        .matches())
                        .flatMap(name -> opacities.stream().map(opacity -> name + "/" + opacity)));
    }

    private void leaveOut(String source, String cause) {
        draft.note("safelist: /" + source + "/ is left out, because " + cause
                + ". A class that a template computes needs no"
                + " safelist; list others as in bg-{red,green}-{100..900..100}.");
    }

    /** A name that counts how often it is read, which is the only way to stop a regular expression. */
    private final class Counted implements CharSequence {
        private final String name;

        Counted(String name) {
            this.name = name;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MAX_STEPS) {
                throw new TooSlow();
            }
            return name.charAt(index);
        }

        @Override
        public int length() {
            return name.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return name.subSequence(start, end);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
