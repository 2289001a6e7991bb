package dev.atomiccss.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.mail.Inliner;
import dev.atomiccss.internal.support.FileEncoding;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.spi.ConfigurationException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** The command {@code inline}. */
final class Inline {
    private Inline() {}

    static int run(Arguments arguments, PrintWriter out) {
        if (arguments.positional().size() != 1) {
            throw new ConfigurationException("inline", "it takes one file", "Write: inline [--config F] FILE");
        }
        PrintWriter err = arguments.err();
        String name = arguments.positional().get(0);
        byte[] bytes = NamedFiles.read(Path.of(name), Limit.SCANNED_FILE);
        if (FileEncoding.isBinary(bytes)) {
            throw new ConfigurationException(name, "it is not text", "Name a rendered HTML file.");
        }
        FileEncoding encoding = lossless(name, FileEncoding.of(bytes, arguments.encoding()), bytes);
        Project project = arguments.project();
        String stylesheets = project.stylesheets()
                .compile(project.engine(), new PrintedAssets(project.stylesheetLocations()), err::println);
        // Like a template at start-up, a file that the user names is not restricted by dynamic.allow.
        Inliner inliner = new Inliner(
                project.engine(),
                project.setup(),
                SheetOptions.DEFAULT.include(stylesheets),
                UnaryOperator.identity(),
                anyClass -> true);
        String mail = inliner.inline(encoding.decode(bytes), warning -> err.println(name + ": " + warning));
        if (out instanceof StandardStream stream) {
            byte[] encoded = mail.getBytes(encoding.charset());
            stream.writeBytes(bytes, encoding.byteOrderMark());
            stream.writeBytes(encoded, encoded.length);
        } else {
            out.print(mail);
        }
        return Main.DONE;
    }

    /** Bytes that the charset does not allow come back as they were only from a charset that allows them all. */
    private static FileEncoding lossless(String name, FileEncoding encoding, byte[] bytes) {
        int stray = encoding.firstStrayByte(bytes);
        if (stray >= 0 && encoding.isWide()) {
            throw new ConfigurationException(
                    name, "byte " + stray + " is not " + encoding.charset(), "Save it again, as UTF-8.");
        }
        return stray < 0 ? encoding : new FileEncoding(ISO_8859_1, encoding.byteOrderMark());
    }
}
