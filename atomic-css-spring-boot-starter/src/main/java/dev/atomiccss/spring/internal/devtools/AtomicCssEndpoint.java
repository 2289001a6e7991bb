package dev.atomiccss.spring.internal.devtools;

import dev.atomiccss.spring.internal.sheet.ClassStatus;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.sheet.StylesheetVersion;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** The Actuator endpoint {@code atomiccss}. */
@Endpoint(id = "atomiccss")
public class AtomicCssEndpoint {
    private final Styles styles;

    /** Describes these styles. */
    public AtomicCssEndpoint(Styles styles) {
        this.styles = styles;
    }

    /** Returns the presets and libraries, and how many classes there are of each kind and origin. */
    @ReadOperation
    public Map<String, Object> describe() {
        StylesheetVersion version = styles.current();
        Set<String> known = version.knownClasses();
        int listed = styles.engine().generate(List.of()).matched().size();
        int collected = version.collector().collected().size();
        Map<ClassStatus.Kind, Long> recent = version.collector().recent().stream()
                .collect(Collectors.groupingBy(ClassStatus::kind, Collectors.counting()));
        return new TreeMap<>(Map.of(
                "presets",
                styles.engine().presets().stream()
                        .filter(name -> !name.matches("library:.*|configuration|application"))
                        .toList(),
                "libraries",
                styles.setup().libraries().stream()
                        .map(name -> name.replace("library:", ""))
                        .toList(),
                "files",
                styles.fileCount(),
                "bytes",
                version.merged().bytes(false).length,
                "kinds",
                new TreeMap<>(Map.of(
                        "known",
                        known.size(),
                        "collected",
                        collected,
                        "recentPageLocal",
                        recent.getOrDefault(ClassStatus.Kind.LOCAL, 0L),
                        "refused",
                        styles.monitor().refusals())),
                "origins",
                new TreeMap<>(Map.of(
                        "scanned", known.size() - listed, "safelistsAndLibraries", listed, "rendered", collected))));
    }
}
