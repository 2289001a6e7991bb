package dev.atomiccss.internal.config;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.compile.PatternShortcut;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys {@code shortcuts}, {@code dynamic-shortcuts}, {@code rules} and {@code variants}. */
final class RuleSettings {
    private RuleSettings() {}

    static void register(AtomicCssProperties properties, Node root, Registry registry) {
        for (Map.Entry<String, String> shortcut : properties.shortcuts().entrySet()) {
            registry.shortcut(shortcut.getKey(), shortcut.getValue());
        }
        for (int i = 0; i < properties.dynamicShortcuts().size(); i++) {
            AtomicCssProperties.DynamicShortcut entry =
                    properties.dynamicShortcuts().get(i);
            checkGroups(
                    entry.pattern(),
                    entry.classes(),
                    root.get("dynamic-shortcuts").at(i).get("classes"));
            registry.shortcut(entry.pattern(), new PatternShortcut(entry.classes()));
        }
        for (int i = 0; i < properties.rules().size(); i++) {
            rule(properties.rules().get(i), root.get("rules").at(i), registry.rules());
        }
        Map<String, Variant> variants = new HashMap<>();
        for (int i = 0; i < properties.variants().size(); i++) {
            AtomicCssProperties.Variant entry = properties.variants().get(i);
            Variant variant = variants.merge(
                    entry.name(),
                    variant(entry, root.get("variants").at(i)),
                    (earlier, own) -> entry.additional() ? both(earlier, own) : own);
            registry.variants().add(entry.name(), variant);
        }
    }

    private static void rule(AtomicCssProperties.Rule entry, Node at, Rules rules) {
        List<Declaration> declarations = Declaration.parse(entry.css());
        String layer = entry.layer();
        // Groups are filled in after parsing, so that what they match cannot start a declaration.
        Rule rule = match -> {
            Style style = Style.of(declarations.stream()
                    .map(each ->
                            new Declaration(match.fill(each.property()), match.fill(each.value()), each.important()))
                    .toList());
            return List.of(layer.isEmpty() ? style : style.inLayer(layer));
        };
        if (entry.pattern() == null) {
            rules.fixed(requireNonNull(entry.name()), rule);
        } else {
            checkGroups(entry.pattern(), entry.css(), at.get("css"));
            rules.pattern(entry.pattern(), rule, entry.autocomplete().toArray(String[]::new));
        }
    }

    private static Variant variant(AtomicCssProperties.Variant entry, Node at) {
        String selector = entry.selector();
        String parent = entry.parent();
        if (selector == null && parent == null) {
            throw at.error(
                    "it changes nothing",
                    "Give it a selector such as \".open &\", or a parent such as \"@media (hover: none)\".");
        } else if (selector != null && !selector.contains("&")) {
            throw at.get("selector")
                    .error("it has no &", "Write & where the element stands, as in \"" + selector + " &\".");
        } else if (parent != null && !parent.startsWith("@")) {
            throw at.get("parent").error("it is not an at-rule", "Start with @media, @supports or @container.");
        }
        Variant nested = Variant.selector(selector == null ? "&" : selector);
        return parent == null ? nested : nested.andThen(Variant.parent(parent));
    }

    private static Variant both(Variant first, Variant second) {
        return style -> Stream.concat(first.apply(style).stream(), second.apply(style).stream())
                .toList();
    }

    private static void checkGroups(Pattern pattern, String template, Node at) {
        for (int group = pattern.matcher("").groupCount() + 1; group <= 9; group++) {
            if (template.contains("$" + group)) {
                throw at.error(
                        "it uses $" + group + ", but the pattern has no such group",
                        "Put the part that it stands for in parentheses.");
            }
        }
    }
}
