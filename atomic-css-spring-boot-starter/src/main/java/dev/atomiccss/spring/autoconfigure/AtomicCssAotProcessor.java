package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.StylesheetCompiler;
import dev.atomiccss.internal.stylesheet.StylesheetFiles;
import dev.atomiccss.spi.ConfigurationException;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spring.AtomicCssCustomizer;
import dev.atomiccss.spring.internal.sheet.ApplicationFiles;
import dev.atomiccss.spring.internal.sheet.EngineFactory;
import dev.atomiccss.spring.internal.sheet.PreparedScan;
import dev.atomiccss.spring.internal.sheet.PreparedSheet;
import dev.atomiccss.spring.internal.sheet.RecordedResources;
import dev.atomiccss.style.Css;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.ResourceHints;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/**
 * In Spring's AOT step, prepares the scan and the sheet, and has a native image keep the stylesheets. It reads the configuration itself,
 * since to ask for our beans would create some of the application's.
 */
class AtomicCssAotProcessor implements BeanFactoryInitializationAotProcessor {
    private static final Log LOG = LogFactory.getLog("dev.atomiccss");

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (!hasBean(beans, Setup.class)) {
            return null;
        }
        return (generation, code) -> {
            try {
                prepare(beans, generation);
            } catch (ConfigurationException unavailable) {
                // A variable or a file may exist only where the application runs, and its start reports a real mistake.
                LOG.warn("The build has prepared no scan, and a native image may need hints for the stylesheets. "
                        + unavailable.getMessage());
            }
        };
    }

    private static void prepare(ConfigurableListableBeanFactory beans, GenerationContext generation) {
        ConfigurableEnvironment environment =
                beans.getBean(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, ConfigurableEnvironment.class);
        ResourceLoader loader = new DefaultResourceLoader(beans.getBeanClassLoader());
        RecordedResources resources = new RecordedResources(loader);
        Setup setup = Setup.read(
                AtomicCssProperties.PREFIX,
                new EnvironmentTree(environment).read(),
                resources.manifests(),
                resources,
                true);
        ResourceHints hints = generation.getRuntimeHints().resources();
        stylesheetsOnClassPath(setup, resources).forEach(hints::registerPattern);
        ApplicationFiles files = new ApplicationFiles(
                loader, resources, environment, setup, AtomicCssAutoConfiguration.ownPackages(setup, beans));
        generation.getGeneratedFiles().addResourceFile(PreparedScan.PATH, PreparedScan.write(files));
        hints.registerPattern(PreparedScan.PATH);
        if (!hasBean(beans, EngineFactory.class)
                || Stream.of(Preset.class, Css.class, AtomicCssCustomizer.class)
                        .anyMatch(type -> hasBean(beans, type))) {
            LOG.info("The build has prepared the scan but no stylesheet, since beans have a say in it.");
            return;
        }
        try {
            byte[] sheet = PreparedSheet.write(files, resources);
            generation.getGeneratedFiles().addResourceFile(PreparedSheet.PATH, new ByteArrayResource(sheet));
            hints.registerPattern(PreparedSheet.PATH);
        } catch (ConfigurationException | IOException | UncheckedIOException failure) {
            LOG.warn("The build has prepared the scan but no stylesheet. " + failure.getMessage());
        }
    }

    private static boolean hasBean(ListableBeanFactory beans, Class<?> type) {
        return beans.getBeanNamesForType(type, true, false).length > 0;
    }

    /** With all that they import and name. */
    private static List<String> stylesheetsOnClassPath(Setup setup, StylesheetFiles resources) {
        return new StylesheetCompiler(
                        resources, setup.stylesheets(), setup.properties().tailwind(), setup.packages())
                .inputs().stream()
                        .map(location -> location.replaceFirst("^(classpath:)?/?", ""))
                        .filter(path -> !path.contains(":"))
                        .toList();
    }
}
