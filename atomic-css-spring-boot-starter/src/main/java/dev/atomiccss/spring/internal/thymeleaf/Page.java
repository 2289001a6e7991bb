package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.internal.config.Serving;
import dev.atomiccss.internal.scan.Tags;
import dev.atomiccss.spring.internal.reload.ReloadScript;
import dev.atomiccss.spring.internal.sheet.ClassList;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import dev.atomiccss.spring.internal.sheet.HostPages;
import dev.atomiccss.spring.internal.sheet.RenderedClasses;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.sheet.StylesheetVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** One rendering: its output, its classes and its landmarks. */
final class Page {
    private static final AttributeName CLASS = AttributeNames.forHTMLName("class");

    private final ITemplateContext context;
    private final Styles styles;
    private final StylesheetVersion version;
    private final Request request;
    private final Output output = new Output();
    private final DocumentOutline outline;
    private final @Nullable AttributeClasses attributes;
    private final List<ClassList> lists = new ArrayList<>(128);
    /** The tags that have a class which another page may lack. */
    private final List<ClassedTag> classedTags = new ArrayList<>();

    private final @Nullable StaticTags staticTags;
    private final boolean inline;
    private final @Nullable HostPages hosts;
    private @Nullable OpenElement open;

    /** The end of each piece of unescaped HTML, by its start. */
    private final NavigableMap<Integer, Integer> unescaped = new TreeMap<>();

    Page(ITemplateContext context) {
        AtomicDialect dialect = AtomicDialect.of(context);
        this.context = context;
        this.styles = dialect.styles();
        this.request = new Request(context, dialect.path());
        ReloadScript reload = styles.isDevelopment() ? request.reloadScript() : null;
        this.version = reload != null && reload.upToDate() ? styles.latest() : styles.current();
        this.outline = new DocumentOutline(
                output, request, styles.monitor(), context.getTemplateData().hasTemplateSelectors());
        this.hosts = dialect.hosts().orElse(null);
        this.inline = serving().link() == Serving.Link.INLINE;
        this.attributes = styles.setup()
                .attributify()
                .map(settings -> new AttributeClasses(settings, styles.engine(), version.collector()))
                .orElse(null);
        // Attributify gives a tag further lists, and in development the known classes change.
        this.staticTags = attributes == null && !styles.isDevelopment() ? dialect.staticTags() : null;
    }

    void element(IProcessableElementTag tag) {
        int start = output.length();
        StaticTags.Printed printed = staticTags == null || outline.inImpliedHead() ? null : staticTags.find(tag);
        if (printed == null) {
            write(tag, start);
        } else {
            output.write(printed.html());
            outline.noteScript(printed.hasEventHandler());
            if (printed.classes() != null) {
                add(printed.classes(), start, false);
            }
        }
        if (tag instanceof IOpenElementTag && output.length() > start) {
            open = new OpenElement(tag, start, open);
        }
    }

    private void write(IProcessableElementTag original, int start) {
        IProcessableElementTag tag = attributes == null
                ? original
                : attributes.rewrite(
                        original, context.getModelFactory(), selected -> add(selected, start, false, original));
        if (attributes != null && styles.isDevelopment()) {
            attributes.unmatched(tag).forEach(name -> checkSpelling(name, original));
        }
        IAttribute attribute = tag.getAttribute(CLASS);
        ClassList list = null;
        if (attribute != null && attribute.getValue() != null) {
            list = version.collector().read(attribute.getValue());
            add(list, start, false, original);
            if (list.rewritten() != null) {
                tag = context.getModelFactory()
                        .setAttribute(tag, attribute.getAttributeCompleteName(), list.rewritten());
            }
            if (styles.isDevelopment()) {
                check(list, original);
            }
        }
        if (outline.open(tag) && staticTags != null) {
            staticTags.offer(original, list, output, start);
        }
    }

    void close(ICloseElementTag tag) {
        int start = output.length();
        StaticTags.Printed printed = staticTags == null ? null : staticTags.find(tag);
        if (printed != null) {
            output.write(printed.html());
        } else if (outline.close(tag) && staticTags != null) {
            staticTags.offer(tag, null, output, start);
        }
        if (open != null
                && !tag.isUnmatched()
                && open.tag().getElementDefinition().equals(tag.getElementDefinition())) {
            open = open.parent();
        }
    }

    void docType(IDocType docType) {
        outline.docType(docType);
    }

    /** Escaped text has no angle bracket, so text that has one is stored HTML. */
    void text(IText text) {
        int start = output.length();
        output.write(text);
        if (!outline.inRawText() && output.hasMarkupFrom(start)) {
            unescaped.put(start, output.length());
            List<Tags.Tag> tags = Tags.of(output.from(start));
            for (Tags.Tag tag : tags) {
                classesOf(tag).forEach(list -> add(list, start + tag.start(), true, open != null ? open.tag() : text));
                outline.stored(tag);
            }
            if (!tags.isEmpty() && tags.get(0).name().equals("html") && output.isBlankBefore(start)) {
                // A whole stored page keeps its bytes, so its link follows it.
                outline.documentFromHere();
            }
        }
    }

    /** The tags that have any of these classes, none of which is known. The rest of the page is not read again. */
    List<Tags.Tag> tagsWith(Set<String> names) {
        String html = output.from(0);
        return classedTags.stream()
                .filter(tag -> tag.classes().hasAny(names))
                .flatMap(tag -> Tags.first(html, tag.start()).stream())
                .distinct()
                .toList();
    }

    private void add(ClassList list, int start, boolean stored, ITemplateEvent source) {
        add(list, start, stored);
        if (styles.isInspected() && source.hasLocation()) {
            version.rendered()
                    .add(list, new RenderedClasses.Position(fileOf(source), source.getLine(), source.getCol()));
        }
    }

    private void add(ClassList list, int start, boolean stored) {
        lists.add(list);
        if ((inline || !list.allKnown()) && !outline.inRawText()) {
            classedTags.add(new ClassedTag(start, list, stored, open));
        }
    }

    List<ClassedTag> classedTags() {
        return classedTags;
    }

    /** The classes of an element of the output. */
    List<ClassList> classesOf(Tags.Tag tag) {
        if (tag.closing()) {
            return List.of();
        }
        String value = tag.attribute("class");
        List<ClassList> own =
                value == null ? List.of() : List.of(version.collector().read(value));
        return attributes == null
                ? own
                : Stream.concat(own.stream(), attributes.selectorsOf(tag).stream())
                        .toList();
    }

    /** Returns where the unescaped HTML starts that holds this offset, or -1. */
    int unescapedStart(int offset) {
        Map.Entry<Integer, Integer> piece = unescaped.floorEntry(offset);
        return piece != null && offset < piece.getValue() ? piece.getKey() : -1;
    }

    private void check(ClassList list, IProcessableElementTag tag) {
        for (ClassStatus status : list.notKnown()) {
            if (!status.isUtility()) {
                checkSpelling(status.name(), tag);
            }
        }
        styles.checkConflicts(list, fileOf(tag), tag.getLine());
    }

    private void checkSpelling(String name, IProcessableElementTag tag) {
        styles.checkSpelling(name, fileOf(tag), tag.getLine());
    }

    /** A template that is given as a string has its whole text for a name. */
    private static String fileOf(ITemplateEvent event) {
        String template = String.valueOf(event.getTemplateName());
        return template.contains("<") ? "a string" : template.contains(".") ? template : template + ".html";
    }

    ITemplateContext context() {
        return context;
    }

    Styles styles() {
        return styles;
    }

    Serving serving() {
        return styles.setup().serving();
    }

    /** Null if the application serves neither the stylesheet nor the script. */
    @Nullable
    HostPages hosts() {
        return hosts;
    }

    StylesheetVersion version() {
        return version;
    }

    Request request() {
        return request;
    }

    Output output() {
        return output;
    }

    DocumentOutline outline() {
        return outline;
    }

    List<ClassList> lists() {
        return lists;
    }
}
