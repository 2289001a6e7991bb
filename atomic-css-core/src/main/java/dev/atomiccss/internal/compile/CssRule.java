package dev.atomiccss.internal.compile;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.spi.Style;
import java.util.List;

/**
 * One finished rule of a class. Rules compare in print order, and no two rules of a sheet compare as equal.
 *
 * @param style what it sets, and where
 * @param self what {@code &} stands for: the escaped class
 * @param selector the printed selector
 * @param block the printed declarations, made while they are still in the processor's cache
 * @param place where in a sheet it is printed
 * @param index its rank among the rules of its class
 */
public record CssRule(Style style, String self, String selector, String block, PrintOrder place, int index)
        implements Comparable<CssRule> {
    static CssRule of(String self, String layer, int layerOrder, Resolver.OrderedStyle ordered, int index) {
        Style style = ordered.style();
        Style.Order order = style.order();
        PrintOrder place = ordered.key().isEmpty()
                ? new PrintOrder(
                        layerOrder, layer, "", order.parent(), style.parents(), ordered.order(), order.variant())
                : new PrintOrder(layerOrder, layer, ordered.key(), 0, List.of(), index, 0);
        List<String> parents = style.parents();
        if (!ordered.key().isEmpty()
                && !parents.isEmpty()
                && !parents.get(parents.size() - 1).startsWith("@")) {
            return nested(style, self, place, index);
        }
        return new CssRule(style, self, style.selector().print(self), ordered.block(), place, index);
    }

    /** Only the printed form is nested in the last parent; whoever reads the style finds it flat. */
    private static CssRule nested(Style style, String self, PrintOrder place, int index) {
        int last = style.parents().size() - 1;
        Selector outer = Selector.of(style.parents().get(last));
        String inner = style.selector().print("&");
        Style flat = new Style(
                style.parents().subList(0, last),
                outer.nest(inner),
                style.declarations(),
                style.order(),
                style.globals());
        return new CssRule(
                flat, self, outer.print(self), inner + "{" + print(style.declarations()) + "}", place, index);
    }

    /** Prints declarations, without braces. */
    public static String print(List<Declaration> declarations) {
        if (declarations.size() == 1 && !declarations.get(0).important()) {
            return declarations.get(0).property() + ":" + declarations.get(0).value() + ";";
        }
        int length = 0;
        for (int i = 0; i < declarations.size(); i++) {
            length += declarations.get(i).property().length()
                    + declarations.get(i).value().length()
                    + ":;".length();
        }
        StringBuilder block = new StringBuilder(length);
        for (int i = 0; i < declarations.size(); i++) {
            Declaration declaration = declarations.get(i);
            block.append(declaration.property()).append(':').append(declaration.value());
            block.append(declaration.important() ? " !important;" : ";");
        }
        return block.toString();
    }

    /** Tells which elements it styles, seen from the one that has its class. */
    public ComplexSelector.Reach reach() {
        return style.selector().equals(Selector.SELF)
                ? ComplexSelector.Reach.SELF
                : SelectorList.parse(style.selector().print("&")).reach();
    }

    public String layer() {
        return place.layer();
    }

    public CssRule withSelector(String printed) {
        return new CssRule(style, self, printed, block, place, index);
    }

    CssRule withStyle(Style changed) {
        String changedBlock = block.replace(print(style.declarations()), print(changed.declarations()));
        return new CssRule(changed, self, selector, changedBlock, place, index);
    }

    @Override
    public int compareTo(CssRule other) {
        int result = place.compareTo(other.place);
        return result != 0 ? result : compareInPlace(other);
    }

    /** Text that sorts as the rules do. */
    public String rank() {
        SortKey inLayer = new SortKey().add(place.layerOrder()).add(place.layer());
        if (!place.key().isEmpty()) {
            return inLayer + place.key() + " " + new SortKey().add(index);
        }
        return inLayer.add(place.parentRank())
                .add(place.parents())
                .add(place.row())
                .add(place.variant())
                .add(selector)
                .add(index)
                .toString();
    }

    private int compareInPlace(CssRule other) {
        int result = Collation.compare(selector, other.selector);
        result = result != 0 ? result : Integer.compare(index, other.index);
        return result != 0 ? result : other.self.compareTo(self);
    }
}
