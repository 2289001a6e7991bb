package dev.atomiccss.spring.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.spring.internal.reload.ConfigurationFiles;
import dev.atomiccss.spring.internal.reload.InstantReload;
import dev.atomiccss.spring.internal.reload.Launch;
import dev.atomiccss.spring.internal.reload.ReloadFilter;
import dev.atomiccss.spring.internal.sheet.EngineFactory;
import dev.atomiccss.spring.internal.sheet.PageFolders;
import dev.atomiccss.spring.internal.sheet.SourceFolders;
import dev.atomiccss.spring.internal.sheet.Styles;
import jakarta.servlet.DispatcherType;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;

/** Instant reload. In production none of these beans exists. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass({DispatcherServlet.class, TemplateEngine.class})
@Conditional(ReloadConfiguration.InDevelopment.class)
class ReloadConfiguration {
    @Bean
    @ConditionalOnMissingBean
    static SourceFolders atomicCssSourceFolders(ResourceLoader loader) {
        return SourceFolders.of(requireNonNull(loader.getClassLoader()));
    }

    /** Thymeleaf and the handler of static files ask the context, which reads their folders, and no others, from the sources. */
    @Bean
    @ConditionalOnMissingBean(name = "atomicCssPagesFromSources")
    static BeanFactoryPostProcessor atomicCssPagesFromSources(
            ConfigurableApplicationContext context, SourceFolders sources) {
        return beans -> {
            ResourceLoader loader = sources.over(context);
            List<String> folders = PageFolders.of(context.getEnvironment()).locations().stream()
                    .filter(location -> location.startsWith(ResourceLoader.CLASSPATH_URL_PREFIX))
                    .map(location -> location.replaceFirst("/?$", "/").replace(":/", ":"))
                    .toList();
            context.addProtocolResolver(
                    (location, original) -> folders.stream().anyMatch(location.replace(":/", ":")::startsWith)
                            ? loader.getResource(location)
                            : null);
        };
    }

    @Bean
    @ConditionalOnMissingBean
    InstantReload atomicCssInstantReload(
            Styles styles, SourceFolders sources, Environment environment, ResourceLoader loader) {
        return new InstantReload(
                styles,
                sources,
                Launch.current().audience(environment, requireNonNull(loader.getClassLoader())),
                environment);
    }

    @Bean
    @ConditionalOnMissingBean(name = "atomicCssReloadFilter")
    FilterRegistrationBean<ReloadFilter> atomicCssReloadFilter(
            ObjectProvider<InstantReload> reload, Environment environment) {
        FilterRegistrationBean<ReloadFilter> registration = new FilterRegistrationBean<>(new ReloadFilter(
                SingletonSupplier.of(() -> reload.getObject()), AtomicCssAutoConfiguration.servletPath(environment)));
        registration.setOrder(Ordered.LOWEST_PRECEDENCE);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        return registration;
    }

    /** Only once the first scan is over: a new engine needs beans, for which the scan's thread must not wait. */
    @Bean
    @ConditionalOnMissingBean(name = "atomicCssLiveConfiguration")
    SmartInitializingSingleton atomicCssLiveConfiguration(
            Styles styles,
            ObjectProvider<EngineFactory> factories,
            SourceFolders sources,
            ConfigurableEnvironment environment,
            ResourceLoader loader) {
        return () -> factories.ifAvailable(factory -> {
            styles.current();
            factory.follow(new ConfigurationFiles(
                    environment, sources.over(loader), edited -> new EnvironmentTree(edited).read()));
        });
    }

    /** To empty the cache on an edit would be too late for a request that comes before the edit is noticed. */
    @Bean
    @ConditionalOnMissingBean(name = "atomicCssUncachedTemplates")
    SmartInitializingSingleton atomicCssUncachedTemplates(ObjectProvider<TemplateEngine> engines) {
        return () -> engines.stream()
                .flatMap(engine -> engine.getTemplateResolvers().stream())
                .forEach(resolver -> {
                    if (resolver instanceof AbstractConfigurableTemplateResolver configurable) {
                        configurable.setCacheable(false);
                    }
                });
    }

    static final class InDevelopment extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Launch.Audience audience =
                    Launch.current().audience(context.getEnvironment(), requireNonNull(context.getClassLoader()));
            return new ConditionOutcome(audience != Launch.Audience.NOBODY, "instant reload is for " + audience);
        }
    }
}
