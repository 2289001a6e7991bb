package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.Source;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

class ApplicationFilesTest {
    private static final Map<String, String> TEMPLATES = Map.of(
            "templates/index.html", "p-1",
            "templates/shop/two words.html", "p-2",
            "templates/shop/café.html", "content-['é']");

    private final boolean jarsWereCached = URLConnection.getDefaultUseCaches("jar");
    private URLClassLoader classPath;

    @BeforeEach
    void packTheTemplates(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("application.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            for (String other : List.of("templates/", "templates/shop/", "templates-old/", "templates-old/a.html")) {
                jar.putNextEntry(new JarEntry(other));
            }
            for (Map.Entry<String, String> template : TEMPLATES.entrySet()) {
                jar.putNextEntry(new JarEntry(template.getKey()));
                jar.write(template.getValue().getBytes(UTF_8));
            }
        }
        classPath = new URLClassLoader(new URL[] {file.toUri().toURL()}, null);
    }

    @AfterEach
    void releaseTheJar() throws IOException {
        URLConnection.setDefaultUseCaches("jar", true);
        closeTheSharedJar();
        classPath.close();
        URLConnection.setDefaultUseCaches("jar", jarsWereCached);
    }

    /** A standalone Tomcat turns the cache off. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsTemplatesFromAJar(boolean cached) throws IOException {
        URLConnection.setDefaultUseCaches("jar", cached);

        assertThat(texts(content())).isEqualTo(TEMPLATES);
    }

    @Test
    void readsThemAfterAnotherLibraryHasClosedTheJar() throws IOException {
        URLConnection.setDefaultUseCaches("jar", true);
        List<Source> content = content();

        closeTheSharedJar();

        assertThat(texts(content)).isEqualTo(TEMPLATES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classpath:templates-old", "classpath*:templates-old/", "templates-old/"})
    void aFolderMayBeIncluded(String folder) {
        List<String> warnings = new ArrayList<>();

        assertThat(files(Map.of("content", Map.of("include", List.of(folder, "classpath:typo/*.html"))))
                        .content(warnings::add))
                .extracting(Source::path)
                .contains("templates-old/a.html");
        assertThat(warnings).singleElement().asString().contains("content.include names classpath:typo/*.html");
    }

    private void closeTheSharedJar() throws IOException {
        ((JarURLConnection) classPath.getResource("templates/").openConnection())
                .getJarFile()
                .close();
    }

    private List<Source> content() {
        return files(Map.of()).content();
    }

    private ApplicationFiles files(Map<String, Object> settings) {
        ResourceLoader loader = new DefaultResourceLoader(classPath);
        Setup setup = Setup.read("atomic-css", settings, List.of(), new SpringResources(loader), true);
        return new ApplicationFiles(loader, new StandardEnvironment(), setup);
    }

    private static Map<String, String> texts(List<Source> files) throws IOException {
        Map<String, String> texts = new HashMap<>();
        for (Source file : files) {
            texts.put(file.path().replaceFirst("^/", ""), file.text());
        }
        return texts;
    }
}
