package dev.atomiccss.internal.mail;

import dev.atomiccss.internal.scan.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The elements of HTML as a browser nests them, with the tags that HTML lets an author omit. Misnested tags are not
 * moved or repeated as a browser would, since the text is never printed from this tree.
 */
final class HtmlDocument {
    /** Browsers too put deeper elements beside their parent. */
    private static final int MAX_DEPTH = 512;

    private static final Set<String> BOUNDARIES = names("table td th caption button object template svg");
    private static final Set<String> ENDS_PARAGRAPH = names("address article aside blockquote center dd details dialog"
            + " div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol"
            + " p pre section summary table ul");
    private static final Set<String> SECTIONS = names("thead tbody tfoot caption colgroup");
    private static final Set<String> CELLS = names("td th");

    final String html;
    final Element root;
    final Element head;
    /** In the order of the text; each after its parent. */
    final List<Element> elements = new ArrayList<>();

    private final List<Tags.Tag> tags;
    private @Nullable Element body;
    private Element current;

    HtmlDocument(String html) {
        this.html = html;
        this.tags = Tags.of(html);
        this.root = new Element("html", first("html"), null);
        elements.add(root);
        this.head = new Element("head", first("head"), root);
        root.children.add(head);
        elements.add(head);
        this.current = head;
        int read = 0;
        for (Tags.Tag tag : tags) {
            text(read, tag.start());
            if (tag.closing()) {
                end(tag);
            } else {
                start(tag);
            }
            read = tag.end();
        }
        text(read, html.length());
    }

    static Set<String> names(String words) {
        return Set.of(words.split(" "));
    }

    private Tags.@Nullable Tag first(String name) {
        return tags.stream()
                .filter(tag -> !tag.closing() && tag.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Takes what stands between two tags. Comments are no text. */
    private void text(int from, int to) {
        int at = from;
        while (at < to && html.startsWith("<!--", at)) {
            int close = html.indexOf("-->", at + "<!".length());
            at = close < 0 ? to : close + "-->".length();
        }
        current.hasText |= at < to;
    }

    private void start(Tags.Tag tag) {
        String name = tag.name();
        if (name.equals("html") || name.equals("head")) {
            return;
        } else if (body == null && (name.equals("body") || (current.equals(head) && !Tags.isMetadata(name)))) {
            current = root;
            open("body", first("body"));
            body = current;
        }
        if (!name.equals("body")) {
            closeImplied(name);
            openImplied(name);
            Element parent = current;
            open(name, tag);
            if (Tags.isVoid(name) || current.depth > MAX_DEPTH || (tag.selfClosing() && closesItself(name))) {
                current = parent;
            }
        }
    }

    /** HTML ignores the slash of {@code <div/>}, but not in SVG or MathML. */
    private boolean closesItself(String name) {
        return Tags.holdsRawText(name) || nearest(Set.of("svg", "math"), Set.of("foreignobject")) != null;
    }

    private void closeImplied(String name) {
        if (ENDS_PARAGRAPH.contains(name)) {
            close(nearest(Set.of("p"), BOUNDARIES));
        }
        switch (name) {
            case "li" -> close(nearest(Set.of("li"), Set.of("ul", "ol", "menu", "table")));
            case "dd", "dt" -> close(nearest(Set.of("dd", "dt"), Set.of("dl", "table")));
            case "a", "option", "optgroup" -> close(nearest(Set.of(name), BOUNDARIES));
            case "td", "th" -> close(nearest(CELLS, Set.of("table")));
            case "tr" -> close(nearest(Set.of("tr", "caption", "colgroup"), Set.of("table")));
            default -> close(SECTIONS.contains(name) ? nearest(SECTIONS, Set.of("table")) : null);
        }
    }

    private void openImplied(String name) {
        if (current.name.equals("table") && (name.equals("tr") || CELLS.contains(name))) {
            open("tbody", null);
        }
        if (SECTIONS.contains(current.name) && CELLS.contains(name)) {
            open("tr", null);
        }
    }

    private void end(Tags.Tag tag) {
        String name = tag.name();
        if (name.equals("head")) {
            head.endTag = head.endTag == null && body == null ? tag : head.endTag;
        } else if (!name.equals("html") && !name.equals("body")) {
            boolean ofTable = name.equals("table") || name.equals("tr") || SECTIONS.contains(name);
            Element element = nearest(Set.of(name), ofTable ? Set.of("table") : Set.of("table", "td", "th"));
            if (element != null) {
                element.endTag = tag;
                close(element);
            }
        }
    }

    private @Nullable Element nearest(Set<String> wanted, Set<String> boundaries) {
        Element each = current;
        while (each != null && !wanted.contains(each.name)) {
            each = boundaries.contains(each.name) ? null : each.parent;
        }
        return each;
    }

    private void open(String name, Tags.@Nullable Tag tag) {
        Element element = new Element(name, tag, current);
        current.children.add(element);
        elements.add(element);
        current = element;
    }

    private void close(@Nullable Element element) {
        if (element != null && element.parent != null) {
            current = element.parent;
        }
    }

    /** Tells whether an element stands between the two comments that are an {@code [if !mso]}. */
    boolean isHiddenFromOutlook(Element element) {
        int start = element.tag == null ? 0 : element.tag.start();
        return html.lastIndexOf("[if ", start) > html.lastIndexOf("[endif]", start);
    }

    /** Tells whether an element can be seen, and so is worth a style. */
    boolean isRendered(Element element) {
        return !element.equals(head) && !Tags.isMetadata(element.name) && !element.isInside(head);
    }
}
