package org.graphspec.format.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {<a> <p> 1.}                                 | <a> <p> "1"^^<integer> .
            {<a> <p> "x"@en}                             | <a> <p> "x"@en .
            {<a> <p> _:b.}                               | <a> <p> _ .
            <a> a<T>.                                    | <a> <type> <T> .
            <a> <p> true.                                | <a> <p> "true"^^<boolean> .
            <a> <p> <b>. [<q> <c>] <r> <d>.              | <a> <p> <b> . _ <q> <c> . _ <r> <d> .
            <a> <p> <b>. (<c>) <r> <d>.                  | <a> <p> <b> . _ <first> <c> . _ <rest> <nil> . _ <r> <d> .
            prefix base:<b/> base:a base:p base:o.       | <b/a> <b/p> <b/o> .
            @prefix:<b/>. @prefix graphs:<g/>. graphs:a :p :. | <g/a> <b/p> <b/> .
            @prefix a:<b/>. a: a: a: .                   | <b/> <b/> <b/> .
            GRAPH<g>{<a> <p> <b>} [] {<a> <p> <c>}       | <a> <p> <b> <g> . <a> <p> <c> _ .
            BASE <d/e> <#a:b> <../p> <?\\u00e9> .        | <d/e#a:b> <p> <d/e?é> .
            <urn:rdf4j:triple:eA> <p> '\\U0001F600' .    | <urn:rdf4j:triple:eA> <p> "😀" .
            """)
    void trigIsReadByItsGrammar(String document, String quads) {
        assertThat(Documents.brief(RdfSyntax.TRIG, document)).isEqualTo(quads);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <a> <p> .                 | Object for statement missing
            <a> <p> ( . ) .           | Object for statement missing
            <a> <p> <b> <c> <q> <d> . | Expected '.'
            <a> <p> <b>               | end of file
            <a> <p> + .               | no number
            <a> <p> "\\q" .           | not valid Turtle
            <a> <p> "\\uD800" .       | lone surrogate
            <a> <p> "x"@en_US .       | not a language tag
            <a> <p> "x"^^"y" .        | datatype
            <a> <p> <b c> .           | Percent-encode
            <a> rdf:type <b> .        | 'rdf' used but not defined
            [] .                      | not valid Turtle
            <g> { <a> <p> <b> }       | format: 'trig'
            << <a> <p> <b> >> <q> 1 . | RDF-star
            `<a> <p> <b> {| <q> 1 |}.` | RDF-star
            """)
    void aFaultInTurtleIsLocated(String line, String cause) {
        Problem problem = Documents.problem(RdfSyntax.TURTLE, "<a> <p> '''\n''' . # two\n" + line);
        assertThat(problem.message()).contains(cause);
        assertThat(problem.place().line()).isEqualTo(3);
        assertThat(problem.place().column()).isBetween(1, line.length());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x", "<a> <p> <b> # no stop", "<a> <p> <b> . <c>", "<a> <p> \"x\"^^", "_:", "<a> <p> <b> <g> ."})
    void aFaultInNTriplesIsLocated(String line) {
        assertThat(Documents.problem(RdfSyntax.NTRIPLES, "_:é.😀 <p> _:b. # fine\n" + line)
                        .place()
                        .line())
                .isEqualTo(2);
    }

    @Test
    void nestingAndExpansionAreLimited() {
        assertThat(Documents.parse(
                        RdfSyntax.TURTLE, "<a> <p> " + "[<p> ".repeat(256) + 1 + "]".repeat(256) + ".", Meter.NONE))
                .hasSize(257);
        assertThat(Documents.problem(RdfSyntax.TURTLE, "<a> <p> " + "([<p> ".repeat(50_000))
                        .code())
                .isEqualTo(Code.LIMIT);
        assertThat(Documents.problem(RdfSyntax.TURTLE, "<a> <p> " + "''^^".repeat(50_000))
                        .code())
                .isEqualTo(Code.SYNTAX);
        String repeated = "@prefix : <" + "n".repeat(20_000) + ">. :a :p " + ":b,".repeat(20_000) + ":b.";
        assertThat(Documents.problem(RdfSyntax.TURTLE, repeated).code()).isEqualTo(Code.LIMIT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@prefix ex: http://e.org/\n\nex:a\n\tex:p 1.5\n",
                "<urn:a>\n\t<urn:p> -> <urn:b>\n",
                "<urn:a>\n\t<urn:p> 12\n",
                "a,b\n1,2\n",
                "[]",
                "{}",
                ""
            })
    void otherFormatsAreNotTakenForRdf(String text) {
        assertThat(RdfSyntax.detect(Source.ofText(text, Meter.NONE))).isEmpty();
    }

    @Test
    void aQuadOnTheLastLineMakesItNQuads() {
        String text = "<urn:a> <urn:p> \"x\" .\n".repeat(10_000) + "_:a <urn:p> _:b _:g.";
        assertThat(RdfSyntax.detect(Source.ofText(text, Meter.NONE))).isEqualTo(Optional.of(RdfSyntax.NQUADS));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            g:h, g:h
            ./g, http://a/b/c/g
            //g, http://g
            ?y, http://a/b/c/d;p?y
            '#s', http://a/b/c/d;p?q#s
            '', http://a/b/c/d;p?q
            .., http://a/b/
            ../../../g, http://a/g
            /./g/., http://a/g/
            g?y/../x, http://a/b/c/g?y/../x
            """)
    void referencesResolveAsInRfc3986(String reference, String iri) {
        Base base = new Base("http://a/b/c/d;p?q");
        assertThat(base.resolve(reference)).isEqualTo(iri);
        assertThat(base.resolve(base.relativize(iri))).isEqualTo(iri);
    }

    @Test
    void aDamagedDocumentIsReadOrRefusedWithAPlace() {
        damage(RdfSyntax.TRIG, """
                @prefix é😀: <http://e.org/> . BASE <b/>
                GRAPH é😀:g { é😀:a\\. a é😀:T ; <p> ( 1 -2.5e3 [ <q> true ] ), _:b.c, "x\\u00e9"@en-GB, '''y'''^^<t> }
                """);
        damage(RdfSyntax.NQUADS, "<urn:\\u00e9> <urn:p> \"x\\U0001F600\"^^<urn:t> _:g .\n_:a <urn:p> \"y\"@en . # c\n");
        damage(RdfSyntax.RDFXML, """
                <?xml version="1.0"?><!DOCTYPE r:RDF [<!ENTITY e "urn:e:">]>
                <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&e;" xml:base="b/" xml:lang="en">
                <T r:ID="a"><p r:parseType="Collection"><T r:nodeID="n"/></p><p r:parseType="Literal"><b>x</b></p>
                <p r:parseType="Resource"><r:li r:resource="c"/></p><p r:datatype="t">1</p></T></r:RDF>""");
    }

    private static void damage(RdfSyntax syntax, String document) {
        assertThat(Documents.parse(syntax, document, Meter.NONE)).isNotEmpty();
        Random random = new Random(1);
        int[] characters = document.codePoints().toArray();
        for (int i = 0; i < 1500; i++) {
            int cut = random.nextInt(characters.length);
            int resume = i % 10 == 0 ? characters.length : Math.min(characters.length, cut + random.nextInt(4));
            String damaged = new String(characters, 0, cut)
                    + new String(characters, random.nextInt(characters.length - 2), random.nextInt(3))
                    + new String(characters, resume, characters.length - resume);
            try {
                Documents.parse(syntax, damaged, Meter.NONE);
            } catch (Refusal refusal) {
                assertThat(refusal.problems().get(0).place().line()).as(damaged).isPositive();
            }
        }
    }
}
