package dev.atomiccss.internal.stylesheet.tailwind;

import dev.atomiccss.internal.stylesheet.CssErrors;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssText;
import dev.atomiccss.internal.syntax.Position;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One {@code @plugin} rule.
 *
 * @param name a package, such as {@code @tailwindcss/forms}, or the path of a script
 * @param options the declarations of its block, in order; of two with one name, the later counts
 */
record PluginRule(String name, Map<String, Option> options, Position position) {

    /**
     * The value of an option, which is a list if it has commas.
     *
     * @param written its members as they are written, with their quotes; at least one
     */
    public record Option(List<String> written, Position position) {

        /** Returns the members without their quotes, and without those that are {@code null} or empty. */
        public List<String> list() {
            return written.stream()
                    .filter(member -> !member.equals("null"))
                    .map(Option::unquoted)
                    .filter(member -> !member.isEmpty())
                    .toList();
        }

        /** Returns the members as one text; empty for {@code null}. */
        public String text() {
            return String.join(", ", list());
        }

        /** Tells whether it is this bare word, such as {@code false}. In quotes, a word is only text. */
        public boolean is(String word) {
            return written.equals(List.of(word));
        }

        /** Tells whether it switches something on, as all but {@code false}, {@code null}, 0 and empty text do. */
        public boolean isOn() {
            return !list().isEmpty() && !is("false") && !is("0");
        }

        private static String unquoted(String member) {
            return member.matches("(?s)([\"']).*\\1") ? member.substring(1, member.length() - 1) : member;
        }
    }

    static PluginRule of(CssNode.AtRule rule) {
        String name = Option.unquoted(rule.prelude());
        if (name.isEmpty()) {
            throw CssErrors.at(rule, "@plugin names no plugin", "Write it as in @plugin \"daisyui\";");
        }
        Map<String, Option> options = new LinkedHashMap<>();
        for (CssNode node : rule.children()) {
            if (!(node instanceof CssNode.Property option) || option.value().startsWith("{")) {
                throw CssErrors.at(
                        node, "the options of @plugin are flat declarations", "Write each as in name: one, two;");
            }
            List<String> members = CssText.split(option.value(), ',');
            options.put(option.name(), new Option(members.isEmpty() ? List.of("") : members, option.position()));
        }
        return new PluginRule(name, Collections.unmodifiableMap(options), rule.position());
    }

    /** Returns the text of an option, or the fallback if it is missing or {@code null}. */
    public String text(String option, String fallback) {
        Option value = options.get(option);
        return value == null || value.is("null") ? fallback : value.text();
    }

    /** Returns the members of an option; none if it is missing. */
    public List<String> list(String option) {
        Option value = options.get(option);
        return value == null ? List.of() : value.list();
    }

    /** Tells whether an option is there and switches something on. */
    public boolean isOn(String option) {
        Option value = options.get(option);
        return value != null && value.isOn();
    }

    /** Warns of each option that is none of the known ones, of which one that ends in {@code *} is a prefix. */
    public void warnOfOptionsOtherThan(List<String> known, Consumer<String> warnings) {
        options.forEach((key, option) -> {
            if (known.stream()
                    .noneMatch(each -> each.endsWith("*") ? key.startsWith(each.replace("*", "")) : each.equals(key))) {
                warnings.accept(option.position() + ": " + name + " has no option " + key + ", so it is ignored. "
                        + (known.isEmpty() ? "It takes none." : "It takes " + String.join(", ", known) + "."));
            }
        });
    }
}
