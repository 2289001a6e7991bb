package dev.atomiccss.internal.config;

import dev.atomiccss.internal.stylesheet.AddedCss;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.spi.Preset;
import java.util.List;

/** The key {@code add}. */
final class AddedCssSettings {
    private AddedCssSettings() {}

    static List<Preset> read(AtomicCssProperties properties) {
        AtomicCssProperties.Add add = properties.add();
        if (add.base().isEmpty()
                && add.components().isEmpty()
                && add.utilities().isEmpty()) {
            return List.of();
        }
        return List.of(new AddedCss(
                parse("add.base", add.base()),
                parse("add.components", add.components()),
                parse("add.utilities", add.utilities()),
                properties.presets().contains(PresetName.TAILWIND3)));
    }

    private static List<CssNode> parse(String key, String css) {
        Node node = new Node(key, css);
        CssTree tree = node.checked(() -> CssTree.parse(css, key));
        if (!tree.problems().isEmpty()) {
            throw node.error(tree.problems().get(0).message(), "Write whole rules, as in .card { padding: 1rem }.");
        }
        return tree.nodes();
    }
}
