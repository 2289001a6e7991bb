package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.css.Containment;
import dev.atomiccss.extract.Entities;

/** Writes the style elements of one response, with its nonce. */
final class StyleElements {
    private final String nonce;

    StyleElements(Page page) {
        String given = page.request().nonce(page.styles().setup().serving().nonceAttribute());
        String value = given != null
                ? given
                : Entities.decode(requireNonNullElse(page.landmarks().nonce(), ""));
        this.nonce = value.isEmpty() ? "" : " nonce=\"" + Entities.encode(value) + "\"";
    }

    boolean hasNonce() {
        return !nonce.isEmpty();
    }

    String of(String css, String attributes) {
        return "<style" + attributes + nonce + ">" + Containment.forStyleElement(css) + "</style>";
    }

    /** In an image a style's text is read as XML. */
    String inSvg(String css) {
        return "<style" + nonce + ">" + css.replace("&", "&amp;").replace("<", "&lt;") + "</style>";
    }
}
