package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.extract.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.engine.ElementName;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;

/** Writes tags, and notes on the way where a page's stylesheet belongs. */
final class Landmarks {
    private static final String PLACEHOLDER = "atomic:stylesheet";

    private final Output output;
    private final Request request;
    private final List<Place> places = new ArrayList<>(1);
    private boolean document;
    private boolean xhtml;
    private int documentStart;
    private int headPlace = -1;
    private int inertDepth;
    private boolean rawText;
    private @Nullable String nonce;

    Landmarks(Output output, Request request) {
        this.output = output;
        this.request = request;
    }

    /**
     * Where the template asks for the stylesheet.
     *
     * @param link the link that it wrote by hand, which is held back; null for the placeholder
     */
    record Place(int offset, @Nullable IProcessableElementTag link) {
        boolean loadsSheet() {
            return link == null || isStylesheet(link);
        }
    }

    void docType(IDocType docType) {
        output.write(docType);
        if ("html".equalsIgnoreCase(docType.getElementName())) {
            documentFromHere();
        }
    }

    /** Notes that the output is a whole page, whose link can stand here at the earliest. */
    void documentFromHere() {
        document = true;
        documentStart = output.length();
    }

    void open(IProcessableElementTag tag) {
        String name = nameOf(tag);
        if (name.equals(PLACEHOLDER)
                || (name.equals("link")
                        && request.isStylesheet(requireNonNullElse(tag.getAttributeValue("href"), "")))) {
            places.add(new Place(output.length(), name.equals(PLACEHOLDER) ? null : tag));
            return;
        }
        int start = output.length();
        output.write(tag);
        switch (name) {
            case "html", "head" -> {
                documentFromHere();
                xhtml |= tag.hasAttribute("xmlns");
            }
            case "body" -> {
                document = true;
                placeInHead(start);
            }
            case "noscript", "template", "svg" -> inertDepth += tag instanceof IOpenElementTag ? 1 : 0;
            case "link", "style", "script", "textarea", "title" -> {
                if (name.equals("style") || (name.equals("link") && isStylesheet(tag))) {
                    placeInHead(start);
                }
                rawText = tag instanceof IOpenElementTag && Tags.holdsRawText(name);
                nonce = nonce != null ? nonce : tag.getAttributeValue("nonce");
            }
            default -> {}
        }
    }

    void close(ICloseElementTag tag) {
        String name = nameOf(tag);
        switch (name) {
            case "head" -> placeInHead(output.length());
            case "noscript", "template", "svg" -> inertDepth = Math.max(0, inertDepth - 1);
            default -> rawText = rawText && !Tags.holdsRawText(name);
        }
        if (!name.equals(PLACEHOLDER)) {
            output.write(tag);
        }
    }

    boolean inRawText() {
        return rawText;
    }

    boolean isDocument() {
        return document;
    }

    boolean isXhtml() {
        return xhtml;
    }

    List<Place> places() {
        return places;
    }

    /** Before the first stylesheet, or else at the end of the head; the start, if this is no document. */
    int defaultPlace() {
        return headPlace >= 0 ? headPlace : documentStart;
    }

    /** The nonce of the template's first script, style or link that has one, as written. */
    @Nullable
    String nonce() {
        return nonce;
    }

    private void placeInHead(int offset) {
        if (headPlace < 0 && inertDepth == 0 && document) {
            headPlace = offset;
        }
    }

    private static boolean isStylesheet(IProcessableElementTag link) {
        return requireNonNullElse(link.getAttributeValue("rel"), "")
                .toLowerCase(Locale.ROOT)
                .contains("stylesheet");
    }

    /** In lower case, and with its hash already computed. */
    private static String nameOf(IElementTag tag) {
        ElementName name = tag.getElementDefinition().getElementName();
        return name.isPrefixed() ? name.getPrefix() + ":" + name.getElementName() : name.getElementName();
    }
}
