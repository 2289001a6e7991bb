package dev.atomiccss.style;

import dev.atomiccss.css.Selector;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Flattens nested styles. */
final class Nesting {
    private Nesting() {}

    /** Puts a style inside an at-rule, or applies it to what a nested selector leads to. */
    static List<Style> under(String head, Style style) {
        if (head.startsWith("@")) {
            return List.of(style.inside(head, 0));
        }
        return CssText.split(head, ',').stream()
                .map(each -> {
                    String outer = SelectorList.hasNesting(each) ? each : "& " + each;
                    Selector inner = style.selector();
                    int pseudo = SelectorList.subjectEnd(outer, inner.element());
                    String element = SelectorList.replaceNesting(inner.element(), outer.substring(0, pseudo));
                    return style.withSelector(new Selector(
                            inner.ancestors(),
                            element,
                            inner.children(),
                            outer.substring(pseudo) + inner.pseudoElement()));
                })
                .toList();
    }

    /** Applies a variant to the element that has the class, also where a style is for other elements. */
    static List<Style> underVariant(String name, Variants variants, Style style) {
        Variant variant = variants.find(name);
        Selector inner = style.selector();
        if (variant == null) {
            throw new IllegalArgumentException("there is no variant " + name);
        } else if (SelectorList.parse(inner.element()).reach() == ComplexSelector.Reach.SELF) {
            return variant.apply(style);
        }
        List<Style> styles = new ArrayList<>();
        for (Style varied : variant.apply(style.withSelector(Selector.SELF))) {
            Selector outer = varied.selector();
            Style led = varied.withSelector(inner.withAncestors(outer.ancestors() + inner.ancestors()));
            styles.addAll(under(outer.withAncestors("").print("&"), led));
        }
        return styles;
    }

    /** Prints styles with a selector or at-rule in place of their class. */
    static String global(String head, List<Style> styles) {
        StringBuilder out = new StringBuilder();
        Printer printer = new Printer(out, true);
        for (Style style : styles) {
            if (head.startsWith("@keyframes")) {
                printer.rule(List.of(head), style.selector().print("").strip(), block(style));
            } else if (!style.declarations().isEmpty()) {
                printer.rule(
                        style.parents(),
                        CssText.split(head, ',').stream()
                                .map(style.selector()::print)
                                .collect(Collectors.joining(",")),
                        block(style));
            }
            style.globals().forEach(printer::raw);
        }
        printer.finish();
        return out.toString();
    }

    private static String block(Style style) {
        return style.declarations().stream().map(each -> each + ";").collect(Collectors.joining());
    }
}
