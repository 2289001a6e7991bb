package dev.atomiccss.spring.internal.devtools;

import dev.atomiccss.spring.internal.sheet.Monitor;
import dev.atomiccss.spring.internal.sheet.Styles;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;

/** The meters, all named {@code atomic.css.*}. */
public final class AtomicCssMetrics implements MeterBinder {
    private final Styles styles;

    /** Measures these styles. */
    public AtomicCssMetrics(Styles styles) {
        this.styles = styles;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder(
                        "atomic.css.sheet.size",
                        styles,
                        each -> each.current().merged().bytes(false).length)
                .baseUnit("bytes")
                .description("The merged stylesheet, before gzip")
                .register(registry);
        Gauge.builder(
                        "atomic.css.classes.known",
                        styles,
                        each -> each.current().knownClasses().size())
                .description("Classes found at start-up")
                .register(registry);
        Gauge.builder(
                        "atomic.css.classes.collected",
                        styles,
                        each -> each.current().collector().collected().size())
                .description("Classes collected while rendering")
                .register(registry);
        FunctionCounter.builder("atomic.css.sheet.rebuilds", styles.monitor(), Monitor::builds)
                .description("Stylesheets printed")
                .register(registry);
        FunctionCounter.builder("atomic.css.classes.refused", styles.monitor(), Monitor::refusals)
                .description("Classes that dynamic.allow refused")
                .register(registry);
    }
}
