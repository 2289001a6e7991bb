package dev.atomiccss.cli;

import dev.atomiccss.internal.assist.lint.StylesheetReferences;
import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.spi.ConfigurationException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the CSS that checked templates are shown with, though the command line does not name it. */
final class LinkedStylesheets {
    private LinkedStylesheets() {}

    /**
     * Returns the CSS in Spring Boot's static folders, beside the configuration or beside one of the paths, and that of
     * the WebJars on the command's class path to which a file refers.
     *
     * @throws ConfigurationException if a folder cannot be listed or a file cannot be read
     */
    static List<Source> of(LocalFiles files, List<String> paths, List<Source> named) {
        List<Source> found = new ArrayList<>();
        Stream.concat(Stream.of("classpath:"), paths.stream().map(LinkedStylesheets::parent))
                .distinct()
                .flatMap(root -> Stream.of(root + "static", root + "public"))
                .flatMap(folder -> files.find(folder, false).stream())
                .filter(file -> Selection.isCss(file.name()))
                .forEach(found::add);
        StylesheetReferences references = StylesheetReferences.in(
                Stream.concat(named.stream(), found.stream()).toList());
        for (StylesheetReferences.WebJarFile linked : references.webJarFiles()) {
            files.find("classpath:" + StylesheetFiles.WEB_JARS + linked.webJar(), false).stream()
                    .filter(file -> file.name().endsWith("/" + linked.pathWithoutVersion()))
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    private static String parent(String path) {
        String parent = new File(path).getParent();
        return parent == null ? "" : parent + "/";
    }
}
