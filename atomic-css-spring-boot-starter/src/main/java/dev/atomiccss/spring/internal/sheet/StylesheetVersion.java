package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Explanation;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.Stylesheet;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.compile.Compiled;
import dev.atomiccss.internal.config.Serving;
import dev.atomiccss.internal.sheet.InsertionPoints;
import dev.atomiccss.spi.ClassKind;
import dev.atomiccss.style.Css;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * The known classes with what has been collected beside them, and the links and sheets that they make.
 * In production there is one; in development every edit starts another.
 */
public final class StylesheetVersion {
    /** How much CSS the classes of one link may give. */
    private static final int MAX_LINK_CSS = 512 << 10;

    private static final int LINK_CACHE_BYTES = 1 << 20;
    private static final int CARRIED_CACHE_BYTES = 2 << 20;
    private static final int MAX_QUESTION_LENGTH = 4096;
    private static final int BODY_CACHE_BYTES = 16 << 20;
    /** The length of {@code ?v=...&c=}. */
    private static final int QUERY_OVERHEAD = 22;

    private final AtomicCss engine;
    private final Serving serving;
    private final KnownSheet known;
    private final Monitor monitor;
    private final ClassCollector collector;
    private final Supplier<String> onDemandHash;
    private final BoundedCache<String> queries = new BoundedCache<>(LINK_CACHE_BYTES, this::queryFor, String::length);
    private final BoundedCache<Body> bodies =
            new BoundedCache<>(BODY_CACHE_BYTES, this::bodyFor, body -> body.bytes(false).length * 5 / 4);
    private final BoundedCache<CarriedRules> carried = new BoundedCache<>(
            CARRIED_CACHE_BYTES,
            this::carriedFor,
            rules -> rules.json().length() + rules.carried().length());
    private final Supplier<InsertionPoints> insertionPoints;
    private final RenderedClasses rendered = new RenderedClasses();
    private volatile Merged merged;

    /** The engine is used only when a class is not known. */
    StylesheetVersion(AtomicCss engine, Serving serving, KnownSheet known, Monitor monitor) {
        this.engine = engine;
        this.serving = serving;
        this.known = known;
        this.monitor = monitor;
        this.collector = new ClassCollector(engine, serving, known, monitor, this::prepareCarried);
        this.insertionPoints = SingletonSupplier.of(() -> Internals.insertionPoints(known()));
        this.onDemandHash = SingletonSupplier.of(() -> onDemandHash(engine));
        this.merged = new Merged(0, known.body());
    }

    private record Merged(int collected, Body body) {}

    /**
     * The link of one page.
     *
     * @param href its address
     * @param classes the collected classes that fit into it
     */
    public record Link(String href, Set<String> classes) {}

    /** Returns the sheet of the known classes. */
    public Stylesheet known() {
        return known.generated().get();
    }

    /** Returns the known classes, which takes no rule to be generated. */
    public Set<String> knownClasses() {
        return known.classes();
    }

    /** Returns how its sheets are printed, with the application's stylesheets. */
    public SheetOptions options() {
        return known.options().get();
    }

    /** Returns what judges the classes of pages. */
    public ClassCollector collector() {
        return collector;
    }

    /** Returns where pages have had each class; empty unless the inspector is on. */
    public RenderedClasses rendered() {
        return rendered;
    }

    /** Generates a sheet that has these classes and no known ones, to stand inside a page. */
    public Stylesheet standalone(Collection<String> classes, boolean reset) {
        return engine.generate(classes, options().reset(reset));
    }

    /** Returns what changes whenever the sheet of the known classes does. */
    public String version() {
        return known.body().version();
    }

    /** Returns what an element carries for a class. */
    public CarriedRules carried(String name) {
        return carried.get(name);
    }

    /** Returns what an element carries for a style from Java. */
    public CarriedRules carried(Css style) {
        return CarriedRules.of(style.className(), insertionPoints.get().of(style), linkedSheet());
    }

    /**
     * Answers a page's script, which asks for classes that it may not or cannot take from an attribute. Nothing is
     * learned, kept or logged.
     *
     * @param classes names, separated by spaces
     * @throws IllegalArgumentException with the cause, past a limit
     */
    public Body rulesFor(String classes) {
        if (classes.length() > MAX_QUESTION_LENGTH) {
            throw new IllegalArgumentException(
                    "it asks for more than " + MAX_QUESTION_LENGTH + " characters of classes");
        }
        StringJoiner entries = new StringJoiner(",", "[", "]");
        for (String name : new TreeSet<>(List.of(classes.split(" ")))) {
            boolean wanted = known.classes().contains(name) ? serving.link() == Serving.Link.INLINE : isAllowed(name);
            CarriedRules rules = wanted ? carriedFor(name) : null;
            if (rules != null && (serving.runtime() || rules.mayBeAskedFor())) {
                entries.add(rules.json());
            }
            if (entries.length() > MAX_LINK_CSS) {
                throw new IllegalArgumentException("its classes give more than " + MAX_LINK_CSS + " characters of CSS");
            }
        }
        return Body.of(entries.toString());
    }

    /** Returns the link for a page's collected classes, with as many of them as fit. No sheet is built. */
    public Link link(String path, List<ClassStatus> collected) {
        List<ClassStatus> sorted = collected.stream()
                .sorted(Comparator.comparing(ClassStatus::name))
                .toList();
        int count = 0;
        for (int css = 0, bytes = 0; count < sorted.size(); count++) {
            css += sorted.get(count).cssLength();
            bytes += sorted.get(count).name().getBytes(UTF_8).length + 1;
            if (css > MAX_LINK_CSS || bytes > LinkCodec.MAX_UNPACKED_BYTES) {
                break;
            }
        }
        while (count > 0) {
            List<String> names =
                    sorted.stream().limit(count).map(ClassStatus::name).toList();
            String href = path + queries.get(String.join(" ", names));
            if (href.length() <= LinkCodec.MAX_LINK_LENGTH) {
                return new Link(href, Set.copyOf(names));
            }
            count = (int) ((long) count * (LinkCodec.MAX_LINK_LENGTH - QUERY_OVERHEAD) / href.length());
        }
        return new Link(path + "?v=" + known.body().version(), Set.of());
    }

    /**
     * Returns the sheet that a link describes. Nothing is learned from it.
     *
     * @param packed the link's classes; null if it has none
     * @throws IllegalArgumentException with the cause, if they are malformed
     */
    public Body linked(@Nullable String packed) {
        return packed == null ? known.body() : bodies.get(packed);
    }

    /**
     * Returns one sheet for all that an open page has, to replace its CSS after an edit. Nothing is learned from it.
     *
     * @param packed the classes of the page's link; null if it has none
     * @throws IllegalArgumentException with the cause, if they are malformed
     */
    public String forOpenPage(@Nullable String packed, List<String> classes, List<Css> styles) {
        List<String> allowed = Stream.concat(
                        packed == null ? Stream.empty() : LinkCodec.unpack(packed).stream(), classes.stream())
                .filter(name -> !known.classes().contains(name))
                .filter(this::isAllowed)
                .toList();
        return known().plus(allowed).plusStyles(styles).css();
    }

    /** Returns the sheet of everything known and collected. */
    public Body merged() {
        Merged last = merged;
        if (last.collected != collector.collected().size()) {
            List<String> collected = List.copyOf(collector.collected());
            last = new Merged(collected.size(), Body.of(print(collected)));
            merged = last;
        }
        return last.body;
    }

    private boolean isAllowed(String name) {
        return engine.explain(name).kind().filter(serving::allows).isPresent();
    }

    /** Nearly every response with a new class goes on to ask what its elements carry. */
    private void prepareCarried(Compiled compiled) {
        if (serving.fragments() != Serving.Fragments.STYLE) {
            carried.put(
                    compiled.name(),
                    CarriedRules.of(compiled.name(), insertionPoints.get().locate(compiled.rules()), linkedSheet()));
        }
    }

    private CarriedRules carriedFor(String name) {
        return CarriedRules.of(name, insertionPoints.get().of(name), linkedSheet());
    }

    /** Null if pages have sheets of their own. */
    private @Nullable InsertionPoints linkedSheet() {
        return serving.link() == Serving.Link.INLINE ? null : insertionPoints.get();
    }

    private String queryFor(String names) {
        List<String> list = List.of(names.split(" "));
        return "?v=" + version(accept(list)) + "&c=" + LinkCodec.pack(list);
    }

    private Body bodyFor(String packed) {
        SortedMap<String, String> accepted = accept(LinkCodec.unpack(packed));
        return accepted.isEmpty() ? known.body() : new Body(print(accepted.keySet()), version(accepted));
    }

    /** The CSS of those classes that this node would collect itself. */
    private SortedMap<String, String> accept(List<String> names) {
        SortedMap<String, String> accepted = new TreeMap<>();
        int length = 0;
        for (String name : serving.allows(ClassKind.THEME) ? new HashSet<>(names) : Set.<String>of()) {
            Explanation explanation = engine.explain(name);
            if (explanation.kind().equals(Optional.of(ClassKind.THEME))) {
                String css = explanation.css();
                length += css.length();
                if (length > MAX_LINK_CSS) {
                    throw new IllegalArgumentException(
                            "its classes give more than " + MAX_LINK_CSS + " characters of CSS");
                }
                accepted.put(name, css);
            }
        }
        return accepted;
    }

    /** Covers all that decides the sheet of these classes, which need not be built for it. */
    private String version(SortedMap<String, String> classes) {
        return Body.hash(known.body().version() + onDemandHash.get() + String.join("", classes.values()));
    }

    /** Empty where a sheet has nothing on demand, so that the links of such a vocabulary stay as they were released. */
    private static String onDemandHash(AtomicCss engine) {
        String text = Internals.engine(engine).onDemandText();
        return text.isEmpty() ? "" : Body.hash(text);
    }

    private String print(Collection<String> further) {
        monitor.built();
        return known().plus(further).css();
    }
}
