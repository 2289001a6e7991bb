package dev.atomiccss.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tags of HTML as a browser would, in linear time: not in comments, scripts or other raw text. */
public final class Tags {
    private static final Set<String> RAW_TEXT = Set.of("script", "style", "textarea", "title");
    private static final Set<String> METADATA =
            Set.of("base link meta noscript script style template title".split(" "));
    private static final Set<String> VOID =
            Set.of("area base br col embed hr img input link meta source track wbr".split(" "));

    private final String html;
    private int position;
    private boolean keepsUnfinished;

    private Tags(String html) {
        this.html = html;
    }

    /**
     * A tag, with where it stands.
     *
     * @param name in lower case
     * @param start the index of its {@code <}
     * @param end the index after its {@code >}
     */
    public record Tag(
            String name, boolean closing, boolean selfClosing, int start, int end, List<Attribute> attributes) {
        /** Returns the index after the name of an opening tag. */
        public int nameEnd() {
            return start + 1 + name.length();
        }

        /** Returns the value of the first attribute with this lower-case name, as written; null if there is none. */
        public @Nullable String attribute(String wanted) {
            for (Attribute attribute : attributes) {
                if (attribute.name.equals(wanted)) {
                    return attribute.value;
                }
            }
            return null;
        }
    }

    /**
     * An attribute.
     *
     * @param name in lower case
     * @param value as written, without its quotes; empty if it has none
     * @param nameStart where the name stands
     * @param valueStart where the value stands
     */
    public record Attribute(String name, String value, int nameStart, int valueStart) {}

    /** Returns the tags in order. One that never ends is left out. */
    public static List<Tag> of(String html) {
        List<Tag> all = new ArrayList<>();
        Tags tags = new Tags(html);
        for (Tag tag = tags.next(); tag != null; tag = tags.next()) {
            all.add(tag);
        }
        return all;
    }

    /** Does the same one tag at a time, since the tags of a large file take many times its memory. */
    public static Stream<Tag> stream(String html) {
        return new Tags(html).remaining();
    }

    /** Returns the tags of a text that someone is typing: one that never ends reaches to the end of the text. */
    public static Stream<Tag> withUnfinished(String html) {
        Tags tags = new Tags(html);
        tags.keepsUnfinished = true;
        return tags.remaining();
    }

    /** Returns the first tag from an index on, if there is one. */
    public static Optional<Tag> first(String html, int from) {
        Tags tags = new Tags(html);
        tags.position = from;
        return Optional.ofNullable(tags.next());
    }

    /** Returns the content of each {@code <style>} element. */
    public static List<String> styleElements(String html) {
        List<String> contents = new ArrayList<>();
        Tags tags = new Tags(html);
        for (Tag tag = Pattern.compile("(?i)<style").matcher(html).find() ? tags.next() : null;
                tag != null;
                tag = tags.next()) {
            if (tag.name.equals("style") && !tag.closing && tags.position < html.length()) {
                contents.add(html.substring(tag.end, tags.position));
            }
        }
        return contents;
    }

    /** Tells whether an element's content is text, whatever it looks like. */
    public static boolean holdsRawText(String element) {
        return RAW_TEXT.contains(element);
    }

    /** Tells whether an element can stand in a head. Any other starts the body. */
    public static boolean isMetadata(String element) {
        return METADATA.contains(element);
    }

    /** Tells whether an element has no content and no end tag. */
    public static boolean isVoid(String element) {
        return VOID.contains(element);
    }

    private Stream<Tag> remaining() {
        return Stream.iterate(Optional.ofNullable(next()), Optional::isPresent, last -> Optional.ofNullable(next()))
                .map(Optional::orElseThrow);
    }

    private @Nullable Tag next() {
        for (int start = html.indexOf('<', position); start >= 0; start = html.indexOf('<', position)) {
            boolean closing = html.startsWith("/", start + 1);
            position = start + (closing ? 2 : 1);
            if (html.startsWith("!--", position)) {
                int close = html.indexOf("-->", position + 1);
                position = close < 0 ? html.length() : close;
            } else if (position < html.length()
                    && html.charAt(position) < 128
                    && Character.isLetter(html.charAt(position))) {
                String name = until("/>").toLowerCase(Locale.ROOT);
                List<Attribute> attributes = attributes();
                if (position < html.length()) {
                    Tag tag = new Tag(name, closing, html.charAt(position - 1) == '/', start, ++position, attributes);
                    if (!closing && !tag.selfClosing && holdsRawText(name)) {
                        skipToEndOf(name);
                    }
                    return tag;
                } else if (keepsUnfinished) {
                    return new Tag(name, closing, false, start, position, attributes);
                }
            }
        }
        return null;
    }

    private List<Attribute> attributes() {
        List<Attribute> attributes = new ArrayList<>(2);
        while (position < html.length() && html.charAt(position) != '>') {
            if (Groups.isSpace(html.charAt(position)) || html.charAt(position) == '/' || html.charAt(position) == '=') {
                position++;
                continue;
            }
            int nameStart = position;
            String name = until("/>=").toLowerCase(Locale.ROOT);
            skipSpaces();
            attributes.add(
                    html.startsWith("=", position)
                            ? withValue(name, nameStart)
                            : new Attribute(name, "", nameStart, position));
        }
        return attributes;
    }

    private Attribute withValue(String name, int nameStart) {
        position++;
        skipSpaces();
        int start = position;
        if (!html.startsWith("\"", start) && !html.startsWith("'", start)) {
            return new Attribute(name, until(">"), nameStart, start);
        }
        int close = html.indexOf(html.charAt(start), start + 1);
        position = close < 0 ? html.length() : close + 1;
        return new Attribute(name, html.substring(start + 1, close < 0 ? html.length() : close), nameStart, start + 1);
    }

    private String until(String stops) {
        int start = position;
        while (position < html.length()
                && !Groups.isSpace(html.charAt(position))
                && stops.indexOf(html.charAt(position)) < 0) {
            position++;
        }
        return html.substring(start, position);
    }

    private void skipSpaces() {
        while (position < html.length() && Groups.isSpace(html.charAt(position))) {
            position++;
        }
    }

    private void skipToEndOf(String name) {
        int close = html.indexOf("</", position);
        while (close >= 0 && !html.regionMatches(true, close + 2, name, 0, name.length())) {
            close = html.indexOf("</", close + 2);
        }
        position = close < 0 ? html.length() : close;
    }
}
