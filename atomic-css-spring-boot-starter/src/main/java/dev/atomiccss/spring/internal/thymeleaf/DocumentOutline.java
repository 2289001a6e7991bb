package dev.atomiccss.spring.internal.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.spring.internal.sheet.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.engine.ElementName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;

/** Writes tags, and notes on the way where a page's stylesheet belongs. */
final class DocumentOutline {
    private static final String PLACEHOLDER = "atomic:stylesheet";

    private final Output output;
    private final Request request;
    private final Monitor monitor;
    private final boolean selected;
    private final List<SheetPosition> positions = new ArrayList<>(1);
    private boolean document;
    private SheetChoice choice = SheetChoice.DEFAULT;
    private boolean script;
    private @Nullable String scriptNonce;
    private @Nullable String storedScriptNonce;
    private int headEnd = Integer.MAX_VALUE;
    private int documentStart;
    private int headPosition = -1;
    private int inertDepth;
    private boolean hasHeadTag;
    private int noscriptStart = Integer.MAX_VALUE;
    private @Nullable String rawTextElement;
    private @Nullable String nonce;

    /** A body that a fragment expression has {@code selected} is a fragment; any other is a page that omits its head. */
    DocumentOutline(Output output, Request request, Monitor monitor, boolean selected) {
        this.selected = selected;
        this.monitor = monitor;
        this.output = output;
        this.request = request;
    }

    /**
     * Where the template asks for the stylesheet.
     *
     * @param link the link that it wrote by hand, which is held back; null for the placeholder
     * @param outside where the page's own rules and our scripts go: the same, unless that is inside {@code <noscript>}
     */
    record SheetPosition(int offset, @Nullable IProcessableElementTag link, int outside) {
        SheetPosition(int offset, @Nullable IProcessableElementTag link) {
            this(offset, link, offset);
        }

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

    /** Returns true if the tag is no part of the outline. */
    boolean open(IProcessableElementTag tag) {
        String name = nameOf(tag);
        if (rawTextElement != null) {
            output.write(tag);
            return false;
        } else if (name.equals(PLACEHOLDER)
                || (name.equals("link")
                        && request.isStylesheet(requireNonNullElse(tag.getAttributeValue("href"), "")))) {
            positions.add(new SheetPosition(output.length(), name.equals(PLACEHOLDER) ? null : tag));
            if (name.equals(PLACEHOLDER) && choice == SheetChoice.DEFAULT) {
                choice = SheetChoice.of(tag, monitor);
            }
            return false;
        }
        int start = output.length();
        output.write(tag);
        script = script || hasEventHandler(tag);
        if (inImpliedHead() && !Tags.isMetadata(name) && !name.equals("html") && !name.equals("head")) {
            endHead(start);
        }
        if (name.equals("script")) {
            script |= isExecutable(tag.getAttributeValue("type"));
            scriptNonce = scriptNonce != null ? scriptNonce : tag.getAttributeValue("nonce");
        }
        switch (name) {
            case "html", "head" -> {
                hasHeadTag |= name.equals("head");
                documentFromHere();
            }
            case "body" -> {
                document |= !selected;
                endHead(start);
            }
            case "noscript", "template", "svg" -> {
                inertDepth += tag instanceof IOpenElementTag ? 1 : 0;
                noscriptStart = name.equals("noscript") ? output.length() : noscriptStart;
            }
            case "link", "style", "script", "textarea", "title" -> {
                if (name.equals("style") || (name.equals("link") && isStylesheet(tag))) {
                    placeInHead(start);
                }
                rawTextElement = tag instanceof IOpenElementTag && Tags.holdsRawText(name) ? name : null;
                nonce = nonce != null ? nonce : tag.getAttributeValue("nonce");
            }
            default -> {
                return true;
            }
        }
        return false;
    }

    /** Returns true if the tag is no part of the outline. */
    boolean close(ICloseElementTag tag) {
        String name = nameOf(tag);
        if (rawTextElement != null) {
            rawTextElement = name.equals(rawTextElement) ? null : rawTextElement;
            output.write(tag);
            return false;
        }
        switch (name) {
            case "head" -> endHead(output.length());
            case "noscript", "template", "svg" -> inertDepth = Math.max(0, inertDepth - 1);
            case PLACEHOLDER -> {
                return false;
            }
            default -> {
                output.write(tag);
                return true;
            }
        }
        output.write(tag);
        if (name.equals("noscript")) {
            leaveNoscript();
        }
        return false;
    }

    private void leaveNoscript() {
        positions.replaceAll(position -> position.offset < noscriptStart
                ? position
                : new SheetPosition(position.offset, position.link, output.length()));
        noscriptStart = Integer.MAX_VALUE;
    }

    boolean inRawText() {
        return rawTextElement != null;
    }

    /** Tells whether a page that has no {@code <head>} tag is still before its first content. */
    boolean inImpliedHead() {
        return document && !hasHeadTag && headEnd == Integer.MAX_VALUE && inertDepth == 0;
    }

    boolean isDocument() {
        return document;
    }

    /** Notes a tag of unescaped HTML. */
    void stored(Tags.Tag tag) {
        if (tag.name().equals("script") && !tag.closing()) {
            script |= isExecutable(tag.attribute("type"));
            storedScriptNonce = storedScriptNonce != null ? storedScriptNonce : tag.attribute("nonce");
        }
    }

    /** Tells whether the page runs a script of its own, without which it can take in no fragment. */
    boolean hasScript() {
        return script;
    }

    SheetChoice choice() {
        return choice;
    }

    List<SheetPosition> positions() {
        return positions;
    }

    /** Before the first stylesheet, or else at the end of the head. */
    SheetPosition addDefaultPosition() {
        SheetPosition position = new SheetPosition(headPosition >= 0 ? headPosition : documentStart, null);
        positions.add(position);
        return position;
    }

    /** Returns the offset, or the end of the head if it lies past that. */
    int inHead(int offset) {
        return Math.min(offset, headEnd);
    }

    /** The nonce of the template's first script that has one, as written. */
    @Nullable
    String scriptNonce() {
        return scriptNonce;
    }

    /** The same in unescaped HTML, which may be of an earlier response, or forged. */
    @Nullable
    String storedScriptNonce() {
        return storedScriptNonce;
    }

    /** The nonce of the template's first script, style or link that has one, as written. */
    @Nullable
    String nonce() {
        return nonce;
    }

    void noteScript(boolean found) {
        script |= found;
    }

    static boolean hasEventHandler(IProcessableElementTag tag) {
        for (IAttribute attribute : tag.getAllAttributes()) {
            if (attribute
                    .getAttributeDefinition()
                    .getAttributeName()
                    .getAttributeName()
                    .startsWith("on")) {
                return true;
            }
        }
        return false;
    }

    private static boolean isExecutable(@Nullable String type) {
        return type == null || type.strip().matches("(?i)|module|.*script.*");
    }

    private void endHead(int offset) {
        placeInHead(offset);
        headEnd = Math.min(headEnd, offset);
    }

    private void placeInHead(int offset) {
        if (headPosition < 0 && inertDepth == 0 && document) {
            headPosition = offset;
        }
    }

    static boolean isStylesheet(IProcessableElementTag link) {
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
