package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.preset.plugins.AspectRatio;
import dev.atomiccss.internal.preset.plugins.Forms;
import dev.atomiccss.internal.preset.plugins.Prose;
import dev.atomiccss.internal.preset.tailwind4.DefaultTheme;
import dev.atomiccss.internal.preset.tailwind4.Tailwind4;
import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the options of the plugins that Tailwind's makers publish. */
final class OfficialPlugins {

    private OfficialPlugins() {}

    static Forms forms(PluginRule rule, Consumer<String> warnings) {
        rule.warnOfOptionsOtherThan(List.of("strategy"), warnings);
        String strategy = choice(rule, "strategy", "base", "class");
        return new Forms(!strategy.equals("class"), !strategy.equals("base"));
    }

    static Preset aspectRatio(PluginRule rule, Consumer<String> warnings) {
        rule.warnOfOptionsOtherThan(List.of(), warnings);
        return new AspectRatio();
    }

    static Preset typography(PluginRule rule, Consumer<String> warnings) {
        rule.warnOfOptionsOtherThan(List.of("className", "target"), warnings);
        String className = rule.text("className", Prose.CLASS_NAME);
        if (!CssSyntax.isName(className)) {
            throw CssErrors.at(
                    rule.position(),
                    "\"" + className + "\" cannot be the className of " + rule.name(),
                    "Use letters, digits and dashes.");
        }
        Theme palette = new Tailwind4(DefaultTheme.VARIABLES, "", false).theme();
        return new Prose(
                palette, className, choice(rule, "target", "modern", "legacy").equals("legacy"), Map.of());
    }

    /** Returns one of two words, or empty text if the option is missing. */
    private static String choice(PluginRule rule, String option, String one, String other) {
        String value = rule.text(option, "");
        if (!List.of("", one, other).contains(value)) {
            throw CssErrors.at(
                    rule.position(),
                    rule.name() + " has no " + option + " \"" + value + "\"",
                    "Write " + one + " or " + other + ", or leave it out.");
        }
        return value;
    }
}
