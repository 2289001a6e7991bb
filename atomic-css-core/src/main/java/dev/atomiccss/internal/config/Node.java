package dev.atomiccss.internal.config;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.internal.scan.ClassText;
import dev.atomiccss.internal.support.Log;
import dev.atomiccss.internal.support.Spelling;
import dev.atomiccss.internal.syntax.Containment;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.theme.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One place in a configuration, with its key for error messages. Scalars are text as it was typed; nothing is read
 * as a number or a flag until a key asks for one.
 *
 * @param value a map, a list, a string, or null if the key is absent
 */
record Node(String key, @Nullable Object value) {
    private static final List<String> FLAGS = List.of("true", "false", "yes", "no", "on", "off");
    private static final int LONGEST_QUOTED = 400;

    boolean isAbsent() {
        return value == null;
    }

    ConfigurationException error(String problem, String fix) {
        String unseen = TypingSlips.hasOddSpace(key + problem) ? " It holds a no-break or zero-width space." : "";
        return new ConfigurationException(forMessage(key), forMessage(problem), forMessage(fix) + unseen);
    }

    /** Names a slip that leaves the rest of the configuration working. */
    void warn(String problem, String fix) {
        Log.warn(String.valueOf(error(problem, fix).getMessage()));
    }

    private static String forMessage(String text) {
        String shortened = text.length() <= LONGEST_QUOTED
                ? text
                : text.substring(0, LONGEST_QUOTED / 2) + "..." + text.substring(text.length() - LONGEST_QUOTED / 2);
        return shortened.replaceAll("\\R", " ");
    }

    ConfigurationException missing() {
        return error(
                "it has no value", "Give it one. Quote a value that starts with #, which YAML reads as a comment.");
    }

    /** Another value under the same key. */
    Node with(Object other) {
        return new Node(key, other);
    }

    /** Returns where an entry stood in the list that was bound from this key. */
    Node at(int index) {
        return new Node(key + "[" + index + "]", null);
    }

    /** Checks that this is a map with no other keys than these, in any of Spring's relaxed spellings. */
    Node keys(List<String> known) {
        Map<String, Object> canonical = new LinkedHashMap<>();
        entries().forEach((name, child) -> {
            String match = known.stream()
                    .filter(each -> Keys.loose(each).equals(Keys.loose(name)))
                    .findFirst()
                    .orElseThrow(() -> child.error(
                            "there is no such key",
                            Spelling.advice(name, known, "Use one of: " + String.join(", ", known) + ".")));
            canonical.merge(match, requireNonNull(child.value), PropertyTree::merge);
        });
        return new Node(key, canonical);
    }

    Node get(String name) {
        return new Node(childKey(name), value instanceof Map<?, ?> map ? map.get(name) : null);
    }

    Map<String, Node> entries() {
        Map<String, Node> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, child) -> entries.put(name.toString(), new Node(childKey(name.toString()), child)));
        } else if (!isBlank()) {
            throw error(
                    "expected keys with values, but found " + found(),
                    "Write one name: value a line, indented under this key.");
        }
        return entries;
    }

    /** A list's items; anything else counts as a list of one. */
    List<Node> items() {
        if (value instanceof List<?> list) {
            return IntStream.range(0, list.size())
                    .mapToObj(i -> new Node(key + "[" + i + "]", list.get(i)))
                    .toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** The words of a list or of a string, separated by white space, or by commas outside brackets. */
    List<String> words() {
        return items().stream()
                .flatMap(item -> ClassText.split(item.text().replaceAll("[\\s\u00A0]", ","), ',').stream())
                .map(TypingSlips::unquoted)
                .toList();
    }

    /** Classes, from a list or a string, separated by spaces. */
    String classes() {
        return TypingSlips.plain(items().stream().map(Node::text).collect(Collectors.joining(" ")));
    }

    /** The text of a key that must have some. */
    String text() {
        if (isBlank()) {
            throw missing();
        }
        return text("");
    }

    /** Quotes around the whole are no part of it, in any format. */
    String text(String fallback) {
        return TypingSlips.unquoted(typed(fallback));
    }

    private String typed(String fallback) {
        if (value != null && !(value instanceof String)) {
            throw error(
                    "expected text, but found " + found(),
                    "Write one value, and quote it if it has a colon or starts with a bracket.");
        }
        return value == null ? fallback : TypingSlips.stripped((String) value);
    }

    String choice(List<String> known) {
        String chosen = text("").toLowerCase(Locale.ROOT);
        if (!known.contains(chosen)) {
            throw error(
                    "\"" + text("") + "\" is not one of " + String.join(", ", known),
                    Spelling.advice(chosen, known, "Choose one of them."));
        }
        return chosen;
    }

    boolean isFlag() {
        return FLAGS.contains(text("").toLowerCase(Locale.ROOT));
    }

    boolean flag() {
        return Set.of("true", "yes", "on").contains(choice(FLAGS));
    }

    double positiveNumber() {
        if (!Numbers.isNumber(text()) || Numbers.parse(text()) <= 0) {
            throw error("\"" + text() + "\" is not a positive number", "Write one such as 1.2.");
        }
        return Numbers.parse(text());
    }

    int integer() {
        String text = text("").replace("_", "").replaceFirst("\\.0$", "");
        if (!text.matches("-?\\d+")) {
            throw error("\"" + text + "\" is not a whole number", "Write digits only.");
        }
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException tooLarge) {
            throw error(text + " is too far from zero", "Write a number within " + Integer.MAX_VALUE + " of it.");
        }
    }

    Pattern pattern() {
        try {
            return Pattern.compile(text());
        } catch (PatternSyntaxException failure) {
            throw error(
                    "\"" + text() + "\" is not a regular expression: " + failure.getDescription(),
                    "Correct it, and put it in single quotes so that backslashes stay.");
        }
    }

    /** Text that must stay inside a declaration, selector or at-rule. It may be a string, so it keeps its quotes. */
    String css() {
        if (isBlank()) {
            throw missing();
        }
        String css = onOneLine(TypingSlips.plain(typed("")));
        if (css.chars().anyMatch(c -> c < ' ')) {
            throw error("it holds a control character", "Remove it, or double the backslash that stands for it.");
        } else if (!Containment.isContained(css)) {
            throw error(
                    "\"" + css + "\" has an open bracket or quote, a brace, a comment or a semicolon",
                    "Write one complete piece of CSS, with brackets at most " + Containment.MAX_DEPTH + " deep.");
        }
        return css;
    }

    static String onOneLine(String css) {
        return css.replaceAll("(?<!\\s)\\s*\\R\\s*", " ").replace('\t', ' ');
    }

    /** Runs a step whose own complaint becomes one about this key. */
    <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException failure) {
            throw error(String.valueOf(failure.getMessage()), "Correct it.");
        }
    }

    private boolean isBlank() {
        return value == null || (value instanceof String text && text.isBlank());
    }

    private String found() {
        return value instanceof Map<?, ?>
                ? "keys with values"
                : value instanceof List<?> ? "a list" : "\"" + value + "\"";
    }

    private String childKey(String name) {
        return key.isEmpty() || key.endsWith(" ") ? key + name : key + "." + name;
    }
}
