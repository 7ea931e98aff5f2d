package org.graphspec.format.dot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.graphspec.document.Document;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Source;
import org.junit.jupiter.api.Test;

class DotWriterTest {
    @Test
    void drawsItemsThatMatchAlikeOnce() throws IOException {
        String json = """
                [{"labels": "A", "props": {"id": 1}, "match": "id"},
                 {"labels": "A", "props": {"id": 1, "name": "One"}, "match": "id"},
                 {"labels": "A", "props": {"id": 1}, "match": false},
                 {"start": 0, "end": 2, "type": "R"}, {"start": 1, "end": 2, "type": "R"},
                 {"start": 1, "end": 2, "type": "R", "match": false}]""";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WriteContext context = new WriteContext(Options.NONE, Meter.NONE, new Warnings(), StoredNodes.NONE);
        try (Document document = Document.read(
                Source.ofText(json, Meter.NONE), new ReadContext(Options.NONE, Meter.NONE, StoredNodes.NONE))) {
            document.writeTo(new DotWriter(out, context));
        }
        assertThat(out.toString(UTF_8)
                        .lines()
                        .filter(line -> line.contains("label="))
                        .map(line -> line.strip().replaceAll(", fill.*|];", "")))
                .containsExactly(
                        "n0 [label=\"1\\n:A\"",
                        "n0 [label=\"One\\n:A\"",
                        "n2 [label=\"1\\n:A\"",
                        "n0 -> n2 [label=\"R\"",
                        "n0 -> n2 [label=\"R\"");
    }
}
