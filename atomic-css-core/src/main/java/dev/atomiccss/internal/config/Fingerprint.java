package dev.atomiccss.internal.config;

import dev.atomiccss.internal.support.Digests;
import java.lang.reflect.RecordComponent;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells in another process whether settings are the same. A hash code cannot: that of an enum or a pattern differs. */
public final class Fingerprint {
    private Fingerprint() {}

    /** Takes records, lists and maps of values that print as what they are. The order of a map counts. */
    public static String of(Object settings) {
        StringBuilder text = new StringBuilder();
        append(settings, text);
        return HexFormat.of().formatHex(Digests.sha256(text.toString()));
    }

    private static void append(@Nullable Object value, StringBuilder out) {
        out.append('(');
        if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                append(read(component, record), out);
            }
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                append(entry.getKey(), out);
                append(entry.getValue(), out);
            }
        } else if (value instanceof List<?> list) {
            for (Object item : list) {
                append(item, out);
            }
        } else if (value != null) {
            out.append(value.toString().length()).append(' ').append(value);
        }
        out.append(')');
    }

    private static @Nullable Object read(RecordComponent component, Record record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot read " + component, failure);
        }
    }
}
