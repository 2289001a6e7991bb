package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.SheetLayout;
import dev.atomiccss.spi.Style;
import dev.atomiccss.theme.Theme;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tailwind CSS 4 under one theme.
 *
 * @param prefix the word that every class starts with, as in {@code tw:flex}; may be empty
 * @param reset whether it brings its reset
 */
public record Tailwind4(ThemeVariables variables, String prefix, boolean reset) implements Preset {
    private static final String LAYOUT = """
            @layer theme, base, components, utilities;
            @layer theme { @slot variables; }
            @layer base { @slot preflights; }
            @layer utilities { @slot rules; }
            """;

    /** The default theme, for a page that has a reset of its own. */
    public static Preset withoutReset() {
        return new Tailwind4(DefaultTheme.VARIABLES, "", false);
    }

    /** Returns the declarations of the classes that take no value, such as {@code truncate}, by name. */
    public static Map<String, String> keywords() {
        return KeywordList.read();
    }

    @Override
    public String name() {
        return "tailwind4";
    }

    @Override
    public List<String> conflicts() {
        return List.of("wind3", "mini");
    }

    @Override
    public DarkMode darkMode() {
        return DarkMode.MEDIA;
    }

    @Override
    public Theme theme() {
        return ThemeScales.of(variables);
    }

    /** Returns the variables with what the configuration and other presets have added to the engine's theme. */
    public ThemeVariables variablesIn(Registry registry) {
        ThemeVariables merged = ThemeScales.merge(variables, registry.theme());
        return Reset.withDefaultFonts(
                merged.toBuilder().prefix(prefix(registry.options().prefix())).build());
    }

    @Override
    public void configure(Registry registry) {
        String word = prefix(registry.options().prefix());
        ThemeVariables merged = variablesIn(registry);
        Vocabulary vocabulary = new Vocabulary(registry.rules(), merged);
        Utilities.register(vocabulary);
        TailwindVariants.register(registry, merged, word);
        registry.rules().section("theme variables");
        registry.rules().family("-", match -> mention("--" + match.value(), word, merged));
        registry.layout(layout(merged));
        if (reset) {
            registry.preflight(Layers.RESET, Reset.css(merged));
        }
    }

    private String prefix(String configured) {
        if (!configured.matches("[a-z]*")) {
            throw new ConfigurationException(
                    "prefix",
                    "under tailwind4 a prefix is a word of small letters, which stands like a variant",
                    "Write tw for classes such as tw:flex.");
        } else if (!prefix.isEmpty() && !configured.isEmpty() && !prefix.equals(configured)) {
            throw new ConfigurationException(
                    "prefix", "the Tailwind stylesheet has prefix(" + prefix + ")", "Remove this key.");
        }
        return prefix.isEmpty() ? configured : prefix;
    }

    /** A template may use a variable in a {@code style} attribute or a script, so its name counts as a class. */
    private static List<Style> mention(String name, String prefix, ThemeVariables variables) {
        String unprefixed = prefix.isEmpty() ? name : name.replace("--" + prefix + "-", "--");
        return variables.all().containsKey(unprefixed)
                ? List.of(Style.of(List.of()).needing(variables.printedName(unprefixed)))
                : List.of();
    }

    private static SheetLayout layout(ThemeVariables variables) {
        Map<String, String> printed = new LinkedHashMap<>();
        Set<String> always = new HashSet<>();
        variables.all().forEach((name, variable) -> {
            if (!variable.options().contains(ThemeVariables.Option.REFERENCE)) {
                printed.put(variables.printedName(name), variable.value());
            }
            if (variable.options().contains(ThemeVariables.Option.STATIC)) {
                always.add(variables.printedName(name));
            }
        });
        return new SheetLayout(LAYOUT, printed, always, variables.keyframes());
    }
}
