package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.extract.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds where in a fragment a style element disturbs nothing: at the end of an element that has no child elements.
 * There it is nobody's sibling, so {@code :last-child}, {@code space-y-*} and table rows do not see it.
 */
final class Hideouts {
    private static final Set<String> VOID =
            Set.of("area base br col embed hr img input link meta source track wbr".split(" "));
    /** Inside these a style element is dropped, inert, or no style at all. */
    private static final Set<String> CLOSED = Set.of(
            "svg math select datalist option optgroup colgroup script style textarea title noscript iframe head object video audio canvas"
                    .split(" "));

    private final IntUnaryOperator unescapedStart;
    private final Map<Integer, Element> byStart = new HashMap<>();
    private final int firstTag;

    private static final class Element {
        final Tags.Tag tag;
        final @Nullable Element parent;
        /** The outermost element around this one, or itself, that can hold no style. */
        final @Nullable Element closedIn;

        boolean hasChildren;
        int end;
        /** The best leaf that is, or is inside, this element. */
        @Nullable
        Element leaf;

        int contentEnd;

        Element(Tags.Tag tag, @Nullable Element parent) {
            this.tag = tag;
            this.parent = parent;
            this.end = tag.end();
            boolean closed = CLOSED.contains(tag.name()) || tag.attribute("contenteditable") != null;
            this.closedIn = parent != null && parent.closedIn != null ? parent.closedIn : closed ? this : null;
        }

        boolean isTemplate() {
            return tag.name().equals("template");
        }
    }

    Hideouts(List<Tags.Tag> tags, IntUnaryOperator unescapedStart) {
        this.unescapedStart = unescapedStart;
        this.firstTag = tags.isEmpty() ? 0 : tags.get(0).start();
        Element open = null;
        Map<String, Integer> openCounts = new HashMap<>();
        for (Tags.Tag tag : tags) {
            if (!tag.closing()) {
                Element element = new Element(tag, open);
                byStart.put(tag.start(), element);
                if (open != null) {
                    open.hasChildren = true;
                }
                if (!tag.selfClosing() && !VOID.contains(tag.name())) {
                    open = element;
                    openCounts.merge(tag.name(), 1, Integer::sum);
                }
            }
            for (boolean closing = tag.closing() && openCounts.getOrDefault(tag.name(), 0) > 0;
                    closing && open != null;
                    open = open.parent) {
                openCounts.merge(open.tag.name(), -1, Integer::sum);
                closing = !open.tag.name().equals(tag.name());
                close(open, tag, !closing);
            }
        }
    }

    /** Inside the element, or else in a neighbour that a swap is likely to take along, or else beside it. */
    int offsetFor(Tags.Tag tag) {
        Element element = requireNonNull(byStart.get(tag.start()));
        for (Element around = element; around != null; around = isSwappedAlone(around) ? null : around.parent) {
            if (around.leaf != null) {
                return around.leaf.contentEnd;
            }
        }
        Element outer = requireNonNullElse(element.closedIn, element);
        int unescaped = unescapedStart.applyAsInt(outer.tag.start());
        int before = unescaped >= 0 ? unescaped : outer.tag.start();
        // htmx 1 drops a style that leads a response.
        return before > firstTag || unescaped >= 0 ? before : outer.end;
    }

    private static boolean isSwappedAlone(Element element) {
        return element.isTemplate()
                || element.tag.name().equals("turbo-frame")
                || (element.hasChildren && element.closedIn == null && element.tag.attribute("hx-swap-oob") != null);
    }

    private void close(Element element, Tags.Tag closer, boolean ownCloser) {
        element.end = ownCloser ? closer.end() : closer.start();
        element.contentEnd = closer.start();
        boolean staysEmpty =
                requireNonNullElse(element.tag.attribute("class"), "").contains("empty:");
        if (!element.hasChildren
                && element.closedIn == null
                && !element.isTemplate()
                && !staysEmpty
                && unescapedStart.applyAsInt(closer.start()) < 0) {
            element.leaf = element;
        }
        Element parent = element.parent;
        // A leaf with an id is likely to have its content replaced later.
        if (parent != null
                && element.leaf != null
                && !element.isTemplate()
                && (parent.leaf == null || parent.leaf.tag.attribute("id") != null)) {
            parent.leaf = element.leaf;
        }
    }
}
