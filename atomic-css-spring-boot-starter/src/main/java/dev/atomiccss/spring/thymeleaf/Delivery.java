package dev.atomiccss.spring.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.config.Serving;
import dev.atomiccss.css.Containment;
import dev.atomiccss.extract.Entities;
import dev.atomiccss.spring.sheet.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IProcessableElementTag;

/** Decides how a finished rendering gets its CSS: by a link, inline, element by element, or by several of these. */
final class Delivery {
    private final Page page;
    private final Serving serving;
    private final PageClasses classes;
    private final List<Landmarks.Place> places;
    private final List<Output.Insertion> insertions = new ArrayList<>();

    Delivery(Page page) {
        this.page = page;
        this.serving = page.styles().setup().serving();
        this.classes = new PageClasses(page);
        this.places = new ArrayList<>(page.landmarks().places());
    }

    List<Output.Insertion> insertions() {
        Landmarks landmarks = page.landmarks();
        boolean mail = !page.request().exists();
        boolean placed = places.stream().anyMatch(Landmarks.Place::loadsSheet);
        // A mail with no utilities is left alone: it has no use for a reset.
        if (!placed
                && (mail
                        ? !classes.all().isEmpty()
                        : landmarks.isDocument() && serving.link() != Serving.Link.MANUAL)) {
            places.add(new Landmarks.Place(landmarks.defaultPlace(), null));
        }
        Landmarks.Place sheet =
                places.stream().filter(Landmarks.Place::loadsSheet).findFirst().orElse(null);
        boolean inline = mail || serving.link() == Serving.Link.INLINE;
        Set<String> missing = sheet == null ? classes.notKnown() : inline ? inline(sheet) : link();
        boolean fromScript = page.request().isFromScript();
        boolean fragment = sheet == null && !landmarks.isDocument();
        if (!mail && (fragment || fromScript)) {
            // The page that takes this in has its own link, which promises only the known classes.
            Set<String> unsure = inline ? classes.all() : classes.notKnown();
            if (!unsure.isEmpty()) {
                insertions.addAll(LocalStyles.insideElements(page, classes, unsure, css -> style(css, " hidden")));
            }
        } else if (sheet != null && !missing.isEmpty()) {
            insertions.addAll(LocalStyles.at(sheet.offset(), page, classes, missing, css -> style(css, "")));
        }
        return insertions;
    }

    /** Returns the classes that are still missing: none. */
    private Set<String> inline(Landmarks.Place place) {
        insertions.add(new Output.Insertion(
                place.offset(),
                style(
                        page.edition()
                                .standalone(classes.all())
                                .plusStyles(classes.styles())
                                .css(),
                        "")));
        return Set.of();
    }

    /** Returns the classes that the link does not hold. */
    private Set<String> link() {
        Edition.Link link = page.edition().link(page.request().stylesheetPath(), classes.collected());
        String href = Entities.encode(link.href());
        for (Landmarks.Place place : places) {
            IProcessableElementTag written = place.link();
            insertions.add(new Output.Insertion(
                    place.offset(),
                    written == null
                            ? "<link rel=\"stylesheet\" href=\"" + href + "\">"
                            : page.context()
                                    .getModelFactory()
                                    .setAttribute(written, "href", href, AttributeValueQuotes.DOUBLE)
                                    .toString()));
        }
        Set<String> missing = classes.notKnown();
        missing.removeAll(link.classes());
        return missing;
    }

    private String style(String css, String attributes) {
        String given = page.request().nonce(serving.nonceAttribute());
        String nonce = given != null
                ? given
                : Entities.decode(requireNonNullElse(page.landmarks().nonce(), ""));
        return "<style" + attributes + (nonce.isEmpty() ? "" : " nonce=\"" + Entities.encode(nonce) + "\"") + ">"
                + Containment.forStyleElement(css) + "</style>";
    }
}
