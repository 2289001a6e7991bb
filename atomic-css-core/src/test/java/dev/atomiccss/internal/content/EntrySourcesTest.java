package dev.atomiccss.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.internal.stylesheet.EntryStylesheet;
import dev.atomiccss.internal.stylesheet.MemoryFiles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntrySourcesTest {
    private static final String STYLESHEET = "classpath:static/css/app.css";

    @ParameterizedTest
    @CsvSource({
        "../js, static/js",
        "../templates, templates",
        "../../../../../node_modules/kit, META-INF/resources/webjars/kit/1.0",
        "../../../../../node_modules/@acme/ui, npm/@acme/ui"
    })
    void anExclusionLeadsWhereAnInclusionDoes(String written, String folder) {
        String css = "@source '%1$s'; @source not '%1$s/old'; @source not '%1$s/*.min.js';".formatted(written);
        EntryStylesheet entry = new EntryLoader(new MemoryFiles().with(STYLESHEET, css), STYLESHEET, List.of(), true)
                .load((asset, url, position) -> url.address(), warning -> {});
        Files files = new Files(List.of(folder + "/a.js", folder + "/a.min.js", folder + "/old/b.js"));

        assertThat(new EntrySources(entry, List.of("file:npm"), files).find(new Selection(List.of()), warning -> {}))
                .extracting(Source::path)
                .containsExactly(folder + "/a.js");
    }

    private record Files(List<String> paths) implements EntrySources.Finder {
        @Override
        public Stream<Source> filesAt(String location) {
            String start = location.replaceFirst("^\\w+:", "");
            return paths.stream().filter(path -> path.startsWith(start)).map(path -> Source.of(path, ""));
        }

        @Override
        public Stream<Source> classFiles(String javaPackage) {
            return Stream.empty();
        }

        @Override
        public Optional<String> webJarVersion(String artifact) {
            return artifact.equals("kit") ? Optional.of("1.0") : Optional.empty();
        }
    }
}
