package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Containment;
import dev.atomiccss.extract.Entities;
import dev.atomiccss.extract.Tags;
import dev.atomiccss.spring.sheet.Edition;

/** Writes the style elements of one response, with its nonce. */
final class StyleElements {

    /** A class such as {@code *:block} would otherwise show the style's text. */
    private static final String STAY_HIDDEN = "style[hidden]{display:none!important}";

    /** htmx adds the style to the head, and deletes the earlier ones of its key. The template gives it one to find. */
    private static final String INTO_HEAD =
            "<span hx-swap-oob=\"beforeend:head\"><template data-atomic-for=\"%1$s\"></template>%2$s</span>"
                    + "<span hx-swap-oob=\"delete:[data-atomic-for='%1$s']:has(~[data-atomic-for='%1$s'])\"></span>";

    private final Request request;
    private final String nonce;

    StyleElements(Page page) {
        this.request = page.request();
        String given = request.nonce(page.styles().setup().serving().nonceAttribute());
        String value = given != null
                ? given
                : Entities.decode(requireNonNullElse(page.landmarks().nonce(), ""));
        this.nonce = value.isEmpty() ? "" : " nonce=\"" + Entities.encode(value) + "\"";
    }

    String of(String css, String attributes) {
        return "<style" + attributes + nonce + ">" + Containment.forStyleElement(css) + "</style>";
    }

    String at(Hideouts.Spot spot, String css) {
        Tags.Tag alone = spot.beside();
        if (spot.inSvg()) {
            return "<style" + nonce + ">" + css.replace("&", "&amp;").replace("<", "&lt;") + "</style>";
        } else if (alone == null || !(request.isFromHtmx() || alone.attribute("hx-swap-oob") != null)) {
            return of(css + STAY_HIDDEN, " hidden");
        }
        // A sibling would stay behind whenever its element is replaced. Only an id that the page has already is a
        // safe key, since new ones could come without end.
        String id = requireNonNullElse(alone.attribute("id"), "");
        boolean replaces = !id.isEmpty() && (request.targets(id) || alone.attribute("hx-swap-oob") != null);
        String key = Edition.hash(replaces ? id : css);
        return INTO_HEAD.formatted(key, of(css, " data-atomic-for=\"" + key + "\""));
    }
}
