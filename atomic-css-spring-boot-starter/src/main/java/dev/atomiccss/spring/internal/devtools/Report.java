package dev.atomiccss.spring.internal.devtools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.Stylesheet;
import dev.atomiccss.internal.assist.lint.Linter;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.spi.Layers;
import dev.atomiccss.spring.internal.sheet.Body;
import dev.atomiccss.spring.internal.sheet.ClassStatus;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.sheet.StylesheetVersion;
import dev.atomiccss.theme.Color;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the inspector shows, as maps and lists. The files are read again for it, so that the application need keep no index. */
final class Report {
    private static final Pattern CLASS_AS_ATTRIBUTE = Pattern.compile("\\[class~=\"?([\\w-]+)\"?]");

    private final Styles styles;
    private final StylesheetVersion version;
    private final Map<String, Map<String, Integer>> usesByClass = new HashMap<>();

    Report(Styles styles) {
        this.styles = styles;
        this.version = styles.current();
    }

    Map<String, Object> toMap() {
        List<Source> content = styles.files().content();
        for (Source file : content) {
            styles.engine()
                    .count(file.read())
                    .forEach((name, count) -> usesByClass
                            .computeIfAbsent(name, key -> new TreeMap<>())
                            .merge(file.name(), count, Integer::sum));
        }
        return Map.of(
                "classes",
                classes(),
                "problems",
                problems(content),
                "layers",
                layers(),
                "colors",
                colors(),
                "files",
                content.size());
    }

    private List<Map<String, Object>> classes() {
        Map<String, String> kinds = new TreeMap<>();
        version.knownClasses().forEach(name -> kinds.put(name, "known"));
        version.collector().collected().forEach(name -> kinds.put(name, "collected"));
        version.collector().recent().stream()
                .filter(status -> status.kind() == ClassStatus.Kind.LOCAL)
                .forEach(status -> kinds.put(status.name(), "page-local"));
        return kinds.entrySet().stream()
                .map(entry -> {
                    Map<String, Integer> uses = usesOf(entry.getKey());
                    return Map.<String, Object>of(
                            "name",
                            entry.getKey(),
                            "kind",
                            entry.getValue(),
                            "css",
                            styles.engine().explain(entry.getKey()).css(),
                            "count",
                            uses.values().stream().mapToInt(count -> count).sum(),
                            "files",
                            uses.keySet());
                })
                .toList();
    }

    /** How often each file spells a class, or else how many of its elements have computed it. */
    private Map<String, Integer> usesOf(String name) {
        Map<String, Integer> uses = new TreeMap<>();
        version.rendered().positionsOf(name).forEach(position -> uses.merge(position.template(), 1, Integer::sum));
        usesByClass.getOrDefault(name, Map.of()).forEach((file, count) -> uses.merge(file, count, Math::max));
        return uses;
    }

    private String positionsOf(String name) {
        return version.rendered().positionsOf(name).stream()
                .map(position -> position.template() + ":" + position.line())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private Collection<Map<String, Object>> problems(List<Source> content) {
        Map<String, Map<String, Object>> problems = new TreeMap<>();
        Linter linter = new Linter(styles.engine());
        // A class such as lead has no rule of its own, but the rules of another one select it.
        String sheet = new String(version.merged().bytes(false), UTF_8);
        linter.learn(".css", CLASS_AS_ATTRIBUTE.matcher(sheet).replaceAll(".$1"));
        List<Linter.Finding> findings =
                linter.check(Stream.concat(styles.files().definitions().stream(), content.stream())
                        .toList());
        for (ClassStatus status : version.collector().recent()) {
            if (!status.isStyled() && !(status.kind() == ClassStatus.Kind.UNMATCHED && linter.isOwn(status.name()))) {
                String reason = linter.problemWith(status.name())
                        .orElse(status.reason().isEmpty() ? "is no utility" : status.reason());
                problems.put(status.name(), problem(status.name(), status.kind(), reason, positionsOf(status.name())));
            }
        }
        for (Linter.Finding finding : findings) {
            ClassStatus.Kind kind = styles.engine().explain(finding.name()).blocked()
                    ? ClassStatus.Kind.BLOCKED
                    : ClassStatus.Kind.UNMATCHED;
            problems.put(
                    finding.name(),
                    problem(finding.name(), kind, finding.problem(), finding.file() + ":" + finding.line()));
        }
        return problems.values();
    }

    private static Map<String, Object> problem(String name, ClassStatus.Kind kind, String reason, String where) {
        return Map.of("name", name, "kind", kind.name().toLowerCase(Locale.ROOT), "reason", reason, "where", where);
    }

    /** Each colour's values: two for an adaptive one, whose variable only the application's pages have. */
    private Map<String, List<String>> colors() {
        List<CssNode> preflights = CssTree.parse(version.known().layer(Layers.PREFLIGHTS), "preflights")
                .nodes();
        Map<String, List<String>> colors = new LinkedHashMap<>();
        styles.engine().theme().scale("colors").forEach((name, themed) -> {
            String color = Color.withoutPlaceholder(themed);
            String variable = "--un-color-" + name;
            colors.put(
                    name,
                    !color.contains(variable)
                            ? List.of(color)
                            : CssNode.walk(preflights)
                                    .flatMap(node -> node instanceof CssNode.Property property
                                                    && property.name().equals(variable)
                                            ? Stream.of(color.replace("var(" + variable + ")", property.value()))
                                            : Stream.empty())
                                    .toList());
        });
        return colors;
    }

    private List<Map<String, Object>> layers() {
        Stylesheet sheet = version.known().plus(List.copyOf(version.collector().collected()));
        return Stream.concat(
                        sheet.layers().stream().map(layer -> size(layer, sheet.layer(layer))),
                        Stream.of(size("whole sheet", sheet.css())))
                .toList();
    }

    private static Map<String, Object> size(String name, String css) {
        byte[] bytes = css.getBytes(UTF_8);
        return Map.of("name", name, "plain", bytes.length, "gzipped", Body.gzip(bytes).length);
    }
}
