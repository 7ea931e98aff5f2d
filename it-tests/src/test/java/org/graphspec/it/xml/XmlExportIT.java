package org.graphspec.it.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graphspec.it.Run;
import org.graphspec.it.export.Awkward;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlExportIT extends XmlGraphTests {
    private static void assertComesBack(String format) {
        List<String> graph = db.graph();
        Map<String, Object> exported = export(format);
        assertThat((List<?>) exported.get("warnings")).isEmpty();
        db.clearData();
        assertThat(twice(exported.get("document"))).isEqualTo("[]");
        forgetIdentities();
        assertThat(db.graph()).isEqualTo(graph);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void everyTypeComesBack(String format) {
        db.run(
                "WITH " + Awkward.VALUES
                        + " AS v CREATE (n:A)-[r:R]->(n) SET n = v, r = v, n.bytes = $some, r.bytes = $none"
                        + " REMOVE n.nul, r.nul",
                Map.of("some", new byte[] {1, -2}, "none", new byte[0]));
        assertComesBack(format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void namesThatTheFormatUsesItselfComeBack(String format) {
        db.run("""
                CREATE (a {labels: ':X', id: 1, label: ':Y'}), (b:B:C {labels: ':B:C', labelV: 'v', id: 'n1', name: 'Bo'}),
                  (c:`a:b`:` c` {labels: ['x'], id: 1.5, parent: 'p', start: 1}), (d), (e {labels: ''}),
                  (a)-[:R {label: 'R', weight: 2}]->(b), (a)-[:R {label: 'x', weight: 0.5, labelE: 'e'}]->(b),
                  (b)-[:R {label: 1, weight: 'heavy', id: 7}]->(c), (c)-[:S]->(d), (c)-[:S]->(d)""");
        assertComesBack(format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void textStaysText(String format) {
        for (String text :
                List.of("<a b=\"&amp;\">]]>'", " a\r\n\tb ", "[1]", "a|b, c", "\\u0041\ud83d\ude00\u0085", " ")) {
            Map<String, Object> props = Map.of(text, text, "all", List.of(text, "\u0001", ""));
            db.importing(List.of(
                    Map.of("labels", List.of(text), "props", props, "match", false),
                    Map.of("start", 0, "end", 0, "type", text, "props", props)));
        }
        assertComesBack(format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void aCharacterThatXmlLacksGivesAWarning(String format) {
        db.run("CREATE (:A {text: $text})", Map.of("text", "a\u0000b"));
        Map<String, Object> exported = export(format);
        assertThat(exported.get("warnings").toString()).contains("lossy: nodes[0]", "XML cannot hold");
        db.clearData();
        db.importing(exported.get("document"));
        assertThat(db.value("MATCH (n:A) RETURN n.text")).isEqualTo("a\\u0000b");
    }

    /** Gephi ignores namespaces, and drops a column whose type it takes from the wrong attribute. */
    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void noTagHasTwoAttributesThatDifferOnlyInNamespace(String format) throws XMLStreamException {
        db.run("CREATE (a:A {on: date('2024-02-29'), all: [1]})-[:R {for: duration('P1D')}]->(a)");
        XMLStreamReader xml = XMLInputFactory.newDefaultFactory()
                .createXMLStreamReader(new StringReader((String) export(format).get("document")));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                assertThat(IntStream.range(0, xml.getAttributeCount()).mapToObj(xml::getAttributeLocalName))
                        .doesNotHaveDuplicates();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void anEmptyGraphComesBack(String format) {
        assertComesBack(format);
    }

    @Test
    void aConversionJoinsItemsThatMatchAlike(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("in.json"), """
                [{"labels": ["A"], "props": {"k": 1, "x": 1}, "match": ["k"]},
                 {"labels": ["A"], "props": {"k": 1, "y": 2}, "match": ["k"]},
                 {"start": 0, "end": 1, "type": "R"}, {"start": 1, "end": 0, "type": "R", "props": {"z": 3}}]""");
        Run run = Run.of(folder, "", "convert", "in.json", "-o", "out.graphml");
        assertThat(run.exitCode()).as(run.err()).isZero();
        db.importing(Files.readString(folder.resolve("out.graphml")));
        assertData("CREATE (a:A {k: 1, x: 1, y: 2})-[:R {z: 3}]->(a)");
    }
}
