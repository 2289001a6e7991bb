package dev.atomiccss.spring.sheet;

import dev.atomiccss.config.Manifest;
import dev.atomiccss.config.Resources;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Opens the locations of a configuration as Spring does; one with no prefix is on the class path. */
public record SpringResources(ResourceLoader loader) implements Resources {
    static String qualified(String location) {
        return location.contains(":") ? location : "classpath:" + location;
    }

    /** Returns the manifests of the libraries on the class path. */
    public List<Manifest> manifests() {
        try {
            List<Manifest> manifests = new ArrayList<>();
            for (Resource file : new PathMatchingResourcePatternResolver(loader)
                    .getResources("classpath*:" + Manifest.FOLDER + "*.y*ml")) {
                manifests.add(Manifest.read(Manifest.FOLDER + file.getFilename(), file.getContentAsByteArray()));
            }
            return manifests;
        } catch (IOException failure) {
            throw new ConfigurationException(
                    Manifest.FOLDER, "it cannot be read: " + failure, "Check the jars on the class path.");
        }
    }

    @Override
    public boolean exists(String location) {
        return loader.getResource(qualified(location)).isReadable();
    }

    @Override
    public byte[] read(String location) throws IOException {
        return loader.getResource(qualified(location)).getContentAsByteArray();
    }

    @Override
    public List<String> list(String folder) throws IOException {
        // WebJars have no entries for their inner folders; a wildcard after the version starts the search above them.
        String pattern =
                qualified(folder).replaceFirst("^classpath:", "classpath*:").replaceFirst("/webjars/[^/]+/[^/]+", "$0*")
                        + "*";
        Resource[] files = new PathMatchingResourcePatternResolver(loader).getResources(pattern);
        return Arrays.stream(files)
                .map(file -> String.valueOf(file.getFilename()))
                .toList();
    }
}
