package dev.atomiccss.spring.internal.reload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.atomiccss.internal.support.Json;
import dev.atomiccss.internal.support.SourceText;
import dev.atomiccss.spring.internal.sheet.Body;
import dev.atomiccss.spring.internal.sheet.Styles;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;

/**
 * Answers {@code reload.js}, at the stylesheet's path. Data goes out as a JavaScript module, since a policy that lets the
 * script run lets it import one, even where it allows no connection.
 */
final class ReloadRoute {
    static final String PARAMETER = "reload";

    private static final String OUTCOME = Watcher.Outcome.class.getName();
    private static final String SCRIPT = "text/javascript";

    /** Less than proxies commonly allow a request. */
    private static final int WAIT_MILLIS = 25_000;

    private static final int MAX_CLASS_LISTS = 1000;

    private final Styles styles;
    private final Watcher watcher;

    /** A page's classes may not fit into one address, so they come in parts, and its link names those. */
    private final Map<String, String> classLists = Collections.synchronizedMap(new LinkedHashMap<>(16, 1, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
            return size() > MAX_CLASS_LISTS;
        }
    });

    ReloadRoute(Styles styles, Watcher watcher) {
        this.styles = styles;
        this.watcher = watcher;
    }

    static boolean isResumed(HttpServletRequest request) {
        return request.getAttribute(OUTCOME) != null;
    }

    void handle(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            switch (parameter(request, PARAMETER)) {
                case "script" -> send(response, SCRIPT, SourceText.bundled(ReloadRoute.class, "reload.js"));
                case "revision" -> revision(request, response);
                case "classes" -> export(response, Json.write(keep(parameter(request, "names"))));
                case "sheet" -> send(response, "text/css", sheet(request));
                default -> throw new IllegalArgumentException("it names nothing that the script asks for");
            }
        } catch (IllegalArgumentException malformed) {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            send(response, "text/plain", "This is no request of instant reload: " + malformed.getMessage());
        }
    }

    private void revision(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (isResumed(request)) {
            boolean replaced = request.getAttribute(OUTCOME) == Watcher.Outcome.REPLACED;
            export(response, replaced ? "null" : watcher.revision().json());
        } else if (request.isAsyncSupported()) {
            Wait wait = new Wait(request.startAsync(), parameter(request, "browser"));
            wait.begin(parameter(request, "seen"));
        } else {
            export(response, watcher.check().json());
        }
    }

    private String keep(String names) {
        String hash = Body.hash(names);
        classLists.put(hash, names);
        return hash;
    }

    private String sheet(HttpServletRequest request) {
        List<String> names = new ArrayList<>();
        for (String hash : requireNonNullElse(request.getParameterValues("list"), new String[0])) {
            String list = classLists.get(hash);
            if (list == null) {
                throw new IllegalArgumentException("a list of its classes is not known");
            }
            names.addAll(List.of(list.split(" ")));
        }
        return watcher.version().forOpenPage(request.getParameter("c"), names, styles.renderedStyles(names));
    }

    private static String parameter(HttpServletRequest request, String name) {
        return requireNonNullElse(request.getParameter(name), "");
    }

    private static void export(HttpServletResponse response, String json) throws IOException {
        send(response, SCRIPT, "export default " + json);
    }

    private static void send(HttpServletResponse response, String type, String body) throws IOException {
        response.setContentType(type + ";charset=UTF-8");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.getOutputStream().write(body.getBytes(UTF_8));
    }

    /** A request that holds no thread until there is news. The container then runs it again, to write the answer. */
    private final class Wait implements AsyncListener, Consumer<Watcher.Outcome> {
        private final AsyncContext async;
        private final String browser;
        private final AtomicBoolean over = new AtomicBoolean();

        Wait(AsyncContext async, String browser) {
            this.async = async;
            this.browser = browser;
        }

        void begin(String seen) {
            async.setTimeout(WAIT_MILLIS);
            async.addListener(this);
            async.getRequest().setAttribute(OUTCOME, Watcher.Outcome.ANSWER);
            watcher.await(browser, seen, this);
        }

        @Override
        public void accept(Watcher.Outcome outcome) {
            try {
                if (over.compareAndSet(false, true)) {
                    async.getRequest().setAttribute(OUTCOME, outcome);
                    async.dispatch();
                }
            } catch (IllegalStateException ended) {
                // The container has just ended it, and the page asks again.
            }
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            accept(Watcher.Outcome.ANSWER);
        }

        @Override
        public void onError(AsyncEvent event) {
            if (over.compareAndSet(false, true)) {
                async.complete();
            }
        }

        @Override
        public void onComplete(AsyncEvent event) {
            watcher.cancel(browser, this);
        }

        @Override
        public void onStartAsync(AsyncEvent event) {
            // It waits only once.
        }
    }
}
