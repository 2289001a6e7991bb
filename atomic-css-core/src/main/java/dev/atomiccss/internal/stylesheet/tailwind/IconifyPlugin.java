package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.stylesheet.PackageResolver;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options of {@code @iconify/tailwind4}. */
final class IconifyPlugin {

    private static final List<String> OPTIONS = List.of(
            "prefix scale override-only icon-sets prefixes mask-selector background-selector icon-selector var-name square"
                    .split(" "));
    private static final Pattern OWN_SET =
            Pattern.compile("from-(json|folder)\\(\\s*[\"']?([a-z0-9-]+)[\"']?\\s*,\\s*[\"']?([^\"']+?)[\"']?\\s*\\)");

    private final PluginRule rule;

    private IconifyPlugin(PluginRule written) {
        Map<String, PluginRule.Option> options = new LinkedHashMap<>();
        written.options().forEach((name, option) -> options.put(Theme.kebabCase(name), option));
        rule = new PluginRule(written.name(), options, written.position());
    }

    static Preset read(PluginRule rule, PackageResolver packages, Consumer<String> warnings) {
        IconifyPlugin plugin = new IconifyPlugin(rule);
        plugin.rule.warnOfOptionsOtherThan(OPTIONS, warnings);
        return plugin.preset(new IconSets(packages, rule.position().source()));
    }

    private Preset preset(IconSets sets) {
        rule.list("icon-sets").forEach(source -> addOwnSet(source, sets));
        List<String> paired = new ArrayList<>();
        for (String set : rule.list("prefixes")) {
            paired.add(set.contains("(") ? addOwnSet(set, sets) : requireSet(set, sets));
        }
        String prefix = part("prefix", "icon", "([a-z][\\w-]*)");
        return new IconifyClasses(
                "iconify " + prefix + " " + paired,
                sets::get,
                prefix,
                rule.isOn("override-only"),
                Numbers.parse(part("scale", "1", "(\\d*\\.?\\d+)")),
                new IconifyClasses.Paired(
                        List.copyOf(paired),
                        part("mask-selector", ".iconify", "\\.([\\w-]+)"),
                        part("background-selector", ".iconify-color", "\\.([\\w-]+)"),
                        part("icon-selector", ".{prefix}--{name}", "\\.([\\w-]*\\{prefix}[\\w-]*)\\{name}"),
                        "--" + part("var-name", "svg", "([\\w-]+)"),
                        !rule.options().containsKey("square") || rule.isOn("square")));
    }

    /** Returns what the group of a pattern takes from an option. */
    private String part(String option, String fallback, String pattern) {
        String value = rule.text(option, fallback);
        Matcher matcher = Pattern.compile(pattern).matcher(value);
        if (!matcher.matches()) {
            throw CssErrors.at(
                    rule.position(),
                    "\"" + value + "\" cannot be the " + option + " of " + rule.name(),
                    "Write it as in " + option + ": " + fallback + ";");
        }
        return matcher.group(1);
    }

    private String addOwnSet(String source, IconSets sets) {
        Matcher call = OWN_SET.matcher(source);
        if (!call.matches()) {
            throw CssErrors.at(
                    rule.position(),
                    source + " is no icon set",
                    "Write from-json(name, \"./icons.json\") or from-folder(name, \"./icons\").");
        } else if (call.group(1).equals("folder")) {
            sets.addFolder(call.group(2), call.group(3));
        } else if (!sets.addJson(call.group(2), call.group(3))) {
            throw CssErrors.at(
                    rule.position(), "there is no file " + call.group(3), "Give its path from this stylesheet.");
        }
        return call.group(2);
    }

    private String requireSet(String name, IconSets sets) {
        if (sets.find(name).isEmpty()) {
            throw CssErrors.at(rule.position(), "the icon set " + name + " is missing", IconSets.advice(name) + ".");
        }
        return name;
    }
}
