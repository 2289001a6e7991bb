package dev.atomiccss.internal.preset.tailwind4;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.internal.preset.tailwind4.VariantStacking.Mark;
import dev.atomiccss.spi.CssSyntax;
import dev.atomiccss.spi.DarkMode;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.spi.Variants;
import dev.atomiccss.theme.Numbers;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variants, the important mark, the prefix and the order of classes. Variants print in the order of this table. */
public final class TailwindVariants {
    private static final List<String> ARIA_STATES =
            List.of("busy checked disabled expanded hidden pressed readonly required selected".split(" "));
    private static final List<String> COMPOUND_SAMPLES = List.of(
            "first last odd even open checked invalid empty focus-within hover focus focus-visible active disabled"
                    .split(" "));

    private final Variants variants;
    private final VariantValues values;
    private final CompoundVariants compounds;
    private int rank;

    /** A family's resolver, which is told the family's place in the order. */
    private interface Resolver {
        @Nullable
        Variant resolve(int rank, String argument);
    }

    private TailwindVariants(VariantStacking stacking, ThemeVariables variables, String prefix) {
        this.variants = stacking.table();
        this.values = new VariantValues(variables);
        this.compounds = new CompoundVariants(stacking, values, prefix);
    }

    static void register(Registry registry, ThemeVariables variables, String prefix) {
        Variants variants = registry.variants();
        VariantStacking stacking = new VariantStacking(variants);
        variants.requireSeparator();
        variants.stack(stacking);
        registry.order(new TailwindOrder(stacking));
        variants.leadingMark('!', Mark.LEADING_IMPORTANT);
        variants.trailingMark('!', Mark.TRAILING_IMPORTANT);
        TailwindVariants table = new TailwindVariants(stacking, variables, prefix);
        table.pseudoElements();
        table.states(registry.theme());
        table.widths(variables, registry.theme());
        table.environment(registry.options().darkMode());
        variants.family("[", List.of(), rest -> table.values.arbitrary("[" + rest));
        if (!prefix.isEmpty()) {
            requirePrefix(registry, prefix);
        }
    }

    /** Adds a user's variant. It prints after the built-in ones, unless it replaces one, whose place it then keeps. */
    public static void define(Variants variants, String name, NestedVariant variant) {
        String key = variants.find(name) instanceof NestedVariant old && variants.position(old) >= 0 ? old.key() : "";
        variants.add(name, variant.withKey(key));
    }

    /** Returns a variant such as {@code group-hover} as nested CSS; null if there is none, or it does more than nest. */
    public static @Nullable NestedVariant find(Variants variants, String name) {
        NestedVariant variant = new VariantStacking(variants).nested(variants.find(name));
        return variant == null || CompoundVariants.isRelative(variant) ? null : variant;
    }

    /** The prefix is a variant that does nothing. Members of shortcuts skip the hook, so they may leave it out. */
    private static void requirePrefix(Registry registry, String prefix) {
        String start = prefix + ":";
        registry.variants().add(prefix, Mark.PREFIX);
        registry.beforeMatching(candidate ->
                candidate.name().startsWith(start) || candidate.name().startsWith("--")
                        ? candidate
                        : candidate.withName(""));
    }

    private void pseudoElements() {
        each("*", ":is(& > *)");
        each("**", ":is(& *)");
        compound("not");
        compound("group");
        compound("peer");
        add("first-letter", "&::first-letter");
        add("first-line", "&::first-line");
        each("marker", "& ::marker", "&::marker", "& ::-webkit-details-marker", "&::-webkit-details-marker");
        each("selection", "& ::selection", "&::selection");
        add("file", "&::file-selector-button");
        add("placeholder", "&::placeholder");
        add("backdrop", "&::backdrop");
        add("details-content", "&::details-content");
        List<Declaration> content = List.of(Declaration.of("content", "var(--tw-content)"));
        List<String> registered = Layout.CONTENT.rules();
        for (String name : List.of("before", "after")) {
            List<Branch> branches = List.of(Branch.of(List.of("&::" + name), content), Branch.slot("&::" + name));
            variants.add(name, new NestedVariant(branches, registered, nextKey(), false));
        }
    }

    private void states(Theme theme) {
        add("first", "&:first-child");
        add("last", "&:last-child");
        add("only", "&:only-child");
        add("odd", "&:nth-child(odd)");
        add("even", "&:nth-child(even)");
        pseudoClasses("first-of-type last-of-type only-of-type visited target");
        add("open", "&:is([open], :popover-open, :open)");
        pseudoClasses("default checked indeterminate placeholder-shown autofill optional required valid invalid");
        pseudoClasses("user-valid user-invalid in-range out-of-range read-only empty focus-within");
        add("hover", "&:hover", "@media (hover: hover)");
        pseudoClasses("focus focus-visible active enabled disabled");
        add("inert", "&:is([inert], [inert] *)");
        compound("in");
        compound("has");
        family("aria-", ARIA_STATES, (place, text) -> values.attribute(place, "aria-", "=\"true\"", text));
        theme.scale("aria").forEach((name, test) -> add("aria-" + name, "&[aria-" + test + "]"));
        family("data-", List.of("active", "open"), (place, text) -> values.attribute(place, "data-", "", text));
        theme.scale("data").forEach((name, test) -> add("data-" + name, "&[data-" + test + "]"));
        nth("nth-", "nth-child");
        nth("nth-last-", "nth-last-child");
        nth("nth-of-type-", "nth-of-type");
        nth("nth-last-of-type-", "nth-last-of-type");
        family("supports-", List.of("backdrop-filter"), values::supports);
        theme.scale("supports")
                .forEach((name, test) -> add(
                        "supports-" + name,
                        "@supports " + (test.matches("(\\w*|not )\\(.*") ? test : "(" + test + ")")));
        add("motion-safe", "@media (prefers-reduced-motion: no-preference)");
        add("motion-reduce", "@media (prefers-reduced-motion: reduce)");
        add("contrast-more", "@media (prefers-contrast: more)");
        add("contrast-less", "@media (prefers-contrast: less)");
    }

    /** A bare size shares its place with its {@code min-} form, so that the two sort by width. */
    private void widths(ThemeVariables variables, Theme theme) {
        Collection<String> breakpoints = variables.scale("--breakpoint").keySet();
        Collection<String> containers = variables.scale("--container").keySet();
        family("max-", breakpoints, (place, text) -> values.media(place, "<", text));
        variables.scale("--breakpoint").forEach((name, variable) -> {
            // The scale has 1_5x as 1.5x too, which only a value may be.
            if (!name.isEmpty() && variable.endsWith(name)) {
                variants.add(
                        name, VariantValues.width(rank, "@media", ">=", requireNonNull(variables.value(variable))));
            }
        });
        family("min-", breakpoints, (place, text) -> values.media(place, ">=", text));
        theme.scale("screens").forEach((name, query) -> {
            if (Numbers.prefixLength(query) == 0) {
                add(name, "@media " + query);
            }
        });
        family("@max-", containers, (place, text) -> values.container(place, "<", text));
        int shared = rank;
        family("@", containers, (place, text) -> values.container(place, ">=", text));
        family("@min-", containers, (place, text) -> values.container(shared, ">=", text));
    }

    private void environment(DarkMode darkMode) {
        add("portrait", "@media (orientation: portrait)");
        add("landscape", "@media (orientation: landscape)");
        add("ltr", "&:where(:dir(ltr), [dir=\"ltr\"], [dir=\"ltr\"] *)");
        add("rtl", "&:where(:dir(rtl), [dir=\"rtl\"], [dir=\"rtl\"] *)");
        add("dark", darkMode.byMedia() ? "@media (prefers-color-scheme: dark)" : within(darkMode.darkSelector()));
        add("starting", "@starting-style");
        add("print", "@media print");
        add("forced-colors", "@media (forced-colors: active)");
        add("inverted-colors", "@media (inverted-colors: inverted)");
        for (String feature : List.of("pointer", "any-pointer")) {
            for (String accuracy : List.of("none", "coarse", "fine")) {
                add(feature + "-" + accuracy, "@media (" + feature + ": " + accuracy + ")");
            }
        }
        add("noscript", "@media (scripting: none)");
    }

    private static String within(String ancestors) {
        return CssSyntax.split(ancestors, ',').stream()
                .map(ancestor -> ancestor + ", " + ancestor + " *")
                .collect(Collectors.joining(", ", "&:where(", ")"));
    }

    private void add(String name, String... heads) {
        variants.add(name, NestedVariant.of(nextKey(), heads));
    }

    /**
     * Adds a variant that styles something other than the element. Each selector gets a rule, because a browser drops a whole
     * list for one pseudo-element that it does not know.
     */
    private void each(String name, String... selectors) {
        variants.add(
                name, new NestedVariant(Stream.of(selectors).map(Branch::slot).toList(), List.of(), nextKey(), false));
    }

    private void pseudoClasses(String names) {
        for (String name : names.split(" ")) {
            add(name, "&:" + name);
        }
    }

    private void nth(String root, String pseudoClass) {
        family(root, List.of("2", "3"), (place, text) -> values.nth(place, pseudoClass, text));
    }

    private void compound(String root) {
        List<String> samples = new ArrayList<>(COMPOUND_SAMPLES);
        ARIA_STATES.forEach(state -> samples.add("aria-" + state));
        family(root + "-", samples, (place, text) -> compounds.resolve(root, place, text));
    }

    private void family(String root, Collection<String> samples, Resolver family) {
        int place = rank++;
        variants.family(root, samples, text -> family.resolve(place, text));
    }

    private String nextKey() {
        return new OrderKey().number(rank++).toString();
    }
}
