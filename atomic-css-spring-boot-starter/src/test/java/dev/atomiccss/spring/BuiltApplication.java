package dev.atomiccss.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.spring.autoconfigure.AtomicCssAutoConfiguration;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.core.env.MapPropertySource;
import org.springframework.javapoet.ClassName;

/** An application's resources in a folder, which go through Spring's AOT step and then start. Templates are in {@code views}. */
record BuiltApplication(Path folder) {
    void write(String name, String text) throws IOException {
        write(name, text.getBytes(UTF_8));
    }

    void write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(classes().resolve(name).getParent());
        Files.write(classes().resolve(name), bytes);
    }

    void delete(String name) throws IOException {
        Files.delete(classes().resolve(name));
    }

    InMemoryGeneratedFiles build(Map<String, Object> properties, Class<?>... sources) throws IOException {
        InMemoryGeneratedFiles generated = new InMemoryGeneratedFiles();
        try (AnnotationConfigApplicationContext context = context(classes(), properties, sources)) {
            new ApplicationContextAotGenerator()
                    .processAheadOfTime(
                            context,
                            new DefaultGenerationContext(
                                    new NameGenerator(ClassName.get("example", "App")), generated));
        }
        return generated;
    }

    Styles startFolder(Map<String, Object> properties) throws IOException {
        return start(context(classes(), properties));
    }

    Styles startJar(Map<String, Object> properties, Class<?>... sources) throws IOException {
        return start(context(jar(), properties, sources));
    }

    private static Styles start(AnnotationConfigApplicationContext context) {
        // An application that another test started has left the level at warnings.
        LoggingSystem.get(BuiltApplication.class.getClassLoader())
                .setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.INFO);
        try (context) {
            context.refresh();
            return context.getBean(Styles.class);
        }
    }

    private static AnnotationConfigApplicationContext context(
            Path classPath, Map<String, Object> properties, Class<?>... sources) throws IOException {
        Map<String, Object> all = new HashMap<>(properties);
        all.put("spring.thymeleaf.prefix", "classpath:/views/");
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        ClassLoader loader =
                new URLClassLoader(new URL[] {classPath.toUri().toURL()}, BuiltApplication.class.getClassLoader());
        context.setClassLoader(loader);
        context.getBeanFactory().setBeanClassLoader(loader);
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", all));
        Stream.of(sources).forEach(context::register);
        context.register(AtomicCssAutoConfiguration.class);
        return context;
    }

    private Path classes() {
        return folder.resolve("classes");
    }

    /** A new name each time, since Java keeps a jar open. */
    private Path jar() throws IOException {
        Path jar = Files.createTempFile(folder, "app", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes())) {
            for (Path file : files.skip(1).toList()) {
                boolean isFolder = Files.isDirectory(file);
                out.putNextEntry(
                        new JarEntry(classes().relativize(file).toString().replace('\\', '/') + (isFolder ? "/" : "")));
                out.write(isFolder ? new byte[0] : Files.readAllBytes(file));
            }
        }
        return jar;
    }
}
