import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Rewrites a jar with our own files uncompressed. To inflate them takes 3% of a command's time, and the Shade plugin has no
 * such setting.
 */
public final class UncompressedClasses {
    private UncompressedClasses() {}

    /** Takes the jar. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Path copy = Path.of(args[0] + ".tmp");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry original : Collections.list(in.entries())) {
                ZipEntry entry = new ZipEntry(original);
                if (entry.getName().startsWith("dev/atomiccss/")) {
                    entry.setMethod(ZipEntry.STORED);
                }
                entry.setCompressedSize(-1);
                out.putNextEntry(entry);
                try (InputStream bytes = in.getInputStream(original)) {
                    bytes.transferTo(out);
                }
            }
        }
        Files.move(copy, jar, StandardCopyOption.REPLACE_EXISTING);
    }
}
