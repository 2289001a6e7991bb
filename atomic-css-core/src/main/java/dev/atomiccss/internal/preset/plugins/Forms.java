package dev.atomiccss.internal.preset.plugins;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.TextFiles;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A plain look for form controls, which utilities can change. {@code forms.css} has it once, written for classes.
 *
 * @param elements whether every control gets it, with no class
 * @param classes whether {@code form-input} and its kin give it
 */
public record Forms(boolean elements, boolean classes) implements Preset {

    private static final int RANK = 1000;
    private static final int RANKS_PER_CLASS = 100;

    /** Each class, in print order, with the elements that it stands for. */
    private static final List<Control> CONTROLS = List.of(
            new Control(
                    "form-input",
                    "input:where(:not([type]),[type=text],[type=search],[type=email],[type=url],[type=tel],[type=password],"
                            + "[type=number],[type=date],[type=time],[type=datetime-local],[type=week],[type=month])"),
            new Control("form-textarea", "textarea"),
            new Control("form-multiselect", "select:where([multiple])"),
            new Control("form-select", "select"),
            new Control("form-checkbox", "input:where([type=checkbox])"),
            new Control("form-radio", "input:where([type=radio])"));

    /** A high-contrast mode hides backgrounds, so there the browser draws the marks. */
    private static final Block FORCED_COLORS = new Block(
            List.of("@media (forced-colors: active)"),
            List.of(".form-checkbox:checked", ".form-checkbox:indeterminate", ".form-radio:checked"),
            Declaration.parse("appearance:auto"));

    private record Control(String name, String elements) {
        boolean isIn(String selector) {
            return selector.startsWith("." + name);
        }

        String state(String selector) {
            return selector.substring(name.length() + 1);
        }
    }

    private record Block(List<String> parents, List<String> selectors, List<Declaration> declarations) {}

    @Override
    public String name() {
        return "forms";
    }

    @Override
    public void configure(Registry registry) {
        HostVocabulary host = HostVocabulary.join(registry);
        List<Block> blocks = blocks(host, registry.theme());
        if (elements) {
            registry.preflight(Layers.PREFLIGHTS, forElements(blocks));
        }
        for (int i = 0; classes && i < CONTROLS.size(); i++) {
            List<Style> styles = host.component(RANK + i * RANKS_PER_CLASS, forClass(CONTROLS.get(i), blocks));
            registry.rules().fixed(CONTROLS.get(i).name(), match -> styles);
        }
    }

    /** Returns the rules for elements under Tailwind 4, for a stylesheet that places them itself. */
    public static String elementRules(Theme theme) {
        return forElements(blocks(HostVocabulary.TAILWIND4, theme));
    }

    private static List<Block> blocks(HostVocabulary host, Theme theme) {
        String defaultGrey = host == HostVocabulary.TAILWIND4 ? "oklch(55.1% 0.027 264.364)" : "#6b7280";
        String grey = color(theme, "gray-500", defaultGrey);
        // An image cannot read the page's variables.
        String arrow =
                (grey.contains("var(") ? defaultGrey : grey).replace("%", "%25").replace("#", "%23");
        String css = TextFiles.bundled(Forms.class, "forms.css")
                .replace("--tw-", host == HostVocabulary.WIND3 ? "--un-" : "--tw-")
                .replace("ARROW", arrow)
                .replace("GREY", grey)
                .replace(
                        "ACCENT",
                        color(
                                theme,
                                "blue-600",
                                host == HostVocabulary.TAILWIND4 ? "oklch(54.6% 0.245 262.881)" : "#2563eb"));
        List<Block> blocks = new ArrayList<>();
        for (Map.Entry<String, List<Declaration>> rule : CssSyntax.rules(css)) {
            blocks.add(new Block(List.of(), CssSyntax.split(rule.getKey(), ','), rule.getValue()));
        }
        blocks.add(FORCED_COLORS);
        return blocks;
    }

    private static String color(Theme theme, String name, String fallback) {
        return Color.withoutPlaceholder(theme.scale("colors").getOrDefault(name, fallback));
    }

    private static List<Style> forClass(Control control, List<Block> blocks) {
        List<Style> styles = new ArrayList<>();
        for (Block block : blocks) {
            for (String member :
                    block.selectors().stream().filter(control::isIn).toList()) {
                String state = control.state(member);
                Selector selector =
                        state.startsWith("::") ? Selector.SELF.withPseudoElement(state) : Selector.of("&" + state);
                Style style = Style.of(block.declarations()).withSelector(selector);
                styles.add(
                        block.parents().isEmpty()
                                ? style
                                : style.inside(block.parents().get(0), 0));
            }
        }
        return styles;
    }

    private static String forElements(List<Block> blocks) {
        return blocks.stream().map(Forms::print).collect(Collectors.joining("\n"));
    }

    private static String print(Block block) {
        String rule = block.selectors().stream()
                        .map(Forms::elementSelector)
                        .distinct()
                        .collect(Collectors.joining(","))
                + block.declarations().stream().map(Declaration::toString).collect(Collectors.joining(";", "{", "}"));
        return block.parents().isEmpty() ? rule : block.parents().get(0) + "{" + rule + "}";
    }

    private static String elementSelector(String selector) {
        for (Control control : CONTROLS) {
            if (control.isIn(selector)) {
                String state = control.state(selector);
                // Only the controls that have a part can match it, so the part needs no list of types.
                return state.startsWith("::-")
                        ? state
                        : state.startsWith("::")
                                ? control.elements().split(":", 2)[0] + state
                                : control.elements() + state;
            }
        }
        return selector;
    }
}
