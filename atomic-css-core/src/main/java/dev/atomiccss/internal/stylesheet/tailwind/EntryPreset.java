package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.compile.ImportantSetting;
import dev.atomiccss.internal.compile.RuleRegistry;
import dev.atomiccss.internal.preset.tailwind4.Tailwind4;
import dev.atomiccss.internal.preset.tailwind4.ThemeVariables;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Variant;
import java.util.ArrayList;
import java.util.List;

/**
 * What an entry stylesheet declares beside its theme.
 *
 * @param css its own CSS, with slots for what is generated
 * @param important whether the declarations of all classes are {@code !important}
 */
record EntryPreset(
        Tailwind4 vocabulary,
        List<CssNode> css,
        Plugins plugins,
        List<CssNode.AtRule> utilities,
        List<CssNode.AtRule> variants,
        SourceRules sources,
        boolean important)
        implements Preset {

    @Override
    public String name() {
        return "tailwind-stylesheet";
    }

    @Override
    public List<String> requires() {
        return List.of(vocabulary.name());
    }

    @Override
    public void configure(Registry spi) {
        // The layout is a tree, and @apply needs the compiler, neither of which the spi has.
        RuleRegistry registry = (RuleRegistry) spi;
        ThemeVariables variables = vocabulary.variablesIn(registry);
        FunctionCalls calls = new FunctionCalls(variables);
        CustomVariants.register(variants.stream().map(calls::resolveDefinition).toList(), registry);
        CustomUtilities custom = new CustomUtilities(utilities, variables, registry);
        custom.register(registry.rules());
        sources.register(registry);
        if (important) {
            registry.afterGeneration(new ImportantSetting(Variant.declarations(Declaration::asImportant)));
        }
        registry.layoutTree(() -> {
            custom.check();
            NestedDirectives directives = new NestedDirectives(registry);
            List<CssNode> tree = new ArrayList<>(directives.expand(calls.resolve(css), false));
            tree.addAll(plugins.themedCss(registry.theme()));
            registry.layoutGlobals(directives.globals());
            return PseudoElementNesting.flatten(RepeatedProperties.keepFirst(tree));
        });
    }
}
