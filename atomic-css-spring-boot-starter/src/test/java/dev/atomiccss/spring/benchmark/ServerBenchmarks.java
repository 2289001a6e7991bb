package dev.atomiccss.spring.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.deployment.Commands;
import dev.atomiccss.spring.deployment.FatJar;
import dev.atomiccss.spring.internal.sheet.Body;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** What takes a whole application to measure: serving the sheet, and starting. */
final class ServerBenchmarks {
    private static final int ROUNDS = 5;
    private static final int STARTS = 41;
    private static final String GZIP = "Accept-Encoding: gzip";

    private ServerBenchmarks() {}

    /** The builds of the application that are compared. */
    enum Build {
        WITHOUT_STARTER,
        WITH_STARTER,
        PREPARED
    }

    /** One start: until the port opened, until the first page had come, and its memory then. */
    private record Start(double open, double firstPage, double peakBytes, double retainedBytes) {}

    /** The benchmark's templates in a fat jar. */
    static FatJar application(Build build) throws Exception {
        Path folder = Benchmarks.WORK.resolve(build.name().toLowerCase(Locale.ROOT));
        FileSystemUtils.deleteRecursively(folder);
        FileSystemUtils.copyRecursively(
                Benchmarks.INPUT.resolve("templates"),
                Files.createDirectories(folder.resolve("src/main/resources/templates")));
        return build == Build.PREPARED
                ? FatJar.buildPrepared(folder, "4.2.0")
                : FatJar.build(folder, "4.2.0", build == Build.WITH_STARTER);
    }

    static void serve() throws Exception {
        Path files = Files.createDirectories(Benchmarks.WORK.resolve("static"));
        try (FatJar.Instance app = application(Build.WITH_STARTER)
                .start(
                        FatJar.JAVA,
                        Commands.freePort(),
                        "-Dspring.web.resources.chain.compressed=true",
                        "-Dspring.web.resources.chain.enabled=true",
                        "-Dspring.web.resources.static-locations=" + files.toUri())) {
            HttpResponse<String> sheet = Commands.get(app.port(), "/atomic.css");
            Files.writeString(files.resolve("same.css"), sheet.body());
            Files.write(files.resolve("same.css.gz"), Body.gzip(sheet.body().getBytes(UTF_8)));
            String modified = Commands.get(app.port(), "/same.css")
                    .headers()
                    .firstValue("Last-Modified")
                    .orElseThrow();
            compare("200 with gzip", app.port(), "X-None: 1", "X-None: 1");
            compare(
                    "304",
                    app.port(),
                    "If-None-Match: " + sheet.headers().firstValue("ETag").orElseThrow(),
                    "If-Modified-Since: " + modified);
        }
    }

    static void start() throws Exception {
        Map<Build, FatJar> jars = new EnumMap<>(Build.class);
        Map<Build, List<Start>> starts = new EnumMap<>(Build.class);
        for (Build build : Build.values()) {
            jars.put(build, application(build));
            starts.put(build, new ArrayList<>());
        }
        for (int i = 0; i < STARTS; i++) {
            for (Build build : Build.values()) {
                starts.get(build).add(start(jars.get(build)));
            }
        }
        List<Start> without = starts.remove(Build.WITHOUT_STARTER);
        Benchmarks.report(
                "start without the starter: %.2f s",
                Benchmarks.median(without.stream().map(Start::open).toList()) / 1e9);
        starts.forEach((build, with) -> Benchmarks.report(
                "start %s: %.2f times the time, %.2f to the first page; %.0f MiB more at the peak, %.1f MB more retained heap",
                build,
                inPairs(with, without, (ours, theirs) -> ours.open / theirs.open),
                inPairs(with, without, (ours, theirs) -> ours.firstPage / theirs.firstPage),
                inPairs(with, without, (ours, theirs) -> ours.peakBytes - theirs.peakBytes) / (1 << 20),
                inPairs(with, without, (ours, theirs) -> ours.retainedBytes - theirs.retainedBytes) / 1e6));
    }

    private static Start start(FatJar jar) throws Exception {
        long start = System.nanoTime();
        try (FatJar.Instance app = jar.start(FatJar.JAVA, Commands.freePort())) {
            long open = System.nanoTime() - start;
            assertThat(Commands.get(app.port(), "/page").statusCode()).isEqualTo(200);
            return new Start(open, System.nanoTime() - start, peakMemory(app.process()), app.retainedHeap());
        }
    }

    /** The most resident memory so far, as Linux tells it. */
    private static long peakMemory(Process process) throws IOException {
        String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status"));
        return Long.parseLong(status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) << 10;
    }

    /** Each start against its neighbour, which met the machine in the same state. */
    private static double inPairs(List<Start> ours, List<Start> theirs, BiFunction<Start, Start, Double> comparison) {
        return Benchmarks.median(IntStream.range(0, ours.size())
                .mapToObj(i -> comparison.apply(ours.get(i), theirs.get(i)))
                .toList());
    }

    /** In turns, after a round of each to warm up. */
    private static void compare(String what, int port, String ourHeader, String theirHeader) throws Exception {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int i = 0; i < ROUNDS * 2; i++) {
            ours.add(wrk(port, "/atomic.css", ourHeader));
            theirs.add(wrk(port, "/same.css", theirHeader));
        }
        double ourRate = Benchmarks.median(ours.subList(ROUNDS, ours.size()));
        double theirRate = Benchmarks.median(theirs.subList(ROUNDS, theirs.size()));
        Benchmarks.report(
                "serve %s: %.0f a second, static resource handler %.0f: %.2f times the throughput",
                what, ourRate, theirRate, ourRate / theirRate);
    }

    private static double wrk(int port, String path, String header) throws Exception {
        String output = Commands.run(
                Benchmarks.WORK,
                "wrk",
                "-t1",
                "-c16",
                "-d3s",
                "-H",
                GZIP,
                "-H",
                header,
                "http://127.0.0.1:" + port + path);
        assertThat(output).doesNotContain("Non-2xx");
        return Double.parseDouble(output.replaceAll("(?s).*Requests/sec:\\s*(\\S+).*", "$1"));
    }
}
