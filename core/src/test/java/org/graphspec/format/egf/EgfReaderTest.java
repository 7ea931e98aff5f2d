package org.graphspec.format.egf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EgfReaderTest {
    private static final Options AS_EGF = Options.of(Map.of("format", "egf"), Formats.READ_OPTIONS);

    private static final String SEED = """
            ; comment
            @prefix ex: http://example.org/

            ex:a
            \trdf:type -> foaf:Person
            \tex:to -> <urn:b>
            \tex:to -> ex:a
            \tn #num -1.5e3
            \tn #hex ff
            \td #date 2024-02-29T10:00:00+01:00
            \tb #base64 AAEC
            \tj #json {"a": [1, null]}
            \tl #list x\\u0020y z
            \tg #gpg armour
            \ttext >>>
            one\\n\\U0001F680
            <<<

            <urn:b>
                uri two
            """;

    private static final List<String> SPLICES = List.of(
            "\n",
            "\n\n",
            "\t",
            " ",
            "\r",
            "\\",
            "\\u",
            "\\ud800",
            "\\U",
            "\\0",
            "#",
            "->",
            ">>>",
            "<<<",
            "<",
            ">",
            ":",
            ";",
            "@include ",
            "@prefix ",
            "#file ",
            "#json ",
            "[",
            "\"",
            "9999999999999999999999",
            "\u0000",
            "\ufeff",
            "__");

    /** Listed in this module's test resources as a service. */
    public static final class Percent implements EgfTag {
        @Override
        public String name() {
            return "percent";
        }

        @Override
        public Value parse(String body) {
            if (!body.matches("\\d{1,3}%")) {
                throw new BadValue("this is no percentage. Write it like 25%.");
            }
            return Value.of(Integer.parseInt(body.replace("%", "")) / 100.0);
        }
    }

    private static String rewritten(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReadContext context = new ReadContext(AS_EGF, Meter.NONE, StoredNodes.NONE);
        try (Document document = Document.read(Source.ofText(text, Meter.NONE), context)) {
            document.writeTo(
                    new EgfWriter(out, new WriteContext(Options.NONE, Meter.NONE, new Warnings(), StoredNodes.NONE)));
        }
        return out.toString(UTF_8);
    }

    @Test
    void aMutatedDocumentIsRefusedInPlaceOrSurvivesWriting() throws IOException {
        Random random = new Random(6);
        int read = 0;
        int rounds = 1_200;
        for (int round = 0; round < rounds; round++) {
            StringBuilder text = new StringBuilder(SEED);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(4),
                        random.nextInt(4) == 0 ? "" : SPLICES.get(random.nextInt(SPLICES.size())));
            }
            String written;
            try {
                written = rewritten(text.toString());
            } catch (Refusal refusal) {
                assertThat(refusal.problems())
                        .as(text.toString())
                        .allMatch(problem -> problem.place().line() > 0);
                continue;
            }
            read++;
            assertThat(blocks(rewritten(written))).as(text.toString()).isEqualTo(blocks(written));
        }
        assertThat(read).isBetween(rounds / 10, rounds * 9 / 10);
    }

    /** A node that is referred to early moves forward. */
    private static List<String> blocks(String text) {
        return Stream.of(text.split("\n\n")).map(String::strip).sorted().toList();
    }

    @Test
    void aFurtherTagPlugsIn() throws IOException {
        assertThat(rewritten("a\n\tk #percent 25%\n")).endsWith("\tk #num 0.25\n");
        assertThatThrownBy(() -> rewritten("a\n\tk #percent x\n"))
                .hasMessageContaining("line 2, column 4: this is no percentage");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n\tk v", "; c\n\nbare\n\n<urn:a>\n    <urn:k> -> b", "@prefix a: b", "@include a.egf"})
    void isKnownByItsContent(String text) {
        assertThat(EgfDetector.isEgf(Source.ofText(text, Meter.NONE))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\n    nodes: [",
                "@prefix a: <urn:a> .",
                "a,b\n1,2",
                "a\tb\n\tx y",
                "<a xmlns='b'>\n    <c d='e'/>"
            })
    void leavesOtherFormatsAlone(String text) {
        assertThat(EgfDetector.isEgf(Source.ofText(text, Meter.NONE))).isFalse();
    }
}
