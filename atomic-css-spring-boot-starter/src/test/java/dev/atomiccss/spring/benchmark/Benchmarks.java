package dev.atomiccss.spring.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.spring.deployment.Commands;
import dev.atomiccss.spring.deployment.FatJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.springframework.util.function.ThrowingFunction;

/** Times us and our peers in one run, on one input, and prints the ratios. See docs/performance.md. */
public final class Benchmarks {
    static final Path WORK = Path.of("target/benchmark").toAbsolutePath();
    static final Path INPUT = WORK.resolve("input");

    static final List<String> PEERS = List.of("tailwind", "unocss");

    private static final List<String> PRESETS = List.of("wind3", "tailwind4");
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";
    private static final int COLD_RUNS = 21;
    private static final int TURNS = 3;

    /** On two shared cores the JVM's compiler needs this long to finish. Peers get as much. */
    private static final int WARM_UP_SECONDS = 40;

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        if (!args[0].matches("completion|reload")) {
            Input.prepare(INPUT);
        }
        for (String part : args[0].split(",")) {
            switch (part) {
                case "engine" -> engine(List.of("generate", "scanAndGenerate"));
                case "generate" -> engine(List.of("generate"));
                case "cold" -> cold();
                case "render" -> render();
                case "scale" -> scale();
                case "serve" -> ServerBenchmarks.serve();
                case "start" -> ServerBenchmarks.start();
                case "soak" -> Soak.run();
                case "completion" -> CompletionBenchmark.run();
                case "reload" -> ReloadBenchmark.run();
                default -> throw new IllegalArgumentException("There is no part " + part);
            }
        }
    }

    static void report(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double median(Collection<? extends Number> values) {
        return values.stream().mapToDouble(Number::doubleValue).sorted().toArray()[values.size() / 2];
    }

    private static void engine(List<String> works) throws Exception {
        for (String work : works) {
            Map<String, List<Double>> times = inTurns(
                    List.of("tailwind", "wind3", "tailwind4", "unocss"),
                    side -> PRESETS.contains(side)
                            ? millis(jmh(EngineBenchmark.class, work, INPUT, "preset", side))
                            : Double.parseDouble(node(side, work).strip()));
            for (String preset : PRESETS) {
                double ours = median(times.get(preset));
                for (String peer : PEERS) {
                    double theirs = median(times.get(peer));
                    report(
                            "%s with %s: %.2f ms, %s %.1f ms: %.1f times as fast",
                            work, preset, ours, peer, theirs, theirs / ours);
                }
            }
        }
    }

    private static void cold() throws Exception {
        Path cli = Path.of("../atomic-css-core/target/atomic-css-cli.jar").toAbsolutePath();
        Path entry = Files.writeString(WORK.resolve("tailwind4.yml"), "presets: [tailwind4]");
        Map<String, List<Object>> commands = new TreeMap<>(Map.of(
                "wind3", List.of(FatJar.JAVA, "-jar", cli, "generate", "input/templates"),
                "tailwind4", List.of(FatJar.JAVA, "-jar", cli, "generate", "--config", entry, "input/templates")));
        commands.put(
                "wind3 with " + QUICK_COMPILER,
                List.of(FatJar.JAVA, QUICK_COMPILER, "-jar", cli, "generate", "input/templates"));
        PEERS.forEach(peer -> commands.put(peer, List.of("node", "run.mjs", peer, "cold")));
        Map<String, List<String[]>> results = new TreeMap<>();
        for (int i = 0; i < COLD_RUNS; i++) {
            for (Map.Entry<String, List<Object>> command : commands.entrySet()) {
                String css = Commands.run(
                        WORK,
                        Stream.concat(Stream.of("time", "-o", "time.txt", "-f", "%e %M"), command.getValue().stream())
                                .toArray());
                assertThat(css).hasSizeGreaterThan(20_000);
                results.computeIfAbsent(command.getKey(), key -> new ArrayList<>())
                        .add(Files.readString(WORK.resolve("time.txt")).strip().split(" "));
            }
        }
        results.forEach((name, runs) -> report(
                "cold: %s %.2f s, %.0f MiB",
                name,
                median(runs.stream().map(run -> Double.valueOf(run[0])).toList()),
                median(runs.stream().map(run -> Double.valueOf(run[1])).toList()) / 1024));
    }

    private static void render() throws Exception {
        inTurns(
                        List.of(RenderBenchmark.Response.values()),
                        kind -> jmh(RenderBenchmark.class, "inTurns", INPUT, "kind", kind.name()))
                .forEach((kind, runs) -> {
                    for (String work : List.of("allSeen", "newThemeClass", "newFreeFormClass")) {
                        report(
                                "render %s, %s: %.2f times the time without the starter",
                                kind,
                                work,
                                median(runs.stream()
                                        .map(run -> counter(run, work) / counter(run, "withoutStarter"))
                                        .toList()));
                    }
                });
    }

    private static void scale() throws Exception {
        Path small = WORK.resolve("small");
        Path large = WORK.resolve("large");
        Input.generate(small, Corpus.classes(Corpus.CLASSES), 1);
        Input.generate(large, Corpus.classes(Corpus.CLASSES * 10), 10);
        for (String work : List.of("generate", "scanAndGenerate")) {
            Map<Path, List<RunResult>> runs =
                    inTurns(List.of(small, large), input -> jmh(EngineBenchmark.class, work, input, "preset", "wind3"));
            report(
                    "scale %s: %.1f times the time, %.1f times the allocation",
                    work,
                    fastest(runs.get(large)) / fastest(runs.get(small)),
                    allocated(runs.get(large).get(0))
                            / allocated(runs.get(small).get(0)));
        }
    }

    /** A machine's speed drifts, so the sides of a ratio take turns. */
    private static <S, R> Map<S, List<R>> inTurns(List<S> sides, ThrowingFunction<S, R> measure) {
        Map<S, List<R>> results = new LinkedHashMap<>();
        for (int turn = 0; turn < TURNS; turn++) {
            sides.forEach(side ->
                    results.computeIfAbsent(side, key -> new ArrayList<>()).add(measure.apply(side)));
        }
        return results;
    }

    private static RunResult jmh(Class<?> type, String method, Path input, String parameter, String value)
            throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(type.getName() + "." + method + "$")
                        .param("input", input.toString())
                        .param(parameter, value)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgsAppend("-Dlogback.configurationFile=quiet-logback.xml")
                        .warmupIterations(WARM_UP_SECONDS)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static double millis(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    /** A shared machine's noise only ever adds time. */
    private static double fastest(List<RunResult> runs) {
        return runs.stream()
                .mapToDouble(run -> run.getPrimaryResult().getStatistics().getMin())
                .min()
                .orElseThrow();
    }

    private static double allocated(RunResult result) {
        return counter(result, "gc.alloc.rate.norm");
    }

    private static double counter(RunResult result, String name) {
        return result.getSecondaryResults().get(name).getScore();
    }

    static String node(String peer, String work) throws Exception {
        return Commands.run(WORK, "node", "run.mjs", peer, work, WARM_UP_SECONDS);
    }
}
