package dev.atomiccss.internal.preset.typography;

import static dev.atomiccss.spi.ValueType.words;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.TextFiles;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Color;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * {@code prose} and its modifiers. Sizes are in em, so a size modifier only sets the font.
 *
 * @param overrides declarations by selector, printed after the built-in ones; {@code &} is the container
 */
public record Typography(Map<String, String> overrides) implements Preset {
    private static final String LAYER = "typography";
    private static final int LAYER_ORDER = -40;
    private static final Set<String> GREYS = Set.of("gray", "slate", "zinc", "neutral", "stone");
    /** Each role's shade on a light page, and on a dark one. */
    private static final String ROLES =
            "body=700,300 headings=900,50 links=900,50 quotes=900,100 muted=500,400 bullets=400,600 borders=200,700 code=900,50 code-bg=100,800 pre=200,200 pre-bg=900,950";

    /** The variants, such as {@code prose-a:}, each with its selector where that is not its name. */
    private static final String ELEMENTS =
            "headings=h1,h2,h3,h4,h5,h6,th lead=.lead h1 h2 h3 h4 p a blockquote figure figcaption strong em kbd code pre ol ul li table thead tr th td img video hr";

    @Override
    public String name() {
        return "typography";
    }

    @Override
    public void configure(Registry registry) {
        registry.layer(LAYER, LAYER_ORDER);
        Rules rules = registry.rules();
        Variant inLayer = style -> List.of(style.inLayer(LAYER));
        rules.prefix(registry.options().prefix());
        rules.fixed("prose", match -> prose(match.theme()));
        rules.family("prose", "font-size:{value}")
                .values(words("sm=0.875rem base=1rem lg=1.125rem xl=1.25rem 2xl=1.5rem"))
                .with(inLayer);
        rules.family("prose", match -> colors(match.value(), match.theme()))
                .values(words(String.join(" ", new TreeSet<>(GREYS)) + " blue teal rose"))
                .with(inLayer);
        for (String elements : ELEMENTS.split(" ")) {
            String[] parts = elements.split("=");
            String path = " " + among(parts[parts.length - 1]);
            registry.variants().addStrict("prose-" + parts[0], inside(path));
        }
        rules.fixed("prose-invert", match -> List.of(roles("dark").inLayer(LAYER)));
    }

    private List<Style> prose(Theme theme) {
        List<Style> styles = new ArrayList<>(colors("gray", theme));
        styles.add(roles("light"));
        CssSyntax.rules(TextFiles.bundled(Typography.class, "prose.css"))
                .forEach(rule -> styles.addAll(scoped(rule.getKey(), Style.of(rule.getValue()))));
        overrides.forEach((selector, css) -> styles.addAll(scoped(selector, Style.of(css))));
        return IntStream.range(0, styles.size())
                .mapToObj(i -> styles.get(i).ranked(i).inLayer(LAYER))
                .toList();
    }

    /** A list stays one rule, unless it has what cannot stand inside {@code :where()}. */
    private static List<Style> scoped(String list, Style style) {
        List<String> members = CssSyntax.split(list, ',');
        boolean together = members.stream()
                .allMatch(member ->
                        "&>".indexOf(member.charAt(0)) < 0 && CssSyntax.pseudoElementStart(member) == member.length());
        return (together ? List.of(list) : members)
                .stream().map(each -> style.withSelector(scoped(each))).toList();
    }

    /** {@code :where()} keeps every rule at one class, so that a utility on an element inside wins. */
    private static Selector scoped(String selector) {
        int pseudo = CssSyntax.pseudoElementStart(selector);
        boolean child = selector.startsWith(">");
        String elements = selector.substring(child ? 1 : 0, pseudo).strip();
        Selector styled = elements.startsWith("&")
                ? Selector.of(elements)
                : Selector.SELF.withChildren((child ? ">" : " ") + among(elements.isEmpty() ? "*" : elements));
        return styled.withPseudoElement(selector.substring(pseudo));
    }

    /** A state belongs to the element inside, whichever of the two variants is written first. */
    private static Variant inside(String path) {
        return style -> {
            Selector old = style.selector();
            return List.of(style.withSelector(new Selector(
                    old.ancestors(),
                    CssSyntax.replaceNesting(old.element(), "&" + path),
                    old.children(),
                    old.pseudoElement())));
        };
    }

    private static String among(String elements) {
        return ":where(" + elements + "):not(:where(.not-prose,.not-prose *))";
    }

    /** A grey colours all text; any other colour only the links. */
    private static List<Style> colors(String hue, Theme theme) {
        List<Declaration> declarations = new ArrayList<>();
        for (String role : GREYS.contains(hue) ? ROLES.split(" ") : new String[] {"links=600,400"}) {
            String[] parts = role.split("[=,]");
            for (int i = 1; i <= 2; i++) {
                String color = theme.scale("colors").getOrDefault(hue + "-" + parts[i], theme.get("colors", hue));
                if (color == null) {
                    return List.of();
                }
                declarations.add(Declaration.of(
                        "--un-prose-" + (i == 1 ? "light-" : "dark-") + parts[0], Color.withoutPlaceholder(color)));
            }
        }
        // After the greys, so that both can stand on one element.
        return List.of(Style.of(declarations).ranked(GREYS.contains(hue) ? 0 : 1));
    }

    private static Style roles(String side) {
        return Style.of(Arrays.stream(ROLES.split(" "))
                .map(role -> role.substring(0, role.indexOf('=')))
                .map(role -> Declaration.of("--un-prose-" + role, "var(--un-prose-" + side + "-" + role + ")"))
                .toList());
    }
}
