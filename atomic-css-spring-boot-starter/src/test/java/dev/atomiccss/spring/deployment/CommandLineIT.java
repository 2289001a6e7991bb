package dev.atomiccss.spring.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command line's jar, on each Java. */
class CommandLineIT {
    private static final Path JAR =
            Path.of("../atomic-css-core/target/atomic-css-cli.jar").toAbsolutePath();

    @TempDir
    private Path folder;

    static List<Path> javas() {
        return List.of(FatJar.JAVA, Path.of(System.getenv("JAVA_25_HOME"), "bin", "java"));
    }

    @BeforeEach
    void writeTemplate() throws Exception {
        Files.write(
                folder.resolve("a.html"),
                IntStream.range(0, 3000).mapToObj(i -> "p-" + i).toList());
    }

    @ParameterizedTest
    @MethodSource("javas")
    void generateSparesTheOptimizingCompilerAndLeavesNoFile(Path java) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("with a space"));

        assertThat(excludesMethods(java, "-Djava.io.tmpdir=" + temporary)).isTrue();
        assertThat(temporary).isEmptyDirectory();
    }

    @ParameterizedTest
    @MethodSource("javas")
    void generateKeepsTheOnlyCompiler(Path java) throws Exception {
        assertThat(excludesMethods(java, "-XX:-TieredCompilation")).isFalse();
    }

    @ParameterizedTest
    @MethodSource("javas")
    void generatePrintsTheSameWhereItCannot(Path java) throws Exception {
        String usual = Commands.run(folder, java, "-jar", JAR, "generate", "a.html");

        assertThat(usual).startsWith("/* layer").contains(".p-2999{");
        assertThat(Commands.run(folder, java, "-cp", JAR, "dev.atomiccss.cli.Main", "generate", "a.html"))
                .isEqualTo(usual);
        assertThat(Commands.run(folder, java, "--limit-modules", "java.base", "-jar", JAR, "generate", "a.html"))
                .isEqualTo(usual);
        // Newer Javas warn of the folder first.
        assertThat(Commands.run(folder, java, "-Djava.io.tmpdir=a.html/none", "-jar", JAR, "generate", "a.html"))
                .endsWith(usual);
    }

    private boolean excludesMethods(Path java, String option) throws Exception {
        return Commands.run(
                        folder,
                        java,
                        option,
                        "-Xbatch",
                        "-XX:+PrintCompilation",
                        "-jar",
                        JAR,
                        "generate",
                        "--out",
                        "a.css",
                        "a.html")
                .contains("Excluding compile");
    }
}
