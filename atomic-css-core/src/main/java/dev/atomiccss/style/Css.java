package dev.atomiccss.style;

import dev.atomiccss.internal.support.Digests;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A nested style whose class name is derived from its content. Immutable: each method returns a new style.
 *
 * <pre>{@code
 * Css card = Css.style()
 *         .set("px", 16)
 *         .set("color", "theme(colors.teal.700)")
 *         .nest("&:hover", Css.style().set("opacity", 0.8))
 *         .variant("md", Css.style().set("px", 32));
 * }</pre>
 *
 * <p>Text that would leave its declaration or selector is refused with an {@link IllegalArgumentException}.
 */
public final class Css {
    private static final Css EMPTY = new Css(List.of());
    private static final int NAME_BYTES = 8;

    private final List<Part> parts;

    private Css(List<Part> parts) {
        this.parts = parts;
    }

    private enum Kind {
        DECLARATION,
        NESTED,
        VARIANT,
        NAMED,
        GLOBAL
    }

    private record Part(Kind kind, String head, String value, Css body) {
        String content() {
            return kind + " " + head.length() + " " + head + value.length() + " " + value + "{" + body.content() + "}";
        }
    }

    /** Returns the style with no declarations. */
    public static Css style() {
        return EMPTY;
    }

    /** Returns a style that applies to the elements that a selector matches, rather than to its class. */
    public static Css global(String selector, Css style) {
        return EMPTY.with(
                new Part(Kind.GLOBAL, Properties.checkedSelector(selector), "", style.withoutChoices(selector)));
    }

    /** Returns a style that declares a font, from descriptors such as {@code font-family} and {@code src}. */
    public static Css fontFace(Css descriptors) {
        return EMPTY.with(new Part(Kind.GLOBAL, "@font-face", "", descriptors.withoutChoices("@font-face")));
    }

    /** Sets a property, or an alias such as {@code px} or {@code bg}. The value may hold {@code theme(colors.red.500)}. */
    public Css set(String property, String value) {
        Css css = this;
        for (String name : Properties.named(property)) {
            css = css.with(new Part(Kind.DECLARATION, name, Properties.checked(value), EMPTY));
        }
        return css;
    }

    /** Sets a property to a number, in px where it needs a unit. */
    public Css set(String property, Number value) {
        return set(property, Properties.number(property, value.doubleValue()));
    }

    /** Nests a style under a selector such as {@code &:hover} or {@code > li}, or an at-rule such as {@code @media print}. */
    public Css nest(String selectorOrAtRule, Css style) {
        return with(new Part(
                Kind.NESTED, Properties.checkedSelector(selectorOrAtRule), "", style.withoutChoices(selectorOrAtRule)));
    }

    /** Nests a style under one of the engine's variants, such as {@code md} or {@code dark}. */
    public Css variant(String name, Css style) {
        return with(new Part(Kind.VARIANT, name, "", style.withoutChoices(name)));
    }

    /**
     * Adds a style that applies only where a template {@linkplain #choose chooses} it, such as {@code primary} or
     * {@code outlined}. Of two chosen ones, the one added later wins. A named variant inside another applies where both
     * are chosen.
     *
     * @param name letters, digits, dashes and underscores
     */
    public Css namedVariant(String name, Css style) {
        if (!name.matches("[\\w-]+")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a variant; use letters, digits, dashes and underscores");
        }
        return with(new Part(Kind.NAMED, name, "", style));
    }

    /**
     * Returns the classes for an element that has this style with some of its {@linkplain #namedVariant named variants}.
     * A name that is null or empty is left out.
     *
     * @throws IllegalArgumentException if the style has no variant of such a name
     */
    public String choose(@Nullable String @Nullable ... names) {
        String className = className();
        List<String> known = variantNames().distinct().toList();
        StringBuilder classes = new StringBuilder(className);
        for (String name : names == null ? new String[0] : names) {
            if (name == null || name.isEmpty()) {
                continue;
            } else if (!known.contains(name)) {
                throw new IllegalArgumentException("The style has no variant named \"" + name + "\". "
                        + (known.isEmpty()
                                ? "Add one with namedVariant."
                                : "Choose from: " + String.join(", ", known) + "."));
            }
            classes.append(' ').append(variantClass(className, name));
        }
        return classes.toString();
    }

    /**
     * Sets an animation with its keyframes, whose name is derived from their content.
     *
     * @param timing the rest of the shorthand, such as {@code 1s ease-out infinite}
     * @param frames the styles by position, such as {@code from} or {@code 50%}
     */
    public Css animate(String timing, Map<String, Css> frames) {
        Css keyframes = EMPTY;
        for (Map.Entry<String, Css> frame : new TreeMap<>(frames).entrySet()) {
            keyframes = keyframes.nest(frame.getKey(), frame.getValue());
        }
        String name = keyframes.className();
        return set("animation", name + " " + timing).with(new Part(Kind.GLOBAL, "@keyframes " + name, "", keyframes));
    }

    /** Returns this style with another's content after its own. */
    public Css and(Css other) {
        return new Css(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    /** Returns the class's name: the same for the same content, in every process. */
    public String className() {
        return "css-" + HexFormat.of().formatHex(Digests.sha256(content()), 0, NAME_BYTES);
    }

    /** Returns the rules of this style, as an engine with this theme and these variants prints them. */
    public List<Style> toStyles(Theme theme, Variants variants) {
        List<Style> styles = styles(className(), theme, variants);
        // Ranked, so that they print in the order written.
        return IntStream.range(0, styles.size())
                .mapToObj(i -> styles.get(i).ranked(i).inLayer(Layers.STYLES))
                .toList();
    }

    /** Returns {@link #className()}, so that a style can stand where a class does. */
    @Override
    public String toString() {
        return className();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Css css && parts.equals(css.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    private Css with(Part part) {
        return and(new Css(List.of(part)));
    }

    private Stream<String> variantNames() {
        return parts.stream()
                .filter(part -> part.kind == Kind.NAMED)
                .flatMap(part -> Stream.concat(Stream.of(part.head), part.body.variantNames()));
    }

    /** Under a selector, the style may be for other elements than the one on which a template chooses. */
    private Css withoutChoices(String head) {
        for (Part part : parts) {
            if (part.kind == Kind.NAMED) {
                throw new IllegalArgumentException("The named variant " + part.head + " cannot stand under " + head
                        + "; put " + head + " inside the named variant");
            }
        }
        return this;
    }

    private static String variantClass(String className, String name) {
        return className + "--" + name;
    }

    private String content() {
        return parts.stream().map(Part::content).collect(Collectors.joining());
    }

    private List<Style> styles(String className, Theme theme, Variants variants) {
        Style own = Style.of(List.of());
        List<Style> nested = new ArrayList<>();
        for (Part part : parts) {
            switch (part.kind) {
                case DECLARATION -> own = own.and(part.head, Properties.withTheme(part.value, theme));
                case NESTED ->
                    part.body
                            .styles(className, theme, variants)
                            .forEach(style -> nested.addAll(Nesting.under(part.head, style)));
                case VARIANT ->
                    part.body
                            .styles(className, theme, variants)
                            .forEach(style -> nested.addAll(Nesting.underVariant(part.head, variants, style)));
                case NAMED -> {
                    // With no more specificity than the style's own class, so that utilities still override it.
                    String chosen = "&:where(." + variantClass(className, part.head) + ")";
                    part.body
                            .styles(className, theme, variants)
                            .forEach(style -> nested.addAll(Nesting.under(chosen, style)));
                }
                case GLOBAL ->
                    own = own.needing(Nesting.global(part.head, part.body.styles(className, theme, variants)));
            }
        }
        nested.add(0, own);
        nested.removeIf(
                style -> style.declarations().isEmpty() && style.globals().isEmpty());
        return nested;
    }
}
