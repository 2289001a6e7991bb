package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.preset.tailwind4.DefaultTheme;
import dev.atomiccss.internal.preset.tailwind4.ThemeVariables;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.Printer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers the {@code @theme} blocks into one theme. */
final class ThemeBlocks {

    private final ThemeVariables.Builder theme = ThemeVariables.EMPTY.toBuilder();

    /** What the stylesheet wrote, by name. Its functions can be written out only once the theme is whole. */
    private final Map<String, CssNode.Property> declarations = new HashMap<>();

    private final Map<String, CssNode.AtRule> keyframes = new LinkedHashMap<>();
    private final Consumer<String> warnings;
    private String prefix = "";

    ThemeBlocks(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void addDefaults(Set<ThemeVariables.Option> imported) {
        DefaultTheme.addTo(theme, imported);
    }

    /** Returns whether the block may have variables to print. */
    boolean add(CssNode.AtRule block, Set<ThemeVariables.Option> imported) {
        Set<ThemeVariables.Option> options = new HashSet<>(imported);
        options.addAll(options(block.prelude(), block.position()));
        for (CssNode node : block.children()) {
            if (node instanceof CssNode.Property variable && variable.name().startsWith("--")) {
                add(variable, Set.copyOf(options));
            } else if (node instanceof CssNode.AtRule rule && rule.name().equals("keyframes")) {
                keyframes.put(rule.prelude(), rule);
            } else {
                throw CssErrors.at(
                        node, "@theme takes only custom properties and @keyframes", "Move this out of the block.");
            }
        }
        return !options.contains(ThemeVariables.Option.REFERENCE);
    }

    /** Reads the words after {@code @theme}, or in an import's {@code theme()}. */
    Set<ThemeVariables.Option> options(String words, Position position) {
        Set<ThemeVariables.Option> options = EnumSet.noneOf(ThemeVariables.Option.class);
        for (String word : CssText.split(words, ' ')) {
            if (word.startsWith("prefix(") && word.endsWith(")")) {
                prefix(word.substring("prefix(".length(), word.length() - 1), position);
            } else if (word.matches("inline|reference|static|default")) {
                options.add(ThemeVariables.Option.valueOf(word.toUpperCase(Locale.ROOT)));
            } else {
                warnings.accept(position + ": " + word + " is no option of a theme, and has no effect."
                        + " There are inline, static, reference and default.");
            }
        }
        return options;
    }

    void prefix(String word, Position position) {
        if (!word.matches("[a-z]+")) {
            throw CssErrors.at(
                    position,
                    "the prefix \"" + word + "\" is not a word of small letters",
                    "Write it as in prefix(tw), for classes such as tw:flex.");
        }
        prefix = word;
    }

    String prefix() {
        return prefix;
    }

    ThemeVariables build() {
        ThemeVariables written = theme.prefix(prefix).build();
        FunctionCalls calls = new FunctionCalls(written);
        written.all().forEach((name, variable) -> {
            CssNode.Property declaration = declarations.get(name);
            if (declaration != null) {
                theme.add(name, calls.resolve(variable.value(), declaration, false), variable.options());
            }
        });
        keyframes.forEach((name, rule) -> theme.keyframes(name, Printer.print(calls.resolve(List.of(rule)), true)));
        return theme.build();
    }

    private void add(CssNode.Property variable, Set<ThemeVariables.Option> options) {
        String name = Escapes.resolve(variable.name());
        if (name.endsWith("*") && !variable.value().equals("initial")) {
            throw CssErrors.at(
                    variable, name + " clears a namespace, and takes no value", "Write " + name + ": initial;");
        }
        theme.add(name, variable.value(), options);
        declarations.put(name, variable);
    }
}
