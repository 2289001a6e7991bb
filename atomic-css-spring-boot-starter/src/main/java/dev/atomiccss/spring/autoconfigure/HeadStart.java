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
import java.util.Set;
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

    /** The keys that choose the vocabulary and the files. The others could warn, or take long to follow. */
    private static final Set<String> OUTLINE_KEYS = Set.of("presets", "tailwind", "content");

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
        Map<String, Object> outline = new HashMap<>(keys);
        outline.keySet().removeIf(key -> !OUTLINE_KEYS.contains(Keys.loose(key)));
        Setup setup = Setup.read(AtomicCssProperties.PREFIX, outline, List.of(), resources, true);
        // Without it, the builder would warn of a missing vocabulary that a bean may bring.
        Preset forTheBeans = Preset.of("beans", registry -> {});
        // This engine is thrown away. Most of what the real one costs is class loading.
        AtomicCss engine = setup.builder(List.of(forTheBeans)).build();
        boolean useful = production
                && !Internals.engine(engine).hasOwnExtractors()
                && !exists(PreparedScan.PATH, loader)
                && !mayLeaveOutFiles(setup.properties().tailwind(), resources);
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
