package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.config.Manifest;
import dev.atomiccss.internal.config.Resources;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/**
 * Notes every question that making a sheet asks of the files, also for one that is absent. While each has the answer
 * that it had in the build, the same configuration gives the same sheet.
 */
public final class RecordedResources implements Resources, StylesheetFiles {
    private static final String FILE = "file ";
    private static final String FOLDER = "folder ";
    private static final String WEB_JAR = "webjar ";
    private static final String ABSENT = "absent";

    private final SpringResources resources;
    private final Set<String> questions = new ConcurrentSkipListSet<>();

    /** Takes what finds the files. */
    public RecordedResources(ResourceLoader loader) {
        this.resources = new SpringResources(loader);
    }

    /** Returns the manifests of the libraries on the class path. */
    public List<Manifest> manifests() {
        resources.manifestLocations().forEach(this::file);
        return resources.manifests();
    }

    @Override
    public boolean exists(String location) {
        return resources.exists(file(location));
    }

    @Override
    public byte[] read(String location) throws IOException {
        return resources.read(file(location));
    }

    @Override
    public long size(String location) throws IOException {
        return resources.size(file(location));
    }

    @Override
    public InputStream open(String location) throws IOException {
        return resources.open(file(location));
    }

    @Override
    public Object version(String location) throws IOException {
        return resources.version(file(location));
    }

    @Override
    public List<String> list(String folder) throws IOException {
        questions.add(FOLDER + folder);
        return resources.list(folder);
    }

    @Override
    public Optional<String> webJarVersion(String artifact) {
        questions.add(WEB_JAR + artifact);
        return resources.webJarVersion(artifact);
    }

    List<String> questions() {
        return List.copyOf(questions);
    }

    /** Returns a file that was read and is not on the class path, so that it can change under a running application. */
    Optional<String> fileOutsideClassPath() {
        return questions.stream()
                .filter(question -> question.startsWith(FILE))
                .map(question -> question.substring(FILE.length()))
                .filter(location -> location.contains(":") && !location.startsWith("classpath:"))
                .filter(resources::exists)
                .findFirst();
    }

    /** Returns what the files answer to some questions now, in short. */
    static String answers(List<String> questions, SpringResources resources) throws IOException {
        StringBuilder answers = new StringBuilder();
        for (String question : questions) {
            String subject = question.substring(question.indexOf(' ') + 1);
            if (question.startsWith(FOLDER)) {
                answers.append(new TreeSet<>(resources.list(subject)));
            } else if (question.startsWith(WEB_JAR)) {
                answers.append(resources.webJarVersion(subject).orElse(ABSENT));
            } else {
                Resource file = resources.resource(subject);
                answers.append(file.isReadable() ? ResourceSource.checksum(file) : ABSENT);
            }
            answers.append('\n');
        }
        return answers.toString();
    }

    private String file(String location) {
        questions.add(FILE + location);
        return location;
    }
}
