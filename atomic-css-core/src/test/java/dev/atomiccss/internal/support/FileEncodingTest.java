package dev.atomiccss.internal.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileEncodingTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,3", "UTF-16LE,2", "UTF-16BE,2", "UTF-32LE,4", "UTF-32BE,4"})
    void aByteOrderMarkDecides(Charset charset, int length) {
        byte[] bytes = "\uFEFF<meta charset=gbk>中".getBytes(charset);

        assertThat(FileEncoding.of(bytes, ISO_8859_1)).isEqualTo(new FileEncoding(charset, length));
        assertThat(SourceText.decode(bytes)).isEqualTo("<meta charset=gbk>中");
        assertThat(FileEncoding.isBinary(bytes)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GBK          | <!doctype html><meta charset="gbk">中文
            GBK          | <meta charset=gb2312 />模
            GBK          | <META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=GB2312">镕
            Big5         | <meta name=viewport content="width=1"><meta charset = 'big5'>中文
            Shift_JIS    | <?xml version="1.0" encoding="Shift_JIS"?>日本語
            EUC-KR       | <%@ page contentType="text/html;charset=UTF-8" pageEncoding="euc-kr" %>한국
            windows-1251 | @charset "windows-1251"; привет
            windows-1252 | <meta charset="iso-8859-1">2 €
            KOI8-R       | <!-- <meta charset="utf-8"> --><meta charset="koi8-r">привет
            UTF-8        | <meta charset="iso-8859-1">saved again: é
            UTF-8        | <meta charset="gbk">saved again: 中文
            UTF-8        | <meta charset="utf-16">é
            UTF-8        | <meta charset="no such">é
            UTF-8        | <script charset="gbk" src="a.js"></script>é
            UTF-8        | <meta name="description" content="charset=gbk">é
            """)
    void aFileMayNameItsCharset(Charset charset, String text) {
        assertThat(SourceText.decode(text.getBytes(charset))).isEqualTo(text);
    }

    @Test
    void aGivenCharsetWinsOverADeclaredOne() {
        String text = "<meta charset=utf-8>中文";
        Charset gbk = Charset.forName("GBK");

        assertThat(FileEncoding.of(text.getBytes(gbk), gbk).decode(text.getBytes(gbk)))
                .isEqualTo(text);
    }

    @Test
    void tellsWhereItGuessed() {
        byte[] bytes = "a\r\nb\ré".getBytes(ISO_8859_1);
        List<Integer> lines = new ArrayList<>();

        assertThat(FileEncoding.of(bytes, null).decode(bytes, lines::add)).endsWith("é");
        assertThat(lines).containsExactly(3);
    }

    @Test
    void randomBytesAreNoText() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            byte[] bytes = new byte[200 + random.nextInt(4000)];
            random.nextBytes(bytes);
            assertThat(FileEncoding.isBinary(bytes)).isTrue();
        }
    }

    @Test
    void controlCharactersAndLegacyBytesAreText() {
        assertThat(FileEncoding.isBinary("<p class='p-1'>é\0\0\0\1\2".getBytes(UTF_8)))
                .isFalse();
        assertThat(FileEncoding.isBinary("<p class='p-1'>é\u001a".getBytes(ISO_8859_1)))
                .isFalse();
        assertThat(FileEncoding.isBinary("中文\r\n\t".repeat(400).getBytes(Charset.forName("GBK"))))
                .isFalse();
    }
}
