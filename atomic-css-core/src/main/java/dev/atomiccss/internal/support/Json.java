package dev.atomiccss.internal.support;

import static java.util.Objects.requireNonNullElse;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Reads and writes JSON as maps, lists and strings. Numbers and flags are read as the text that was typed. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limit.CONFIGURATION_DEPTH.max())
                    .build())
            .build();

    private Json() {}

    /**
     * Returns the one value of a document. Keys whose value is null are left out.
     *
     * @throws IllegalArgumentException with the line and the cause, if the text is not JSON
     */
    public static Object read(String text) {
        JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text);
        try (parser) {
            Object value = parser.nextToken() == null ? Map.of() : value(parser);
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException(
                        "this is not JSON on line " + parser.currentLocation().getLineNr() + ": text follows its end");
            }
            return value;
        } catch (JacksonException failure) {
            int line = requireNonNullElse(failure.getLocation(), parser.currentLocation())
                    .getLineNr();
            throw new IllegalArgumentException(JsonMistakes.describe(failure, line), failure);
        }
    }

    /** Writes maps, collections, numbers and flags as such, and anything else as its text. */
    public static String write(Object value) {
        StringWriter text = new StringWriter(256);
        try (JsonGenerator generator = FACTORY.createGenerator(new OneLine(), text)) {
            write(value, generator);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator generator) {
        if (value instanceof String text) {
            generator.writeString(text);
        } else if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getValue(), generator.writeName(entry.getKey().toString()));
            }
            generator.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            generator.writeStartArray();
            for (Object item : items) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof Number) {
            generator.writeNumber(value.toString());
        } else if (value instanceof Boolean flag) {
            generator.writeBoolean(flag);
        } else {
            generator.writeString(value.toString());
        }
    }

    private static Object value(JsonParser parser) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    map.put(name, value(parser));
                }
            }
            return map;
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(parser));
            }
            return list;
        }
        return parser.getString();
    }

    /** One line, with a space after each colon and comma. */
    private static final class OneLine extends ObjectWriteContext.Base {
        private static final DefaultPrettyPrinter PRINTER = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEntrySpacing(Separators.Spacing.AFTER)
                        .withArrayElementSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(DefaultPrettyPrinter.NopIndenter.instance())
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());

        @Override
        public PrettyPrinter getPrettyPrinter() {
            return PRINTER.createInstance();
        }
    }
}
