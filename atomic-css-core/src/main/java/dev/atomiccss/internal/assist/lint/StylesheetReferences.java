package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.scan.Tags;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The stylesheets that templates link and that CSS imports. A WebJar that nothing refers to does not style a page.
 *
 * @param addresses as written, so perhaps inside an expression such as <code>@{...}</code>
 */
public record StylesheetReferences(List<String> addresses) {
    private static final Pattern IMPORT = Pattern.compile("@import\\s*+(?:url\\(\\s*+)?[\"']?([^\"')\\s;]++)");
    private static final Pattern WEB_JAR = Pattern.compile("webjars/([\\w.-]++)/([^\\s?*]*?\\.css)\\b");
    private static final Pattern REMOTE = Pattern.compile("(?<![\\w/.])(?:https?:)?//[^\\s\"'|]+");

    /** A stylesheet in a WebJar; its path may start with the version. */
    public record WebJarFile(String webJar, String path) {
        /** Returns the path without a first folder that is a version, or an expression that stands for one. */
        public String pathWithoutVersion() {
            return path.replaceFirst("^(?:v?\\d|[^/]*[{$])[^/]*/", "");
        }

        @Override
        public String toString() {
            return "webjars/" + webJar + "/" + path;
        }
    }

    /** Reads the references of these templates and stylesheets. */
    public static StylesheetReferences in(List<Source> sources) {
        Set<String> addresses = new LinkedHashSet<>();
        for (Source source : sources) {
            in(source.read(), addresses::add);
        }
        return new StylesheetReferences(List.copyOf(addresses));
    }

    /** Passes on the addresses in one text. It parses tags only as far as the last link, which is usually in the head. */
    public static void in(String text, Consumer<String> addresses) {
        if (lastIndexOf(text, "@import") >= 0) {
            IMPORT.matcher(text).results().forEach(found -> addresses.accept(found.group(1)));
        }
        int last = lastIndexOf(text, "<link");
        if (last >= 0) {
            int end = Tags.first(text, last).map(Tags.Tag::end).orElse(last);
            Tags.of(text.substring(0, end)).stream()
                    .flatMap(StylesheetReferences::linked)
                    .forEach(addresses);
        }
    }

    /** Returns those in WebJars. */
    public List<WebJarFile> webJarFiles() {
        return addresses.stream()
                .flatMap(address -> WEB_JAR.matcher(address).results())
                .map(found -> new WebJarFile(found.group(1), found.group(2)))
                .distinct()
                .toList();
    }

    /** Returns the URLs of those on other hosts. */
    public List<String> remote() {
        return addresses.stream()
                .flatMap(address -> REMOTE.matcher(address).results())
                .map(found -> found.group().replaceFirst("}$", ""))
                .toList();
    }

    /** Ignores letter case. A new JVM searches forwards for one character much faster than backwards or for a word. */
    private static int lastIndexOf(String text, String wanted) {
        char first = wanted.charAt(0);
        char second = wanted.charAt(1);
        int last = -1;
        for (int at = text.indexOf(first); at >= 0 && at + 1 < text.length(); at = text.indexOf(first, at + 1)) {
            if ((text.charAt(at + 1) | ' ') == second && text.regionMatches(true, at, wanted, 0, wanted.length())) {
                last = at;
            }
        }
        return last;
    }

    /** Where a link has {@code th:href}, its {@code href} is only for the prototype. */
    private static Stream<String> linked(Tags.Tag tag) {
        if (!tag.name().equals("link")
                || !String.valueOf(tag.attribute("rel"))
                        .toLowerCase(Locale.ROOT)
                        .contains("stylesheet")) {
            return Stream.empty();
        }
        return Stream.of("th:href", "data-th-href", "href")
                .flatMap(name -> Stream.ofNullable(tag.attribute(name)))
                .limit(1);
    }
}
