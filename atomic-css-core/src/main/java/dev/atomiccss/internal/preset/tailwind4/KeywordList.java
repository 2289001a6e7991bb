package dev.atomiccss.internal.preset.tailwind4;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.spi.Family;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.spi.ValueType;
import dev.atomiccss.spi.Variant;
import dev.atomiccss.theme.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A rule table that only notes the classes with fixed declarations, most of which Tailwind 3 shares. */
final class KeywordList implements Rules, Family {
    private final Map<String, String> declarations = new HashMap<>();

    private KeywordList() {}

    static Map<String, String> read() {
        KeywordList list = new KeywordList();
        Vocabulary vocabulary = new Vocabulary(list, ThemeVariables.EMPTY);
        Utilities.register(vocabulary);
        return list.declarations;
    }

    @Override
    public void fixed(String name, String css) {
        declarations.put(name, css);
    }

    @Override
    public void keywords(String root, String css, String words) {
        ValueType values = ValueType.words(words);
        for (String word : values.samples(Theme.EMPTY)) {
            String value = requireNonNull(values.resolve(word, Theme.EMPTY));
            String filled = css.contains(":")
                    ? css.replace("{value}", value)
                    : css.replace(" ", ":" + value + ";") + ":" + value;
            for (String spelling : spellings(root)) {
                declarations.put(spelling.isEmpty() ? word : spelling + "-" + word, filled);
            }
        }
    }

    private static List<String> spellings(String root) {
        int open = root.indexOf('{');
        int close = root.indexOf('}');
        return open < 0
                ? List.of(root)
                : Stream.of(root.substring(open + 1, close).split(",", -1))
                        .map(part -> root.substring(0, open) + part + root.substring(close + 1))
                        .toList();
    }

    @Override
    public void prefix(String prefix) {}

    @Override
    public void section(String name) {}

    @Override
    public void section(String name, String after) {}

    @Override
    public void fixed(String name, Rule rule) {}

    @Override
    public void pattern(Pattern pattern, Rule rule, String... completions) {}

    @Override
    public Family family(String root, String css) {
        return this;
    }

    @Override
    public Family family(String root, Rule rule) {
        return this;
    }

    @Override
    public Family values(ValueType... types) {
        return this;
    }

    @Override
    public Family color(String opacityVariable) {
        return this;
    }

    @Override
    public Family bare(String value) {
        return this;
    }

    @Override
    public Family bareWithModifier() {
        return this;
    }

    @Override
    public Family tight() {
        return this;
    }

    @Override
    public Family sides(String sides) {
        return this;
    }

    @Override
    public Family with(Variant variant) {
        return this;
    }
}
