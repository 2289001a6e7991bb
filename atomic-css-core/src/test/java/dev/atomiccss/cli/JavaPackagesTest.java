package dev.atomiccss.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.Engines;
import dev.atomiccss.internal.content.ClassFiles;
import dev.atomiccss.internal.content.ContentScan;
import dev.atomiccss.internal.content.Predictor;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.extract.ParallelScan;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaPackagesTest {
    @TempDir
    static Path classes;

    private static byte[] compiled;

    @BeforeAll
    static void compile() throws IOException {
        Path source = Files.writeString(classes.resolve("Status.java"), """
                package com.acme.ui.parts;
                enum Status {
                    OPEN("ring-2 hover:(p-1 m-1)"), DONE("content-['\\u00e9']");
                    static final long WIDE = 1L << 40;
                    static final double TALL = 1.5;
                    static final String FIXED = "w-[37%]";
                    int flex;
                    Status(String classes) {}
                    String of(String tone, String more) {
                        Runnable lambda = () -> {};
                        return "bg-" + tone + "-100 p-7" + more + "text-%s-700".formatted(tone);
                    }
                }""");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();
        compiled = Files.readAllBytes(classes.resolve("com/acme/ui/parts/Status.class"));
    }

    @Test
    void readsStringConstantsButNoNames() {
        ParallelScan.Found found = ContentScan.of(
                Engines.WIND, List.of(Source.of("Status.class", ClassFiles.text("Status.class", compiled))), true);

        assertThat(found.candidates())
                .contains("ring-2", "hover:m-1", "content-['é']", "w-[37%]", "p-7")
                .doesNotContain("flex");
        assertThat(new Predictor(Engines.WIND).predict(found.computed()).classes())
                .contains("bg-teal-100", "text-teal-700");
    }

    @Test
    void aBrokenFileIsNamedWithItsFault() {
        byte[] unknown = compiled.clone();
        unknown[10] = 99;

        assertBroken(Arrays.copyOf(compiled, 40), "it is cut short");
        assertBroken(new byte[40], "it does not start as one");
        assertBroken(unknown, "constant 1 is of the unknown kind 99");
    }

    private static void assertBroken(byte[] bytes, String cause) {
        assertThatThrownBy(() -> ClassFiles.text("com/acme/A.class", bytes))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("com/acme/A.class", cause, "content.exclude");
    }

    @Test
    void aPatternIsNoPackage() {
        assertThatThrownBy(() -> Engines.configured("content: {packages: [com.acme.*]}"))
                .hasMessageContainingAll("content.packages", "is not the name of a Java package");
    }

    @Test
    void theCommandLineScansAndPredictsAndSaysWhatItLacks() throws IOException {
        assertThat(generate("content: {packages: [com.acme.ui, com.acme.u]}"))
                .contains(".ring-2{", ".bg-teal-100{", "com.acme.u has no class on this command's class path")
                .doesNotContain("com.acme.ui has");
        assertThat(generate("{content: {packages: com.acme}, dynamic: {predict: false}}"))
                .contains(".ring-2{")
                .doesNotContain(".bg-teal-100{");
        assertThat(generate("content: {packages: com.acme, exclude: 'parts/**'}"))
                .doesNotContain(".ring-2{");
    }

    private static String generate(String yaml) throws IOException {
        Path config = Files.writeString(classes.resolve("application.yml"), yaml);
        return CommandLine.printed(0, "generate", "--minify", "--config", config.toString());
    }
}
