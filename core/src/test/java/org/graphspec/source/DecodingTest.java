package org.graphspec.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphspec.source.Fixtures.TEXT;
import static org.graphspec.source.Fixtures.fromBytes;
import static org.graphspec.source.Fixtures.join;
import static org.graphspec.source.Fixtures.refusal;
import static org.graphspec.source.Fixtures.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static Source declared(byte[] bytes, String encoding) {
        return Source.ofBytes(bytes, Options.of(Map.of("encoding", encoding), Source.OPTIONS), Meter.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsDetectedWithOrWithoutAMark(String name) throws IOException {
        Charset charset = Charset.forName(name);
        for (String text : List.of(TEXT, "[]", TEXT.repeat(5000), "имя,город\nПлуг,Тверь\n", "a一,名前\n緑茶,東京\n")) {
            assertThat(text(fromBytes(text.getBytes(charset)))).isEqualTo(text);
            assertThat(text(fromBytes(("\uFEFF" + text).getBytes(charset)))).isEqualTo(text);
        }
        assertThat(text(fromBytes("\uFEFF".getBytes(charset)))).isEmpty();
    }

    @Test
    void aStrayNulDoesNotMakeUtf16() throws IOException {
        assertThat(text(fromBytes("a,b\n1,\0\n".getBytes(UTF_8)))).isEqualTo("a,b\n1,\0\n");
    }

    @Test
    void theOptionNamesTheCharsetUnlessAMarkDoes() throws IOException {
        assertThat(text(declared(new byte[] {(byte) 0x80, (byte) 0xE9}, "cp1252")))
                .isEqualTo("€é");
        assertThat(text(declared(TEXT.getBytes(UTF_16LE), "utf-16"))).isEqualTo(TEXT);
        assertThat(text(declared(("\uFEFF" + TEXT).getBytes(UTF_8), "latin1"))).isEqualTo(TEXT);
        assertThat(refusal(() -> declared(new byte[0], "windows1252"))).contains("config.encoding", "'windows-1252'");
        assertThat(refusal(() -> declared(new byte[0], "a b"))).startsWith("bad-option");
    }

    @Test
    void invalidBytesAreRefusedInTheirPlace() {
        byte[] bytes = join("é\r\n".repeat(30_000).getBytes(UTF_8), "x\rabë, y".getBytes(ISO_8859_1));
        assertThat(refusal(() -> text(fromBytes(bytes))))
                .startsWith("encoding: line 30002, column 3: 0xEB is not valid UTF-8. Set encoding");
        assertThat(refusal(() -> text(declared(new byte[] {'a', (byte) 0x81}, "windows-1252"))))
                .contains("column 2: 0x81 is not valid windows-1252");
    }

    @Test
    void halfACharacterAtTheEndIsRefused() {
        for (byte[] whole : List.of("abé".getBytes(UTF_8), "\uFEFFabé".getBytes(UTF_16LE))) {
            assertThat(refusal(() -> text(fromBytes(Arrays.copyOf(whole, whole.length - 1)))))
                    .contains("line 1, column 3", "cut off");
        }
    }

    @Test
    void inlineTextLosesItsMarkAndNothingElse() throws IOException {
        assertThat(text(Source.ofText("\uFEFF" + TEXT, Meter.NONE))).isEqualTo(TEXT);
        assertThat(Source.ofText("\uFEFF" + TEXT, Meter.NONE).openBytes()).hasBinaryContent(TEXT.getBytes(UTF_8));
        assertThat(text(Source.ofText("", Meter.NONE))).isEmpty();
        assertThat(refusal(() -> Source.ofText("😀\nab\uD83Dc", Meter.NONE)))
                .contains("line 2, column 3", "lone surrogate");
    }

    @Test
    void readingEndsOnTermination() {
        Meter meter = Fixtures.terminatedWhen(() -> true);
        for (Source source :
                List.of(Source.ofText("a", meter), Source.ofBytes(new byte[] {'a'}, Options.NONE, meter))) {
            assertThatThrownBy(() -> text(source)).isInstanceOf(CancellationException.class);
        }
    }
}
