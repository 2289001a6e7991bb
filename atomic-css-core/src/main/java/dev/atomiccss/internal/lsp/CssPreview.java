package dev.atomiccss.internal.lsp;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.color.Srgb;
import dev.atomiccss.internal.compile.CssRule;
import dev.atomiccss.internal.sheet.SheetPrinter;
import dev.atomiccss.internal.syntax.Calculation;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/**
 * Shows the CSS of a class to a person: indented, and with what a variable or a {@code rem} comes to.
 *
 * @param markdown whether the editor can show that
 */
record CssPreview(ClassStyles styles, boolean markdown) {
    private static final int MAX_LINES = 200;
    private static final int PIXELS_PER_REM = 16;

    Optional<Hover> at(OpenDocument document, int offset) {
        return styles.usesIn(document).stream()
                .filter(use -> use.surrounds(offset))
                .findFirst()
                .flatMap(use -> of(use.name(), use.applied()).map(css -> new Hover(css, use.rangeIn(document))));
    }

    Optional<MarkupContent> of(String name, boolean applied) {
        List<CssRule> rules = styles.rules(name, applied);
        styles.lookUpVariables(List.of(name));
        List<String> lines = new ArrayList<>();
        print(CssTree.parse(SheetPrinter.printAlone(rules), "").nodes(), "", ClassStyles.declarations(rules), lines);
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        String css = String.join("\n", lines.subList(0, Math.min(lines.size(), MAX_LINES)))
                + (lines.size() > MAX_LINES ? "\n/* and " + (lines.size() - MAX_LINES) + " more lines */" : "");
        return Optional.of(
                markdown
                        ? new MarkupContent(MarkupKind.MARKDOWN, "```css\n" + css + "\n```")
                        : new MarkupContent(MarkupKind.PLAINTEXT, css));
    }

    private void print(List<CssNode> nodes, String indent, List<Declaration> ofClass, List<String> lines) {
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Property property) {
                lines.add(indent + property.name() + ": " + property.value()
                        + (property.important() ? " !important;" : ";")
                        + meaning(property.value(), ofClass)
                                .map(text -> " /* " + text + " */")
                                .orElse(""));
            } else if (!node.isAtRule("property")) {
                String head = node instanceof CssNode.AtRule rule ? rule.head() : ((CssNode.Rule) node).selector();
                lines.add(indent + head + " {");
                print(node.children(), indent + "  ", ofClass, lines);
                lines.add(indent + "}");
            }
        }
    }

    private Optional<String> meaning(String value, List<Declaration> ofClass) {
        String resolved = styles.resolve(value, ofClass);
        Srgb color = Srgb.parse(resolved);
        Quantity length = Calculation.evaluate(resolved, Map.of());
        if (color != null) {
            return Optional.of(Swatches.hex(color)).filter(hex -> !hex.equals(value));
        } else if (length != null && "rem".equals(length.unit())) {
            String pixels = Quantity.print(length.amount() * PIXELS_PER_REM) + "px";
            return Optional.of(resolved.equals(value) ? pixels : length + " = " + pixels);
        }
        boolean isOneVariable = value.startsWith("var(") && value.indexOf(')') == value.length() - 1;
        return Optional.of(length != null ? length.toString() : resolved)
                .filter(text -> !resolved.equals(value) && (length != null || isOneVariable))
                .filter(text -> !text.isBlank() && !text.contains("var("));
    }
}
