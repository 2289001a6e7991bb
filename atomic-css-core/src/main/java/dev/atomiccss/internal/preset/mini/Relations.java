package dev.atomiccss.internal.preset.mini;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.css.Selector;
import dev.atomiccss.spi.Brackets;
import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Theme;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Variants that depend on other elements: groups and peers, dark mode, direction, and free-form selectors. */
final class Relations {
    private Relations() {}

    static void register(Registry registry) {
        Variants variants = registry.variants();
        relative(registry, "group", " ");
        relative(registry, "peer", "~");
        relative(registry, "parent", ">");
        relative(registry, "previous", "+");

        DarkMode mode = registry.options().darkMode();
        variants.add(
                "dark",
                mode.byMedia()
                        ? Variant.parent("@media (prefers-color-scheme: dark)")
                        : Variant.ancestor(mode.darkSelector()));
        variants.add(
                "light",
                mode.byMedia()
                        ? Variant.parent("@media (prefers-color-scheme: light)")
                        : Variant.ancestor(mode.lightSelector()));
        variants.add("rtl", Variant.ancestor("[dir=\"rtl\"]"));
        variants.add("ltr", Variant.ancestor("[dir=\"ltr\"]"));
        variants.add("*", inside("& > *"));
        variants.add("**", inside("& *"));

        variants.family(
                "scope-",
                List.of(),
                argument -> inBrackets(
                        argument,
                        scope -> style -> List.of(style.withSelector(
                                style.selector().withAncestors(style.selector().ancestors() + scope + " ")))));
        variants.family("selector-", List.of(), argument -> inBrackets(argument, Variant::selector));
        variants.family("[", List.of(), argument -> inBrackets("[" + argument, Relations::arbitrary));
    }

    /** Every state of the class then speaks of the inner element, on whichever side of the star it stands. */
    private static Variant inside(String path) {
        return style -> {
            Selector old = style.selector();
            return List.of(style.withSelector(new Selector(
                    old.ancestors(),
                    CssSyntax.replaceNesting(old.element(), path),
                    old.children(),
                    old.pseudoElement())));
        };
    }

    private static @Nullable Variant inBrackets(String text, Function<String, @Nullable Variant> variant) {
        String content = Brackets.content(text);
        return content == null ? null : variant.apply(content);
    }

    private static @Nullable Variant arbitrary(String content) {
        return content.startsWith("@")
                ? Variant.parent(content)
                : CssSyntax.hasNesting(content) ? Variant.selector(content) : null;
    }

    /** {@code group-hover}, {@code group-[.open]} and {@code group-hover/name}. */
    private static void relative(Registry registry, String name, String combinator) {
        String marker = registry.options().prefix() + name;
        Theme theme = registry.theme();
        registry.variants().family(name + "-", States.CLASS_NAMES, argument -> {
            int slash = ClassSyntax.indexOf(argument, '/', 0);
            String label = slash < 0 ? "" : argument.substring(slash);
            String condition = argument.substring(0, argument.length() - label.length());
            String pattern = Brackets.content(condition);
            States.State state = pattern != null ? new States.State(pattern, 0) : States.parse(condition, theme);
            boolean valid = state != null && (label.isEmpty() || CssSyntax.isName(label.substring(1)));
            return valid
                    ? new Relative("." + CssSyntax.escape(marker + label), requireNonNull(state), combinator)
                    : null;
        });
    }

    private record Relative(String marker, States.State state, String combinator) implements Variant {
        @Override
        public List<Style> apply(Style style) {
            String others = style.selector().ancestors();
            String condition = state.selector();
            String ancestors;
            if (CssSyntax.hasNesting(condition)) {
                ancestors = CssSyntax.replaceNesting(condition, marker) + combinator + others;
            } else if (others.startsWith(marker + condition.charAt(0))) {
                // group-hover:group-focus: speaks of one group.
                ancestors = marker + condition + others.substring(marker.length());
            } else {
                ancestors = marker + condition + combinator + others;
            }
            return state.ranked(style.withSelector(style.selector().withAncestors(ancestors)));
        }
    }
}
