package dev.atomiccss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.config.ConfigurationFile;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.migrate.Migration;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.support.SourceText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The command {@code migrate}. */
final class Migrate {
    private Migrate() {}

    static int run(Arguments arguments, PrintWriter out) {
        Path file = Path.of(arguments.positional().get(0));
        // A missing file gets the same message as in any other command.
        NamedFiles.read(file, Limit.CONFIGURATION_FILE);
        Optional<Migration.Entry> entry = arguments
                .file("--css")
                .map(css -> new Migration.Entry(css, SourceText.decode(NamedFiles.read(css, Limit.STYLESHEET))));
        Migration migration = Migration.of(file, entry, Migrate::engine);
        out.print(migration.yaml());
        migration.notes().forEach(arguments.err()::println);
        return Main.DONE;
    }

    private static AtomicCss engine(String yaml) {
        Map<String, Object> tree = ConfigurationFile.read("the migrated YAML", yaml.getBytes(UTF_8));
        return Setup.read("", tree, List.of(), LocalFiles.around(Optional.empty()), false)
                .builder(List.of())
                .build();
    }
}
