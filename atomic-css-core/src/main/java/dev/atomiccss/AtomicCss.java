package dev.atomiccss;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.compile.EngineSettings;
import dev.atomiccss.internal.compile.ImportantSetting;
import dev.atomiccss.internal.extract.PathScan;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.style.Css;
import dev.atomiccss.theme.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds utility classes in text and generates their CSS. Immutable and thread-safe.
 *
 * <pre>{@code
 * AtomicCss engine = AtomicCss.builder().preset(Presets.wind3()).build();
 * String css = engine.generate(engine.extract("<p class='p-4 md:p-8'>")).css();
 * }</pre>
 */
public final class AtomicCss {
    static {
        Internals.openEngines(own -> ((AtomicCss) own).engine(), AtomicCss::new);
    }

    private final Supplier<Engine> engine;

    private AtomicCss(Supplier<Engine> engine) {
        this.engine = engine;
    }

    /** Returns a builder with no presets, whose engine would know no class. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns everything in a template or script that could be a class, in order of appearance. */
    public Set<String> extract(String text) {
        Set<String> candidates = new LinkedHashSet<>();
        engine().extract("", text, candidates::add);
        return candidates;
    }

    /** Passes each occurrence of a candidate in a template or script to the sink. */
    public void extract(String text, Consumer<String> sink) {
        engine().extract("", text, sink);
    }

    /**
     * Reads and scans files on every core, which is the fastest way to their classes. It leaves out most of the words
     * that cannot be a class of this engine, and has no order. A binary file is skipped, with a warning in the log.
     *
     * @param paths files, or folders whose files at any depth are meant
     * @throws ConfigurationException if a file cannot be read, or is past the limit on its size
     */
    public Set<String> extractFiles(Collection<Path> paths) {
        return PathScan.candidates(engine(), paths);
    }

    /** Returns how often each candidate occurs in a template or script. */
    public Map<String, Integer> count(String text) {
        return engine().count("", text);
    }

    /** Generates the sheet for these candidates, with preflights and safelist. Their order makes no difference. */
    public Stylesheet generate(Collection<String> candidates) {
        return generate(candidates, SheetOptions.DEFAULT);
    }

    /** Generates the sheet for these candidates. */
    public Stylesheet generate(Collection<String> candidates, SheetOptions options) {
        return new Stylesheet(engine(), engine().emptySheet(options.safelist).plus(candidates), options);
    }

    /** Tells what one class gives, or why it gives nothing. */
    public Explanation explain(String name) {
        return new Explanation(engine(), engine().compile(name));
    }

    /** Completes the start of a class, the likely names first. A variant ends in its separator: {@code hover:}. With attributify, it completes an attribute too: {@code bg="bl}. */
    public List<String> suggest(String prefix) {
        return engine().suggest(prefix);
    }

    /** Tells whether a name such as {@code hover} or {@code data-[open]} is a variant. */
    public boolean isVariant(String name) {
        return engine().isVariant(name);
    }

    /** Joins lists of classes, and drops each class that later ones override: {@code px-4 py-2} and {@code p-3} give {@code p-3}. */
    public String merge(String... classes) {
        return String.join(" ", engine().merge(Groups.expand(String.join(" ", classes))));
    }

    /**
     * Writes out the directives of a stylesheet: {@code @apply}, {@code @screen} and {@code theme()}.
     *
     * @param source the file's name, for error messages
     * @throws ConfigurationException with the line, if the CSS is broken or names something unknown
     */
    public String transform(String css, String source) {
        return engine().transform(css, source);
    }

    /** Returns the theme of all presets, with the application's on top. */
    public Theme theme() {
        return engine().theme();
    }

    /** Returns the names of the presets, in the order that they were applied. */
    public List<String> presets() {
        return engine().presets();
    }

    private Engine engine() {
        return engine.get();
    }

    /** Collects presets and settings. What is set on the builder itself wins over every preset. */
    public static final class Builder {
        private final List<Preset> presets = new ArrayList<>();
        private final List<Consumer<Registry>> configurers = new ArrayList<>();
        private Theme theme = Theme.EMPTY;
        private String prefix = "";
        private @Nullable DarkMode darkMode;
        private List<String> separators = List.of(":", "-");
        private boolean cssLayers;
        private @Nullable Variant important;

        private Builder() {}

        /** Adds a preset; see {@link Presets}. */
        public Builder preset(Preset preset) {
            presets.add(preset);
            return this;
        }

        /** Merges values into the theme. */
        public Builder theme(Theme values) {
            theme = theme.merge(values);
            return this;
        }

        /** Registers the application's own rules, variants, shortcuts and so on, as a preset would. */
        public Builder configure(Consumer<Registry> configurer) {
            configurers.add(configurer);
            return this;
        }

        /** Adds a style from Java, which every sheet then has. */
        public Builder style(Css style) {
            return configure(registry -> {
                List<Style> styles = style.toStyles(registry.theme(), registry.variants());
                registry.rules().fixed(style.className(), match -> styles);
                registry.safelist(style.className());
            });
        }

        /** Sets what the names of built-in utilities start with, such as {@code tw-}. */
        public Builder prefix(String newPrefix) {
            prefix = newPrefix;
            return this;
        }

        /** Sets when {@code dark:} applies: by default under a class, but by the system with Tailwind's presets. */
        public Builder darkMode(DarkMode mode) {
            darkMode = mode;
            return this;
        }

        /** Sets whether every declaration is {@code !important}. */
        public Builder important(boolean all) {
            important = all ? Variant.declarations(Declaration::asImportant) : null;
            return this;
        }

        /** Has every rule apply only inside a selector such as {@code #app}, and gain its specificity. */
        public Builder important(String selector) {
            important = style -> List.of(style.withSelector(style.selector().within(selector)));
            return this;
        }

        /** Sets what may follow a variant, the usual one first; by default a colon or a dash. */
        public Builder separators(String first, String... others) {
            separators = Stream.concat(Stream.of(first), Stream.of(others)).toList();
            if (separators.contains("")) {
                throw new IllegalArgumentException("A separator cannot be empty");
            }
            return this;
        }

        /** Sets whether layers print as CSS {@code @layer} blocks. */
        public Builder cssLayers(boolean enabled) {
            cssLayers = enabled;
            return this;
        }

        /**
         * Builds the engine.
         *
         * @throws ConfigurationException if presets do not fit together, or a shortcut is circular or names no utility
         */
        public AtomicCss build() {
            List<Preset> all = new ArrayList<>(presets);
            all.add(new Application(theme, List.copyOf(configurers), important));
            Engine built = new Engine(new EngineSettings(all, prefix, darkMode, separators, cssLayers));
            return new AtomicCss(() -> built);
        }
    }

    /** What was set on the builder, as the last preset. */
    private record Application(
            Theme theme,
            List<Consumer<Registry>> configurers,
            @Nullable Variant important) implements Preset {
        @Override
        public String name() {
            return "application";
        }

        @Override
        public void configure(Registry registry) {
            for (Consumer<Registry> configurer : configurers) {
                configurer.accept(registry);
            }
            if (important != null) {
                registry.afterGeneration(new ImportantSetting(important));
            }
        }
    }
}
