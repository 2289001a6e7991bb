package dev.atomiccss.spring.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.Keys;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.spring.internal.reload.Launch;
import dev.atomiccss.spring.internal.sheet.EarlyScan;
import dev.atomiccss.spring.internal.sheet.PageFolders;
import dev.atomiccss.spring.internal.sheet.PreparedScan;
import dev.atomiccss.spring.internal.sheet.PreparedSheet;
import dev.atomiccss.spring.internal.sheet.SpringResources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.logging.LogFactory;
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
        EarlyScan scan = EarlyScan.start(loader, PageFolders.of(environment), () -> {
            Setup setup = outline(keys, loader);
            // This engine is thrown away. Most of what the real one costs is class loading.
            AtomicCss engine = setup.builder(List.of()).build();
            boolean useful =
                    production && !Internals.engine(engine).hasOwnExtractors() && !exists(PreparedScan.PATH, loader);
            return useful ? Optional.of(setup) : Optional.empty();
        });
        context.getBeanFactory().registerSingleton(BEAN_NAME, scan);
    }

    /** Has the application's vocabulary and its choice of files. The other keys could warn, or take long to follow. */
    private static Setup outline(Map<String, Object> keys, ResourceLoader loader) {
        Map<String, Object> outline = new HashMap<>();
        keys.forEach((key, value) -> {
            switch (Keys.loose(key)) {
                case "presets", "content" -> outline.put(Keys.loose(key), value);
                case "tailwind" -> outline.putIfAbsent("presets", "tailwind4");
                default -> {}
            }
        });
        return Setup.read(AtomicCssProperties.PREFIX, outline, List.of(), new SpringResources(loader), true);
    }

    private static boolean exists(String path, ResourceLoader loader) {
        return loader.getResource(path).exists();
    }
}
