package dev.atomiccss.internal.preset.tailwind4;

import static dev.atomiccss.spi.ValueType.words;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.Style;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shadow from the theme or in brackets. Its colour yields to that of a class for the colour, and its opacity is the one
 * after the slash.
 *
 * @param rest the declarations that put the shadow to use
 */
record ShadowRule(Kind kind, List<Declaration> rest, ThemeVariables variables) implements Rule {
    private static final ArbitraryTypes COLORS = ArbitraryTypes.of("color", "color");

    /** The utilities for shadows, each with the property that takes its list, and the namespace of its own colours. */
    enum Kind {
        BOX("shadow", "--tw-shadow", "--box-shadow-color"),
        INSET("inset-shadow", "--tw-inset-shadow", "--box-shadow-color"),
        TEXT("text-shadow", "text-shadow", "--text-shadow-color"),
        DROP("drop-shadow", "--tw-drop-shadow-size", "--drop-shadow-color");

        private final String root;
        private final String namespace;
        private final String property;
        private final String colorNamespace;

        Kind(String root, String property, String colorNamespace) {
            this.root = root;
            this.namespace = "--" + root;
            this.property = property;
            this.colorNamespace = colorNamespace;
        }
    }

    /** Adds the rows for one kind's shadows and colours; {@code use} and {@code useColor} follow what they set. */
    static void register(Vocabulary vocabulary, Kind kind, String use, String useColor, Variant properties) {
        Rules rules = vocabulary.rules();
        ValueType keywords = words(kind == Kind.DROP ? "inherit" : "inherit initial");
        rules.family(kind.root, "--tw-" + kind.root + "-color:{value};" + useColor)
                .values(keywords, color(kind, Colors.of(kind.colorNamespace, vocabulary)))
                .with(properties);
        rules.family(kind.root, new ShadowRule(kind, Declaration.parse(use), vocabulary.variables()))
                .bareWithModifier()
                .values(vocabulary.theme(kind.namespace), vocabulary.arbitrary())
                .with(properties);
    }

    private static ValueType color(Kind kind, Colors colors) {
        String alpha = "var(--tw-" + kind.root + "-alpha)";
        return new ValueTypes.Type(
                text -> {
                    boolean isColor = mayBeColor(ModifiedValue.of(text).value(), kind, colors.variables());
                    String color = isColor ? colors.resolve(text, Theme.EMPTY) : null;
                    return color == null ? null : Colors.withOpacity(color, alpha);
                },
                () -> colors.samples(Theme.EMPTY),
                colors.describe());
    }

    /** A shadow of the theme wins over a colour of its name, and only a drop shadow gives {@code inherit} an opacity. */
    private static boolean mayBeColor(String key, Kind kind, ThemeVariables variables) {
        if (ModifiedValue.isArbitrary(key)) {
            return COLORS.resolve(key, variables) != null;
        }
        return !variables.scale(kind.namespace).containsKey(key) && (kind == Kind.DROP || !key.equals("inherit"));
    }

    @Override
    public List<Style> apply(Match match) {
        ModifiedValue parts = ModifiedValue.of(match.value());
        String key = parts.value();
        String name = variables.scale(kind.namespace).get(key);
        String shadows = name == null ? arbitrary(key) : variables.value(name);
        String modifier = parts.modifier();
        String alpha = modifier == null ? null : alpha(modifier);
        if (shadows == null || (modifier != null && alpha == null)) {
            return List.of();
        }
        String prefix = kind == Kind.INSET && name == null ? "inset " : "";
        Declaration wanted = declare(shadows, prefix, alpha);
        // A variable hides from a browser that it cannot compute a relative colour, so it has to be asked.
        String relative = alpha != null && alpha.startsWith("var(") ? "oklab(from " : "oklab(from var(";
        boolean guarded = alpha != null && wanted.value().contains(relative);

        List<Declaration> declarations = new ArrayList<>();
        if (alpha != null) {
            declarations.add(Declaration.of("--tw-" + kind.root + "-alpha", alpha));
        }
        declarations.add(resolved(guarded ? declare(shadows, prefix, null) : wanted));
        if (kind == Kind.DROP) {
            boolean plain = name != null && (alpha == null || key.isEmpty());
            String reference = plain ? variables.reference(requireNonNull(name)) : null;
            declarations.add(Declaration.of(
                    "--tw-drop-shadow",
                    reference == null ? "var(" + kind.property + ")" : join(DataType.split(reference, ','), "")));
        }
        declarations.addAll(rest);
        Style style = Style.of(declarations);
        return guarded
                ? List.of(
                        style, Style.of(List.of(resolved(wanted))).inside("@supports (color: lab(from red l a b))", 0))
                : List.of(style);
    }

    private @Nullable String arbitrary(String key) {
        ArbitraryValue value = ModifiedValue.isArbitrary(key) ? ArbitraryValue.parse(key, variables) : null;
        return value == null || COLORS.include(key, value) ? null : ArbitraryTypes.written(key, value);
    }

    private @Nullable String alpha(String modifier) {
        return ValueTypes.isQuarterMultiple(modifier) ? modifier + "%" : ModifiedValue.arbitrary(modifier, variables);
    }

    private Declaration declare(String shadows, String prefix, @Nullable String alpha) {
        List<String> list = ShadowList.recolor(
                shadows,
                color ->
                        "var(--tw-" + kind.root + "-color, " + (alpha == null ? color : withAlpha(color, alpha)) + ")");
        return Declaration.of(kind.property, join(list, prefix));
    }

    /** Theme functions are written out last, since a variable in their place could be taken for the colour. */
    private Declaration resolved(Declaration shadows) {
        return shadows.withValue(
                requireNonNullElse(ThemeFunctions.resolveOrNull(shadows.value(), variables), shadows.value()));
    }

    private String join(List<String> shadows, String prefix) {
        return kind == Kind.DROP
                ? "drop-shadow(" + String.join(") drop-shadow(", shadows) + ")"
                : prefix + String.join(", " + prefix, shadows);
    }

    private static String withAlpha(String color, String alpha) {
        return color.startsWith("current")
                ? Colors.withOpacity(color, alpha)
                : "oklab(from " + color + " l a b / " + Colors.percentage(alpha) + ")";
    }
}
