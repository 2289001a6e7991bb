package dev.atomiccss.engine;

import dev.atomiccss.css.RulePrinter;
import dev.atomiccss.spi.Style;

/**
 * One finished rule of a class. Rules compare in print order, and no two rules of a sheet compare as equal.
 *
 * @param style what it sets, and where
 * @param self what {@code &} stands for: the escaped class
 * @param selector the printed selector
 * @param block the printed declarations, made while they are still in the processor's cache
 * @param layer the name of its layer
 * @param sortKey its layer, at-rules, table row, variant and selector, which decide its place in that order
 */
public record CssRule(Style style, String self, String selector, String block, String layer, String sortKey)
        implements Comparable<CssRule> {
    /** The row is the print order of the table row that made it; the index is its place among the rules of its class. */
    static CssRule of(Style style, String self, String layer, int layerOrder, int row, int index) {
        String selector = style.selector().print(self);
        Collation key =
                new Collation().layer(layer, layerOrder).number(style.order().parent());
        for (int i = 0; i < style.parents().size(); i++) {
            key.text(style.parents().get(i));
        }
        return new CssRule(
                style,
                self,
                selector,
                RulePrinter.block(style.declarations()),
                layer,
                key.text("")
                        .number(row)
                        .number(style.order().variant())
                        .text(selector)
                        .number(index)
                        .key());
    }

    CssRule withSelector(String printed) {
        return new CssRule(style, self, printed, block, layer, sortKey);
    }

    CssRule withStyle(Style changed) {
        return new CssRule(changed, self, selector, RulePrinter.block(changed.declarations()), layer, sortKey);
    }

    @Override
    public int compareTo(CssRule other) {
        int result = sortKey.compareTo(other.sortKey);
        // Of two classes that differ only in case, the lower case comes first.
        return result != 0 ? result : other.self.compareTo(self);
    }
}
