package dev.atomiccss.internal.migrate;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.migrate.script.Sandbox;
import dev.atomiccss.internal.preset.tailwind4.DefaultTheme;
import dev.atomiccss.internal.support.FileNames;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.spi.ConfigurationException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a Tailwind configuration comes to.
 *
 * @param yaml our configuration, with the notes as comments
 * @param notes what could not be carried over, each with what to do
 */
public record Migration(String yaml, List<String> notes) {
    private static final int MAX_REFUSALS = 200;
    private static final Set<String> READ_KEYS = Set.of(
            "darkMode prefix separator important safelist blocklist mode variants variantOrder daisyui".split(" "));

    /**
     * The stylesheet that Tailwind was run on.
     *
     * @param css its text
     */
    public record Entry(Path file, String css) {
        private static final Pattern TAILWIND4 =
                Pattern.compile("@import\\s*(url\\()?[\"']tailwindcss(/(index|theme|preflight)"
                        + "(\\.css)?|/utilities\\.css)?[\"']|@(theme|plugin|utility|custom-variant|source)\\s");

        boolean isTailwind4() {
            return !needsCompiler()
                    && TAILWIND4
                            .matcher(css.replaceAll("(?s)(?<![\\w*])/\\*.*?\\*/", ""))
                            .find();
        }

        /** What the configuration's {@code theme()} finds under Tailwind 4. */
        Map<String, ?> variables() {
            if (!isTailwind4()) {
                return Map.of();
            }
            Map<String, String> standard = new LinkedHashMap<>();
            DefaultTheme.VARIABLES.all().forEach((name, variable) -> standard.put(name, variable.value()));
            Map<String, String> own = new LinkedHashMap<>();
            for (CssNode node : CssTree.parse(css, file.toString()).nodes()) {
                if (node.isAtRule("theme")) {
                    for (CssNode child : node.children()) {
                        if (child instanceof CssNode.Property variable) {
                            own.put(variable.name(), variable.value());
                        }
                    }
                }
            }
            return Map.of("standard", standard, "own", own);
        }

        boolean needsCompiler() {
            return file.toString().matches("(?i).*\\.(s[ac]ss|less|styl)");
        }
    }

    /**
     * Evaluates a configuration and writes ours.
     *
     * @param engines builds the engine that some YAML describes
     * @throws ConfigurationException if the file cannot be evaluated
     */
    public static Migration of(Path file, Optional<Entry> entry, Function<String, AtomicCss> engines) {
        Map<String, ?> variables = entry.map(Entry::variables).orElse(Map.of());
        ScriptValue configuration = new ScriptValue(Sandbox.evaluate(file, variables, Sandbox.TIME_LIMIT));
        ScriptValue settings = configuration.get("settings");
        boolean tailwind4 = entry.filter(Entry::isTailwind4).isPresent();
        ConfigurationDraft draft = new ConfigurationDraft();
        // Without --css the version is not known, but beside the key tailwind, tailwind4 takes the place of tailwind3.
        Set<String> presets = new LinkedHashSet<>(List.of(tailwind4 ? "tailwind4" : "tailwind3"));
        draft.put("presets", presets);
        entry.ifPresent(stylesheet -> writeEntry(stylesheet, draft));
        writeOptions(settings, tailwind4, draft);
        if (!tailwind4) {
            CorePluginSwitches.write(configuration.get("corePlugins"), draft);
        } else if (configuration.get("corePlugins").entries().values().stream().anyMatch(Migration::hasContent)) {
            draft.note("corePlugins is left out, as Tailwind 4 ignores it. Use reset: none or blocklist instead.");
        }
        ContentPaths.write(
                configuration.get("content"),
                file.toAbsolutePath().resolve("..").normalize(),
                draft);
        VariantFormats.write(settings.get("darkMode"), configuration.get("variants"), tailwind4, draft);
        ThemeScales.write(configuration.get("scales"), tailwind4, draft);
        if (tailwind4 && entry.orElseThrow().css().contains("@tailwindcss/typography")) {
            presets.add("typography");
        }
        PluginPackages.write(configuration, presets, draft);
        writeAddedCss(configuration.get("add"), draft);
        writeRules(configuration.get("rules"), draft);
        configuration.get("notes").texts().forEach(draft::note);
        AtomicCss engine = settle(draft, engines);
        List<ScriptValue> safelist = Stream.of(settings.get("safelist"), configuration.get("purgeSafelist"))
                .flatMap(list -> list.items().stream())
                .toList();
        if (!safelist.isEmpty()) {
            Safelist.write(safelist, engine, draft);
            settle(draft, engines);
        }
        return new Migration(draft.yaml(), draft.notes());
    }

    private static boolean hasContent(ScriptValue value) {
        return !value.isMap() || !value.entries().isEmpty();
    }

    private static void writeEntry(Entry entry, ConfigurationDraft draft) {
        String location = "file:" + FileNames.of(entry.file().toAbsolutePath().normalize());
        if (entry.needsCompiler()) {
            draft.note(entry.file().getFileName()
                    + " is left out, because Sass, Less and Stylus are not read. Compile it once"
                    + " to CSS, which keeps @tailwind and @apply, and name that file under stylesheets.");
        } else if (entry.isTailwind4()) {
            draft.put("tailwind", location);
        } else {
            draft.put("stylesheets", List.of(location));
        }
    }

    private static void writeOptions(ScriptValue settings, boolean tailwind4, ConfigurationDraft draft) {
        String prefix = settings.get("prefix").text();
        if (!prefix.isEmpty() && tailwind4) {
            draft.note(
                    "prefix is left out, because Tailwind 4 takes it from the stylesheet. Write @import \"tailwindcss\""
                            + " prefix(" + prefix.replaceFirst("-$", "") + ");");
        } else if (!prefix.isEmpty()) {
            draft.put("prefix", prefix);
        }
        String important = settings.get("important").text();
        if (!important.isEmpty() && !important.equals("false")) {
            draft.put("important", important.equals("true") ? (Object) true : important);
        }
        String separator =
                settings.get("separator").isText() ? settings.get("separator").text() : ":";
        if (!tailwind4) {
            draft.put("separators", List.of(separator));
        } else if (!separator.equals(":")) {
            draft.note("separator is left out, as Tailwind 4 ignores it. Write variants with a colon.");
        }
        draft.put("blocklist", new LinkedHashSet<>(settings.get("blocklist").texts()));
        settings.entries().forEach((key, value) -> {
            if (key.equals("future") || key.equals("experimental")) {
                (value.isMap() ? value.entries().keySet() : value.texts())
                        .stream()
                                .filter(flag -> !value.get(flag).text().equals("false"))
                                .forEach(flag ->
                                        draft.note(key + "." + flag + " is not carried over. " + adviceOnFlag(flag)));
            } else if (!READ_KEYS.contains(key)) {
                draft.note(
                        key + " is left out, because Tailwind itself has no such key. If it is a scale, move it under"
                                + " theme.extend and run this command again.");
            }
        });
    }

    private static String adviceOnFlag(String flag) {
        return flag.equals("hoverOnlyWhenSupported")
                ? "hover: applies on touch screens too; where that matters, write [@media(hover:hover)]:hover: instead."
                : "Pages look as they do without it; compare those that relied on it.";
    }

    private static void writeAddedCss(ScriptValue layers, ConfigurationDraft draft) {
        Map<String, Object> keys = new LinkedHashMap<>();
        layers.entries().forEach((layer, css) -> {
            if (!css.text().isEmpty()) {
                keys.put(layer, css.text());
            }
        });
        draft.put("add", keys);
    }

    private static void writeRules(ScriptValue rules, ConfigurationDraft draft) {
        Set<Map<String, Object>> entries = new LinkedHashSet<>();
        for (ScriptValue rule : rules.items()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            rule.entries().forEach((key, value) -> entry.put(key, value.text()));
            entries.add(entry);
        }
        draft.put("rules", entries);
    }

    /** Tailwind passes on values that we refuse, such as a colour with no #. Each becomes a note, so that the rest loads. */
    private static AtomicCss settle(ConfigurationDraft draft, Function<String, AtomicCss> engines) {
        for (int refusals = 0; ; refusals++) {
            try {
                return engines.apply(draft.yaml());
            } catch (ConfigurationException refusal) {
                if (refusals == MAX_REFUSALS || !draft.remove(refusal.key().replaceFirst(":\\d+(:\\d+)?$", ""))) {
                    throw refusal;
                }
                draft.note(refusal.key() + " is left out: " + refusal.problem() + ". " + refusal.fix());
            }
        }
    }
}
