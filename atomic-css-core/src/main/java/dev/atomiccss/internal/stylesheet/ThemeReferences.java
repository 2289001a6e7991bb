package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.support.Spelling;
import dev.atomiccss.internal.syntax.Containment;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes out {@code theme()} and {@code @screen}, which name values of the theme. */
record ThemeReferences(Theme theme, Variants variants, Consumer<String> warnings) {
    private static final Pattern LONE_SCREEN = Pattern.compile("screen\\([^()]*\\)");

    List<CssNode> resolve(List<CssNode> nodes) {
        return nodes.stream().map(this::resolve).toList();
    }

    private CssNode resolve(CssNode node) {
        Position position = node.position();
        if (node instanceof CssNode.Property property) {
            String value = Apply.of(node) != null ? property.value() : withTheme(property.value(), position);
            return new CssNode.Property(property.name(), value, property.important(), position);
        } else if (node instanceof CssNode.AtRule rule && rule.block() != null) {
            return rule.name().equals("screen")
                    ? CssNode.AtRule.of(screen(rule.prelude(), position), resolve(rule.children()), position)
                    : withScreens(rule.withPrelude(withTheme(rule.prelude(), position)))
                            .mapChildren(this::resolve);
        }
        return node.mapChildren(this::resolve);
    }

    private CssNode withScreens(CssNode.AtRule rule) {
        if (!rule.name().equals("media")) {
            return rule;
        }
        Position position = rule.position();
        // A variant of the user's may be another at-rule, which can only take the place of the whole.
        if (LONE_SCREEN.matcher(rule.prelude()).matches()) {
            String head = CssText.replaceCalls(rule.prelude(), "screen", name -> screen(name.strip(), position));
            return CssNode.AtRule.of(head, rule.children(), position);
        }
        try {
            return rule.withPrelude(CssText.replaceCalls(
                    rule.prelude(),
                    "screen",
                    name -> CssNode.AtRule.of(screen(name.strip(), position), List.of(), position)
                            .prelude()));
        } catch (ConfigurationException unknown) {
            // The rest of the query may hold without it.
            warnings.accept(String.valueOf(unknown.getMessage()));
            return rule;
        }
    }

    private String screen(String name, Position position) {
        Variant variant = variants.find(name);
        List<Style> wrapped = variant == null ? List.of() : variant.apply(Style.of(List.of()));
        if (wrapped.size() != 1 || wrapped.get(0).parents().size() != 1) {
            List<String> known = theme.scale("breakpoints").keySet().stream()
                    .flatMap(each -> Stream.of(each, "lt-" + each, "at-" + each))
                    .toList();
            throw CssErrors.at(
                    position,
                    "there is no breakpoint " + name,
                    Spelling.advice(name, known, "Use one of: " + String.join(", ", known) + "."));
        }
        return wrapped.get(0).parents().get(0);
    }

    private String withTheme(String text, Position position) {
        return CssText.replaceCalls(text, "theme", argument -> value(argument, position));
    }

    private String value(String argument, Position position) {
        int comma = CssText.indexOf(argument, ',', 0);
        String path = comma < 0 ? argument : argument.substring(0, comma);
        String value = theme.lookup(withoutBrokenOpacity(path, position));
        if (value == null && comma < 0) {
            List<String> paths = theme.scales().stream()
                    .flatMap(scale ->
                            theme.scale(scale).keySet().stream().map(key -> scale + "." + key.replace('-', '.')))
                    .toList();
            throw CssErrors.at(
                    position,
                    "the theme has no " + path,
                    Spelling.advice(
                            CssText.unquote(path), paths, "Write a scale and a key, as in theme(colors.red.500)."));
        }
        return value != null
                ? Color.withoutPlaceholder(value)
                : withTheme(argument.substring(comma + 1).strip(), position);
    }

    /** Once its quotes are gone, an open bracket in the opacity would swallow the rest of the sheet. */
    private String withoutBrokenOpacity(String path, Position position) {
        int slash = path.indexOf('/');
        String opacity = slash < 0
                ? ""
                : path.substring(slash + 1).replaceAll("[\"']", "").strip();
        if (Containment.isContained(opacity.replace('[', '.').replace("]", ""))) {
            return path;
        }
        warnings.accept(position + ": the opacity " + opacity
                + " in theme() is not one complete piece of CSS, so it is left out");
        return path.substring(0, slash);
    }
}
