package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.preset.tailwind4.Tailwind4;
import dev.atomiccss.internal.preset.tailwind4.ThemeVariables;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.internal.stylesheet.ImportResolver;
import dev.atomiccss.internal.stylesheet.ImportRule;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Preset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes what an entry stylesheet declares out of its tree, and leaves the CSS, with slots for what is generated. */
public final class EntryReader {

    private final Consumer<String> warnings;
    private final Plugins plugins;
    private final ThemeBlocks theme;
    private final SourceRules sources = new SourceRules();
    private final List<CssNode.AtRule> utilities = new ArrayList<>();
    private final List<CssNode.AtRule> variants = new ArrayList<>();
    private final Set<String> slots = new HashSet<>();
    /** Where each theme is written whose variables the sheet prints. */
    private final Set<Position> printedThemes = new HashSet<>();

    private final Set<Position> needlessReferences = new LinkedHashSet<>();
    private boolean important;

    private EntryReader(Plugins plugins, Consumer<String> warnings) {
        this.plugins = plugins;
        this.warnings = warnings;
        this.theme = new ThemeBlocks(warnings);
    }

    /**
     * What holds for the nodes of a block or of an imported file.
     *
     * @param theme the options that an import gives to each {@code @theme}
     * @param referredFrom the rule that only refers to the file, so that its CSS is not printed; null if it is imported
     * @param nested whether the nodes stand inside a block
     */
    private record Context(
            Set<ThemeVariables.Option> theme, @Nullable Position referredFrom, boolean nested) {

        static final Context TOP = new Context(Set.of(), null, false);

        Context inside() {
            return new Context(theme, referredFrom, true);
        }

        boolean isReference() {
            return referredFrom != null;
        }
    }

    /**
     * Reads the tree that {@link ImportResolver#resolveEntry} gives.
     *
     * @param reset false to leave the reset out, though the file imports it
     * @param warnings takes each warning as a whole message, with its file and line
     * @throws ConfigurationException with the file and the line. Some mistakes show only when the engine is built
     */
    public static EntryStylesheet read(
            String location, List<CssNode> nodes, PackageResolver packages, boolean reset, Consumer<String> warnings) {
        EntryReader reader = new EntryReader(new Plugins(packages, warnings), warnings);
        List<CssNode> css = reader.read(nodes, Context.TOP);
        css.addAll(reader.plugins.css());
        if (!reader.slots.contains("rules")) {
            warnings.accept(location + ": it never imports Tailwind's utilities, so no class of a template gets CSS."
                    + " Start it with @import \"tailwindcss\";");
        }
        for (Position reference : reader.needlessReferences) {
            warnings.accept(reference + ": this refers to a theme that is imported already, so the sheet no longer"
                    + " defines that theme's variables, and a var() in your own CSS finds none. Delete the line.");
        }
        reader.utilities.forEach(utility -> ValueArguments.check(utility, warnings));
        Tailwind4 vocabulary = new Tailwind4(
                reader.plugins.extend(reader.theme.build(), reader.theme.prefix()),
                reader.theme.prefix(),
                reset && reader.slots.contains("preflights"));
        Preset declared = new EntryPreset(
                vocabulary, css, reader.plugins, reader.utilities, reader.variants, reader.sources, reader.important);
        List<Preset> presets = new ArrayList<>(List.of(vocabulary));
        presets.addAll(reader.plugins.presets());
        presets.add(declared);
        return new EntryStylesheet(List.copyOf(presets), reader.sources.paths());
    }

    private List<CssNode> read(List<CssNode> nodes, Context context) {
        List<CssNode> css = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node instanceof CssNode.AtRule rule) {
                css.addAll(atRule(rule, context));
            } else {
                css.add(
                        node instanceof CssNode.Rule rule
                                ? rule.withChildren(read(rule.children(), context.inside()))
                                : node);
            }
        }
        return css;
    }

    private List<CssNode> atRule(CssNode.AtRule rule, Context context) {
        switch (!context.nested && CustomVariants.isDefinition(rule) ? "custom-variant" : rule.name()) {
            case "import" -> {
                return imported(rule, context);
            }
            case "tailwind" -> {
                return tailwindDirective(rule, context);
            }
            case "theme" -> {
                noteTheme(rule.position(), context);
                return theme.add(rule, context.theme) ? slot("variables", context) : List.of();
            }
            case "utility" -> utilities.add(atTopLevel(rule, context));
            case "custom-variant" -> variants.add(atTopLevel(rule, context));
            case "source" -> sources.add(atTopLevel(rule, context));
            case "plugin" -> plugins.add(PluginRule.of(atTopLevel(rule, context)));
            case "config" ->
                warn(
                        rule,
                        rule.head()
                                + " is not read. Run java -jar atomic-css-cli.jar migrate --css with this stylesheet"
                                + " and that file, and add the output to your configuration, or its theme and plugins"
                                + " will be missing. Once you have, remove this rule.");
            case "slot" -> throw CssErrors.at(rule, "@slot stands outside @custom-variant", "Remove it.");
            case "reference" ->
                throw CssErrors.at(rule, rule.head() + " names no stylesheet that can be found", "Correct the path.");
            default -> {
                return List.of(
                        rule.block() == null ? rule : rule.withChildren(read(rule.children(), context.inside())));
            }
        }
        return List.of();
    }

    private List<CssNode> imported(CssNode.AtRule written, Context outer) {
        ImportRule rule = ImportRule.parse(new CssNode.AtRule("import", written.prelude(), null, written.position()))
                .orElse(null);
        if (rule == null || (written.block() == null && !rule.isTailwind())) {
            return List.of(written);
        }
        Context context = applyOptions(rule, outer);
        List<CssNode> css = rule.isTailwind() ? tailwindPart(rule, context) : read(written.children(), context);
        if (context.isReference() || css.isEmpty()) {
            return List.of();
        }
        return rule.isTailwind() ? rule.wrap(css) : css;
    }

    private Context applyOptions(ImportRule rule, Context outer) {
        Map<String, String> options = rule.options();
        important |= options.containsKey("important");
        Optional.ofNullable(options.get("prefix")).ifPresent(word -> theme.prefix(word, rule.position()));
        Optional.ofNullable(options.get("source")).ifPresent(base -> sources.base(base, rule.position()));
        Position referredFrom =
                outer.isReference() || !options.containsKey("reference") ? outer.referredFrom : rule.position();
        Set<ThemeVariables.Option> themeOptions = new HashSet<>(outer.theme);
        themeOptions.addAll(theme.options(options.getOrDefault("theme", ""), rule.position()));
        if (referredFrom != null) {
            themeOptions.add(ThemeVariables.Option.REFERENCE);
        }
        return new Context(themeOptions, referredFrom, outer.nested);
    }

    private List<CssNode> tailwindPart(ImportRule rule, Context context) {
        return switch (rule.url().replaceFirst("^tailwindcss/?", "").replaceFirst("\\.css$", "")) {
            case "", "index" ->
                List.of(
                        layer("theme, base, components, utilities", null),
                        layer("theme", defaultTheme(context)),
                        layer("base", slot("preflights", context)),
                        layer("utilities", slot("rules", context)));
            case "theme" -> defaultTheme(context);
            case "preflight" -> slot("preflights", context);
            case "utilities" -> slot("rules", context);
            default ->
                throw CssErrors.at(
                        rule.position(),
                        "Tailwind 4 has no stylesheet " + rule.url(),
                        "Import \"tailwindcss\", or its parts theme.css, preflight.css and utilities.css.");
        };
    }

    private List<CssNode> defaultTheme(Context context) {
        noteTheme(Position.GENERATED, context);
        theme.addDefaults(context.theme);
        return slot("variables", context);
    }

    /** As in Tailwind, the last mention of a theme decides whether its variables are printed. */
    private void noteTheme(Position written, Context context) {
        if (context.referredFrom == null) {
            printedThemes.add(written);
        } else if (printedThemes.contains(written)) {
            needlessReferences.add(context.referredFrom);
        }
    }

    private List<CssNode> tailwindDirective(CssNode.AtRule rule, Context context) {
        List<String> words = CssText.split(rule.prelude(), ' ');
        if (words.isEmpty() || !words.get(0).equals("utilities")) {
            warn(
                    rule,
                    rule.head() + " is Tailwind 3's, and gives nothing in Tailwind 4."
                            + " For the theme and the reset, write @import \"tailwindcss\";");
            return List.of();
        }
        CssText.replaceCalls(rule.prelude(), "source", base -> {
            sources.base(base.strip(), rule.position());
            return "";
        });
        return slot("rules", context);
    }

    /** Each thing is printed once, at the first place that asks for it. */
    private List<CssNode> slot(String name, Context context) {
        return !context.isReference() && slots.add(name)
                ? List.of(new CssNode.AtRule("slot", name, null, Position.GENERATED))
                : List.of();
    }

    private static CssNode layer(String names, @Nullable List<CssNode> content) {
        return new CssNode.AtRule("layer", names, content, Position.GENERATED);
    }

    private static CssNode.AtRule atTopLevel(CssNode.AtRule rule, Context context) {
        if (context.nested) {
            throw CssErrors.at(
                    rule,
                    "@" + rule.name() + " stands inside a block, or in a file that is imported into one",
                    "Move it to the top level, and import its file with no layer() or condition.");
        }
        return rule;
    }

    private void warn(CssNode node, String message) {
        warnings.accept(node.position() + ": " + message);
    }
}
