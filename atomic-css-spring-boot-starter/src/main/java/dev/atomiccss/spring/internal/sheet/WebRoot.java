package dev.atomiccss.spring.internal.sheet;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.ContextResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.web.context.support.ServletContextResource;

/**
 * The files of the servlet context: {@code src/main/webapp}, or the root of a WAR. Only the container can list them,
 * since their URLs have schemes of its own, such as Tomcat's {@code war:}.
 */
final class WebRoot {
    /** Libraries and compiled code, which are never the application's pages. */
    private static final Set<String> SKIPPED = Set.of("/WEB-INF/lib/", "/WEB-INF/classes/", "/webjars/");

    private static final Set<String> NEVER_SERVED = Set.of("/WEB-INF/", "/META-INF/");

    private final ServletContext context;

    private WebRoot(ServletContext context) {
        this.context = context;
    }

    /** Empty outside a servlet application. */
    static Optional<WebRoot> of(ResourceLoader loader) {
        Resource root = loader.getResource("/");
        // In this order, because Spring's web classes may be missing where the root is on the class path.
        return root instanceof ContextResource
                        && !(root instanceof ClassPathResource || root instanceof FileSystemResource)
                        && root instanceof ServletContextResource servlet
                ? Optional.of(new WebRoot(servlet.getServletContext()))
                : Optional.empty();
    }

    /** Returns the paths of the files at any depth of a folder, whose path starts and ends with a slash. */
    Stream<String> paths(String folder) {
        return children(folder).flatMap(this::filesAt);
    }

    /** Returns the paths that a visitor can ask for, but for those that the container adds from jars. */
    Stream<String> publicPaths() {
        return children("/")
                .filter(path -> !NEVER_SERVED.contains(path))
                .flatMap(this::filesAt)
                .filter(path -> !new ClassPathResource("META-INF/resources" + path).exists());
    }

    /** Returns the paths that match a pattern, which starts with a slash. */
    Stream<String> matching(String pattern) {
        return paths(pattern.replaceFirst("[^/]*([*?{].*)?$", ""))
                .filter(path -> FileResolver.MATCHER.match(pattern, path));
    }

    /** A file on disk is read from there: Tomcat would answer from its cache for some seconds after an edit. */
    Resource resource(String path) {
        Resource resource = new ServletContextResource(context, path);
        try {
            return resource.isFile() ? new FileSystemResource(resource.getFile()) : resource;
        } catch (IOException notOnDisk) {
            return resource;
        }
    }

    private Stream<String> filesAt(String path) {
        if (!path.endsWith("/")) {
            return Stream.of(path);
        }
        return SKIPPED.contains(path) || path.endsWith("/node_modules/") ? Stream.empty() : paths(path);
    }

    private Stream<String> children(String folder) {
        Set<String> children = context.getResourcePaths(folder);
        return children == null
                ? Stream.empty()
                : children.stream()
                        .filter(path -> path.startsWith(folder) && !path.equals(folder))
                        .sorted();
    }
}
