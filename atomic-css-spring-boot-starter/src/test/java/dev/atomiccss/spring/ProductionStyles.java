package dev.atomiccss.spring;

import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.spring.internal.sheet.ApplicationFiles;
import dev.atomiccss.spring.internal.sheet.SpringResources;
import dev.atomiccss.spring.internal.sheet.Styles;
import java.util.List;
import java.util.Map;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.DefaultResourceLoader;

/** Styles as in production, with no application around them. */
public final class ProductionStyles {
    private ProductionStyles() {}

    public static Styles of(Map<String, Object> settings) {
        DefaultResourceLoader loader = new DefaultResourceLoader();
        Setup setup = Setup.read("", settings, List.of(), new SpringResources(loader), true);
        return new Styles(
                setup.builder(List.of()).build(),
                setup,
                new ApplicationFiles(loader, new StandardEnvironment(), setup),
                null,
                List::of,
                false);
    }
}
