package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Classes;
import dev.atomiccss.style.Css;
import dev.atomiccss.theme.Color;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What templates call as {@code #atomic}. One instance serves one rendering. */
public final class TemplateHelpers {
    private final AtomicCss engine;
    private final Map<String, Css> styles = new HashMap<>();

    TemplateHelpers(AtomicCss engine) {
        this.engine = engine;
    }

    /** Joins classes, leaving out nulls; a map gives the keys whose value is true. */
    public String classes(@Nullable Object... parts) {
        return parts == null ? "" : Classes.join(parts);
    }

    /** Joins classes likewise, and drops each that later ones override. */
    public String merge(@Nullable Object... parts) {
        return engine.merge(classes(parts));
    }

    /** Returns a value of the theme, such as {@code colors.red.500}. */
    public String theme(String path) {
        String value = engine.theme().lookup(path);
        if (value == null) {
            throw new IllegalArgumentException(
                    "The theme has no " + path + "; write a scale and a key, as in colors.red.500");
        }
        return Color.withoutPlaceholder(value);
    }

    /** Returns the class of a style from Java, and has this response carry its CSS. */
    public String style(Css style) {
        String name = style.className();
        styles.put(name, style);
        return name;
    }

    /** Does the same, and adds the classes of the named variants that are chosen. */
    public String style(Css style, @Nullable String @Nullable ... variants) {
        style(style);
        return style.choose(variants);
    }

    Map<String, Css> styles() {
        return styles;
    }
}
