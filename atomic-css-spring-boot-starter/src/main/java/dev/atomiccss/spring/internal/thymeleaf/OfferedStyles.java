package dev.atomiccss.spring.internal.thymeleaf;

import dev.atomiccss.style.Css;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;

/**
 * The styles from Java that one rendering has at hand. To read a variable of the model loads it if it is lazy, which may
 * run a query, so that is the last resort.
 */
final class OfferedStyles {
    private final ITemplateContext context;
    private final Map<String, Css> byClass;
    private boolean hasReadModel;

    OfferedStyles(ITemplateContext context) {
        this.context = context;
        this.byClass = new HashMap<>(
                ((TemplateHelpers) context.getExpressionObjects().getObject(AtomicDialect.HELPERS)).styles());
        if (context instanceof IWebContext web) {
            addVariables(web.getExchange()::getAttributeValue);
        }
    }

    /** With {@code stored}, the class is from unescaped HTML, whose author should load nothing of a request. */
    @Nullable
    Css find(String className, boolean stored) {
        boolean mayLoad = !stored || !(context instanceof IWebContext);
        if (mayLoad && !hasReadModel && !byClass.containsKey(className)) {
            hasReadModel = true;
            addVariables(context::getVariable);
        }
        return byClass.get(className);
    }

    private void addVariables(Function<String, @Nullable Object> values) {
        for (String variable : context.getVariableNames()) {
            if (values.apply(variable) instanceof Css style) {
                byClass.put(style.className(), style);
            }
        }
    }
}
