package dev.atomiccss.spring.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Maven set-up that the command line's page shows. */
class StaticSheetIT {
    @Test
    void buildsASheetFromTheApplicationsOwnConfiguration(@TempDir Path folder) throws Exception {
        String[] page = Files.readString(Path.of("../docs/cli.md")).split("```xml\n|```\n");
        Files.createDirectories(folder.resolve("src/main/resources"));
        Files.writeString(
                folder.resolve("src/main/resources/application.yml"),
                "server.port: 80\natomic-css: {theme: {spacing: {4: 9px}}}");

        FatJar.build(
                folder,
                pom -> pom.replace("@boot@", "4.2.0")
                        .replace("</plugins>", page[1] + "</plugins>")
                        .replace("</dependencies>", page[3] + "</dependencies>"));

        assertThat(Files.readString(folder.resolve("target/atomic.css")))
                .contains(".p-4{padding:9px;}", ".cursor-wait{");
    }
}
