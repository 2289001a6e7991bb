package dev.atomiccss.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import dev.atomiccss.Presets;
import dev.atomiccss.preset.icons.Icons;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.AccessDeniedException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndexTest {
    /** The words share long starts and ends, and are too many for the slots of the recent ones. */
    @Test
    void skippingRepeatsLosesNoWord() {
        Random random = new Random(5);
        List<String> words = Stream.generate(() -> random.ints(1 + random.nextInt(24), 0, 16)
                        .mapToObj(i -> i == 0 ? "!" : i == 1 ? "~" : "a")
                        .collect(Collectors.joining("", "p-", "")))
                .limit(50_000)
                .toList();
        List<Source> files = IntStream.range(0, 50)
                .mapToObj(i -> Source.of("file", String.join(" ", words.subList(i * 1000, (i + 1) * 1000))))
                .toList();

        assertThat(ContentScan.of(Engines.WIND, files, false).candidates()).isEqualTo(new HashSet<>(words));
    }

    /** A fat jar's resources are visible only to the context class loader. */
    @Test
    void everyCoreSeesTheCallersClassLoader() throws IOException {
        Set<ClassLoader> seen = ConcurrentHashMap.newKeySet();
        AtomicCss engine = AtomicCss.builder()
                .preset(Presets.wind3())
                .preset(Icons.builder()
                        .collection("own", name -> {
                            seen.add(Thread.currentThread().getContextClassLoader());
                            return "<svg viewBox='0 0 1 1'></svg>";
                        })
                        .build())
                .build();
        List<String> icons =
                IntStream.range(0, 4000).mapToObj(i -> "i-own-" + i).toList();
        ClassLoader before = Thread.currentThread().getContextClassLoader();

        try (URLClassLoader application = new URLClassLoader(new URL[0], before)) {
            Thread.currentThread().setContextClassLoader(application);
            assertThat(engine.generate(icons).matched()).hasSameSizeAs(icons);
            assertThat(seen).containsExactly(application);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void aFileIsReadAgainWhenItsExclusionChanges() {
        Source script = Source.of("app.js", "'p-4'");
        Index index = new Index(Engines.WIND);

        index.update(new Selection(List.of("app.js")).select(script, true));
        assertThat(index.found(false).candidates()).isEmpty();
        index.update(new Selection(List.of()).select(script, true));
        assertThat(index.found(false).candidates()).containsExactly("p-4");
    }

    @Test
    void anExcludedFileNeedNotBeReadable() throws IOException {
        Source excluded = new Selection(List.of("secret.js"))
                .select(new Unreadable("secret.js"), true)
                .get(0);

        assertThat(excluded.text()).isEmpty();
        assertThat(excluded.checksum()).isZero();
    }

    private record Unreadable(String name) implements Source {
        @Override
        public Object version() {
            return name;
        }

        @Override
        public String text() throws IOException {
            throw new AccessDeniedException(name);
        }
    }
}
