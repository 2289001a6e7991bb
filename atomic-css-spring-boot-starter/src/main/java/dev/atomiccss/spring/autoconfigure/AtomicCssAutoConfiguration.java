package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.assist.lint.Linter;
import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.content.Source;
import dev.atomiccss.spi.Preset;
import dev.atomiccss.spring.AtomicCssCustomizer;
import dev.atomiccss.spring.ContentSupplier;
import dev.atomiccss.spring.MailInliner;
import dev.atomiccss.spring.TemplateCheck;
import dev.atomiccss.spring.internal.diagnostics.ExistingCssCheck;
import dev.atomiccss.spring.internal.mail.ApplicationInliner;
import dev.atomiccss.spring.internal.sheet.ApplicationFiles;
import dev.atomiccss.spring.internal.sheet.DesignBeans;
import dev.atomiccss.spring.internal.sheet.EarlyScan;
import dev.atomiccss.spring.internal.sheet.EngineFactory;
import dev.atomiccss.spring.internal.sheet.SourceFolders;
import dev.atomiccss.spring.internal.sheet.SpringResources;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.style.Css;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Registers the engine and, in a servlet application, the controller and the dialect. Every bean backs off. */
@AutoConfiguration
@Conditional(AtomicCssAutoConfiguration.UnlessDisabled.class)
@EnableConfigurationProperties(AtomicCssProperties.class)
@ImportRuntimeHints(AtomicCssRuntimeHints.class)
@Import({
    ServletConfiguration.class,
    ThymeleafConfiguration.class,
    ActuatorConfiguration.class,
    SecurityConfiguration.class,
    ReloadConfiguration.class
})
public final class AtomicCssAutoConfiguration {
    private static final String ENABLED = AtomicCssProperties.PREFIX + ".enabled";

    AtomicCssAutoConfiguration() {}

    /** Static and infrastructure, since Spring asks for it when it binds the first properties of any kind. */
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnMissingBean(name = "atomicCssBindHandlerAdvisor")
    static ConfigurationPropertiesBindHandlerAdvisor atomicCssBindHandlerAdvisor(
            ConfigurableEnvironment environment, ListableBeanFactory beans) {
        return parent -> new AsTypedBindHandler(
                parent, environment, () -> beans.getBeanNamesForType(EngineFactory.class, true, false).length == 0);
    }

    @Bean
    @ConditionalOnMissingBean
    Setup atomicCssSetup(AtomicCssProperties properties, ResourceLoader loader, ObjectProvider<SourceFolders> sources) {
        SpringResources resources = new SpringResources(preferring(sources, loader));
        return Setup.of(AtomicCssProperties.PREFIX, properties, resources.manifests(), resources, true);
    }

    @Bean
    @ConditionalOnMissingBean({AtomicCss.class, EngineFactory.class})
    EngineFactory atomicCssEngineFactory(
            Setup setup,
            Environment environment,
            ResourceLoader loader,
            ObjectProvider<SourceFolders> sources,
            BeanFactory beans,
            ObjectProvider<Preset> presets,
            ObjectProvider<Css> styles,
            ObjectProvider<AtomicCssCustomizer> customizers) {
        // Asked for now, since the scan runs on a thread that must not wait for beans.
        List<String> ownPackages = ownPackages(setup, beans);
        ResourceLoader preferred = preferring(sources, loader);
        return new EngineFactory(
                new ApplicationFiles(preferred, new SpringResources(preferred), environment, setup, ownPackages),
                new DesignBeans(
                        presets.orderedStream().toList(),
                        styles.orderedStream().toList(),
                        customizers.orderedStream().toList()));
    }

    @Bean
    @ConditionalOnMissingBean
    AtomicCss atomicCss(EngineFactory factory) {
        return factory.first();
    }

    @Bean
    @ConditionalOnMissingBean
    Styles atomicCssStyles(
            AtomicCss engine,
            ObjectProvider<EngineFactory> factories,
            Setup setup,
            Environment environment,
            ResourceLoader loader,
            ObjectProvider<SourceFolders> sources,
            ObjectProvider<ContentSupplier> suppliers,
            ObjectProvider<EarlyScan> early) {
        Supplier<List<Source>> supplied = () -> suppliers
                .orderedStream()
                .flatMap(supplier -> supplier.content().stream())
                .map(text -> Source.of("a ContentSupplier", text))
                .toList();
        boolean development = sources.getIfAvailable() != null || !cachesTemplates(environment);
        EngineFactory factory = factories.getIfAvailable();
        ApplicationFiles files = factory != null
                ? factory.files()
                : new ApplicationFiles(preferring(sources, loader), environment, setup);
        Styles styles = new Styles(engine, setup, files, factory, supplied, development);
        if (factory == null && setup.properties().tailwind() != null) {
            styles.monitor()
                    .noticeOnce(
                            "tailwind",
                            () -> "atomic-css.tailwind has no effect, since the application has an AtomicCss bean of"
                                    + " its own. Change the engine with an AtomicCssCustomizer instead.");
        }
        return styles.scanInBackground(early.getIfAvailable());
    }

    @Bean
    @ConditionalOnMissingBean
    ExistingCssCheck atomicCssExistingCssCheck(Styles styles, Environment environment) {
        return new ExistingCssCheck(styles, environment.containsProperty(AtomicCssProperties.PREFIX + ".reset"));
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    TemplateCheck atomicCssTemplateCheck(Styles styles) {
        return () -> new Linter(styles.engine())
                        .check(Stream.concat(styles.files().definitions().stream(), styles.files().content().stream())
                                .toList())
                        .stream()
                        .map(Linter.Finding::toString)
                        .toList();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    MailInliner atomicCssMailInliner(Styles styles) {
        return ApplicationInliner.of(styles);
    }

    /** The application's own Java packages, which only an {@code @source} of the entry stylesheet can ask for. */
    static List<String> ownPackages(Setup setup, BeanFactory beans) {
        return setup.properties().tailwind() != null && AutoConfigurationPackages.has(beans)
                ? AutoConfigurationPackages.get(beans)
                : List.of();
    }

    /** The source folders are known only under instant reload. */
    private static ResourceLoader preferring(ObjectProvider<SourceFolders> sources, ResourceLoader loader) {
        SourceFolders folders = sources.getIfAvailable();
        return folders == null ? loader : folders.over(loader);
    }

    static boolean cachesTemplates(Environment environment) {
        return environment.getProperty("spring.thymeleaf.cache", Boolean.class, true);
    }

    /** What precedes the stylesheet's path within the application: the path of the dispatcher servlet. */
    static String servletPath(Environment environment) {
        return environment.getProperty("spring.mvc.servlet.path", "").replaceFirst("/$", "");
    }

    /** Only a clear "no" turns it off; a misspelt value is then reported with the rest of the configuration. */
    static boolean isEnabled(Environment environment) {
        return !environment.getProperty(ENABLED, "true").strip().matches("(?i)false|no|off");
    }

    static final class UnlessDisabled extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Environment environment = context.getEnvironment();
            return new ConditionOutcome(
                    isEnabled(environment), ENABLED + " is " + environment.getProperty(ENABLED, "true"));
        }
    }
}
