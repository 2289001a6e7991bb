package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.internal.config.Serving;
import dev.atomiccss.spring.StylesheetLink;
import dev.atomiccss.spring.internal.devtools.InspectorController;
import dev.atomiccss.spring.internal.reload.LocalRequests;
import dev.atomiccss.spring.internal.sheet.HostPages;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.web.StylesheetController;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/** The routes, and the link for other template engines. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
class ServletConfiguration {
    /** Before the application's controllers, one of which may map every path. */
    private static final int ORDER = -10;

    /** Asks for the styles as soon as the servlet context can find files, so that the scan runs beside the other beans. */
    @Bean
    @ConditionalOnMissingBean(name = "atomicCssHeadStart")
    ServletContextInitializer atomicCssHeadStart(ObjectProvider<Styles> styles) {
        return context -> {
            try {
                styles.getObject().yieldToServer();
            } catch (BeansException failure) {
                // It comes again in the bean's own turn, where it does not pass for a failure of the server.
                LogFactory.getLog(ServletConfiguration.class).debug("The styles cannot start early", failure);
            }
        };
    }

    @Bean
    @ConditionalOnMissingBean
    HostPages atomicCssHostPages(Styles styles) {
        return new HostPages(styles);
    }

    @Bean
    @ConditionalOnMissingBean
    StylesheetController atomicCssController(Styles styles, HostPages hosts) {
        return new StylesheetController(styles, hosts);
    }

    @Bean
    @ConditionalOnMissingBean(name = "atomicCssHandlerMapping")
    SimpleUrlHandlerMapping atomicCssHandlerMapping(
            Styles styles, StylesheetController controller, Environment environment) {
        Serving serving = styles.setup().serving();
        Map<String, Object> routes = new HashMap<>(Map.of(serving.path(), controller));
        boolean forEverybody = serving.inspector().orElse(!AtomicCssAutoConfiguration.cachesTemplates(environment));
        if (serving.inspector().orElse(styles.isDevelopment())) {
            styles.startInspecting();
            HttpRequestHandler inspector = new InspectorController(styles);
            routes.put(serving.inspectorPath(), forEverybody ? inspector : LocalRequests.only(inspector));
        }
        return new SimpleUrlHandlerMapping(routes, ORDER);
    }

    @Bean
    @ConditionalOnMissingBean
    StylesheetLink atomicCssLink(Styles styles, HostPages hosts, Environment environment) {
        String path = AtomicCssAutoConfiguration.servletPath(environment)
                + styles.setup().serving().path();
        String configuredContext =
                environment.getProperty("server.servlet.context-path", "").replaceFirst("/$", "");
        return () -> {
            String context = configuredContext;
            if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
                context = current.getRequest().getContextPath();
                hosts.add(current.getRequest().getRequestURI());
            }
            return styles.current().link(context + path, List.of()).href();
        };
    }
}
