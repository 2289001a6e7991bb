package dev.atomiccss.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.css.Declaration;
import dev.atomiccss.css.Selector;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The records whose {@code equals} is written out must not miss a component, also not one that is added. */
class ValueEqualityTest {
    @ParameterizedTest
    @ValueSource(classes = {Selector.class, Declaration.class, Style.Order.class})
    void everyComponentCounts(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getConstructors()[0];
        Class<?>[] types = constructor.getParameterTypes();
        Object[] values = Arrays.stream(types).map(each -> value(each, 0)).toArray();
        Object first = constructor.newInstance(values);

        assertThat(constructor.newInstance(values)).isEqualTo(first).hasSameHashCodeAs(first);
        for (int i = 0; i < types.length; i++) {
            Object[] changed = values.clone();
            changed[i] = value(types[i], 1);
            assertThat(constructor.newInstance(changed)).isNotEqualTo(first);
        }
    }

    private static Object value(Class<?> type, int number) {
        if (type == boolean.class) {
            return number > 0;
        }
        return type == int.class ? number : "text " + number;
    }
}
