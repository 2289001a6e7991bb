package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.assist.lint.CssFrameworks;
import dev.atomiccss.internal.assist.lint.StylesheetReferences;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.internal.support.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * The CSS that an application has beside its utilities.
 *
 * @param sources its stylesheets, those of the WebJars that it links, and any templates that were given
 */
public record ExistingCss(List<Source> sources, StylesheetReferences references) {
    /** Takes templates to read, and the links of those that a scan has read already. */
    public static ExistingCss of(ApplicationFiles files, List<Source> templates, Collection<String> links) {
        List<Source> sources = new ArrayList<>(templates);
        sources.addAll(files.stylesheets());
        sources.addAll(files.staticStylesheets());
        StylesheetReferences references = new StylesheetReferences(
                Stream.concat(links.stream(), StylesheetReferences.in(sources).addresses().stream())
                        .toList());
        references.webJarFiles().stream()
                .flatMap(file -> open(file, files.resources().loader()))
                .forEach(sources::add);
        return new ExistingCss(sources, references);
    }

    /** Returns the name of a stylesheet with base styles of its own, which the reset would change. */
    public Optional<String> framework() {
        return CssFrameworks.find(sources, references);
    }

    /** A link may leave out the version, which a locator then supplies. Only that needs the WebJar to be listed. */
    private static Stream<Source> open(StylesheetReferences.WebJarFile file, ResourceLoader loader) {
        String folder = StylesheetFiles.WEB_JARS + file.webJar() + "/";
        try {
            Resource exact = loader.getResource("classpath:" + folder + file.path());
            Optional<Resource> found = exact.exists()
                    ? Optional.of(exact)
                    : Stream.of(new PathMatchingResourcePatternResolver(loader)
                                    .getResources("classpath*:" + folder + "*/" + file.pathWithoutVersion()))
                            .findFirst();
            return found.isEmpty()
                    ? Stream.empty()
                    : Stream.of(Source.of(
                            file.toString(), SourceText.decode(found.get().getContentAsByteArray())));
        } catch (IOException failure) {
            throw new UncheckedIOException(file + " cannot be read: " + failure, failure);
        }
    }
}
