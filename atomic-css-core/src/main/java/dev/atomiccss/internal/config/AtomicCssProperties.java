package dev.atomiccss.internal.config;

import dev.atomiccss.internal.compile.ExactBlocker;
import dev.atomiccss.preset.icons.Icons.Mode;
import dev.atomiccss.spi.Layers;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Every key of the configuration. A component is a key, its {@link Default} is the key's default, and its Javadoc is
 * the IDE's help, so that is plain text. Spring's annotation is needed only to compile this record.
 *
 * @param enabled Whether the engine, the dialect and the stylesheet route are registered.
 * @param path Path of the stylesheet within the application.
 * @param link How the stylesheet gets into a page.
 * @param nonceAttribute Request or model attribute that holds the CSP nonce for page-local styles.
 * @param dynamic Classes that are first seen while rendering.
 * @param runtime Whether classes that only the browser sees are styled.
 * @param inspector The page that shows what was generated.
 * @param reload Whether saved files show in open pages at once. By default in development; never in a packaged
 *     application.
 * @param presets Built-in presets to use.
 * @param tailwind Entry stylesheet of Tailwind CSS 4, such as classpath:styles/app.css. It brings the preset tailwind4
 *     in place of wind3.
 * @param reset Whether the sheet starts with a reset.
 * @param prefix What the names of built-in utilities start with, such as tw-.
 * @param darkMode When dark: and light: apply. By default class, but media with Tailwind's presets.
 * @param darkSelector Ancestor that makes a page dark.
 * @param lightSelector Ancestor that makes a page light.
 * @param important Whether every declaration is !important, or a selector such as "#app" that every rule stands under.
 * @param separators What may follow a variant, the usual one first.
 * @param cssLayers Whether layers print as CSS cascade layers.
 * @param corePlugins The groups of utilities of the preset tailwind3.
 * @param packages Folders in which the package names of imports are looked up, after WebJars.
 * @param content What is scanned beside the templates.
 * @param libraries The component libraries on the class path.
 * @param attributify How attributes are read as utilities.
 * @param theme Scales that merge into the defaults.
 * @param shortcuts Names for lists of classes.
 * @param dynamicShortcuts Shortcuts by pattern.
 * @param rules Own rules, by name or by pattern.
 * @param utilities Own families of utilities, with named values in place of a pattern.
 * @param variants Own variants.
 * @param safelist Classes that every sheet has; {a,b} and {1..4} are expanded.
 * @param blocklist Classes that give no CSS, each a name or an entry with a name or a pattern.
 * @param preflights CSS that every sheet starts with, each a text or an entry with its layer.
 * @param layers Order of layers; lower numbers print first, and utilities have 0.
 * @param stylesheets CSS files to merge into the sheet. They may use directives and theme().
 * @param add CSS as a Tailwind plugin adds it.
 * @param icons The icon sets, and how icons are drawn.
 * @param forms How form controls get their look.
 * @param typography Changes to the prose classes.
 */
@ConfigurationProperties(AtomicCssProperties.PREFIX)
public record AtomicCssProperties(
        @Default("true") boolean enabled,
        @Default("/atomic.css") @As(Format.ROUTE) String path,
        @Default("auto") Serving.Link link,
        @Default("cspNonce") String nonceAttribute,
        Dynamic dynamic,
        @Default("false") boolean runtime,
        Inspector inspector,
        @Nullable Boolean reload,
        @Default("wind3") List<PresetName> presets,
        @As(Format.LOCATION) @Nullable String tailwind,
        @Default("tailwind") Reset reset,
        @Default("") String prefix,
        @Nullable DarkMode darkMode,
        @Default(".dark") @As(Format.CSS) String darkSelector,
        @Default(".light") @As(Format.CSS) String lightSelector,
        @Default("false") @As(Format.CSS) String important,
        @Default(":,-") List<String> separators,
        @Default("false") boolean cssLayers,
        CorePlugins corePlugins,
        @As(Format.LOCATION) List<String> packages,
        Content content,
        Libraries libraries,
        @Nullable Attributify attributify,
        @InManifest Map<String, Object> theme,
        @InManifest @As(Format.CLASSES) Map<String, String> shortcuts,
        @InManifest List<DynamicShortcut> dynamicShortcuts,
        @InManifest List<Rule> rules,
        @InManifest List<Utility> utilities,
        @InManifest List<Variant> variants,
        @InManifest @As(Format.CLASS_RANGES) List<String> safelist,
        @InManifest @As(Format.NAMES_OR_ENTRY) List<Blocked> blocklist,
        @InManifest @As(Format.TEXT_OR_ENTRY) List<Preflight> preflights,
        @InManifest Map<String, Integer> layers,
        @InManifest @As(Format.LOCATION) List<String> stylesheets,
        Add add,
        @InManifest @Nullable Icons icons,
        @Nullable Forms forms,
        @InManifest @Nullable Typography typography) {

    /** What the keys stand under in an application's configuration. */
    public static final String PREFIX = "atomic-css";

    /** An entry stylesheet brings its preset along, which takes the place of the one that {@code migrate} names. */
    public AtomicCssProperties {
        if (tailwind != null && !presets.contains(PresetName.TAILWIND4)) {
            presets = Stream.concat(Stream.of(PresetName.TAILWIND4), presets.stream())
                    .filter(name -> name != PresetName.TAILWIND3)
                    .toList();
        }
    }

    /** What the sheet starts with. */
    public enum Reset {
        /** A reset that behaves like Tailwind's. */
        TAILWIND,
        /** The browser's defaults stay. */
        NONE
    }

    /** When {@code dark:} applies. */
    public enum DarkMode {
        /** Under the dark selector. */
        CLASS,
        /** By the visitor's system setting. */
        MEDIA,
        /** As class, but under tailwind3 also on the element that has the dark selector. */
        SELECTOR
    }

    /**
     * The groups of utilities of the preset tailwind3.
     *
     * @param disabled Core plugins that give no CSS, by Tailwind's names in kebab case, such as float or text-opacity.
     */
    public record CorePlugins(List<String> disabled) {}

    /** Which classes are styled when first seen while rendering. Each value includes those before it. */
    public enum Allow {
        /** No class. */
        NONE,
        /** Theme values and small numbers. */
        THEME,
        /** Also free-form values that load nothing. */
        VALUES,
        /** Also URLs, selectors and properties. Only for trusted content. */
        ALL
    }

    /** What becomes of an attribute that is a utility. */
    public enum AttributeMode {
        /** It becomes classes, so the page stays valid HTML. */
        CLASSES,
        /** It stays, and rules select it. */
        SELECTORS
    }

    /**
     * CSS as a Tailwind plugin adds it.
     *
     * @param base Rules that every sheet has, after the reset.
     * @param components Rules whose classes take variants and are printed where they are used, before the utilities.
     * @param utilities The same, among the utilities.
     */
    public record Add(
            @Default("") String base,
            @Default("") String components,
            @Default("") String utilities) {}

    /**
     * Classes that are first seen while rendering.
     *
     * @param allow Which classes are styled when they are first seen while rendering.
     * @param maxClasses How many classes the merged stylesheet collects; further ones are page-local.
     * @param predict Whether start-up fills the holes of computed classes with the values that the theme allows there.
     * @param fragments How a fragment brings the rules that its page lacks.
     * @param inlineHandler Whether a style that has no good place in its fragment may move itself to the head with an
     *     onload handler.
     */
    public record Dynamic(
            @Default("values") Allow allow,
            @Default("10000") int maxClasses,
            @Default("true") boolean predict,
            @Default("auto") Serving.Fragments fragments,
            @Default("true") boolean inlineHandler) {}

    /**
     * The page that shows what was generated.
     *
     * @param enabled Whether the inspector is served. By default it is while spring.thymeleaf.cache is false, and
     *     under instant reload for browsers on the same machine.
     * @param path Path of the inspector.
     */
    public record Inspector(
            @Nullable Boolean enabled,

            @Default("/atomic-css/inspector") @As(Format.ROUTE)
            String path) {}

    /**
     * What to scan beside the templates.
     *
     * @param include Patterns of further files to scan, such as classpath*:mail/*.html.
     * @param exclude Patterns of files not to scan, such as static/vendor/**.
     * @param inline Text to scan as if it were a file.
     * @param packages Java packages whose string constants are scanned, with their subpackages. No class is loaded.
     */
    public record Content(
            @As(Format.LOCATION) List<String> include,
            @As(Format.LOCATION) List<String> exclude,
            @As(Format.WHOLE) List<String> inline,
            @As(Format.JAVA_PACKAGE) List<String> packages) {}

    /**
     * The component libraries on the class path.
     *
     * @param exclude Libraries, or components as library/component, to leave out.
     */
    public record Libraries(List<String> exclude) {}

    /**
     * How attributes are read as utilities.
     *
     * @param mode Whether attributes become classes, or stay and are selected by the rules. By default they become
     *     classes in an application, and stay on the command line.
     * @param prefix What marks an attribute as a utility, whatever its name.
     * @param prefixedOnly Whether only prefixed attributes are read.
     * @param attributes The only attributes that are read without the prefix. By default all but real ones.
     * @param ignore Attributes that are never read.
     */
    public record Attributify(
            @Nullable AttributeMode mode,
            @Default("un-") String prefix,
            @Default("false") boolean prefixedOnly,
            List<String> attributes,
            List<String> ignore) {}

    /**
     * A shortcut by pattern.
     *
     * @param pattern Regular expression for the whole name.
     * @param classes What the name stands for, with $1 for a group.
     */
    public record DynamicShortcut(
            Pattern pattern, @As(Format.CLASSES) String classes) {}

    /**
     * An own rule. It has a name or a pattern.
     *
     * @param name Name of the class.
     * @param pattern Regular expression for the whole name.
     * @param css Declarations, with $1 for a group.
     * @param layer Layer of the rule. By default that of the utilities.
     * @param autocomplete Samples of the names that the pattern matches.
     */
    public record Rule(
            @As(Format.WHOLE) @Nullable String name,
            @Nullable Pattern pattern,
            @As(Format.DECLARATIONS) String css,
            @Default("") String layer,
            List<String> autocomplete)
            implements NameOrPattern {}

    /**
     * An own family of utilities.
     *
     * @param prefix What its classes start with.
     * @param css Declarations, with {value} and {color}.
     * @param values Values by name; the one called default needs no name.
     * @param variables Whether the values become CSS variables.
     * @param generateAll Whether every sheet has all its classes.
     */
    public record Utility(
            @As(Format.WHOLE) String prefix,
            @As(Format.DECLARATIONS) String css,
            @As(Format.VALUE) Map<String, String> values,
            @Default("false") boolean variables,
            @Default("false") boolean generateAll) {}

    /**
     * An own variant. It has a selector, a parent or both.
     *
     * @param name Name of the variant.
     * @param selector Selector, with an ampersand for the element.
     * @param parent At-rule that the rule stands in.
     * @param additional Whether it gives a further rule beside the earlier entry of its name, which it otherwise replaces.
     */
    public record Variant(
            @As(Format.WHOLE) String name,
            @As(Format.CSS) @Nullable String selector,
            @As(Format.CSS) @Nullable String parent,
            @Default("false") boolean additional) {}

    /**
     * Classes that give no CSS. An entry has a name or a pattern.
     *
     * @param name Name of the class.
     * @param pattern Regular expression for the whole name.
     * @param message Why the class is blocked, with $1 for a group.
     */
    public record Blocked(
            @As(Format.CLASS_NAME) @Nullable String name,
            @Nullable Pattern pattern,
            @Default(ExactBlocker.PLAIN_REASON) String message)
            implements NameOrPattern {}

    /**
     * CSS that every sheet has.
     *
     * @param css Whole rules.
     * @param layer Layer of the rules.
     */
    public record Preflight(
            @As(Format.STYLESHEET) String css,
            @Default(Layers.PREFLIGHTS) String layer) {}

    /**
     * Icons. A key that is not set keeps what a library has set, so the defaults are left to the preset.
     *
     * @param collections Icon sets by name: an Iconify JSON file, a folder of SVG files, or SVG markup by icon name.
     * @param overrides SVG markup by collection and icon name, in place of the collection's own.
     * @param scale Height of an icon, in its unit. By default 1.
     * @param unit Unit of an icon's size. By default em.
     * @param prefix What icon classes start with. By default i-.
     * @param mode How icons are drawn unless their class says otherwise. By default auto.
     * @param extraProperties Declarations that every icon has, as text or by property.
     */
    public record Icons(
            Map<String, Object> collections,
            Map<String, Object> overrides,
            @Nullable Double scale,
            @As(Format.UNIT) @Nullable String unit,
            @As(Format.WHOLE) @Nullable String prefix,
            @Nullable Mode mode,
            @As(Format.DECLARATIONS) @Nullable String extraProperties) {}

    /**
     * Changes to the prose classes.
     *
     * @param css Further declarations for prose by selector; an ampersand is the container.
     * @param className What stands in place of prose in the names of classes and variants, under tailwind3 and tailwind4.
     * @param modifiers Declarations by selector for each modifier, such as lg or a new one, under tailwind3 and tailwind4.
     */
    public record Typography(
            @As(Format.DECLARATIONS) Map<String, Object> css,
            @As(Format.WHOLE) @Nullable String className,
            @As(Format.DECLARATIONS) Map<String, Map<String, Object>> modifiers) {}

    /**
     * The preset forms.
     *
     * @param strategy What gets the look: every control, the classes such as form-input, or both.
     */
    public record Forms(@Default("both") FormsStrategy strategy) {}

    /** What gets the look of the preset forms. */
    public enum FormsStrategy {
        /** Every control, with no class. */
        BASE,
        /** Only what has a class such as form-input. */
        CLASS,
        /** Both. */
        BOTH
    }
}
