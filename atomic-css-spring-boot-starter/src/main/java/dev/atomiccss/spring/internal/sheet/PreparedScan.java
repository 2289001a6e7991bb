package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.content.ClassFiles;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.scan.Candidates;
import dev.atomiccss.internal.scan.ClassStarts;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.springframework.core.io.Resource;

/**
 * A scan that the build has done. It holds words and no CSS, so it is right for any theme and any profile. The file is a
 * line that identifies the scanned files, and then a line each of candidates, computed classes and links.
 */
public final class PreparedScan {
    /** Where the file stands on the class path. */
    public static final String PATH = "META-INF/atomic-css-scan.txt";

    /** Changes when the scanner finds something else, so that an older file counts as stale. */
    private static final int FORMAT = 1;

    private static final int LINES = 4;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private PreparedScan() {}

    /**
     * Scans the application's files, and returns the text of the prepared file.
     *
     * @throws ConfigurationException if a file cannot be read
     */
    public static String write(ApplicationFiles files) {
        // The entry stylesheet may name further files.
        new EngineFactory(files, DesignBeans.NONE).followEntry();
        List<Source> content = files.content();
        try {
            ScanResult scan = ofAllWords(content);
            return fingerprint(files, content) + "\n" + line(scan.found().candidates())
                    + line(scan.found().computed()) + line(scan.links());
        } catch (IOException failure) {
            throw new ConfigurationException(PATH, "a file cannot be read: " + failure, "Check its permissions.");
        }
    }

    private static ScanResult ofAllWords(List<Source> content) {
        Candidates words = new Candidates(ClassStarts.any());
        SequentialScan scan = new SequentialScan(words);
        for (Source file : content) {
            scan.add(file.readUtf8());
        }
        return scan.result(words, true);
    }

    /** Returns what the build has found; empty if it has not scanned, or else with a line in the log that says why not. */
    static Optional<ScanResult> read(
            AtomicCss engine,
            ApplicationFiles files,
            List<Source> content,
            boolean withComputed,
            Consumer<String> log) {
        Resource file = files.preparedScan();
        if (!file.exists()) {
            return Optional.empty();
        }
        Engine parts = Internals.engine(engine);
        String obstacle;
        try {
            String[] lines = new String(file.getContentAsByteArray(), UTF_8).split("\n", -1);
            if (parts.hasOwnExtractors()) {
                obstacle = "lacks what the engine's further extractors find";
            } else if (lines.length != LINES + 1 || !lines[0].equals(fingerprint(files, content))) {
                obstacle = "is stale";
            } else {
                return Optional.of(parse(lines, new Candidates(parts.classStarts()), withComputed));
            }
        } catch (IOException failure) {
            obstacle = "cannot be checked (" + failure + ")";
        }
        log.accept("The scan that the build prepared " + obstacle + ", so the files are scanned now.");
        return Optional.empty();
    }

    private static ScanResult parse(String[] lines, Candidates candidates, boolean withComputed) {
        Set<String> computed = new HashSet<>();
        Set<String> links = new TreeSet<>();
        words(lines[1], candidates);
        words(withComputed ? lines[2] : "", computed::add);
        words(lines[3], links::add);
        return new ScanResult(new Found(candidates.found(), computed), links);
    }

    /** No class has white space, and a link has it only inside an expression. */
    private static String line(Set<String> words) {
        return String.join(
                        " ",
                        words.stream()
                                .sorted()
                                .map(word -> word.replaceAll("\\s", ""))
                                .toList()) + "\n";
    }

    private static void words(String line, Consumer<String> sink) {
        for (int start = 0, end; start < line.length(); start = end + 1) {
            int space = line.indexOf(' ', start);
            end = space < 0 ? line.length() : space;
            sink.accept(line.substring(start, end));
        }
    }

    /** A sum, since a folder and a jar list the same files in different orders. */
    static String fingerprint(ApplicationFiles files, List<Source> content) throws IOException {
        List<Source> written =
                content.stream().filter(file -> !isGenerated(file)).toList();
        long sum = 0;
        for (Source file : written) {
            long mixed = (file.checksum() * MIXER + file.name().hashCode()) * MIXER;
            sum += (mixed ^ (mixed >>> Integer.SIZE)) * MIXER;
        }
        return FORMAT + " " + files.folders().templateEncoding() + " " + written.size() + " " + Long.toHexString(sum);
    }

    /** The AOT step goes on to add classes to the application's packages, such as {@code App__BeanDefinitions}. */
    private static boolean isGenerated(Source file) {
        String name = file.name().substring(file.name().lastIndexOf('/') + 1);
        return ClassFiles.isClassFile(file) && (name.contains("__") || name.contains("$$SpringCGLIB$$"));
    }
}
