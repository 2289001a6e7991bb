package dev.atomiccss.spring.thymeleaf;

import dev.atomiccss.config.Serving;
import dev.atomiccss.extract.Entities;
import dev.atomiccss.spring.sheet.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;

/** Decides how a finished rendering gets its CSS: by a link, inline, element by element, or by several of these. */
final class Delivery {

    /** Turbo keeps the sheets of earlier pages, where they would override this page's, unless they are marked so. */
    private static final String TURBO_TRACK = "data-turbo-track";

    private static final String LEAVES_WITH_PAGE = " " + TURBO_TRACK + "=\"dynamic\"";

    private final Page page;
    private final Request request;
    private final Serving.Link mode;
    private final PageClasses classes;
    private final List<Landmarks.Place> places;
    private final List<Output.Insertion> insertions = new ArrayList<>();

    Delivery(Page page) {
        this.page = page;
        this.request = page.request();
        this.mode = page.styles().setup().serving().link();
        this.classes = new PageClasses(page);
        this.places = new ArrayList<>(page.landmarks().places());
    }

    List<Output.Insertion> insertions() {
        boolean inline = !request.exists() || mode == Serving.Link.INLINE;
        boolean fromScript = request.isFromScript();
        Landmarks.Place sheet = placeOfSheet();
        if (sheet != null && inline) {
            String css = page.edition()
                    .standalone(classes.all())
                    .plusStyles(classes.styles())
                    .css();
            insertions.add(new Output.Insertion(sheet.offset(), new StyleElements(page).of(css, "")));
        } else if (sheet != null) {
            link(sheet, fromScript);
        }
        if (fromScript || (sheet == null && !page.landmarks().isDocument())) {
            // The page that takes this in has its own link, which promises only the known classes.
            Set<String> unsure = inline ? classes.all() : classes.notKnown();
            if (!unsure.isEmpty()) {
                insertions.addAll(new FragmentStyles(page, classes, unsure).insertions());
            }
        }
        return insertions;
    }

    private Landmarks.@Nullable Place placeOfSheet() {
        for (Landmarks.Place place : places) {
            if (place.loadsSheet()) {
                return place;
            }
        }
        // A mail with no utilities is left alone: it has no use for a reset.
        boolean wanted =
                request.exists() ? mode != Serving.Link.MANUAL : !classes.all().isEmpty();
        if (!wanted || !page.landmarks().isDocument()) {
            return null;
        }
        Landmarks.Place added = new Landmarks.Place(page.landmarks().defaultPlace(), null);
        places.add(added);
        return added;
    }

    private void link(Landmarks.Place sheet, boolean fromScript) {
        // Turbo appends a link that it has not seen, after the application's own, so its visits all get the same.
        Edition.Link link =
                page.edition().link(request.stylesheetPath(), request.isFromTurbo() ? List.of() : classes.collected());
        for (Landmarks.Place place : places) {
            insertions.add(new Output.Insertion(place.offset(), linkElement(link, place.link())));
        }
        Set<String> missing = classes.notKnown();
        missing.removeAll(link.classes());
        if (!fromScript && !missing.isEmpty()) {
            String attributes = link.classes().isEmpty() ? "" : LEAVES_WITH_PAGE;
            MarkedElements marked = new MarkedElements(page, classes, missing, page.tagsWith(missing));
            insertions.addAll(marked.insertions());
            insertions.add(new Output.Insertion(sheet.offset(), new StyleElements(page).of(marked.css(), attributes)));
        }
    }

    private String linkElement(Edition.Link link, @Nullable IProcessableElementTag written) {
        String href = Entities.encode(link.href());
        boolean own = !link.classes().isEmpty();
        if (written == null) {
            return "<link rel=\"stylesheet\" href=\"" + href + "\"" + (own ? LEAVES_WITH_PAGE : "")
                    + (page.landmarks().isXhtml() ? "/>" : ">");
        }
        IModelFactory factory = page.context().getModelFactory();
        IProcessableElementTag upgraded = factory.setAttribute(written, "href", href, AttributeValueQuotes.DOUBLE);
        return String.valueOf(
                own && !written.hasAttribute(TURBO_TRACK)
                        ? factory.setAttribute(upgraded, TURBO_TRACK, "dynamic", AttributeValueQuotes.DOUBLE)
                        : upgraded);
    }
}
