package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.VariantStack;
import java.util.ArrayList;
import java.util.List;

/** Applies variants from right to left, to the class itself, wherever that stands in the rule's selector. */
final class VariantStacking implements VariantStack {
    /** The mark in {@code hover:!p-1}. */
    static final Variant IMPORTANT = Variant.declarations(Declaration::asImportant);

    @Override
    public List<Style> apply(List<Variant> variants, List<Style> styles) {
        int mark = variants.indexOf(IMPORTANT);
        if (mark >= 0 && mark < variants.size() - 1) {
            return List.of();
        }
        List<Style> stacked = new ArrayList<>(styles.size());
        for (Style style : styles) {
            List<Style> changed =
                    List.of(new Style(List.of(), Selector.SELF, style.declarations(), style.order(), style.globals()));
            for (int i = variants.size() - 1; i >= 0; i--) {
                Variant variant = variants.get(i);
                changed = changed.stream()
                        .flatMap(each -> variant.apply(each).stream())
                        .toList();
            }
            for (Style each : changed) {
                Style whole = around(each, style);
                stacked.add(mark == 0 ? whole : inVariants(whole));
            }
        }
        return stacked;
    }

    private static Style inVariants(Style style) {
        boolean component = Tailwind3.COMPONENTS.equals(style.order().layer());
        Style.Order order = new Style.Order(
                Tailwind3.VARIANTS,
                component ? Tailwind3.COMPONENT_RANK : 0,
                style.order().variant());
        return new Style(style.parents(), style.selector(), style.declarations(), order, style.globals());
    }

    /** Puts what the variants have made of the class in its place in the rule. */
    private static Style around(Style varied, Style rule) {
        List<String> parents = new ArrayList<>(varied.parents());
        parents.addAll(rule.parents());
        Selector own = rule.selector();
        if (!rule.parents().isEmpty() && !parents.get(parents.size() - 1).startsWith("@")) {
            own = Selector.of(parents.remove(parents.size() - 1)).nest(own.print("&"));
        }
        Selector outer = varied.selector();
        Selector selector = own.equals(Selector.SELF)
                ? outer
                : new Selector(
                        outer.ancestors() + own.ancestors(),
                        Selector.of(outer.element() + outer.children())
                                .nest(own.element())
                                .element(),
                        own.children(),
                        own.pseudoElement() + outer.pseudoElement());
        return new Style(List.copyOf(parents), selector, varied.declarations(), varied.order(), varied.globals());
    }
}
