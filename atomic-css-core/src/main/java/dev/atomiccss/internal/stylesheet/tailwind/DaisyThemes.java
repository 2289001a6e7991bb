package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.internal.syntax.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the rules that set the variables of daisyUI's themes: the built-in ones and the application's. */
final class DaisyThemes {

    private static final String DEFAULT = "--default";
    private static final String PREFERS_DARK = "--prefersdark";
    private static final List<String> STANDARD = List.of("light " + DEFAULT, "dark " + PREFERS_DARK);

    /** The options of {@code daisyui/theme} that are no declarations. */
    private static final Set<String> SETTINGS = Set.of("name", "default", "prefersdark", "root");

    private final DaisyPackage daisy;
    private final Consumer<String> warnings;
    private final Map<String, Position> notBuiltIn = new LinkedHashMap<>();
    private final Set<String> defined = new HashSet<>();

    /** A theme, and where it applies unless an element names another. */
    private record Choice(String name, List<CssNode> declarations, boolean isDefault, boolean prefersDark) {}

    /** Forms the selectors of themes, below a root element. */
    private record ThemeSelectors(String root, String controller) {

        CssNode byName(Choice theme) {
            return rule(named(theme), theme);
        }

        CssNode byDefault(Choice theme) {
            return rule(":where(" + root + ")," + named(theme), theme);
        }

        CssNode inTheDark(Choice theme) {
            return CssNode.AtRule.of(
                    "@media (prefers-color-scheme: dark)",
                    List.of(rule(root + ":not([data-theme])", theme)),
                    Position.GENERATED);
        }

        private String named(Choice theme) {
            String name = Escapes.string(theme.name);
            return root + ":has(input." + controller + "[value=" + name + "]:checked),[data-theme=" + name + "]";
        }

        private static CssNode rule(String selector, Choice theme) {
            return new CssNode.Rule(selector, theme.declarations, Position.GENERATED);
        }
    }

    DaisyThemes(DaisyPackage daisy, Consumer<String> warnings) {
        this.daisy = daisy;
        this.warnings = warnings;
    }

    /** For the option {@code themes}. Those that are chosen by name come last, so that they win on the root element. */
    List<CssNode> builtIn(PluginRule rule, DaisyPrefix prefix) {
        ThemeSelectors scope = new ThemeSelectors(rule.text("root", ":root"), prefix.text() + "theme-controller");
        List<String> entries = entries(rule);
        List<Choice> themes = entries.stream()
                .flatMap(entry -> choice(entry, rule.position()))
                .toList();
        List<CssNode> rules = new ArrayList<>();
        themes.stream().filter(Choice::isDefault).map(scope::byDefault).forEach(rules::add);
        themes.stream().filter(Choice::prefersDark).map(scope::inTheDark).forEach(rules::add);
        Set<String> printed = new HashSet<>();
        themes.stream()
                .filter(theme -> (entries.size() > 1 || !theme.isDefault) && printed.add(theme.name))
                .map(scope::byName)
                .forEach(rules::add);
        return rules;
    }

    /** For {@code daisyui/theme}. Under the name of a built-in theme, it starts from that one's values. */
    List<CssNode> custom(PluginRule rule) {
        String name = rule.text("name", "custom-theme");
        defined.add(name);
        Map<String, List<CssNode>> declarations = new LinkedHashMap<>();
        declarations.put(
                "color-scheme", List.of(new CssNode.Property("color-scheme", "normal", false, rule.position())));
        for (CssNode node : daisy.theme(name)) {
            if (node instanceof CssNode.Property property) {
                declarations.put(property.name(), List.of(property));
            }
        }
        rule.options().forEach((key, option) -> {
            if (!SETTINGS.contains(key)) {
                declarations.put(key, declarations(key, option));
            }
        });
        Choice theme = new Choice(
                name,
                declarations.values().stream().flatMap(List::stream).toList(),
                rule.isOn("default"),
                rule.isOn("prefersdark"));
        ThemeSelectors scope = new ThemeSelectors(rule.text("root", ":root"), "theme-controller");
        CssNode own = theme.isDefault ? scope.byDefault(theme) : scope.byName(theme);
        return theme.prefersDark ? List.of(scope.inTheDark(theme), own) : List.of(own);
    }

    /** To be called after the last rule, since a theme may be defined after it is listed. */
    void warnOfUnknownNames() {
        notBuiltIn.forEach((name, position) -> {
            if (!defined.contains(name)) {
                warnings.accept(position + ": daisyUI has no theme " + name + ", so it is ignored. Define it with"
                        + " @plugin \"daisyui/theme\", or choose from " + String.join(", ", daisy.themeNames()) + ".");
            }
        });
    }

    private List<String> entries(PluginRule rule) {
        if (!rule.options().containsKey("themes")) {
            return STANDARD;
        } else if (rule.list("themes").equals(List.of("all"))) {
            return Stream.concat(STANDARD.stream(), daisy.themeNames().stream()).toList();
        }
        return rule.isOn("themes") ? rule.list("themes") : List.of();
    }

    private Stream<Choice> choice(String entry, Position position) {
        List<String> words = List.of(entry.strip().split("\\s+", -1));
        String name = words.get(0);
        words.stream()
                .skip(1)
                .filter(flag -> !flag.equals(DEFAULT) && !flag.equals(PREFERS_DARK))
                .forEach(flag -> warnings.accept(position + ": " + flag + " after the theme " + name + " is ignored."
                        + " Write " + DEFAULT + " or " + PREFERS_DARK + ", and a comma between two themes."));
        if (!daisy.themeNames().contains(name)) {
            notBuiltIn.putIfAbsent(name, position);
            return Stream.empty();
        }
        return Stream.of(new Choice(name, daisy.theme(name), words.contains(DEFAULT), words.contains(PREFERS_DARK)));
    }

    /** As under Tailwind, each member of a list is a declaration of its own. */
    private static List<CssNode> declarations(String key, PluginRule.Option option) {
        String property = key.startsWith("--")
                ? key
                : key.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
        return option.list().stream()
                .<CssNode>map(value -> new CssNode.Property(property, CssText.strip(value), false, option.position()))
                .toList();
    }
}
