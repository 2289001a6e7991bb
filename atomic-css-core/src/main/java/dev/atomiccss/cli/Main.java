package dev.atomiccss.cli;

import dev.atomiccss.internal.input.Input;
import dev.atomiccss.spi.ConfigurationException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** The command line: {@code --help} lists its commands and their flags. */
public final class Main {
    static final int DONE = 0;
    static final int FOUND = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // The engine's warnings read as the command's own: one line each, with no date.
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%5$s%6$s%n");
        if (isShortLived(List.of(args))) {
            OptimizingCompiler.restrict();
        }
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    private static boolean isShortLived(List<String> args) {
        return args.indexOf("generate") == 0 && !args.contains("--watch");
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            Optional<Arguments> plain = Arguments.ofPlainGenerate(args, err);
            return plain.isPresent()
                    ? dispatch(plain.get(), out)
                    : Usage.run(args, out, err, parsed -> dispatch(parsed, out));
        } catch (ConfigurationException failure) {
            err.println(failure.getMessage());
            return BAD_INPUT;
        } catch (StackOverflowError deep) {
            err.println("The input: it nests too deeply for Java's stack. Flatten it, or raise -Xss.");
            return BAD_INPUT;
        } catch (OutOfMemoryError full) {
            err.println(Input.outOfMemory("The input").getMessage());
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(Arguments arguments, PrintWriter out) {
        return switch (arguments.command()) {
            case "generate" -> new Generate(arguments, out).run();
            case "explain" -> Explain.run(arguments, out);
            case "lsp" -> Lsp.run(arguments);
            case "suggest" -> Suggest.run(arguments, out);
            case "sort" -> new Sort(arguments, out).run();
            case "inline" -> Inline.run(arguments, out);
            case "migrate" -> Migrate.run(arguments, out);
            case "check" -> Check.run(arguments, out);
            default -> throw new IllegalStateException("Nothing runs the command " + arguments.command());
        };
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new StandardStream(new FileOutputStream(stream));
    }
}
