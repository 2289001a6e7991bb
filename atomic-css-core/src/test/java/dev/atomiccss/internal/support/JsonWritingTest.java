package dev.atomiccss.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class JsonWritingTest {
    @Test
    void aValueTakesOneLineWithSpaces() {
        Map<String, Object> value =
                new TreeMap<>(Map.of("a", List.of(1, 2.5, true), "b", Map.of(), "c", List.of(), "d", Path.of("x")));

        assertThat(Json.write(value)).isEqualTo("{\"a\": [1, 2.5, true], \"b\": {}, \"c\": [], \"d\": \"x\"}");
        assertThat(Json.write(".w-1\\/2\n\"é\u001f")).isEqualTo("\".w-1\\\\/2\\n\\\"é\\u001F\"");
    }

    @Test
    void theCompactFormIsThatOfJavaScript() {
        assertThat(CompactJson.of(List.of("a/b", -1, List.of(), List.of("é😀\u2028\u007f", 20))))
                .isEqualTo("[\"a/b\",-1,[],[\"é😀\u2028\u007f\",20]]");
        assertThat(CompactJson.of(List.of("\b\f\n\r\t\"\\\u001f", "\ud83d-\ude00")))
                .isEqualTo("[\"\\b\\f\\n\\r\\t\\\"\\\\\\u001f\",\"\\ud83d-\\ude00\"]");
    }
}
