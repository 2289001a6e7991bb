package dev.atomiccss.spring.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.assist.template.ClassAttribute;
import dev.atomiccss.internal.compile.Compiled;
import dev.atomiccss.internal.config.Fingerprint;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.spi.ConfigurationException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.core.io.Resource;
import org.springframework.util.function.SingletonSupplier;

/**
 * The known sheet as the build has generated it, with which an application starts and serves its pages without an engine.
 * Its file starts with what the sheet was made of, and is used only while all of that is the same.
 *
 * @param frameworks the application's stylesheet that the reset would change, if there is one
 * @param unmatched the other names in the templates' class attributes, which an engine need not be asked about
 */
public record PreparedSheet(List<String> frameworks, List<String> classes, List<String> unmatched, Body body) {
    /** Where the file stands on the class path. Under {@code META-INF}, Java would open a fat jar a second time for it. */
    public static final String PATH = "atomic-css-sheet.bin";

    /** Another release may write another file, and another sheet. */
    private static final String WRITER = "1 " + PreparedSheet.class.getPackage().getImplementationVersion() + " "
            + AtomicCss.class.getPackage().getImplementationVersion();

    /**
     * Generates the sheet, and returns the file's bytes.
     *
     * @param resources what the files and their configuration read through
     * @throws ConfigurationException for a mistake in the configuration, or for a file outside the class path
     */
    public static byte[] write(ApplicationFiles files, RecordedResources resources) throws IOException {
        AtomicCss engine = new EngineFactory(files, DesignBeans.NONE).first();
        Monitor monitor = new Monitor();
        SheetOptions options = CompiledStylesheets.of(files, engine, monitor).options();
        List<Source> content = files.content();
        ScanResult scan = ScanResult.of(engine, content, files.setup().predicts());
        KnownSheet sheet =
                new SheetGenerator(monitor::info).generate(new SheetGenerator.Inputs(engine, options, scan.found()));
        Set<String> unmatched = unmatched(Internals.engine(engine), content);
        Optional<String> framework = engine.presets().contains("reset")
                ? ExistingCss.of(files, List.of(), scan.links()).framework()
                : Optional.empty();
        resources.fileOutsideClassPath().ifPresent(location -> {
            throw new ConfigurationException(
                    location, "it can change while the application runs", "Move it to the class path.");
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        writeText(out, WRITER);
        writeText(out, settings(files));
        writeText(out, PreparedScan.fingerprint(files, content));
        writeLines(out, resources.questions());
        writeText(out, RecordedResources.answers(resources.questions(), files.resources()));
        writeLines(out, framework.stream().toList());
        writeLines(out, new TreeSet<>(sheet.classes()));
        writeLines(out, unmatched);
        writeText(out, sheet.body().version());
        writeBytes(out, sheet.body().bytes(false));
        return bytes.toByteArray();
    }

    /**
     * Returns the build's sheet; empty if it has made none, or else with a line in the log that says why not.
     *
     * @param asConfigured whether the configuration alone describes the engine, as it did in the build
     */
    static Optional<PreparedSheet> read(
            ApplicationFiles files, List<Source> content, boolean asConfigured, Consumer<String> log) {
        Resource file = files.preparedSheet();
        if (!file.exists()) {
            return Optional.empty();
        }
        String obstacle;
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.getContentAsByteArray()));
            if (!asConfigured) {
                obstacle = "lacks what your beans change in the engine";
            } else if (!readText(in).equals(WRITER)) {
                obstacle = "is from another version of Atomic CSS";
            } else if (!readText(in).equals(settings(files))) {
                obstacle = "is for another configuration";
            } else if (!readText(in).equals(PreparedScan.fingerprint(files, content))
                    || !RecordedResources.answers(readLines(in), files.resources())
                            .equals(readText(in))) {
                obstacle = "is stale";
            } else {
                return Optional.of(new PreparedSheet(readLines(in), readLines(in), readLines(in), readBody(in)));
            }
        } catch (IOException failure) {
            obstacle = "cannot be checked (" + failure + ")";
        }
        log.accept("The stylesheet that the build prepared " + obstacle + ", so it is generated now.");
        return Optional.empty();
    }

    /** The same classes always give the same sheet, so its rules can wait until they are needed. */
    KnownSheet toKnown(AtomicCss engine, Supplier<SheetOptions> options) {
        return new KnownSheet(
                new HashSet<>(classes),
                new HashSet<>(unmatched),
                body,
                options,
                SingletonSupplier.of(() -> engine.generate(classes, options.get())));
    }

    private static String settings(ApplicationFiles files) {
        return Fingerprint.of(List.of(
                files.setup().properties(),
                files.setup().libraries(),
                files.folders().staticLocations()));
    }

    /** A name with a reason is left to the engine, which warns of it. */
    private static Set<String> unmatched(Engine engine, List<Source> content) {
        Set<String> names = new TreeSet<>();
        for (Source file : content) {
            ClassAttribute.in(file.read()).stream()
                    .flatMap(attribute -> attribute.literals().stream())
                    .flatMap(literal -> literal.classes().stream())
                    .forEach(written -> names.add(written.name()));
        }
        names.removeIf(name -> {
            Compiled compiled = engine.compile(name);
            return !compiled.rules().isEmpty() || !compiled.reason().isEmpty();
        });
        return names;
    }

    private static void writeLines(DataOutputStream out, Collection<String> lines) throws IOException {
        writeText(out, String.join("\n", lines));
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(UTF_8));
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static Body readBody(DataInputStream in) throws IOException {
        String version = readText(in);
        return new Body(readBytes(in), version);
    }

    private static List<String> readLines(DataInputStream in) throws IOException {
        String text = readText(in);
        return text.isEmpty() ? List.of() : List.of(text.split("\n"));
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), UTF_8);
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available()) {
            throw new IOException(PATH + " is damaged");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
