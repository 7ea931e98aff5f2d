package org.graphspec.format.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlSyntaxTest {
    /** The properties stand on line 2, and are those of {@code <a>}. */
    private static String document(String properties) {
        return "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='x:/' xmlns:h='urn:h'>"
                + "<r:Description r:about='a'>\n" + properties + "</r:Description></r:RDF>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p>  </p><p/>                                      | <a> <p> "  " . <a> <p> "" .
            <p r:resource='b'> </p>                            | <a> <p> <b> .
            <p xml:lang='de'>x<!-- no -->y</p>                 | <a> <p> "xy"@de .
            <p xml:lang='de' r:datatype='t'/>                  | <a> <p> ""^^<t> .
            <p xml:base='HTTP://E/%7e/' r:resource='b:c/../d'/><p xml:base='HTTP://E/%7e/' r:resource='./b:c'/><p r:resource='e'/> | <a> <p> <b:c/../d> . <a> <p> <HTTP://E/%7e/b:c> . <a> <p> <e> .
            <p r:parseType='Resource' r:ID='s'><q>1</q></p>    | <a> <p> _ . <#s> <type> <Statement> . <#s> <subject> <a> . <#s> <predicate> <p> . <#s> <object> _ . _ <q> "1" .
            <p r:parseType='Literal'> <h:b z='>' a='1'><h:i/></h:b>&lt;<!--c--><h:u/></p> | <a> <p> " <h:b xmlns:h="urn:h" a="1" z=">"><h:i></h:i></h:b>&lt;<!--c--><h:u xmlns:h="urn:h"></h:u>"^^<XMLLiteral> .
            """)
    void nothingIsLost(String properties, String quads) {
        assertThat(Documents.brief(RdfSyntax.RDFXML, document(properties))).isEqualTo(quads);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>text<T/></p>",
                "<p><T/>text</p>",
                "<p><T/><T/></p>",
                "text",
                "<p r:resource='b'>text</p>",
                "<p r:datatype='t'><T/></p>",
                "<p r:datatype='t' r:resource='b'/>",
                "<p xmlns=''>1</p>",
                "<p>&nbsp;</p>",
                "<p></q>",
                "<p r:nodeID='1'/>",
                "<p r:nodeID=''/>"
            })
    void aFaultIsLocated(String properties) {
        Problem problem = Documents.problem(RdfSyntax.RDFXML, document(properties));
        assertThat(problem.code()).isEqualTo(Code.SYNTAX);
        assertThat(problem.place().line()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SYSTEM 'absent.dtd'",
                "[<!ENTITY e SYSTEM 'absent.txt'>]",
                "[<!ENTITY % e SYSTEM 'absent.dtd'> %e;]"
            })
    void whatIsExternalIsRefused(String declaration) {
        assertThat(code("<!DOCTYPE r:RDF " + declaration + ">" + document(""))).isEqualTo(Code.FORBIDDEN);
    }

    @Test
    void anOntologyMayUseItsEntitiesOften() {
        String text = "<!DOCTYPE r:RDF [<!ENTITY e 'http://e.org/vocabulary#'>]>"
                + document("<p r:resource='&e;b'/>".repeat(70_000));
        assertThat(Documents.parse(RdfSyntax.RDFXML, text, Meter.NONE)).hasSize(70_000);
    }

    @Test
    void expansionAndNestingAreLimited() {
        assertThat(code(entities(10, 10) + document("<p>&e10;</p>"))).isEqualTo(Code.LIMIT);
        assertThat(code(entities(10, 10) + document("<p r:resource='&e10;'/>"))).isEqualTo(Code.LIMIT);
        assertThat(code(entities(20_000, 1) + document("<p>&e20000;</p>"))).isEqualTo(Code.LIMIT);
        assertThat(Documents.brief(RdfSyntax.RDFXML, entities(499, 1) + document("<p>&e499;</p>")))
                .isEqualTo("<a> <p> \"x\" .");
        String longDefault = "<!DOCTYPE r:RDF [<!ATTLIST p h:d CDATA '" + "x".repeat(50_000) + "'>]>";
        assertThat(code(longDefault + document("<p/>".repeat(1000)))).isEqualTo(Code.LIMIT);
        assertThat(code(document("<p><T>".repeat(6000)))).isEqualTo(Code.LIMIT);
    }

    private static String entities(int levels, int width) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(width) + "'>")
                .collect(Collectors.joining("", "<!DOCTYPE r:RDF [<!ENTITY e0 'x'>", "]>"));
    }

    private static Code code(String text) {
        return Documents.problem(RdfSyntax.RDFXML, text).code();
    }
}
