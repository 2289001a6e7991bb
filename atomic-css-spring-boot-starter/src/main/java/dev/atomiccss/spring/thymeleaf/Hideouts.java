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
 * Finds where in a fragment a style element disturbs nothing: at the end of a leaf, an element that has no child
 * elements. There it is nobody's sibling, so {@code :last-child}, {@code space-y-*} and table rows do not see it.
 */
final class Hideouts {

    private static final Set<String> VOID =
            Set.of("area base br col embed hr img input link meta source track wbr".split(" "));

    /** Inside these a style element is dropped, inert, or read as XML. */
    private static final Set<String> CLOSED = Set.of(
            "svg math select datalist option optgroup colgroup script style textarea title noscript iframe head object video audio canvas"
                    .split(" "));

    private static final List<String> REQUESTS = List.of("hx-get", "hx-post", "hx-put", "hx-patch", "hx-delete");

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

        /** In a leaf that is, or is inside, this element. */
        @Nullable
        Spot leaf;

        /** The same, but in no descendant that is likely to be replaced or refilled later. */
        @Nullable
        Spot lastingLeaf;

        /** For want of a leaf: as the first child of the innermost element that can have one. */
        @Nullable
        Spot firstChild;

        Element(Tags.Tag tag, @Nullable Element parent) {
            this.tag = tag;
            this.parent = parent;
            this.end = tag.end();
            boolean closed = CLOSED.contains(tag.name()) || has("contenteditable");
            this.closedIn = parent != null && parent.closedIn != null ? parent.closedIn : closed ? this : null;
        }

        boolean has(String attribute) {
            return tag.attribute(attribute) != null;
        }

        /** Tells whether a later swap can have it as its target: by its id, or because it sends a request. */
        boolean isTarget() {
            return has("id") || sendsRequests();
        }

        /** Tells whether a later swap may replace its content and leave it standing. */
        boolean mayBeRefilled() {
            if (sendsRequests()
                    && requireNonNullElse(tag.attribute("hx-target"), "this").equals("this")) {
                return !requireNonNullElse(tag.attribute("hx-swap"), "").startsWith("outerHTML");
            }
            return has("id");
        }

        private boolean sendsRequests() {
            return REQUESTS.stream().anyMatch(this::has);
        }

        boolean isTemplate() {
            return tag.name().equals("template");
        }

        /** The parent, if a swap takes it along. */
        @Nullable
        Element carrier() {
            return isTemplate() || tag.name().equals("turbo-frame") || has("hx-swap-oob") ? null : parent;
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

    /** The nearest place; and a second one, if a later swap into the element is likely to remove the first. */
    List<Spot> spotsFor(Tags.Tag tag) {
        Element element = requireNonNull(byStart.get(tag.start()));
        Spot nearest = nearest(element);
        if (element.lastingLeaf != null && !element.mayBeRefilled()) {
            return List.of(nearest);
        }
        for (Element around = element.carrier(); around != null; around = around.carrier()) {
            if (around.lastingLeaf != null) {
                return List.of(nearest, around.lastingLeaf);
            }
        }
        return nearest.kind() == Spot.Kind.LEAF
                ? List.of(nearest, new Spot(nearest.offset(), Spot.Kind.SPARE))
                : List.of(nearest);
    }

    private Spot nearest(Element element) {
        Spot firstChild = null;
        for (Element around = element; around != null; around = around.carrier()) {
            if (around.leaf != null) {
                return requireNonNullElse(around.lastingLeaf, around.leaf);
            }
            firstChild = firstChild != null ? firstChild : around.firstChild;
            if (firstChild != null && around.has("id")) {
                // The element may be selected without its neighbours.
                break;
            }
        }
        return firstChild != null ? firstChild : beside(requireNonNullElse(element.closedIn, element));
    }

    private Spot beside(Element element) {
        int unescaped = unescapedStart.applyAsInt(element.tag.start());
        int before = unescaped >= 0 ? unescaped : element.tag.start();
        // htmx 1 drops a style that leads a response.
        return new Spot(
                before > firstTag || unescaped >= 0 ? before : element.end,
                Spot.Kind.EXPOSED,
                element.carrier() == null ? element.tag : null);
    }

    private void close(Element element, Tags.Tag closer, boolean ownCloser) {
        element.end = ownCloser ? closer.end() : closer.start();
        if (element.isTemplate()) {
            return;
        }
        if (unescapedStart.applyAsInt(closer.start()) < 0) {
            findOwnSpot(element, closer.start());
        }
        Element parent = element.parent;
        if (parent != null && !element.has("hx-swap-oob")) {
            parent.leaf = parent.leaf != null ? parent.leaf : element.leaf;
            parent.firstChild = parent.firstChild != null ? parent.firstChild : element.firstChild;
            if (parent.lastingLeaf == null && !element.isTarget()) {
                parent.lastingLeaf = element.lastingLeaf;
            }
        }
    }

    private static void findOwnSpot(Element element, int contentEnd) {
        boolean svg = element.equals(element.closedIn) && element.tag.name().equals("svg");
        boolean staysEmpty =
                requireNonNullElse(element.tag.attribute("class"), "").contains("empty:");
        if (svg || (element.closedIn == null && !element.hasChildren && !staysEmpty)) {
            element.leaf = new Spot(contentEnd, svg ? Spot.Kind.SVG : Spot.Kind.LEAF);
            element.lastingLeaf = element.leaf;
        } else if (element.closedIn == null && element.hasChildren && element.firstChild == null) {
            element.firstChild = new Spot(element.tag.end(), Spot.Kind.EXPOSED);
        }
    }
}
