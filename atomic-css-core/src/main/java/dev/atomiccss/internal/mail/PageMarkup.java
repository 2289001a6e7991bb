package dev.atomiccss.internal.mail;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.mail.StyleRule.Origin;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.internal.sheet.PageMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rendering without what the dialect adds for a browser: the link, the script, style elements and carried rules.
 *
 * @param rules what only the removed style elements knew, such as the styles from Java that a model brought
 */
record PageMarkup(String html, List<StyleRule> rules) {
    static final Pattern JAVA_STYLE = Pattern.compile(PageMarks.JAVA_STYLE);

    private static final List<String> MARKS =
            List.of(PageMarks.SHEET, PageMarks.FALLBACK, PageMarks.WHILE, PageMarks.TURBO_TRACK);

    /** Strips a rendering, given the stylesheet's path within the application. */
    static PageMarkup strip(HtmlDocument page, String sheetPath, FlatSheet sheet, GeneratedSheet generated) {
        Edits edits = new Edits(page.html);
        List<StyleRule> rules = new ArrayList<>();
        for (Element element : page.elements) {
            Tags.Tag tag = element.tag;
            if (tag == null) {
                continue;
            }
            boolean ours = switch (element.name) {
                case "link" -> element.has(PageMarks.SHEET) || pointsAt(element.attribute("href"), sheetPath);
                case "script" -> pointsAt(element.attribute("src"), sheetPath);
                case "noscript" -> element.children.size() == 1 && isLocalSheet(element.children.get(0));
                case "style" -> isGenerated(element, text(page, element), sheet, generated, rules::add);
                default -> element.name.equals("atomic:stylesheet");
            };
            if (ours) {
                edits.replace(tag.start(), (element.endTag != null ? element.endTag : tag).end(), "");
            } else {
                edits.removeAttribute(tag, PageMarks.RULES);
                edits.removeAttribute(tag, PageMarks.ELEMENT);
            }
        }
        return new PageMarkup(edits.apply(), rules);
    }

    static String text(HtmlDocument page, Element element) {
        return element.tag == null || element.endTag == null
                ? ""
                : page.html.substring(element.tag.end(), element.endTag.start());
    }

    private static boolean pointsAt(@Nullable String address, String sheetPath) {
        return address != null && address.split("[?;#]", 2)[0].endsWith(sheetPath);
    }

    private static boolean isLocalSheet(Element element) {
        return element.name.equals("link")
                && requireNonNullElse(element.attribute("href"), "").startsWith("data:text/css;charset=utf-8,");
    }

    private static boolean isGenerated(
            Element style, String css, FlatSheet sheet, GeneratedSheet generated, Consumer<StyleRule> kept) {
        boolean marked = MARKS.stream().anyMatch(style::has) || css.contains(PageMarks.STAY_HIDDEN);
        if (!marked && !generated.isIn(new FlatSheet(warning -> {}).read(css, "", Origin.SHEET))) {
            return false;
        }
        // A marked element repeats utilities under selectors of its own.
        sheet.read(css, "", Origin.SHEET).stream()
                .filter(rule -> !generated.has(rule) && (!marked || isFromJava(rule)))
                .forEach(kept);
        return true;
    }

    private static boolean isFromJava(StyleRule rule) {
        return rule.classes().stream().anyMatch(JAVA_STYLE.asMatchPredicate());
    }
}
