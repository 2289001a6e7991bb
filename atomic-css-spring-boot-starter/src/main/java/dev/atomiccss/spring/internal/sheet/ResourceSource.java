package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.input.ScannedFiles;
import dev.atomiccss.internal.support.Utf8Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.springframework.core.io.Resource;

/** A file that is read through a resource of Spring. */
record ResourceSource(String name, String path, Resource resource, Decoder decoder) implements Source {
    @Override
    public Object version() throws IOException {
        return List.of(FileListing.address(resource), resource.lastModified(), resource.contentLength());
    }

    @Override
    public long checksum() throws IOException {
        return checksum(resource);
    }

    /** The one that a jar keeps for each entry. */
    static long checksum(Resource resource) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(resource.getInputStream(), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }

    @Override
    public String text() throws IOException {
        return utf8().toString();
    }

    @Override
    public Utf8Text utf8() throws IOException {
        return decoder.decode(
                path,
                resource.isFile()
                        ? ScannedFiles.read(resource.getFile().toPath())
                        : ScannedFiles.read(path, -1, resource.getInputStream()));
    }

    @Override
    public boolean has(String word) throws IOException {
        return new ResourceSource(name, path, resource, Decoder.SILENT)
                .utf8()
                .undecoded()
                .contains(word);
    }
}
