package dev.atomiccss.spring.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.internal.sheet.PreparedScan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one starter jar, in a fat jar built outside the project, on each Spring Boot and each Java. */
class VersionsIT {
    @ParameterizedTest
    @ValueSource(strings = {"4.2.0", "3.5.16"})
    void worksFromAFatJar(String boot, @TempDir Path folder) throws Exception {
        String newest = System.getenv("JAVA_25_HOME");
        assertThat(newest).as("JAVA_25_HOME must name a JDK 25").isNotBlank();
        Files.createDirectories(folder.resolve("src/main/resources"));
        Files.writeString(folder.resolve("src/main/resources/application.yml"), """
                spring.threads.virtual.enabled: true
                atomic-css:
                  theme: {colors: {brand: {500: "#010203"}}, z-index: {top: 010}}
                  icons: {collections: {own: "classpath:icons.json"}}
                """);
        Files.writeString(
                folder.resolve("src/main/resources/icons.json"), "{\"icons\": {\"dot\": {\"body\": \"<g/>\"}}}");
        FatJar jar = FatJar.build(folder, boot, true);

        for (Path java : List.of(FatJar.JAVA, Path.of(newest, "bin", "java"))) {
            try (FatJar.Instance app = jar.start(java, Commands.freePort())) {
                Visit visit = Visit.of(app.port(), List.of("bg-brand-500", "z-top", "w-[37%]", "i-own-dot"));

                assertThat(visit.sheet().body()).contains(".p-4{", ".cursor-wait{", "rgb(1 2 3 /", "z-index:010");
                assertThat(visit.page()).contains(java.startsWith(newest) ? "<title>VirtualThread" : "Thread[");
                assertThat(Commands.get(app.port(), "/page?html=%3Cp+a+a%3E").body())
                        .contains("<div><p a a></div>");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.2.0", "3.5.16"})
    void startsFromTheSheetThatItsBuildPrepared(String boot, @TempDir Path folder) throws Exception {
        FatJar jar = FatJar.buildPrepared(folder, boot);
        int port = Commands.freePort();

        try (FatJar.Instance app = jar.start(FatJar.JAVA, port)) {
            assertThat(Visit.of(app.port(), List.of("w-[37%]")).sheet().body()).contains(".p-4{", ".cursor-wait{");
        }
        assertThat(folder.resolve("target/classes").resolve(PreparedScan.PATH))
                .content()
                .contains(" p-4 ");
        assertThat(jar.file().resolveSibling(port + ".log")).content().contains("prepared by the build");
    }
}
