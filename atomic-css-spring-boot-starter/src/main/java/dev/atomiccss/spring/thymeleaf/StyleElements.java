package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Containment;
import dev.atomiccss.extract.Entities;
import dev.atomiccss.extract.Tags;
import dev.atomiccss.spring.sheet.Edition;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Writes the style elements of one response, with its nonce. */
final class StyleElements {

    /** A class such as {@code *:block} would otherwise show the style's text. */
    private static final String STAY_HIDDEN = "style[hidden]{display:none!important}";

    /** htmx adds the style to the head, and deletes the earlier ones of its key. The template gives it one to find. */
    private static final String INTO_HEAD =
            "<span hx-swap-oob=\"beforeend:head\"><template data-atomic-for=\"%1$s\"></template>%2$s</span>"
                    + "<span hx-swap-oob=\"delete:[data-atomic-for='%1$s']:has(~[data-atomic-for='%1$s'])\"></span>";

    /**
     * For a style that has no good place in its fragment. It leaves for the head, and removes those there whose
     * elements are gone; only the last of a swap looks for them, which keeps a long list linear. The text is constant.
     */
    private static final String MOVE_TO_HEAD = Entities.encode("""
        if(!document.contains(this))return;\
        this.removeAttribute('onload');\
        const all=[...document.querySelectorAll('style[data-atomic-while]')],last=!all.some(s=>s.onload);\
        for(const s of all)if(s.isEqualNode(this)||last&&!document.querySelector(s.dataset.atomicWhile))s.remove();\
        document.head.append(this)""");

    private final Request request;
    private final String nonce;
    private final boolean mayMove;

    StyleElements(Page page) {
        this.request = page.request();
        String given = request.nonce(page.styles().setup().serving().nonceAttribute());
        String value = given != null
                ? given
                : Entities.decode(requireNonNullElse(page.landmarks().nonce(), ""));
        this.nonce = value.isEmpty() ? "" : " nonce=\"" + Entities.encode(value) + "\"";
        // A strict policy would block the handler, and report it.
        this.mayMove = page.styles().setup().serving().inlineHandler() && nonce.isEmpty() && !request.hasPolicy();
    }

    String of(String css, String attributes) {
        return "<style" + attributes + nonce + ">" + Containment.forStyleElement(css) + "</style>";
    }

    /** Writes the style of the elements that these selectors select. */
    String at(Spot spot, String css, Collection<String> selectors) {
        return switch (spot.kind()) {
            case LEAF -> hidden(css, "");
            case SVG -> "<style" + nonce + ">" + css.replace("&", "&amp;").replace("<", "&lt;") + "</style>";
            case SPARE -> mayMove ? hidden(css, moving(selectors)) : "";
            case EXPOSED -> exposed(spot.beside(), css, mayMove ? moving(selectors) : "");
        };
    }

    private String exposed(Tags.@Nullable Tag alone, String css, String moving) {
        if (alone == null || !(request.isFromHtmx() || alone.attribute("hx-swap-oob") != null)) {
            return hidden(css, moving);
        }
        // htmx can do it with no handler. Only an id that the page has already is a safe key, since new ones could
        // come without end.
        String id = requireNonNullElse(alone.attribute("id"), "");
        boolean replaces = !id.isEmpty() && (request.targets(id) || alone.attribute("hx-swap-oob") != null);
        String key = Edition.hash(replaces ? id : css);
        return INTO_HEAD.formatted(key, of(css, " data-atomic-for=\"" + key + "\"" + (replaces ? "" : moving)));
    }

    private String hidden(String css, String attributes) {
        return of(css + STAY_HIDDEN, " hidden" + attributes);
    }

    private static String moving(Collection<String> selectors) {
        return " data-atomic-while=\"" + Entities.encode(String.join(",", selectors)) + "\" onload=\"" + MOVE_TO_HEAD
                + "\"";
    }
}
