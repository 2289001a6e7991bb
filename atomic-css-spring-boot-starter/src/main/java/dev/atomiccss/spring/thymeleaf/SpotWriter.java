package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.extract.Entities;
import dev.atomiccss.extract.Tags;
import dev.atomiccss.spring.sheet.Edition;
import org.jspecify.annotations.Nullable;

/** Writes a fragment's style in the form that its spot needs: hidden, as XML, or on its way to the head. */
final class SpotWriter {

    /** A class such as {@code *:block} would otherwise show the style's text. */
    private static final String STAY_HIDDEN = "style[hidden]{display:none!important}";

    /** htmx adds the style to the head, and deletes the earlier ones of its key. The template gives it one to find. */
    private static final String INTO_HEAD =
            "<span hx-swap-oob=\"beforeend:head\"><template data-atomic-for=\"%1$s\"></template>%2$s</span>"
                    + "<span hx-swap-oob=\"delete:[data-atomic-for='%1$s']:has(~[data-atomic-for='%1$s'])\"></span>";

    /**
     * For a style that has no good place in its fragment. It leaves for the head, and removes those there whose
     * elements are gone; only the last of a swap looks for them, which keeps a long list linear. The newest 100 stay if
     * they came at another address, because htmx's history brings back a body without its head. The text is constant.
     */
    private static final String MOVE_TO_HEAD = Entities.encode("""
        if(!document.contains(this))return;\
        this.removeAttribute('onload');\
        this.at=location.href;\
        const all=[...document.querySelectorAll('style[data-atomic-while]')],last=!all.some(s=>s.onload);\
        all.forEach((s,i)=>{if(s.isEqualNode(this)\
        ||last&&(s.at==this.at||i<all.length-100)&&!document.querySelector(s.dataset.atomicWhile))s.remove()});\
        document.head.append(this)""");

    private final Request request;
    private final StyleElements styles;
    private final boolean mayMove;

    SpotWriter(Page page) {
        this.request = page.request();
        this.styles = new StyleElements(page);
        // A strict policy would block the handler, and report it.
        this.mayMove = page.styles().setup().serving().inlineHandler() && !styles.hasNonce() && !request.hasPolicy();
    }

    /** Tells whether a style written here moves itself to the head. */
    boolean moves(Spot spot) {
        return mayMove
                && (spot.kind() == Spot.Kind.SPARE || (spot.kind() == Spot.Kind.EXPOSED && safeKey(spot) == null));
    }

    /** Writes a style; one that moves is removed some time after the selector has lost its last element. */
    String at(Spot spot, String css, String selector) {
        String moving = moves(spot)
                ? " data-atomic-while=\"" + Entities.encode(selector) + "\" onload=\"" + MOVE_TO_HEAD + "\""
                : "";
        return switch (spot.kind()) {
            case LEAF -> hidden(css, "");
            case SVG -> styles.inSvg(css);
            case SPARE -> mayMove ? hidden(css, moving) : "";
            case EXPOSED -> {
                if (!isSwappedAloneByHtmx(spot)) {
                    yield hidden(css, moving);
                }
                String key = Edition.hash(requireNonNullElse(safeKey(spot), css));
                yield INTO_HEAD.formatted(key, styles.of(css, " data-atomic-for=\"" + key + "\"" + moving));
            }
        };
    }

    private boolean isSwappedAloneByHtmx(Spot spot) {
        return spot.beside() != null && (request.isFromHtmx() || spot.beside().attribute("hx-swap-oob") != null);
    }

    /** The id of the element that htmx replaces. One that the page lacks is no key: those could come without end. */
    private @Nullable String safeKey(Spot spot) {
        Tags.Tag alone = spot.beside();
        String id = alone == null ? "" : requireNonNullElse(alone.attribute("id"), "");
        return alone != null && !id.isEmpty() && (request.targets(id) || alone.attribute("hx-swap-oob") != null)
                ? id
                : null;
    }

    private String hidden(String css, String attributes) {
        return styles.of(css + STAY_HIDDEN, " hidden" + attributes);
    }
}
