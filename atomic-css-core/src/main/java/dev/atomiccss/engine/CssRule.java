package dev.atomiccss.engine;

import dev.atomiccss.spi.Style;

/**
 * One finished rule of a class. Rules compare in print order, and no two rules of a sheet compare as equal.
 *
 * @param style what it sets, and where
 * @param self what {@code &} stands for: the escaped class
 * @param selector the printed selector
 * @param layer the name of its layer
 * @param layerOrder the order of that layer
 * @param order the print order of the table row that made it
 * @param index its place among the rules of its class
 */
public record CssRule(Style style, String self, String selector, String layer, int layerOrder, int order, int index)
        implements Comparable<CssRule> {

    CssRule withSelector(String printed) {
        return new CssRule(style, self, printed, layer, layerOrder, order, index);
    }

    @Override
    public int compareTo(CssRule other) {
        int result = layerOrder != other.layerOrder
                ? Integer.compare(layerOrder, other.layerOrder)
                : Collation.compare(layer, other.layer);
        if (result == 0) {
            result = Integer.compare(style.order().parent(), other.style.order().parent());
        }
        if (result == 0) {
            result = Collation.compare(style.parents(), other.style.parents());
        }
        if (result == 0) {
            result = order != other.order
                    ? Integer.compare(order, other.order)
                    : Integer.compare(
                            style.order().variant(), other.style.order().variant());
        }
        if (result == 0) {
            result = Collation.compare(selector, other.selector);
        }
        if (result == 0) {
            result = self.compareTo(other.self);
        }
        return result != 0 ? result : Integer.compare(index, other.index);
    }
}
