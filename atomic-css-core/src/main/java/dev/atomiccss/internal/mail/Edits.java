package dev.atomiccss.internal.mail;

import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.scan.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to HTML, which leave every other character as it is. What is added is ASCII, so it suits any charset. */
final class Edits {
    private final String html;
    private final List<Edit> edits = new ArrayList<>();

    private record Edit(int start, int end, String text) {}

    Edits(String html) {
        this.html = html;
    }

    void replace(int start, int end, String text) {
        edits.add(new Edit(start, end, text));
    }

    void removeAttribute(Tags.Tag tag, String name) {
        Tags.Attribute attribute = find(tag, name);
        if (attribute != null) {
            int start = attribute.nameStart();
            int end = end(attribute);
            boolean apart = Groups.isSpace(html.charAt(end)) || html.charAt(end) == '>';
            replace(apart && Groups.isSpace(html.charAt(start - 1)) ? start - 1 : start, end, "");
        }
    }

    /**
     * Adds text before and after an attribute's value, and adds the attribute if it is missing.
     *
     * @param value what takes the place of the value; null to keep it as it is written
     */
    void surround(Tags.Tag tag, String name, String before, @Nullable String value, String after) {
        Tags.Attribute attribute = find(tag, name);
        if (attribute == null) {
            int end = tag.attributes().isEmpty()
                    ? tag.nameEnd()
                    : end(tag.attributes().get(tag.attributes().size() - 1));
            // After "a=" with no value, the new attribute would become that value.
            end = html.substring(tag.start(), end).stripTrailing().endsWith("=") ? tag.nameEnd() : end;
            replace(end, end, " " + name + "=\"" + escape(before + after, '"') + "\"");
            return;
        }
        int start = start(attribute);
        int end = start + attribute.value().length();
        if (isQuoted(attribute)) {
            char quote = html.charAt(start - 1);
            replace(
                    start,
                    end,
                    escape(before, quote)
                            + (value == null ? attribute.value() : escape(value, quote))
                            + escape(after, quote));
        } else {
            String kept = value == null ? attribute.value().replace("\"", "&quot;") : escape(value, '"');
            String equals = html.substring(tag.start(), start).stripTrailing().endsWith("=") ? "" : "=";
            replace(start, end, equals + "\"" + escape(before, '"') + kept + escape(after, '"') + "\"");
        }
    }

    /** Returns the edited text. An edit inside a part that another one replaces has no effect. */
    String apply() {
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        StringBuilder out = new StringBuilder(html.length() * 2);
        int copied = 0;
        for (Edit edit : edits) {
            if (edit.start >= copied) {
                out.append(html, copied, edit.start).append(edit.text);
                copied = edit.end;
            }
        }
        return out.append(html, copied, html.length()).toString();
    }

    private boolean isQuoted(Tags.Attribute attribute) {
        int start = attribute.valueStart();
        char quote = html.charAt(start - 1);
        return (quote == '"' || quote == '\'')
                && html.charAt(start + attribute.value().length()) == quote;
    }

    private int end(Tags.Attribute attribute) {
        return start(attribute) + attribute.value().length() + (isQuoted(attribute) ? 1 : 0);
    }

    /** A value that is missing would start right after the name, or the equals sign. */
    private int start(Tags.Attribute attribute) {
        int start = attribute.valueStart();
        while (attribute.value().isEmpty() && Groups.isSpace(html.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static Tags.@Nullable Attribute find(Tags.Tag tag, String name) {
        return tag.attributes().stream()
                .filter(attribute -> attribute.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    private static String escape(String text, char quote) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                default -> out.append(c == quote || c > '~' ? "&#" + c + ";" : Character.toString(c));
            }
        });
        return out.toString();
    }
}
