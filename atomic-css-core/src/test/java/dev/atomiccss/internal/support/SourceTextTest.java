package dev.atomiccss.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void findsTheEncoding(String encoding) {
        assertThat(SourceText.decode("café for 2 €".getBytes(Charset.forName(encoding))))
                .isEqualTo("café for 2 €");
    }

    @Test
    void aByteOrderMarkWinsOverTheDeclaredEncoding() {
        byte[] marked = "\uFEFFé".getBytes(StandardCharsets.UTF_8);
        assertThat(FileEncoding.of(marked, StandardCharsets.ISO_8859_1).decode(marked))
                .isEqualTo("é");
    }
}
