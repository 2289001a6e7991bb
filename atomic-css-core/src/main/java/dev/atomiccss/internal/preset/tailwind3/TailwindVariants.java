package dev.atomiccss.internal.preset.tailwind3;

import dev.atomiccss.spi.ClassSyntax;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Theme;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tailwind 3's variants, in the order in which they print. */
final class TailwindVariants {
    private static final String STATES = "first=:first-child last=:last-child only=:only-child odd=:nth-child(odd) "
            + "even=:nth-child(even) first-of-type last-of-type only-of-type visited target open=[open] default checked "
            + "indeterminate placeholder-shown autofill optional required valid invalid in-range out-of-range read-only "
            + "empty focus-within hover focus focus-visible active enabled disabled";
    private static final List<String> RELATIVES = List.of("group", "peer");

    private final Variants variants;
    private final Theme theme;
    private final String prefix;
    private String band = "a";
    private int count;

    private TailwindVariants(Registry registry) {
        this.variants = registry.variants();
        this.theme = registry.theme();
        this.prefix = registry.options().prefix();
    }

    static void register(Registry registry, boolean darkBySelector) {
        TailwindVariants list = new TailwindVariants(registry);
        list.variants.requireSeparator();
        list.variants.leadingMark('!', VariantStacking.IMPORTANT);
        list.variants.stack(new VariantStacking());
        list.pseudoElements();
        list.states();
        list.withArgument("has", Map.of(), argument -> ":has(" + argument + ")");
        list.withArgument("aria", list.theme.scale("aria"), argument -> Selectors.attribute("aria-" + argument));
        list.withArgument("data", list.theme.scale("data"), argument -> Selectors.attribute("data-" + argument));
        list.band = "c";
        list.conditions(registry.options().darkMode(), darkBySelector);
        registry.order(new TailwindOrder(list.variants, list.nextPlace()));
        list.media("forced-colors", "(forced-colors: active)");
        list.media("print", "print");
        list.variants.family("[", List.of(), text -> {
            String written = list.bracketed("[" + text);
            Variant variant = written == null ? null : Selectors.arbitrary(written);
            return variant == null ? null : new OrderedVariant("d" + text, variant);
        });
    }

    private String nextPlace() {
        return band + TailwindOrder.digits(count++);
    }

    private void add(String name, Variant variant) {
        variants.add(name, new OrderedVariant(nextPlace(), variant));
    }

    private void media(String name, String query) {
        add(name, Variant.parent("@media " + query));
    }

    private void pseudoElements() {
        add("*", Selectors.nest("& > *"));
        add("first-letter", Selectors.pseudoElement("::first-letter"));
        add("first-line", Selectors.pseudoElement("::first-line"));
        add("marker", Selectors.inherited("::marker").andThen(Selectors.OPAQUE));
        add("selection", Selectors.inherited("::selection"));
        add("file", Selectors.nest("&::file-selector-button"));
        add("placeholder", Selectors.pseudoElement("::placeholder"));
        add("backdrop", Selectors.pseudoElement("::backdrop"));
        add("before", Selectors.generated("::before"));
        add("after", Selectors.generated("::after"));
    }

    private void states() {
        Map<String, String> states = new LinkedHashMap<>();
        for (String state : STATES.split(" ", -1)) {
            int equals = state.indexOf('=');
            states.put(
                    equals < 0 ? state : state.substring(0, equals),
                    equals < 0 ? ":" + state : state.substring(equals + 1));
        }
        states.forEach((name, state) -> {
            Variant variant = Selectors.nest("&" + state);
            add(name, name.equals("visited") ? variant.andThen(Selectors.OPAQUE) : variant);
        });
        for (String relative : RELATIVES) {
            family(relative + "-", relative, states, UnaryOperator.identity());
        }
    }

    private void withArgument(String name, Map<String, String> known, UnaryOperator<String> state) {
        family(name + "-", "", known, state);
        for (String relative : RELATIVES) {
            family(relative + "-" + name + "-", relative, known, state);
        }
    }

    /** Adds the variants for a state of the element, or of a group or peer, which may be named after a slash. */
    private void family(String root, String relative, Map<String, String> known, UnaryOperator<String> state) {
        Map<String, String> places = new HashMap<>();
        known.keySet().forEach(key -> places.put(key, nextPlace()));
        String arbitraryPlace = nextPlace();
        variants.family(root, known.keySet(), text -> {
            int slash = relative.isEmpty() ? -1 : ClassSyntax.indexOf(text, '/', 0);
            String key = slash < 0 ? text : text.substring(0, slash);
            String label = slash < 0 ? "" : text.substring(slash);
            String argument = known.containsKey(key) ? known.get(key) : bracketed(key);
            if (argument == null || (slash >= 0 && !CssSyntax.isName(label.substring(1)))) {
                return null;
            }
            String marker = "." + CssSyntax.escape(prefix + relative + label);
            return new OrderedVariant(
                    places.getOrDefault(key, arbitraryPlace),
                    relative.isEmpty()
                            ? Selectors.nest("&" + state.apply(argument))
                            : Selectors.relative(marker, state.apply(argument), relative.equals("peer") ? " ~ " : " "));
        });
    }

    private void conditions(DarkMode mode, boolean darkBySelector) {
        Map<String, String> features = theme.scale("supports");
        features.forEach((name, test) -> add("supports-" + name, supports(test)));
        String supportsPlace = nextPlace();
        variants.family("supports-", List.of(), text -> {
            String test = bracketed(text);
            return test == null ? null : new OrderedVariant(supportsPlace, supports(test));
        });
        media("motion-safe", "(prefers-reduced-motion: no-preference)");
        media("motion-reduce", "(prefers-reduced-motion: reduce)");
        media("contrast-more", "(prefers-contrast: more)");
        media("contrast-less", "(prefers-contrast: less)");
        // The strategy class prints before the screens, so md:p-2 wins over dark:p-1; the other two print after them.
        if (!mode.byMedia() && !darkBySelector) {
            add("dark", Selectors.nest("&:is(" + Selectors.inside(mode.darkSelector()) + ")"));
        }
        Screens.register(variants, theme, this::nextPlace);
        media("portrait", "(orientation: portrait)");
        media("landscape", "(orientation: landscape)");
        add("ltr", atOrInside("[dir=\"ltr\"]"));
        add("rtl", atOrInside("[dir=\"rtl\"]"));
        if (mode.byMedia()) {
            media("dark", "(prefers-color-scheme: dark)");
        } else if (darkBySelector) {
            add("dark", atOrInside(mode.darkSelector()));
        }
    }

    private static Variant atOrInside(String selector) {
        return Selectors.nest("&:where(" + selector + ", " + Selectors.inside(selector) + ")");
    }

    private static Variant supports(String test) {
        if (test.matches("\\w*\\s*\\(.*")) {
            return Variant.parent("@supports "
                    + test.replaceAll("\\s*\\b(and|or|not)\\b\\s*(?=\\()", " $1 ")
                            .strip());
        }
        return Variant.parent("@supports (" + (test.contains(":") ? test : test + ": var(--tw)") + ")");
    }

    private @Nullable String bracketed(String text) {
        boolean closed = text.startsWith("[") && ClassSyntax.indexOf(text, ']', 1) == text.length() - 1;
        return closed ? ArbitraryValue.css(text.substring(1, text.length() - 1), theme) : null;
    }
}
