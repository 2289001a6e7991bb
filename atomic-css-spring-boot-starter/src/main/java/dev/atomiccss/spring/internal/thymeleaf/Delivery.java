package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.Stylesheet;
import dev.atomiccss.internal.config.Serving;
import dev.atomiccss.internal.sheet.PageMarks;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import dev.atomiccss.spring.internal.sheet.HostPages;
import dev.atomiccss.spring.internal.sheet.ServedAssets;
import dev.atomiccss.spring.internal.sheet.StylesheetVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides how a finished rendering gets its CSS: by a link or inline, and by what its elements carry. */
final class Delivery {
    private final Page page;
    private final Request request;
    private final DocumentOutline outline;
    private final PageClasses classes;
    private final HeadElements elements;
    private final boolean scripted;
    private final List<Output.Insertion> insertions = new ArrayList<>();

    Delivery(Page page) {
        this.page = page;
        this.request = page.request();
        this.outline = page.outline();
        this.classes = new PageClasses(page);
        this.elements = new HeadElements(page);
        this.scripted = page.hosts() != null && page.serving().fragments() != Serving.Fragments.STYLE;
    }

    List<Output.Insertion> insertions() {
        if (outline.choice() == SheetChoice.NONE) {
            keepWrittenLinks();
            return insertions;
        }
        page.styles().remember(classes.styles());
        DocumentOutline.SheetPosition sheet = positionOfSheet();
        if (sheet == null) {
            keepWrittenLinks();
        }
        if (sheet != null && (!request.exists() || outline.choice() != SheetChoice.DEFAULT)) {
            inline(sheet, "");
        } else if (sheet != null || outline.isDocument()) {
            page(sheet);
        } else {
            trackHostPage(false);
            forAnotherPage(true);
        }
        return insertions;
    }

    private void keepWrittenLinks() {
        for (DocumentOutline.SheetPosition position : outline.positions()) {
            if (position.link() != null) {
                insert(position.offset(), position.link().toString());
            }
        }
    }

    private DocumentOutline.@Nullable SheetPosition positionOfSheet() {
        for (DocumentOutline.SheetPosition position : outline.positions()) {
            if (position.loadsSheet()) {
                return position;
            }
        }
        // A mail with no utilities is left alone: it has no use for a reset.
        boolean wanted = request.exists()
                ? page.serving().link() != Serving.Link.MANUAL
                : !classes.all().isEmpty();
        return wanted && outline.isDocument() ? outline.addDefaultPosition() : null;
    }

    private void page(DocumentOutline.@Nullable SheetPosition sheet) {
        trackHostPage(true);
        // A script may fetch any page, and use a part of it and none of its head.
        Parts parts = forAnotherPage(false);
        if (sheet == null) {
            return;
        }
        boolean withScript = scripted && outline.hasScript();
        if (isInline()) {
            inline(sheet, (withScript ? " " + PageMarks.SHEET + "=\"\"" : "") + elements.replaceable("sheet"));
        } else {
            Set<String> local = link();
            if (!local.isEmpty() && !parts.hasStyleElements) {
                localStyles(sheet, local, withScript && Collections.disjoint(local, parts.notCarried));
            }
        }
        if (withScript) {
            insert(outline.inHead(sheet.outside()), elements.script());
        }
        if (page.styles().isDevelopment()) {
            insert(outline.inHead(sheet.outside()), elements.reloadScript());
        }
    }

    /** A page without our script may take over the address of what it swaps in, as with {@code hx-push-url}. */
    private void trackHostPage(boolean isPage) {
        HostPages hosts = page.hosts();
        if (hosts == null || hosts.isEmpty() || !request.exists()) {
            return;
        }
        if (hosts.contains(request.referrerWithoutVary()) && (!isPage || request.isFromScript())) {
            hosts.add(request.path());
        } else if (isPage) {
            hosts.remove(request.path());
        }
    }

    private void inline(DocumentOutline.SheetPosition sheet, String attributes) {
        boolean reset = outline.choice() != SheetChoice.INLINE_WITHOUT_RESET;
        Stylesheet own = page.version().standalone(classes.all(), reset).plusStyles(classes.styles());
        ServedAssets assets = page.styles().assets();
        String css =
                request.exists() ? assets.inPage(own.css(), request.stylesheetPath()) : assets.asWritten(own.css());
        insert(sheet.outside(), elements.style(css, attributes));
    }

    /** Writes the links, and returns the classes that they lack. */
    private Set<String> link() {
        List<ClassStatus> collected = classes.collected();
        // Turbo appends a link that it has not seen. Its visits all get the same where no script of ours mends the
        // order,
        // and where the link would bring another nonce than the page's.
        boolean knownOnly = (!scripted || elements.hasNonce()) && !collected.isEmpty() && request.isFromTurbo();
        StylesheetVersion.Link link = page.version().link(request.stylesheetPath(), knownOnly ? List.of() : collected);
        Map<String, String> attributes = scripted
                ? Map.of(PageMarks.SHEET, page.version().version())
                : link.classes().isEmpty() ? Map.of() : Map.of(PageMarks.TURBO_TRACK, "dynamic");
        for (DocumentOutline.SheetPosition position : outline.positions()) {
            insert(position.offset(), elements.link(link.href(), attributes, position.link()));
        }
        Set<String> local = classes.notKnown();
        local.removeAll(link.classes());
        return local;
    }

    /** A style element needs a policy that allows it, so a page that has the script gets none. */
    private void localStyles(DocumentOutline.SheetPosition sheet, Set<String> local, boolean carried) {
        MarkedElements marked = new MarkedElements(page, classes, local, page.tagsWith(local), !carried);
        insertions.addAll(marked.insertions());
        if (carried) {
            insert(outline.inHead(sheet.outside()), elements.withoutScripts(marked.css()));
        } else {
            insert(
                    sheet.outside(),
                    elements.style(
                            marked.css(),
                            " " + PageMarks.TURBO_TRACK + "=\"dynamic\"" + elements.replaceable("local")));
        }
    }

    /**
     * How the parts of a response are styled in another page.
     *
     * @param notCarried the classes that the script cannot style from the attributes alone
     */
    private record Parts(Set<String> notCarried, boolean hasStyleElements) {}

    /** The page that takes this in has its own link, which promises only the known classes. */
    private Parts forAnotherPage(boolean fragment) {
        Set<String> missing = isInline() ? classes.all() : classes.notKnown();
        boolean mayLackScript = (!missing.isEmpty() || (fragment && !request.exists())) && mayLackScript();
        boolean styleElements = mayLackScript && (fragment || request.isFromScript());
        Set<String> notCarried = missing;
        if (scripted && !missing.isEmpty() && (fragment || styleElements || !isInline() || !mayLackScript)) {
            Carriers carriers = new Carriers(page, classes, missing);
            insertions.addAll(carriers.insertions());
            notCarried = carriers.incomplete();
        }
        if (styleElements) {
            // With no request, it may as well be a part of a mail.
            styleElements(request.exists() ? missing : classes.all(), scripted && !hasOwnStyles(notCarried));
        } else if (fragment && hasOwnStyles(notCarried)) {
            styleElements(notCarried, false);
        }
        return new Parts(notCarried, styleElements);
    }

    /** The script asks the server for a class that it cannot trust, but only this response knows its styles from Java. */
    private boolean hasOwnStyles(Set<String> names) {
        return !classes.styles().isEmpty()
                && classes.styles().stream().anyMatch(style -> names.contains(style.className()));
    }

    private void styleElements(Set<String> names, boolean fallback) {
        if (!names.isEmpty()) {
            insertions.addAll(new FragmentStyles(page, classes, names, fallback).insertions());
        }
    }

    /** An application that inlines its CSS may not permit the stylesheet's path, which the script needs. */
    private boolean mayLackScript() {
        HostPages hosts = page.hosts();
        if (hosts == null || page.serving().fragments() != Serving.Fragments.AUTO) {
            return !scripted;
        }
        return isInline() || hosts.hasStaticPage() || (!hosts.isEmpty() && hosts.contains(request.referrer()));
    }

    private boolean isInline() {
        return page.serving().link() == Serving.Link.INLINE;
    }

    private void insert(int offset, String text) {
        insertions.add(new Output.Insertion(offset, text));
    }
}
