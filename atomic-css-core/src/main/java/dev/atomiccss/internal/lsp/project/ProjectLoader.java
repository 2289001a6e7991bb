package dev.atomiccss.internal.lsp.project;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.config.ConfigurationFile;
import dev.atomiccss.internal.config.Manifest;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.EntryLoader;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.internal.content.StylesheetCompiler;
import dev.atomiccss.internal.stylesheet.ApplyText;
import dev.atomiccss.internal.stylesheet.AssetUrls;
import dev.atomiccss.spi.ConfigurationException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a project once. A step that fails becomes a {@link Problem}, and the next one takes the best that is left. */
public final class ProjectLoader {
    private static final AssetUrls AS_WRITTEN = (asset, written, position) -> written.address();

    private final Inputs inputs;
    private final LocalJars jars;
    private final @Nullable Path given;
    private final Map<String, Boolean> errorByMessage = new LinkedHashMap<>();

    /** Takes the file of {@code --config}, if there is one, as an absolute path. */
    public ProjectLoader(Drafts drafts, LocalJars jars, @Nullable Path given) {
        this.inputs = new Inputs(drafts);
        this.jars = jars;
        this.given = given;
    }

    /** Returns the module that a folder is in, by which its project is loaded. */
    public static Optional<Path> moduleAround(Path folder) {
        return Modules.around(folder);
    }

    /** Never throws. Takes the project as it was before, whose engine stays while the configuration is broken. */
    public Project load(Path module, @Nullable Project before) {
        return LoggedWarnings.during(() -> read(module, before), this::warn);
    }

    private Project read(Path module, @Nullable Project before) {
        ProjectFiles files = attempt(() -> files(module))
                .orElse(new ProjectFiles(inputs, List.of(), List.of(module), UnaryOperator.identity()));
        SpringConfiguration spring = new SpringConfiguration(files);
        Optional<Setup> setup = attempt(() -> given == null
                ? Setup.read("", spring.discover(), files.manifests(), files, true)
                : setupOf(given, files));
        Optional<AtomicCss> current = setup.flatMap(keys -> attempt(() -> engine(keys, files))
                // A class that is half typed in an @apply must not cost the whole theme.
                .or(() -> quietly(() -> engine(keys, files.filtered(ApplyText::removeAll)))));
        AtomicCss engine = current.or(() -> Optional.ofNullable(before).map(Project::engine))
                .or(() -> setup.flatMap(
                        keys -> quietly(() -> keys.builder(List.of()).build())))
                .orElseGet(() -> Setup.read("", Map.of(), List.of(), files, true)
                        .builder(List.of())
                        .build());
        Optional<StylesheetCompiler> stylesheets = setup.map(keys -> new StylesheetCompiler(
                files, keys.stylesheets(), keys.properties().tailwind(), keys.packages()));
        String css = current.flatMap(built ->
                        stylesheets.flatMap(all -> attempt(() -> all.compile(built, AS_WRITTEN, this::warn))))
                .orElse("");
        List<Source> ownStyles = new ArrayList<>();
        stylesheets.flatMap(all -> quietly(() -> all.sources(reported -> {}))).ifPresent(ownStyles::addAll);
        attempt(() -> PageStyles.of(files)).ifPresent(ownStyles::addAll);
        return new Project(inputs, engine, css, ownStyles, problems(files, spring.files(), module));
    }

    private ProjectFiles files(Path module) {
        Modules modules = new Modules(module, inputs, unreadable -> warn(unreadable.getMessage()));
        Path application =
                given != null ? module : modules.application(module, each -> SpringConfiguration.isIn(each, inputs));
        Set<Path> parts = modules.withDependencies(application);
        List<Path> folders = Stream.concat(
                        Stream.ofNullable(given).map(ProjectLoader::resourceFolder),
                        parts.stream().map(Modules::resources))
                .toList();
        List<Path> classPath = new ArrayList<>(folders);
        Stream<Path> declared = parts.stream()
                .flatMap(modules::libraries)
                // These are most of the jars, and hold no CSS.
                .filter(dependency -> !dependency.group().startsWith("org.springframework"))
                .flatMap(dependency -> jars.find(dependency, inputs).stream());
        for (Path jar :
                Stream.concat(declared, jars.given().stream()).distinct().toList()) {
            try {
                classPath.add(jars.open(jar, inputs));
            } catch (ConfigurationException unreadable) {
                warn(unreadable.getMessage());
            }
        }
        Stream<Path> commandsFolder =
                Stream.ofNullable(given).map(file -> Path.of("").toAbsolutePath());
        List<Path> workingFolders = Stream.concat(commandsFolder, Stream.of(application, folders.get(0)))
                .toList();
        return new ProjectFiles(inputs, classPath, workingFolders, UnaryOperator.identity());
    }

    /** Reads the file that {@code --config} names, which may be a manifest. */
    private Setup setupOf(Path file, ProjectFiles files) {
        if (!inputs.isFile(file)) {
            throw new ConfigurationException(file.toString(), "there is no such file", "Check the path of --config.");
        }
        byte[] bytes = inputs.text(file).getBytes(StandardCharsets.UTF_8);
        Map<String, Object> tree = ConfigurationFile.read(file.toString(), bytes);
        return Manifest.hasHeader(tree)
                ? Setup.read("", Map.of(), List.of(Manifest.read(file.toString(), bytes)), files, true)
                : Setup.read("", tree, files.manifests(), files, true);
    }

    private AtomicCss engine(Setup setup, ProjectFiles files) {
        EntryLoader entry = new EntryLoader(
                files, setup.properties().tailwind(), setup.tailwind3Stylesheets(), setup.packages(), setup.resets());
        return setup.builder(entry.load(AS_WRITTEN, this::warn), List.of()).build();
    }

    private List<Problem> problems(ProjectFiles files, List<Path> discovered, Path module) {
        List<Path> configuration = given != null ? List.of(given) : discovered;
        Path fallback = Stream.concat(
                        configuration.stream().filter(Inputs::isOnDisk),
                        BuildFile.NAMES.stream().map(module::resolve).filter(inputs::isFile))
                .findFirst()
                .orElse(module);
        ProblemLocator locator = new ProblemLocator(files, configuration, fallback);
        return errorByMessage.entrySet().stream()
                .map(message -> locator.locate(message.getKey(), message.getValue()))
                .toList();
    }

    private static Path resourceFolder(Path configuration) {
        Path folder = configuration.resolve("..").normalize();
        return Manifest.resourceRoot(folder);
    }

    private void warn(@Nullable String message) {
        errorByMessage.putIfAbsent(String.valueOf(message), false);
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (ConfigurationException mistake) {
            errorByMessage.put(Objects.requireNonNull(mistake.getMessage()), true);
        } catch (RuntimeException | StackOverflowError failure) {
            errorByMessage.put("The project cannot be read, because of " + failure, true);
        }
        return Optional.empty();
    }

    /** For a second try, whose failure would say nothing new. */
    private <T> Optional<T> quietly(Supplier<T> step) {
        Set<String> reported = Set.copyOf(errorByMessage.keySet());
        Optional<T> result = attempt(step);
        errorByMessage.keySet().retainAll(reported);
        return result;
    }
}
