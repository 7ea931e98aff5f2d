package org.graphspec.it.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored mapping, which is public. */
class RdfImportIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String EX =
            "@prefix ex: <http://e.org/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n";
    private static final String TABLE = ", (:_NsPrefDef {ex: 'http://e.org/'})";
    private static final String XML = """
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="http://e.org/">
              <rdf:Description rdf:about="http://e.org/a"><ex:p>café</ex:p></rdf:Description>
            </rdf:RDF>""";

    @Test
    void typesAreLabelsAndLiteralsAreNativeValues() {
        db.importing(EX + """
                ex:a a ex:T ; ex:uri "x" ; ex:n 10, 9 ; ex:ok true ; ex:f "1.5"^^xsd:double ; ex:to ex:b ;
                  ex:day "2024-02-29"^^xsd:date ; ex:at "2024-02-29T12:00:00+01:00"^^xsd:dateTime ;
                  ex:span "P1DT2H"^^xsd:duration .""");
        db.assertGraph("""
                CREATE (:Resource:ex__T {uri: 'http://e.org/a', ex__uri: 'x', ex__n: [9, 10], ex__ok: true, ex__f: 1.5,
                  ex__day: date('2024-02-29'), ex__at: datetime('2024-02-29T12:00:00+01:00'),
                  ex__span: duration('P1DT2H')})-[:ex__to]->(:Resource {uri: 'http://e.org/b'})""" + TABLE);
    }

    @Test
    void whatAValueDoesNotShowIsKeptBesideIt() {
        db.importing(EX + "ex:a ex:name 'Rom'@de, 'Rome' ; ex:n 007 ; ex:mixed 1, 'one' ; ex:numbers 1, 2.5e0 .");
        db.assertGraph("""
                CREATE (:Resource {uri: 'http://e.org/a', ex__name: ['Rom', 'Rome'], ex__n: 7, ex__mixed: ['1', 'one'],
                  ex__numbers: [1.0, 2.5], _rdf: [
                    'ex__mixed||http://www.w3.org/2001/XMLSchema#integer|1', 'ex__name||@de|Rom',
                    'ex__numbers||http://www.w3.org/2001/XMLSchema#double|2.5e0',
                    'ex__numbers||http://www.w3.org/2001/XMLSchema#integer|1',
                    'ex__n||http://www.w3.org/2001/XMLSchema#integer|007']})""" + TABLE);
    }

    @Test
    void namedGraphsShareNodesAndRelationships() {
        db.importing(EX + "ex:g { ex:a a ex:T ; ex:p 'x' ; ex:to ex:a }");
        db.importing(EX + "ex:a a ex:T ; ex:to ex:a .");
        db.assertGraph("""
                CREATE (a:Resource:ex__T {uri: 'http://e.org/a', ex__p: 'x',
                  _rdf: ['ex__T|http://e.org/g|a|', 'ex__T||a|', 'ex__p|http://e.org/g||x']}),
                (a)-[:ex__to {_graphs: ['', 'http://e.org/g']}]->(a),
                (a)-[:_inGraph]->(:Resource {uri: 'http://e.org/g'})""" + TABLE);
    }

    @Test
    void aSecondFileKeepsWhatIsStored() {
        db.run("CREATE (:Resource:Mine {uri: 'http://e.org/a', note: 'kept'})");
        db.importing(EX + "ex:a a ex:T ; ex:n 2 .");
        db.importing("@prefix other: <http://e.org/> . other:a a other:U ; other:n 1 .", Map.of("batchSize", 1));
        db.assertGraph(
                "CREATE (:Resource:Mine:ex__T:ex__U {uri: 'http://e.org/a', note: 'kept', ex__n: [1, 2]})" + TABLE);
    }

    @Test
    void aPrefixIsNeverBoundAgain() {
        db.importing(EX + "ex:a ex:p 1 .");
        db.importing("""
                @prefix ex: <urn:other:> . @prefix a__b: <urn:ab:> . @prefix uri: <urn:u:> . @prefix rdf: <urn:r:> .
                @prefix schema: <http://schema.org/> .
                <http://e.org/a> ex:p 2 ; a__b:p 3 ; uri:p 4 ; rdf:p 5 ; schema:p 6 .""");
        assertThat(db.run("MATCH (n:Resource) UNWIND keys(n) AS key RETURN key"))
                .map(row -> row.get("key").toString().replaceFirst("^ns[0-9a-f]{8}__", "hash__"))
                .containsExactlyInAnyOrder("uri", "ex__p", "sch__p", "hash__p", "hash__p", "hash__p", "hash__p");
    }

    @Test
    void alwaysListMakesAListOfOne() {
        db.importing(EX + "ex:a ex:p 1 .", Map.of("alwaysList", true));
        db.importing(EX + "ex:a ex:p 1 .");
        db.assertGraph("CREATE (:Resource {uri: 'http://e.org/a', ex__p: [1]})" + TABLE);
    }

    @Test
    void blankNodesOfUnrelatedFilesStayApart() {
        db.importing(EX + "_:b a ex:T . ex:a ex:p 1 .");
        db.importing(EX + "_:b a ex:T . ex:a ex:p 2 .");
        db.importing(EX + "ex:a ex:to [ a ex:T ; ex:p 1 ] .");
        db.importing(EX + "ex:a ex:to [ a ex:T ; ex:p 2 ] .");
        assertThat(db.value("MATCH (n:ex__T) RETURN count(n)")).isEqualTo(4L);
    }

    @Test
    void anEditElsewhereLeavesAResourcesBlankNodesAlone() {
        String twins = EX + "ex:a ex:to [ a ex:T ], [ a ex:T ] .";
        db.importing(twins);
        assertThat(db.importing(twins + "ex:a ex:p 1 .")).containsEntry("nodesCreated", 0L);
        assertThat(db.importing(twins, Map.of("blankScope", "other"))).containsEntry("nodesCreated", 2L);
    }

    @Test
    void pruneRemovesTheOldVersionOfAnEditedGroup() {
        db.importing(EX + "ex:a ex:to [ ex:p 1 ] .");
        db.importing(
                EX + "ex:a ex:to [ ex:p 2 ] .",
                Map.of("prune", Map.of("labels", List.of("Resource"), "types", List.of("ex__to"))));
        assertThat(db.value("MATCH (n:Resource) RETURN collect(n.ex__p)")).isEqualTo(List.of(2L));
    }

    @Test
    void anEmptyFileIsWarnedOf() {
        assertThat(db.load(db.file("empty.ttl", ""), Map.of()).get("warnings").toString())
                .contains("no statements");
    }

    @Test
    void theLabelsOfBlankNodesNeverChange() {
        db.importing(EX + "ex:a ex:to ( 1 1 ) . [] ex:p 'é'@fr .");
        assertThat(
                        db.value(
                                "MATCH (n:Resource) WHERE n.uri STARTS WITH 'bnode://' WITH n ORDER BY n.uri RETURN collect(n.uri)"))
                .isEqualTo(List.of(
                        "bnode://0b67501b5a993bcdc1f6f50cdd9a7742",
                        "bnode://1c5957a7be50183b6201602b0de97f87",
                        "bnode://5767061138dc17b4a1035dfc7a476994"));
    }

    @Test
    void theSampleLoadsOnce() {
        String url = db.file("garden.ttl", Project.bytes(Project.root().resolve("samples/garden.ttl")));
        assertThat(db.load(url, Map.of())).containsEntry("nodesCreated", 10L).containsEntry("relationshipsCreated", 9L);
        assertThat(db.call("diff", url, Map.of("load", true))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.nt   | <http://e.org/a> <http://e.org/p> "café" .
            a.nq   | <http://e.org/a> <http://e.org/p> "café" <urn:g> .
            a.ttl  | PREFIX ex: <http://e.org/> ex:a ex:p "café" .
            a.owl  | @base <http://e.org/> . <a> <p> "café" .
            a.trig | <urn:g> { <http://e.org/a> <http://e.org/p> "café" }
            a.trig | GRAPH <urn:g> { <http://e.org/a> <http://e.org/p> "café" }
            a.trig | { <http://e.org/a> <http://e.org/p> "café" }
            a.ttl  | [] <http://e.org/p> "café" .
            a.ttl  | [ <http://e.org/p> "café" ] .
            a.rdf  |
            a.owl  |
            a.xml  |
            """)
    void theSyntaxIsToldByNameOrByContent(String name, String text) {
        String document = text == null ? XML : "# A comment.\n" + text;
        db.load(db.file(name, document), Map.of());
        assertThat(db.importing(text == null ? XML : text)).containsEntry("nodesCreated", 0L);
        assertThat(db.importing(document.getBytes(UTF_8))).containsEntry("nodesCreated", 0L);
        assertThat(Dataset.of(db).quads())
                .singleElement()
                .matches(quad -> quad.get(2).equals("\"café\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "windows-1252", "UTF-16", "UTF-16LE", "IBM850"})
    void xmlIsReadInTheEncodingThatItDeclares(String charset) {
        String document = "<?xml version='1.0' encoding='" + charset + "'?>" + XML;
        db.importing(document.getBytes(Charset.forName(charset)));
        db.importing(document);
        db.importing(document.getBytes(UTF_8), Map.of("encoding", "UTF-8"));
        db.assertGraph("CREATE (:Resource {uri: 'http://e.org/a', ex__p: 'café'})" + TABLE);
    }

    @Test
    void aRelativeIriNeedsABase() {
        String document = EX + "<#a> ex:p 1 .";
        assertThat(db.refusal("import", document, Map.of())).contains("line 2", "'#a' is relative", "option base");
        db.importing(document, Map.of("base", "http://e.org/doc"));
        db.assertGraph("CREATE (:Resource {uri: 'http://e.org/doc#a', ex__p: 1})" + TABLE);
    }

    @Test
    void badLinesAreAllListedOrSkipped() {
        String url = db.file("a.nt", "<urn:a> <urn:p> 1 .\n<urn:a> <urn:p> <urn:b> .\n<urn:a> <urn:p> \"x\n");
        assertThat(db.refusal("load", url, Map.of())).contains("2 problems", "line 1, column 17", "line 3");
        assertThat(db.load(url, Map.of("onError", "skip")))
                .containsEntry("skipped", 2L)
                .containsEntry("relationshipsCreated", 1L);
    }

    @Test
    void anExternalEntityIsNeverRead() {
        db.file("own.txt", "fetched");
        String declaration = "<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM '"
                + db.importDirectory().resolve("own.txt").toUri() + "'>]>";
        assertThat(db.refusal("import", declaration + XML.replace("café", "&e;"), Map.of()))
                .contains("line 1", "never fetches")
                .doesNotContain("fetched");
    }
}
