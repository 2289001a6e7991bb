package dev.atomiccss.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Presets;
import dev.atomiccss.internal.stylesheet.MemoryFiles;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StylesheetCompilerTest {
    private static final AtomicCss ENGINE =
            AtomicCss.builder().preset(Presets.mini()).build();

    private final MemoryFiles files = new MemoryFiles()
            .with("app.css", "@import 'b' layer(base); @import 'later';")
            .with("b.css", "b { @apply flex; mask: url(a.svg) }")
            .with("a.svg", "<svg/>");
    private final StylesheetCompiler compiler = new StylesheetCompiler(files, List.of("app.css"), null, List.of());

    private String compile() {
        return compiler.compile(ENGINE, (asset, written, position) -> asset.name(), warning -> {})
                .replaceAll("\\s", "");
    }

    @Test
    void compilesImportsAssetsAndDirectives() {
        assertThat(compile()).contains("@layerbase{b{display:flex;", "-a.svg\")");
        assertThat(compiler.inputs()).containsExactly("app.css", "b.css", "a.svg");
    }

    @Test
    void isStaleOnceAnImportOrAnAssetChangesOrAppears() {
        for (String edited : List.of("a.svg", "b.css", "later.css")) {
            compile();
            assertThat(compiler.isStale()).isFalse();
            files.with(edited, "");
            assertThat(compiler.isStale()).as(edited).isTrue();
        }
    }

    @Test
    void anErrorNamesTheImportedFileAndItsLine() {
        files.with("b.css", "\n\nb { @apply flxe }");

        assertThatThrownBy(this::compile).hasMessageStartingWith("b.css:3: ");
        assertThat(compiler.isStale()).isFalse();
    }

    @Test
    void sourcesOutliveAMistake() {
        files.with("b.css", "@import 'app';");
        List<Exception> mistakes = new ArrayList<>();

        assertThat(compiler.sources(mistakes::add)).extracting(Source::name).containsExactly("app.css", "b.css");
        assertThat(mistakes).hasSize(1);
    }
}
