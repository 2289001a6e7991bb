package dev.atomiccss.spring.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.spring.ProductionStyles;
import dev.atomiccss.spring.WebContexts;
import dev.atomiccss.spring.deployment.Visit;
import dev.atomiccss.spring.internal.sheet.HostPages;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.thymeleaf.AtomicDialect;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** A page of 500 elements with classes: 100 stand in the template, and 400 are 80 rows with text and a computed class. */
@State(Scope.Thread)
public class RenderBenchmark {
    private static final int RENDERS_A_TURN = 20;

    @Param("")
    public String input;

    @Param("PAGE")
    public Response kind;

    private final Writer response = new BufferedWriter(new OutputStreamWriter(OutputStream.nullOutputStream(), UTF_8));
    private final List<Map<String, String>> rows = new ArrayList<>();
    private SpringTemplateEngine plain;
    private SpringTemplateEngine styled;
    private Styles styles;
    private long number;

    /** What is rendered. A fragment is the page's body alone. */
    public enum Response {
        PAGE(80),
        /** The rows' classes are collected, and 80 elements carry their rules. */
        PAGE_WITHOUT_PREDICTION(80),
        FRAGMENT(80),
        /** 50 elements. */
        SMALL_FRAGMENT(8);

        private final int rows;

        Response(int rows) {
            this.rows = rows;
        }

        String around(String body) {
            return name().startsWith("PAGE")
                    ? "<!DOCTYPE html><html><head><title>Orders</title></head><body th:class=\"${extra}\">" + body
                            + "</body></html>"
                    : "<div th:class=\"${extra}\">" + body + "</div>";
        }
    }

    @Setup(Level.Trial)
    public void writePage() throws IOException {
        List<String> classes = Files.readAllLines(Path.of(input, "classes.txt"));
        Random random = new Random(3);
        Supplier<String> list = () -> Entities.encode(Corpus.list(classes, 5, random));
        String fixed = Stream.generate(() -> "<p class=\"" + list.get() + "\">Some text of the page</p>\n")
                .limit(kind.rows * 5L / 4 - 1)
                .collect(Collectors.joining());
        Files.writeString(
                Files.createDirectories(Path.of(input, "render")).resolve("page.html"),
                kind.around("""
                %s
                <div th:each="row : ${rows}" class="%s"><b class="%s" th:text="${row['name']}"></b><i class="%s">Status</i>
                <span class="%s" th:classappend="|bg-${row['color']}-500|" th:text="${row['color']}"></span><a class="%s" href="/orders">Open</a></div>
                """.formatted(fixed, list.get(), list.get(), list.get(), list.get(), list.get())));
        IntStream.range(0, kind.rows)
                .forEach(i -> rows.add(Map.of(
                        "name",
                        "Order " + i,
                        "color",
                        List.of("lime", "cyan", "rose").get(i % 3))));
        plain = templateEngine();
    }

    /** Anew for each iteration, so that there is room to collect. */
    @Setup(Level.Iteration)
    public void newStarter() throws IOException {
        String template = Files.readString(Path.of(input, "render", "page.html"));
        Map<String, Object> settings = Map.of(
                "content", Map.of("inline", List.of(Files.readString(Path.of(input, "classes.txt")), template)),
                "dynamic", Map.of("predict", String.valueOf(kind != Response.PAGE_WITHOUT_PREDICTION)));
        styles = ProductionStyles.of(settings);
        styled = templateEngine();
        styled.addDialect(new AtomicDialect(() -> styles, () -> Optional.of(new HostPages(styles)), ""));
        assertThat(styled.process("page", WebContexts.of(Map.of("rows", rows, "extra", "w-[98765px]"))))
                .contains("width:98765px");
        number = 0;
    }

    @TearDown(Level.Iteration)
    public void noSheetWasRebuilt() {
        assertThat(styles.monitor().builds()).isEqualTo(1);
    }

    /** The nanoseconds that each kind of render took. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Times {
        public long withoutStarter;
        public long allSeen;
        public long newThemeClass;
        public long newFreeFormClass;
    }

    /** The kinds differ by less than a machine's speed drifts within a second, so they take short turns. */
    @Benchmark
    public void inTurns(Times times) throws IOException {
        times.withoutStarter += turn(plain, () -> "p-4");
        times.allSeen += turn(styled, () -> "p-4");
        times.newThemeClass += turn(styled, () -> Visit.newClass(number += 2));
        times.newFreeFormClass += turn(styled, () -> Visit.newClass((number += 2) + 1));
    }

    private long turn(SpringTemplateEngine engine, Supplier<String> extra) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; i < RENDERS_A_TURN; i++) {
            render(engine, extra.get());
        }
        return System.nanoTime() - start;
    }

    private void render(SpringTemplateEngine engine, String extra) throws IOException {
        engine.process("page", WebContexts.of(Map.of("rows", rows, "extra", extra)), response);
        response.flush();
    }

    private SpringTemplateEngine templateEngine() {
        FileTemplateResolver resolver = new FileTemplateResolver();
        resolver.setPrefix(input + "/render/");
        resolver.setSuffix(".html");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(resolver);
        return engine;
    }
}
