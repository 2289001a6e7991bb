package dev.atomiccss.internal.preset.tailwind3;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What Tailwind 3's variants do to a selector. */
final class Selectors {
    private static final Pattern OPACITY = Pattern.compile("--tw-(text|border|bg)-opacity");
    private static final Pattern OPACITY_READ = Pattern.compile("var\\(" + OPACITY + ", 1\\)");

    /** Browsers let a visited link and a marker set no variables, so their colours must do without. */
    static final Variant OPAQUE = style -> List.of(style.withDeclarations(style.declarations().stream()
            .filter(each -> !OPACITY.matcher(each.property()).matches())
            .map(each -> each.withValue(OPACITY_READ.matcher(each.value()).replaceAll("1")))
            .toList()));

    /** The pseudo-elements that have no states, so that a state goes to their element. */
    private static final Pattern STATELESS =
            Pattern.compile("::?(before|after|first-letter|first-line|marker|selection|placeholder|backdrop|cue)");

    private static final Pattern STATE = Pattern.compile("&:[\\w-]+");
    private static final Pattern COMPARISON = Pattern.compile("([^=]*=)([^'\"].*?)( [is])?", Pattern.CASE_INSENSITIVE);

    private Selectors() {}

    /** As {@link Variant#selector}, but a pseudo-element stays last, unless it can have the state itself. */
    static Variant nest(String pattern) {
        boolean state = STATE.matcher(pattern).matches();
        return style -> {
            Selector selector = style.selector();
            String element = selector.element();
            int start = CssSyntax.pseudoElementStart(element);
            String pseudo = element.substring(start);
            if (pseudo.isEmpty() || (state && !STATELESS.matcher(pseudo).matches())) {
                return List.of(style.withSelector(selector.nest(pattern)));
            }
            String nested =
                    Selector.of(element.substring(0, start)).nest(pattern).element();
            return List.of(style.withSelector(new Selector(
                    selector.ancestors(), nested + pseudo, selector.children(), selector.pseudoElement())));
        };
    }

    static Variant pseudoElement(String name) {
        return style -> List.of(style.withSelector(style.selector().withPseudoElement(name)));
    }

    /** The pseudo-element of the element, and of all that it holds. */
    static Variant inherited(String name) {
        Variant own = pseudoElement(name);
        Variant descendants = nest("& *").andThen(own);
        return style ->
                List.of(descendants.apply(style).get(0), own.apply(style).get(0));
    }

    /** A pseudo-element that is only there if it has content. */
    static Variant generated(String name) {
        return pseudoElement(name).andThen(style -> {
            List<Declaration> declarations = new ArrayList<>(style.declarations());
            if (declarations.stream().noneMatch(each -> each.property().equals("content"))) {
                declarations.add(0, Declaration.of("content", "var(--tw-content)"));
            }
            return List.of(style.withDeclarations(declarations));
        });
    }

    /** A state of a group or peer, in which {@code &} may stand for that. Two states of one group go to one element. */
    static Variant relative(String marker, String state, String combinator) {
        String marked = CssSyntax.replaceNesting(state, marker);
        String relative = marked.equals(state) ? marker + state : marked;
        return style -> {
            Selector selector = style.selector();
            String element = selector.element();
            boolean sameGroup = element.startsWith(marker + ":") || element.startsWith(marker + "[");
            String rest = sameGroup ? element.substring(marker.length()) : combinator + element;
            return List.of(style.withSelector(new Selector(
                    selector.ancestors(), relative + rest, selector.children(), selector.pseudoElement())));
        };
    }

    /** Selects what is inside any of a list of selectors. */
    static String inside(String selectors) {
        return CssSyntax.split(selectors, ',').stream().map(each -> each + " *").collect(Collectors.joining(", "));
    }

    /** Writes {@code data-size=2} as {@code [data-size="2"]}. */
    static String attribute(String test) {
        Matcher bare = COMPARISON.matcher(test);
        return bare.matches()
                ? "[" + bare.group(1) + '"' + bare.group(2) + '"' + requireNonNullElse(bare.group(3), "") + "]"
                : "[" + test + "]";
    }

    /** Reads one selector with {@code &}, or an at-rule that may hold another in braces; null for anything else. */
    static @Nullable Variant arbitrary(String text) {
        if (!text.startsWith("@")) {
            return CssSyntax.hasNesting(text) && CssSyntax.indexOf(text, ',', 0) < 0 ? nest(text) : null;
        }
        int brace = text.indexOf('{');
        if (brace < 0) {
            return Variant.parent(text);
        }
        Variant inner = text.endsWith("}")
                ? arbitrary(text.substring(brace + 1, text.length() - 1).strip())
                : null;
        return inner == null
                ? null
                : Variant.parent(text.substring(0, brace).strip()).andThen(inner);
    }
}
