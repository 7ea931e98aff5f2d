package org.graphspec.it.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlDetectionIT extends XmlGraphTests {
    private static final String GRAPHML = graphml("", "<node id='Zo\u00eb'/>");
    private static final String GEXF = gexf("<graph><nodes><node id='Zo\u00eb'/></nodes></graph>");
    private static final String NODE = "CREATE (:Node {id: 'Zo\u00eb'})";

    @ParameterizedTest
    @ValueSource(strings = {"g", "g.xml", "g.graphml", "g.gexf", "g.rdf"})
    void theRootDecidesWhateverTheName(String name) {
        for (String document : List.of(GRAPHML, GEXF)) {
            db.load(db.file(name, "<?xml version='1.0'?>\n<!-- a, <b> -->\n" + document), Map.of());
            assertData(NODE);
        }
    }

    @Test
    void aPrefixAndAnEncodingChangeNothing() {
        for (Object document : List.of(
                "<g:graphml xmlns:g='urn:g'><g:graph><g:node id='Zo\u00eb'/></g:graph></g:graphml>",
                ("<?xml version='1.0' encoding='ISO-8859-1'?>" + GRAPHML).getBytes(ISO_8859_1),
                ("<?xml version='1.0' encoding='UTF-16'?>" + GEXF).getBytes(UTF_16),
                "\n  <?xml version='1.0' encoding='ISO-8859-1'?>" + GRAPHML)) {
            db.importing(document);
            assertData(NODE);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<shop><item>a, b</item>\n<item>c, d</item></shop>",
                "<?xml version='1.0'?><shop><item/></shop>",
                "<shop xmlns='urn:shop'><items><item>a</item><item>b</item></items></shop>",
                "<shop xmlns='http://example.org/shop' version='2'><item id='1' price='2'/></shop>"
            })
    void otherXmlIsRefusedAsUnknown(String document) {
        for (String message : List.of(
                refusal(document),
                db.refusal("load", db.file("shop.xml", document), Map.of()),
                db.refusal("load", db.file("shop.graphml", document), Map.of()))) {
            assertThat(message)
                    .contains("XML of an unknown kind", "'shop'", "'graphml'", "'gexf'", "'rdfxml'")
                    .doesNotContain("not valid");
        }
    }

    @Test
    void rdfXmlNeedsNoRdfRoot() {
        db.importing("<Shop xmlns='https://example.org/'><name>Ede</name></Shop>");
        assertThat(db.value("MATCH (n:Resource) RETURN count(n)")).isEqualTo(1L);
    }

    @Test
    void theWrongFormatIsToldTheRightOne() {
        assertThat(db.refusal("import", GEXF, Map.of("format", "graphml"))).contains("Set format: 'gexf'");
        assertThat(db.refusal("import", GEXF, Map.of("format", "rdfxml"))).doesNotContain("unknown kind");
    }
}
