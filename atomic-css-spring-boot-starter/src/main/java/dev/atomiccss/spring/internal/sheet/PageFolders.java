package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Where the application keeps its templates and its static files. */
public record PageFolders(String templates, Charset templateEncoding, List<String> staticLocations) {
    /** The extensions of the static files that are scanned. */
    public static final Set<String> SCANNED_STATIC = Set.of("html", "htm", "js", "mjs");

    private static final String[] STATIC_LOCATIONS = {
        "classpath:/META-INF/resources/", "classpath:/resources/", "classpath:/static/", "classpath:/public/"
    };

    /** Follows Spring Boot's settings for Thymeleaf and for static resources. */
    public static PageFolders of(Environment environment) {
        Binder binder = Binder.get(environment);
        return new PageFolders(
                binder.bind("spring.thymeleaf.prefix", String.class).orElse("classpath:/templates/"),
                binder.bind("spring.thymeleaf.encoding", Charset.class).orElse(UTF_8),
                List.of(binder.bind("spring.web.resources.static-locations", String[].class)
                        .orElse(STATIC_LOCATIONS)));
    }

    /** Returns all folders, that of the templates first. */
    public List<String> locations() {
        List<String> locations = new ArrayList<>(List.of(templates));
        locations.addAll(staticLocations);
        return locations;
    }

    /** Returns those of their files that are scanned for classes. */
    List<Source> content(FileListing listing, Selection selection, Predicate<Source> leftOut) {
        List<Source> content = new ArrayList<>();
        for (Source file : listing.under(templates, Decoder.of(templateEncoding, listing.warnings()))
                .toList()) {
            if (!leftOut.test(file) && !Selection.isCss(file.name())) {
                content.addAll(selection.select(file, true));
            }
        }
        for (Source file : staticFiles(listing)) {
            if (!leftOut.test(file) && !Selection.isCss(file.name())) {
                content.addAll(selection.select(file, SCANNED_STATIC.contains(Selection.extension(file.name()))));
            }
        }
        return content;
    }

    List<Source> staticFiles(FileListing listing) {
        Decoder text = Decoder.of(null, listing.warnings());
        // Most static files are not scanned, and may be anything.
        Decoder decoder = (path, bytes) ->
                (SCANNED_STATIC.contains(Selection.extension(path)) ? text : Decoder.SILENT).decode(path, bytes);
        List<Source> files = new ArrayList<>();
        for (String location : staticLocations) {
            if (!location.equals("/")) {
                files.addAll(listing.under(location, decoder).toList());
            }
        }
        // Spring Boot serves the root of the servlet context whatever the static locations are.
        files.addAll(listing.publicWebRoot(decoder).toList());
        return files;
    }
}
