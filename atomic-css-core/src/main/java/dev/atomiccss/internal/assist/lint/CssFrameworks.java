package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.syntax.ComplexSelector;
import dev.atomiccss.internal.syntax.SelectorList;
import dev.atomiccss.internal.syntax.SelectorPart;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises CSS that brings a reset or base styles of its own, as Bootstrap does. */
public final class CssFrameworks {
    /** The kinds of element that base styles cover. */
    private static final List<List<String>> ELEMENTS = Stream.of(
                    "body",
                    "h1 h2 h3",
                    "p blockquote",
                    "ul ol dl",
                    "a",
                    "img",
                    "table th td",
                    "button input select textarea",
                    "pre code",
                    "hr",
                    "fieldset legend",
                    "sub sup small")
            .map(names -> List.of(names.split(" ")))
            .toList();

    private static final int MIN_KINDS = 5;
    private static final Set<String> ROOTS = Set.of("*", "html", ":root", "body");
    private static final Pattern NORMALISING = Pattern.compile("(?s)(?:-\\w+-)?(?:box-sizing|text-size-adjust)\\s*:.*");

    /** Another host is never asked for its CSS, so there the name has to do. */
    private static final Pattern KNOWN_NAME = Pattern.compile(
            "(?i)/(?:twitter-|@)?(?:bootstrap|bootswatch|bulma|foundation(?:-sites)?|materialize(?:-css|css)?|uikit"
                    + "|(?:semantic|fomantic)(?:-ui)?(?:-css)?|pico(?:css)?|pure(?:css)?|skeleton(?:-css)?|milligram"
                    + "|spectre|tabler(?=[.])|admin-?lte|mdb(?:-ui-kit)?|coreui(?=[.])|primer|tachyons|water|mvp|w3"
                    + "|(?:modern-)?normalize|sanitize)(?:[@/.]|-(?:reboot|min|\\d))");

    private static final Pattern PARTIAL = Pattern.compile("(?i)(?:icon|font|grid|utilities)[^/]*$");

    private CssFrameworks() {}

    /** Returns the name of the first such stylesheet among these files, or else the URL of one that they refer to. */
    public static Optional<String> find(List<Source> sources, StylesheetReferences references) {
        return sources.stream()
                .filter(source -> Selection.isCss(source.name()))
                .filter(source -> hasBaseStyles(StyleRules.of(source)))
                .map(Source::name)
                .findFirst()
                .or(() -> references.remote().stream()
                        .filter(CssFrameworks::isKnown)
                        .findFirst());
    }

    private static boolean isKnown(String url) {
        String path = url.replaceFirst("^[^/]*//[^/]*", "").replaceFirst("[?#].*", "");
        return KNOWN_NAME.matcher(path).find() && !PARTIAL.matcher(path).find();
    }

    /** Styling many bare elements is not enough: CSS that is written on top of our reset does that too. */
    private static boolean hasBaseStyles(List<StyleRules.Rule> rules) {
        Set<String> selectors = rules.stream().flatMap(CssFrameworks::selectors).collect(Collectors.toSet());
        long kinds = ELEMENTS.stream()
                .filter(names -> names.stream().anyMatch(selectors::contains))
                .count();
        // A reset in the manner of Eric Meyer's has neither property, but names elements that no design would.
        return kinds >= MIN_KINDS
                && (selectors.containsAll(List.of("html", "div", "span"))
                        || rules.stream().anyMatch(CssFrameworks::normalises));
    }

    private static boolean normalises(StyleRules.Rule rule) {
        return selectors(rule).anyMatch(ROOTS::contains)
                && rule.declarations().stream().anyMatch(NORMALISING.asMatchPredicate());
    }

    /** A selector that is only {@code :where()} or {@code :is()} stands for those inside it. */
    private static Stream<String> selectors(StyleRules.Rule rule) {
        return SelectorList.parse(rule.selector()).selectors().stream()
                .flatMap(selector -> {
                    SelectorPart first = selector.parts().get(0);
                    SelectorList inner = first.arguments();
                    boolean wrapped = selector.parts().size() == 1
                            && Set.of("where", "is").contains(first.name());
                    return wrapped && inner != null ? inner.selectors().stream() : Stream.of(selector);
                })
                .map(ComplexSelector::toString);
    }
}
