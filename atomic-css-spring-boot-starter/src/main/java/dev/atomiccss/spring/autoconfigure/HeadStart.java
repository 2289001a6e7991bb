package dev.atomiccss.spring.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.Keys;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.support.SourceText;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spring.internal.reload.Launch;
import dev.atomiccss.spring.internal.sheet.EarlyScan;
import dev.atomiccss.spring.internal.sheet.PageFolders;
import dev.atomiccss.spring.internal.sheet.PreparedScan;
import dev.atomiccss.spring.internal.sheet.PreparedSheet;
import dev.atomiccss.spring.internal.sheet.SpringResources;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/** Does in the background what needs no bean: it loads the engine's classes, and runs the {@link EarlyScan}. */
final class HeadStart implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private static final String BEAN_NAME = "atomicCssEarlyScan";

    /** The system property that turns off Spring Boot's own work of this kind. */
    private static final String NO_BACKGROUND_WORK = "spring.backgroundpreinitializer.ignore";

    /** Stands for the presets that beans may bring, so that the builder does not warn of a missing vocabulary. */
    private static final Preset FOR_THE_BEANS = Preset.of("beans", registry -> {});

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        try {
            if (!Boolean.getBoolean(NO_BACKGROUND_WORK)
                    && AtomicCssAutoConfiguration.isEnabled(context.getEnvironment())) {
                start(context);
            }
        } catch (RuntimeException mistake) {
            // It comes again when the beans are created, unless the configuration has changed by then.
            LogFactory.getLog(HeadStart.class).debug("The files cannot be scanned early", mistake);
        }
    }

    private static void start(ConfigurableApplicationContext context) {
        ResourceLoader loader = new DefaultResourceLoader(context.getClassLoader());
        if (exists(PreparedSheet.PATH, loader)) {
            return;
        }
        Launch launch = Launch.current();
        // Most tests load a slice of the application, which has no engine.
        if (launch.isBuildOrTest()) {
            return;
        }
        ConfigurableEnvironment environment = context.getEnvironment();
        Map<String, Object> keys = new EnvironmentTree(environment, warning -> {}).read();
        boolean production = AtomicCssAutoConfiguration.cachesTemplates(environment)
                && launch.audience(environment, requireNonNull(context.getClassLoader())) == Launch.Audience.NOBODY;
        EarlyScan scan = EarlyScan.start(loader, PageFolders.of(environment), () -> guess(keys, loader, production));
        context.getBeanFactory().registerSingleton(BEAN_NAME, scan);
    }

    /** Returns what to scan for; empty if the real scan is unlikely to use the early one. */
    private static Optional<Setup> guess(Map<String, Object> keys, ResourceLoader loader, boolean production)
            throws IOException {
        SpringResources resources = new SpringResources(loader);
        // The other keys could warn, or take long to follow.
        Map<String, Object> outline = new HashMap<>();
        String entry = null;
        for (Map.Entry<String, Object> key : keys.entrySet()) {
            String name = Keys.loose(key.getKey());
            if (name.equals("presets") || name.equals("content")) {
                outline.put(name, key.getValue());
            } else if (name.equals("tailwind")) {
                entry = key.getValue().toString();
                outline.putIfAbsent("presets", "tailwind4");
            }
        }
        Setup setup = Setup.read(AtomicCssProperties.PREFIX, outline, List.of(), resources, true);
        // This engine is thrown away. Most of what the real one costs is class loading.
        AtomicCss engine = setup.builder(List.of(FOR_THE_BEANS)).build();
        boolean useful = production
                && !Internals.engine(engine).hasOwnExtractors()
                && !exists(PreparedScan.PATH, loader)
                && !mayLeaveOutFiles(entry, resources);
        return useful ? Optional.of(setup) : Optional.empty();
    }

    /** A library's components and an entry stylesheet can. A wrong answer costs only time, so their words are enough. */
    private static boolean mayLeaveOutFiles(@Nullable String entry, SpringResources resources) throws IOException {
        for (String manifest : resources.manifestLocations()) {
            String text = SourceText.decode(resources.read(manifest));
            if (text.contains("when-used") || text.contains("templates")) {
                return true;
            }
        }
        return entry != null && SourceText.decode(resources.read(entry)).contains("@source not");
    }

    private static boolean exists(String path, ResourceLoader loader) {
        return loader.getResource(path).exists();
    }
}
