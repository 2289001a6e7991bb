package dev.atomiccss.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;

/**
 * HotSpot's second compiler, C2. A command ends before most of its work pays off, and on two cores that work makes the
 * command take a quarter longer. A jar cannot give its JVM an option, so this does what {@code jcmd} would do with
 * {@code Compiler.directives_add}. The public way to that command, the MBean server, takes about as long to start as
 * this saves, so the jar's manifest opens the package behind it.
 */
final class OptimizingCompiler {
    private static final String PACKAGE = "com.sun.management.internal";

    /**
     * The loops over every byte of the input are small, and worth optimizing. The first compiler is told not to inline,
     * which spares it a third of its time.
     */
    private static final String DIRECTIVES = """
            [{match: ["dev/atomiccss/internal/scan/Pieces.*", "dev/atomiccss/internal/support/Utf8Text.*"], c2: {Exclude: false}},
             {match: "*.*", c1: {inline: "-*.*"}, c2: {Exclude: true}}]""";

    private OptimizingCompiler() {}

    /** Has no effect in a JVM that was not started with {@code -jar}, such as Maven's, nor in one of another make. */
    static void restrict() {
        try {
            // This loads the native library.
            Class.forName(PACKAGE + ".PlatformMBeanProviderImpl");
            Class<?> commands = Class.forName(PACKAGE + ".DiagnosticCommandImpl");
            Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
            Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
            if (instance.trySetAccessible() && execute.trySetAccessible()) {
                addDirectives(execute, instance.invoke(null));
            }
        } catch (ReflectiveOperationException | IOException | RuntimeException | LinkageError unsupported) {
            // The command gives the same result, only later.
        }
    }

    private static void addDirectives(Method execute, Object commands)
            throws IOException, ReflectiveOperationException {
        String flags = String.valueOf(execute.invoke(commands, "VM.flags"));
        if (flags.contains("-TieredCompilation") || flags.contains("CompilationMode=")) {
            // C2 may be the only compiler.
            return;
        }
        // Files.createTempFile would first seed a SecureRandom.
        File file = new File(System.getProperty("java.io.tmpdir"), "atomic-css-" + System.nanoTime() + ".json");
        if (file.createNewFile()) {
            try {
                try (OutputStream out = new FileOutputStream(file)) {
                    out.write(DIRECTIVES.getBytes(US_ASCII));
                }
                execute.invoke(commands, "Compiler.directives_add \"" + file + "\"");
            } finally {
                file.delete();
            }
        }
    }
}
