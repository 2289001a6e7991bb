package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.Supplement;
import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.internal.sheet.PageMarks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a fragment's CSS into style elements, for a page that has no script of ours to read what elements carry. */
final class FragmentStyles {
    /** For a moment htmx lends a new element the classes of the old one with its id, whose style is gone by then. */
    private static final String SETTLING = ".htmx-added,.htmx-added *";

    /** Each style that moves has the browser work out the page's styles again. */
    private static final int MAX_MOVED_FROM_LEAVES = 100;

    /**
     * The style leaves for the head, and removes those there whose elements are gone; only the last of a swap looks for
     * them, which keeps a long list linear. The newest 100 stay if they came at another address, because htmx's history
     * brings back a body without its head. The text is constant.
     */
    private static final String MOVE_TO_HEAD = Entities.encode("""
            if(!document.contains(this))return;\
            this.removeAttribute('onload');\
            this.at=location.href;\
            const all=[...document.querySelectorAll('style[data-atomic-while]')],last=!all.some(s=>s.onload);\
            all.forEach((s,i)=>{if(s.textContent==this.textContent\
            ||last&&(s.at==this.at||i<all.length-100)&&!document.querySelector(s.dataset.atomicWhile))s.remove()});\
            document.head.append(this)""");

    private final MarkedElements marked;
    private final StylePositions positions;
    private final HeadElements elements;
    private final String attributes;
    private final boolean mayMove;

    /** A fallback is removed by our script, if the page has it after all. */
    FragmentStyles(Page page, PageClasses classes, Set<String> missing, boolean fallback) {
        List<Tags.Tag> tags = Tags.of(page.output().from(0));
        this.marked = new MarkedElements(page, classes, missing, tags, true);
        this.positions = new StylePositions(tags, page::unescapedStart);
        this.elements = new HeadElements(page);
        this.attributes =
                " hidden=\"\"" + elements.replaceable("local") + (fallback ? " " + PageMarks.FALLBACK + "=\"\"" : "");
        // A strict policy would block the handler, and report it.
        this.mayMove = page.serving().inlineHandler()
                && !elements.hasNonce()
                && !page.request().hasPolicy();
    }

    List<Output.Insertion> insertions() {
        List<Output.Insertion> insertions = new ArrayList<>(marked.insertions());
        boolean settles = marked.byTag().keySet().stream().anyMatch(tag -> tag.attribute("id") != null);
        Map<Supplement.Elements, String> printed = new HashMap<>();
        Set<List<Object>> written = new HashSet<>();
        marked.byTag().forEach((tag, group) -> {
            StylePositions.Position position = positions.nearest(tag);
            if (written.add(List.of(position, group))) {
                // One copy in the head serves all rows that have the same classes, whatever replaces their content.
                boolean moves = position.kind() != StylePositions.Kind.LEAF
                        || (!printed.containsKey(group) && printed.size() < MAX_MOVED_FROM_LEAVES);
                String css = printed.computeIfAbsent(group, key -> marked.css(Set.of(key), settles ? SETTLING : ""));
                insertions.add(new Output.Insertion(position.offset(), style(css, group, position, moves)));
            }
        });
        return insertions;
    }

    private String style(String css, Supplement.Elements group, StylePositions.Position position, boolean moves) {
        String handler = moves && mayMove
                ? " " + PageMarks.WHILE + "=\"" + Entities.encode(group.selector()) + "\" onload=\"" + MOVE_TO_HEAD
                        + "\""
                : "";
        String style = elements.style(css + PageMarks.STAY_HIDDEN, attributes + handler);
        return position.kind() == StylePositions.Kind.OUT_OF_BAND
                ? "<span hx-swap-oob=\"beforeend:head\">" + style + "</span>"
                : style;
    }
}
