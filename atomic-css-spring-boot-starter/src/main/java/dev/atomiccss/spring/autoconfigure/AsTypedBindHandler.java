package dev.atomiccss.spring.autoconfigure;

import dev.atomiccss.internal.config.AtomicCssProperties;
import dev.atomiccss.internal.config.PropertiesBinder;
import dev.atomiccss.spi.ConfigurationException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Has Spring bind {@link AtomicCssProperties} from the text as it was typed, with the binder that the command line and
 * the manifests use. {@link EnvironmentTree} says what Spring's conversions would lose. Other properties pass through.
 */
final class AsTypedBindHandler extends AbstractBindHandler {
    /** The keys from which only the engine is built, without dashes. */
    private static final Set<String> ENGINE_KEYS = Set.of(
            "theme shortcuts dynamicshortcuts rules utilities variants safelist blocklist preflights layers icons typography forms coreplugins add prefix darkmode darkselector lightselector important separators csslayers"
                    .split(" "));

    /**
     * Spring binds this in place of the properties, and goes on to {@link #onCreate}. For the record itself it would first
     * parse the annotations of all parameters once for each of them, which takes 2 MB and 1% of a start.
     */
    private static final Bindable<Object> STAND_IN = Bindable.of(Object.class);

    private final BindHandler parent;
    private final ConfigurableEnvironment environment;
    private final BooleanSupplier hasOwnEngine;

    AsTypedBindHandler(BindHandler parent, ConfigurableEnvironment environment, BooleanSupplier hasOwnEngine) {
        super(parent);
        this.parent = parent;
        this.environment = environment;
        this.hasOwnEngine = hasOwnEngine;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
        return target.getType().resolve() == AtomicCssProperties.class
                ? (Bindable<T>) STAND_IN
                : super.onStart(name, target, context);
    }

    @Override
    public @Nullable Object onSuccess(
            ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
        return isStandIn(target) ? null : super.onSuccess(name, target, context, result);
    }

    @Override
    public Object onCreate(ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
        return isStandIn(target)
                ? bind(new EnvironmentTree(environment).read())
                : parent.onCreate(name, target, context, result);
    }

    /** An application with an engine of its own does not need the engine's keys, so a mistake there only warns. */
    private AtomicCssProperties bind(Map<String, Object> tree) {
        try {
            return PropertiesBinder.bind(AtomicCssProperties.PREFIX, tree);
        } catch (ConfigurationException mistake) {
            String key = plain(mistake.key().replaceFirst("^" + AtomicCssProperties.PREFIX + "\\.([\\w-]+).*", "$1"));
            Map<String, Object> rest = new LinkedHashMap<>(tree);
            if (!ENGINE_KEYS.contains(key)
                    || !hasOwnEngine.getAsBoolean()
                    || !rest.keySet().removeIf(written -> plain(written).equals(key))) {
                throw mistake;
            }
            LogFactory.getLog("dev.atomiccss")
                    .warn(mistake.getMessage() + " It has no effect, since the application has an AtomicCss bean.");
            return bind(rest);
        }
    }

    private static String plain(String key) {
        return key.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isStandIn(Bindable<?> target) {
        return target == STAND_IN;
    }
}
