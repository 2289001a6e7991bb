package dev.atomiccss.spi;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One CSS rule of a class, as rules make it and variants change it. Immutable.
 *
 * @param parents the at-rules around it, the outermost first; under a {@link ClassOrder} the last may be a selector with
 *     {@code &}, in which the rule then prints nested
 * @param selector its selector
 * @param declarations its declarations
 * @param order where it is printed
 * @param globals top-level CSS that it needs, such as {@code @keyframes} or {@code @property}; printed once, and only
 *     if a class uses it
 */
public record Style(
        List<String> parents, Selector selector, List<Declaration> declarations, Order order, List<String> globals) {

    /**
     * Where a style is printed: by layer, then at-rule, then the order of the rules, then variant.
     *
     * @param layer the layer's name; null for the default one
     * @param parent the rank of its at-rules; those of rank 0 print first, by name
     * @param variant the rank among styles of one rule
     */
    public record Order(@Nullable String layer, int parent, int variant) {
        private static final Order FIRST = new Order(null, 0, 0);

        // Written out for the same reason as those of Selector.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Order that
                    && parent == that.parent
                    && variant == that.variant
                    && Objects.equals(layer, that.layer);
        }

        @Override
        public int hashCode() {
            return Objects.hash(layer, parent, variant);
        }
    }

    /** Creates a style for the class itself. */
    public static Style of(List<Declaration> declarations) {
        return new Style(List.of(), Selector.SELF, List.copyOf(declarations), Order.FIRST, List.of());
    }

    /** Creates a style from declarations such as {@code "color:red;margin:0"}. */
    public static Style of(String css) {
        return of(Declaration.parse(css));
    }

    /** Creates a style with one declaration. */
    public static Style of(String property, String value) {
        return of(List.of(Declaration.of(property, value)));
    }

    /** Returns this style with one more declaration. */
    public Style and(String property, String value) {
        return new Style(parents, selector, append(declarations, Declaration.of(property, value)), order, globals);
    }

    /** Returns this style with another selector. */
    public Style withSelector(Selector newSelector) {
        return new Style(parents, newSelector, declarations, order, globals);
    }

    /** Returns this style with other declarations. */
    public Style withDeclarations(List<Declaration> newDeclarations) {
        return new Style(parents, selector, List.copyOf(newDeclarations), order, globals);
    }

    /** Returns this style inside one more at-rule; a rank other than 0 replaces the one it has. */
    public Style inside(String parent, int rank) {
        Order placed = rank == 0 ? order : new Order(order.layer, rank, order.variant);
        return new Style(append(parents, parent), selector, declarations, placed, globals);
    }

    /** Returns this style with a rank among the styles of its rule. */
    public Style ranked(int rank) {
        return new Style(parents, selector, declarations, new Order(order.layer, order.parent, rank), globals);
    }

    /** Returns this style in another layer. */
    public Style inLayer(String layer) {
        return new Style(parents, selector, declarations, new Order(layer, order.parent, order.variant), globals);
    }

    /** Returns this style with one more piece of top-level CSS that it needs. */
    public Style needing(String global) {
        return new Style(parents, selector, declarations, order, append(globals, global));
    }

    private static <T> List<T> append(List<T> list, T last) {
        if (list.isEmpty()) {
            return List.of(last);
        }
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }
}
