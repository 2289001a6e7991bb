package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.content.Source;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.util.function.SingletonSupplier;

/** Notices pages that link the stylesheet but that the dialect does not render. They have no script to style a fragment. */
public final class HostPages {
    private static final int MAX_PAGES = 1000;
    private static final int MAX_PATH_LENGTH = 500;

    private final Styles styles;
    private final Supplier<Boolean> hasStaticPage;
    private final AtomicLong clock = new AtomicLong();
    private final Map<String, Long> lastUseByPath = new ConcurrentHashMap<>();

    /** Reads the static pages when the first fragment needs to know. */
    public HostPages(Styles styles) {
        this.styles = styles;
        this.hasStaticPage = styles.isDevelopment() ? this::findStaticPage : SingletonSupplier.of(this::findStaticPage);
    }

    /** Tells whether the application serves a static page that links the stylesheet. Any fragment may be for it. */
    public boolean hasStaticPage() {
        return hasStaticPage.get();
    }

    /** Notes the page at this address. Each order or product may have its own, so the longest unused makes room. */
    public void add(String address) {
        String path = pathOf(address);
        if (path.length() > MAX_PATH_LENGTH) {
            return;
        }
        lastUseByPath.put(path, clock.incrementAndGet());
        while (lastUseByPath.size() > MAX_PAGES) {
            lastUseByPath.entrySet().stream()
                    .min(Map.Entry.comparingByValue())
                    .ifPresent(oldest -> lastUseByPath.remove(oldest.getKey()));
        }
    }

    /** Forgets the page at this path, which the dialect renders after all. */
    public void remove(String path) {
        lastUseByPath.remove(pathOf(path));
    }

    /** Tells whether no page has been noted. */
    public boolean isEmpty() {
        return lastUseByPath.isEmpty();
    }

    /** Tells whether the page at this address has been noted, which counts as a use. */
    public boolean contains(String address) {
        return !address.isEmpty() && lastUseByPath.replace(pathOf(address), clock.incrementAndGet()) != null;
    }

    private static String pathOf(String address) {
        String path = address.replaceFirst("^\\w+://[^/?#]*", "").split("[?#;]", 2)[0];
        return path.isEmpty() ? "/" : path;
    }

    private boolean findStaticPage() {
        String path = styles.setup().serving().path();
        Pattern link = Pattern.compile("(?i)(href\\s*=|@import)[^<>;]{0,300}?(?<![\\w.-])"
                + Pattern.quote(path.substring(path.lastIndexOf('/') + 1)) + "(?![\\w.-])");
        for (Source page : styles.files().staticPages()) {
            if (link.matcher(page.read()).find()) {
                styles.monitor()
                        .noticeOnce(
                                "static page",
                                () -> page.path() + " links the stylesheet, so fragments bring style elements for it."
                                        + " If it takes in no fragments, set atomic-css.dynamic.fragments: script");
                return true;
            }
        }
        return false;
    }
}
