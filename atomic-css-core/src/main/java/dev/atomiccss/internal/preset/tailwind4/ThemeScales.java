package dev.atomiccss.internal.preset.tailwind4;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows the theme's variables as the engine's scales, and takes back what the configuration or other presets add there. */
final class ThemeScales {
    private static final Map<String, String> NAMESPACES = namespaces(
            "colors=color breakpoints=breakpoint containers=container spacing font-family=font font-size=text font-weight "
                    + "line-height=leading letter-spacing=tracking text-indent text-shadow border-radius=radius box-shadow=shadow "
                    + "drop-shadow blur easing=ease duration=transition-duration transition-property line-width=border-width "
                    + "ring-width z-index width min-width max-width height min-height max-height grid-column grid-row "
                    + "grid-auto-column=grid-auto-columns grid-auto-row=grid-auto-rows "
                    + "grid-template-column=grid-template-columns grid-template-row=grid-template-rows "
                    // The names that a Tailwind 3 configuration has.
                    + "accent-color aspect-ratio=aspect backdrop-blur backdrop-brightness backdrop-contrast "
                    + "backdrop-grayscale backdrop-hue-rotate backdrop-invert backdrop-opacity backdrop-saturate "
                    + "backdrop-sepia background-color background-image border-color border-spacing border-width "
                    + "box-shadow-color brightness caret-color columns content contrast cursor divide-color divide-width "
                    + "fill flex-basis gap gradient-color-stop-positions grayscale grid-auto-columns grid-auto-rows "
                    + "grid-column-end grid-column-start grid-row-end grid-row-start grid-template-columns "
                    + "grid-template-rows hue-rotate inset invert line-clamp list-style-image list-style-type margin "
                    + "object-position opacity order outline-color outline-offset outline-width padding placeholder-color "
                    + "ring-color ring-offset-color ring-offset-width rotate saturate scale scroll-margin scroll-padding "
                    + "sepia size skew space stroke stroke-width text-color text-decoration-color "
                    + "text-decoration-thickness text-underline-offset transform-origin transition-delay "
                    + "transition-duration transition-timing-function=ease translate");

    private static final List<String> FONT_SIZE_PARTS = List.of("", "--line-height", "--letter-spacing");

    /** The scales that are no variables. They start empty, and the variants and the container read them. */
    private static final List<String> OTHERS =
            List.of("screens", "container", "animation", "keyframes", "aria", "data", "supports");

    /** Where the {@code DEFAULT} of a namespace goes, if not to the variable of its name. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "--border-width", "--default-border-width",
            "--outline-width", "--default-outline-width",
            "--ring-width", "--default-ring-width",
            "--ring-color", "--default-ring-color",
            "--transition-duration", "--default-transition-duration",
            "--ease", "--default-transition-timing-function");

    private ThemeScales() {}

    static Theme of(ThemeVariables variables) {
        Map<String, Map<String, String>> scales = new LinkedHashMap<>();
        NAMESPACES.forEach((scale, namespace) -> {
            Map<String, String> values = new LinkedHashMap<>();
            variables
                    .scale(namespace)
                    .forEach((key, name) ->
                            values.put(key.isEmpty() ? Theme.DEFAULT : key, requireNonNull(variables.value(name))));
            scales.put(scale, values);
        });
        OTHERS.forEach(scale -> scales.put(scale, Map.of()));
        return Theme.ofFlat(scales);
    }

    /** Returns the variables with every value in which the engine's final theme differs from them. */
    static ThemeVariables merge(ThemeVariables variables, Theme theme) {
        Theme own = of(variables);
        ThemeVariables.Builder merged = variables.toBuilder();
        NAMESPACES.forEach((scale, namespace) -> {
            boolean replaced =
                    scale.equals("breakpoints") && !theme.scale(scale).equals(own.scale(scale));
            if (replaced) {
                merged.add(namespace + "-*", "initial", Set.of());
            }
            variables.scale(namespace).forEach((key, name) -> {
                // A scale that the configuration replaces loses its defaults, but not what the stylesheet declares.
                boolean dropped = theme.get(scale, key.isEmpty() ? Theme.DEFAULT : key) == null;
                if (dropped
                        && requireNonNull(variables.all().get(name))
                                .options()
                                .contains(ThemeVariables.Option.DEFAULT)) {
                    merged.add(name, "initial", Set.of());
                }
            });
            theme.scale(scale).forEach((key, value) -> {
                if (replaced || !value.equals(own.get(scale, key))) {
                    String unnamed = DEFAULTS.getOrDefault(namespace, namespace);
                    add(key.equals(Theme.DEFAULT) ? unnamed : namespace + "-" + key, scale, value, merged);
                }
            });
        });
        theme.scale("keyframes").forEach((name, frames) -> merged.keyframes(name, "@keyframes " + name + frames));
        addAnimations(theme.scale("animation"), merged);
        return merged.build();
    }

    private static void add(String name, String scale, String value, ThemeVariables.Builder variables) {
        String css = value.isEmpty() ? "initial" : Color.withoutPlaceholder(value);
        // A value that reads a variable must read it on the element, as it does under the other presets.
        Set<ThemeVariables.Option> options = css.contains("var(") ? Set.of(ThemeVariables.Option.INLINE) : Set.of();
        List<String> parts = scale.equals("font-size") ? CssSyntax.split(css, ',') : List.of(css);
        for (int i = 0; i < parts.size() && i < FONT_SIZE_PARTS.size(); i++) {
            variables.add(name + FONT_SIZE_PARTS.get(i), parts.get(i), options);
        }
    }

    private static void addAnimations(Map<String, String> animation, ThemeVariables.Builder variables) {
        animation.forEach((key, frames) -> {
            if (key.startsWith("keyframes-")) {
                String name = key.substring("keyframes-".length());
                String shorthand = String.join(
                        " ",
                        name,
                        animation.getOrDefault("durations-" + name, "1s"),
                        animation.getOrDefault("timing-fns-" + name, "linear"),
                        animation.getOrDefault("counts-" + name, "1"));
                variables.keyframes(name, "@keyframes " + name + frames).add("--animate-" + name, shorthand, Set.of());
            } else if (!key.matches("(durations|timing-fns|counts|properties|category)-.*")) {
                add("--animate-" + key, "animation", frames, variables);
            } else if (!animation.containsKey(key.replaceFirst("^(durations|timing-fns|counts)-", "keyframes-"))
                    || !key.matches("(durations|timing-fns|counts)-.*")) {
                throw new ConfigurationException(
                        "theme.animation",
                        "tailwind4 does not read " + key,
                        "It takes keyframes with their durations, timing-fns and counts. Write anything else in @theme.");
            }
        });
    }

    private static Map<String, String> namespaces(String table) {
        Map<String, String> namespaces = new LinkedHashMap<>();
        for (String row : table.split(" ")) {
            namespaces.put(row.split("=")[0], "--" + row.substring(row.indexOf('=') + 1));
        }
        return namespaces;
    }
}
