package dev.atomiccss.internal.preset.mini;

import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.theme.Theme;
import java.util.Map;

/** The essential utilities and variants. Topics are registered in the order that they print. */
public final class Mini implements Preset {
    @Override
    public String name() {
        return "mini";
    }

    @Override
    public Theme theme() {
        return DefaultTheme.THEME;
    }

    @Override
    public void configure(Registry registry) {
        Rules rules = registry.rules();
        rules.ignoreVariants();
        rules.prefix(registry.options().prefix());
        ArbitraryProperties.register(rules);
        Positioning.register(rules);
        Grid.register(rules);
        Spacing.margins(rules);
        Sizing.register(rules);
        Flex.register(rules);
        Transforms.register(rules);
        Interaction.register(rules);
        Alignment.register(rules);
        Overflow.register(rules);
        Borders.register(rules);
        Backgrounds.register(rules);
        Spacing.paddings(rules);
        Text.register(rules);
        Decoration.register(rules);
        Effects.register(rules);
        Transitions.register(rules);
        Content.register(rules);

        States.register(registry);
        Relations.register(registry);
        Queries.register(registry);
        Marks.register(registry.variants());
        registry.beforeMatchingParentheses(ArbitraryProperties::expandVariableShorthand);
        registry.preflight(Layers.PREFLIGHTS, variableDefaults(registry.theme()));
    }

    /** Set on every element, so that a parent's transform or ring is not inherited. */
    private static String variableDefaults(Theme theme) {
        StringBuilder block = new StringBuilder("{");
        for (Map.Entry<String, String> variable : theme.scale("preflight-base").entrySet()) {
            block.append(variable.getKey())
                    .append(':')
                    .append(variable.getValue())
                    .append(';');
        }
        return "*,::before,::after" + block + "}::backdrop" + block + "}";
    }
}
