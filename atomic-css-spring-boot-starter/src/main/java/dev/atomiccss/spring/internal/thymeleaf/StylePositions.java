package dev.atomiccss.spring.internal.thymeleaf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.scan.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds where in a fragment a style element disturbs least: at the end of a leaf, an element that has no child elements.
 * There it is nobody's sibling, so {@code :last-child}, {@code space-y-*} and table rows do not see it.
 */
final class StylePositions {
    /** Inside these a style element is dropped, inert, or read as XML. */
    private static final Set<String> CLOSED = Set.of(
            "svg math select datalist option optgroup colgroup script style textarea title noscript iframe head object video audio canvas"
                    .split(" "));

    private final IntUnaryOperator unescapedStart;
    private final Map<Integer, Element> byStart = new HashMap<>();

    enum Kind {
        /** At the end of a leaf. */
        LEAF,
        /** Among other elements, where {@code :first-child} or {@code :last-child} sees it. */
        EXPOSED,
        /** Beside an element that is swapped out of band and can hold no style, so it needs a swap of its own. */
        OUT_OF_BAND
    }

    record Position(int offset, Kind kind) {}

    private static final class Element {
        final Tags.Tag tag;
        final @Nullable Element parent;

        /** The outermost element around this one, or itself, that can hold no style. */
        final @Nullable Element closedIn;

        boolean hasChildren;
        int end;

        /** The best position inside it. */
        @Nullable
        Position inside;

        Element(Tags.Tag tag, @Nullable Element parent) {
            this.tag = tag;
            this.parent = parent;
            this.end = tag.end();
            boolean closed = CLOSED.contains(tag.name()) || tag.attribute("contenteditable") != null;
            this.closedIn = parent != null && parent.closedIn != null ? parent.closedIn : closed ? this : null;
        }

        boolean isOutOfBand() {
            return tag.attribute("hx-swap-oob") != null || tag.attribute("data-hx-swap-oob") != null;
        }

        /** Tells whether a swap takes it without what is around it. */
        boolean travelsAlone() {
            return isOutOfBand() || tag.name().equals("template") || tag.name().equals("turbo-frame");
        }
    }

    StylePositions(List<Tags.Tag> tags, IntUnaryOperator unescapedStart) {
        this.unescapedStart = unescapedStart;
        Element open = null;
        Map<String, Integer> openCounts = new HashMap<>();
        for (Tags.Tag tag : tags) {
            if (!tag.closing()) {
                Element element = new Element(tag, open);
                byStart.put(tag.start(), element);
                if (open != null) {
                    open.hasChildren = true;
                }
                if (!tag.selfClosing() && !Tags.isVoid(tag.name())) {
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

    Position nearest(Tags.Tag tag) {
        Element element = requireNonNull(byStart.get(tag.start()));
        for (Element around = element; around != null; around = around.travelsAlone() ? null : around.parent) {
            if (around.inside != null) {
                return around.inside;
            }
        }
        Element outer = requireNonNullElse(element.closedIn, element);
        int unescaped = unescapedStart.applyAsInt(outer.tag.start());
        // After it, because htmx 1 drops a style that leads a response.
        return new Position(
                unescaped >= 0 ? unescaped : outer.end, outer.isOutOfBand() ? Kind.OUT_OF_BAND : Kind.EXPOSED);
    }

    private void close(Element element, Tags.Tag closer, boolean ownCloser) {
        element.end = ownCloser ? closer.end() : closer.start();
        boolean holdsStyles = element.closedIn == null
                && !element.tag.name().equals("template")
                && unescapedStart.applyAsInt(closer.start()) < 0;
        if (holdsStyles && element.inside == null) {
            element.inside = element.hasChildren
                    ? new Position(element.tag.end(), Kind.EXPOSED)
                    : new Position(closer.start(), Kind.LEAF);
        }
        Element parent = element.parent;
        boolean better = parent != null
                && element.inside != null
                && (parent.inside == null || element.inside.kind.compareTo(parent.inside.kind) < 0);
        if (parent != null && better && !element.travelsAlone()) {
            parent.inside = element.inside;
        }
    }
}
