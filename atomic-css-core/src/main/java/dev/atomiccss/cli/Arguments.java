package dev.atomiccss.cli;

import dev.atomiccss.internal.input.ScannedFiles;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.spi.ConfigurationException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one command was given.
 *
 * @param options their values by name; a flag's is empty
 * @param err takes the warnings
 */
record Arguments(String command, Map<String, String> options, List<String> positional, PrintWriter err) {
    private static final Set<String> PLAIN_FLAGS = Set.of("--no-preflights", "--minify");
    private static final Set<String> PLAIN_OPTIONS = Set.of("--config", "--classes", "--out", "--encoding");

    /**
     * Reads the usual call of {@code generate}, since to load picocli takes a cold JVM a fifth of that command's time.
     * Anything else, and every mistake, is left to {@link Usage}.
     */
    static Optional<Arguments> ofPlainGenerate(String[] args, PrintWriter err) {
        Map<String, String> options = new HashMap<>();
        List<String> paths = new ArrayList<>();
        boolean plain = args.length > 0 && args[0].equals("generate");
        for (int i = 1; plain && i < args.length; i++) {
            String word = args[i];
            if (!word.startsWith("-")) {
                paths.add(word);
            } else if (PLAIN_OPTIONS.contains(word) && i + 1 < args.length && !args[i + 1].startsWith("-")) {
                plain = options.put(word, args[++i]) == null;
            } else {
                plain = PLAIN_FLAGS.contains(word) && options.put(word, "") == null;
            }
        }
        return plain ? Optional.of(new Arguments("generate", options, paths, err)) : Optional.empty();
    }

    boolean has(String flag) {
        return options.containsKey(flag);
    }

    Optional<Path> file(String option) {
        String name = options.get(option);
        return name == null ? Optional.empty() : Optional.of(Path.of(name));
    }

    /** The lines of {@code --classes}. */
    List<String> classes() {
        Optional<Path> file = file("--classes");
        if (file.isEmpty()) {
            return List.of();
        }
        return ScannedFiles.text(
                        file.get().toString(),
                        NamedFiles.read(file.get(), Limit.SCANNED_FILE),
                        encoding(),
                        err::println)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The charset that {@code --encoding} names. */
    @Nullable
    Charset encoding() {
        String name = options.get("--encoding");
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new ConfigurationException(
                    "--encoding", "there is no charset " + name, "Name one such as GBK, Shift_JIS or windows-1251.");
        }
    }

    Project project() {
        return project(err::println);
    }

    Project project(Consumer<String> warnings) {
        return Project.load(file("--config"), file("--out"), encoding(), warnings);
    }
}
