package dev.atomiccss.internal.mail;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Explanation;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.config.Serving;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.mail.StyleRule.Origin;
import dev.atomiccss.internal.preset.attributify.Attributify;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.spi.ClassKind;
import dev.atomiccss.spi.Layers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Turns a rendered template into HTML for mail. It keeps nothing of one mail for the next.
 *
 * @param options with the application's stylesheets
 * @param addresses writes the URLs in the sheet as the stylesheets have them
 * @param trusted the classes that {@code dynamic.allow} does not restrict
 */
public record Inliner(
        AtomicCss engine,
        Setup setup,
        SheetOptions options,
        UnaryOperator<String> addresses,
        Predicate<String> trusted) {
    private static final int MAX_CLASSES = 10_000;
    private static final int MAX_CSS = 4 << 20;
    private static final int MAX_WARNINGS = 200;

    /** Returns the mail, and passes each distinct warning to the consumer. */
    public String inline(String html, Consumer<String> warnings) {
        Set<String> given = new LinkedHashSet<>();
        String mail = write(html, warning -> {
            if (given.size() < MAX_WARNINGS) {
                given.add(warning);
            }
        });
        given.forEach(warnings);
        if (given.size() == MAX_WARNINGS) {
            warnings.accept("Further warnings about this mail are left out");
        }
        return mail;
    }

    private String write(String html, Consumer<String> warnings) {
        HtmlDocument page = new HtmlDocument(html);
        Set<String> classes = allowed(candidates(page), warnings);
        String resetCss =
                engine.generate(List.of(), SheetOptions.DEFAULT.safelist(false)).layer(Layers.RESET);
        List<StyleRule> reset = new FlatSheet(warnings).read(resetCss, "", Origin.SHEET);
        FlatSheet sheet = new FlatSheet(warnings);
        SheetOptions bare = options.reset(false).safelist(false).include(variablesOf(html));
        List<StyleRule> generated =
                sheet.read(addresses.apply(engine.generate(classes, bare).css()), "", Origin.SHEET);
        PageMarkup markup = PageMarkup.strip(page, setup.serving().path(), sheet, new GeneratedSheet(reset, generated));

        HtmlDocument mail = new HtmlDocument(markup.html());
        ResetEssentials essentials = new ResetEssentials(reset);
        List<StyleRule> rules = new ArrayList<>(essentials.variables());
        rules.addAll(markup.rules());
        rules.addAll(generated);
        rules.addAll(ownRules(mail, sheet, warnings));
        ElementCascade cascade = new ElementCascade(rules, essentials, warnings);
        String written = new MailWriter(mail, sheet, cascade, warnings).write();
        reportUnapplied(mail, classes, cascade.appliedClasses(), warnings);
        return written;
    }

    private Set<String> candidates(HtmlDocument page) {
        Attributify attributify =
                setup.attributify().filter(Attributify::selectors).orElse(null);
        Set<String> candidates = new LinkedHashSet<>();
        for (Element element : page.elements) {
            candidates.addAll(element.classes);
            if (attributify != null && element.tag != null) {
                for (Tags.Attribute attribute : element.tag.attributes()) {
                    if (attributify.reads(element.name, attribute.name())) {
                        candidates.addAll(Attributify.candidates(
                                attribute.name(), requireNonNullElse(element.attribute(attribute.name()), "")));
                    }
                }
            }
        }
        return candidates;
    }

    private Set<String> allowed(Set<String> candidates, Consumer<String> warnings) {
        Set<String> allowed = new LinkedHashSet<>();
        int length = 0;
        for (String name : candidates) {
            Explanation explanation = engine.explain(name);
            ClassKind kind = explanation.kind().orElse(null);
            if (kind == null) {
                explanation.reason().ifPresent(reason -> warnings.accept(name + " gives no CSS: " + reason));
            } else if (!trusted.test(name) && !setup.serving().allows(kind)) {
                warnings.accept(name + " is not styled: it was first seen while rendering; add it to"
                        + " atomic-css.safelist, or set atomic-css.dynamic.allow: " + Serving.settingFor(kind));
            } else if (allowed.size() == MAX_CLASSES || length > MAX_CSS) {
                warnings.accept("The mail has more than " + MAX_CLASSES + " classes or " + MAX_CSS
                        + " characters of CSS; the rest is not styled");
                break;
            } else {
                allowed.add(name);
                length += explanation.css().length();
            }
        }
        return allowed;
    }

    /** A Tailwind 4 sheet has only the variables that it uses, so a rule that matches nothing names the template's. */
    private static String variablesOf(String html) {
        String uses = CssText.variables(html).stream()
                .filter(Escapes::isName)
                .map(name -> "var(" + name + ")")
                .collect(Collectors.joining(" "));
        return uses.isEmpty() ? "" : GeneratedSheet.NO_ELEMENT + "{--used:" + uses + "}";
    }

    private static List<StyleRule> ownRules(HtmlDocument mail, FlatSheet sheet, Consumer<String> warnings) {
        List<StyleRule> rules = new ArrayList<>();
        for (Element element : mail.elements) {
            if (element.name.equals("style")) {
                // Under any query its rules stay out of the attributes, where Outlook would read them.
                String media = requireNonNullElse(
                        element.attribute("media"), mail.isHiddenFromOutlook(element) ? "screen" : "");
                rules.addAll(sheet.read(PageMarkup.text(mail, element), media, Origin.TEMPLATE));
            } else if (element.name.equals("link") && "stylesheet".equalsIgnoreCase(element.attribute("rel"))) {
                warnings.accept(element.attribute("href") + ": many mail clients ignore a linked stylesheet;"
                        + " list it under stylesheets to have it inlined");
            }
        }
        return rules;
    }

    private static void reportUnapplied(
            HtmlDocument mail, Set<String> utilities, Set<String> applied, Consumer<String> warnings) {
        for (Element element : mail.elements) {
            for (String name : element.classes) {
                if (utilities.contains(name) && !applied.contains(name)) {
                    warnings.accept(name + " is left out, since its selector matches nothing in the mail");
                } else if (!applied.contains(name)
                        && PageMarkup.JAVA_STYLE.matcher(name).matches()) {
                    warnings.accept(name + " is not styled: if it is a style from Java, make it a bean, or start the"
                            + " template with <atomic:stylesheet reset=\"none\"/>");
                }
            }
        }
    }
}
