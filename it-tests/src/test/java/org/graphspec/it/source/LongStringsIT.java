package org.graphspec.it.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limit on a string's length, in a process whose heap cannot hold a string far past it. */
@Tag("slow")
class LongStringsIT {
    private static final int LIMIT = 50_000_000;
    private static final String REFUSAL = "longer than the limit of " + LIMIT + " characters";

    @TempDir
    Path folder;

    /** In {@code document}, ~ is a line end and * stands for {@code length} characters of {@code filler}. */
    private void write(String name, String document, String filler, int length) throws IOException {
        String text = document.replace("~", "\n")
                .replace("{rdf}", "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='x:'>");
        byte[] block = filler.repeat(1_000_000 / filler.length()).getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            out.write(text.substring(0, text.indexOf('*')).getBytes(UTF_8));
            for (int left = length; left > 0; left -= block.length) {
                out.write(block, 0, Math.min(left, block.length));
            }
            out.write(text.substring(text.indexOf('*') + 1).getBytes(UTF_8));
        }
    }

    private Run validate(String heap, String name) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("validate", name));
        if (name.endsWith(".csv")) {
            Files.writeString(folder.resolve("template.json"), "[{\"labels\": [\"A\"], \"columns\": {\"k\": \"k\"}}]");
            arguments.addAll(List.of("--template", "template.json"));
        }
        return Run.of(List.of("-Xmx" + heap, "-XX:+UseG1GC"), folder, "", arguments.toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.ttl  | x    | @prefix : <x:> .~:a :p "*" .
            a.ttl  | x    | @prefix : <x:> .~:a :p '''*
            a.ttl  | x    | @prefix : <x:> .~:a :p <x:*> .
            a.ttl  | x    | @prefix : <x:> .~:a :p :* .
            a.ttl  | x    | @prefix : <x:> .~:a :p _:* .
            a.ttl  | x    | @prefix : <x:> .~:a :p "a"@* .
            a.ttl  | 1    | @prefix : <x:> .~:a :p * .
            a.ttl  | x    | @prefix : <x:> .~@prefix *: <x:> .
            a.trig | x    | @prefix : <x:> .~:g { :a :p "*" }
            a.nt   | x    | <x:a> <x:p> "a" .~<x:a> <x:p> "*" .
            a.nq   | x    | <x:a> <x:p> "a" <x:g> .~<x:a> <x:p> "a" <x:*> .
            triple | x    | <x:a> <x:p> "a" .~<x:a> <x:p> "*" .
            a.rdf  | x    | {rdf}~<T><p>*</p></T></r:RDF>
            a.rdf  | x    | {rdf}~<T r:value='*'/></r:RDF>
            a.rdf  | x    | {rdf}~<!--*--></r:RDF>
            a.rdf  | x    | {rdf}~<?a *?></r:RDF>
            a.rdf  | x    | {rdf}~<T><p><![CDATA[*]]></p></T></r:RDF>
            a.rdf  | x    | {rdf}~<T><p r:parseType='Literal'><b>*</b></p></T></r:RDF>
            a.csv  | x    | k~*
            a.csv  | x    | k~"*
            a.egf  | x    | a~    p *
            """)
    void aStringFarPastTheLimitIsRefusedOnItsLine(String name, String filler, String document) throws Exception {
        write(name, document, filler, 4 * LIMIT);
        Run run = validate("400m", name);
        assertThat(run.err()).startsWith(name + ":2").contains(REFUSAL, "[limit]");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.json | [{"props": {"k": "*"}}]
            a.ttl  | <x:a> <x:p> "*" .
            a.nt   | <x:a> <x:p> "*" .
            a.rdf  | {rdf}<T><p>*</p></T></r:RDF>
            a.rdf  | {rdf}<T r:value='*'/></r:RDF>
            a.csv  | k~"*"
            """)
    void theLimitIsTheSameInEachFormat(String name, String document) throws Exception {
        write(name, document, "x", LIMIT);
        assertThat(validate("1g", name).out()).contains(": valid (").doesNotContain("nodes: 0");
        write(name, document, "x", LIMIT + 1);
        assertThat(validate("1g", name).err()).contains("[limit]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.ttl  | x          | <x:a> <x:p> 1 . #*
            turtle | `#a       `| <x:a> <x:p> "a" . *
            a.rdf  | <!--abc--> | {rdf}<T r:value='a'/>*</r:RDF>
            """)
    void whatIsNotOneStringMayBeLonger(String name, String filler, String document) throws Exception {
        write(name, document, filler, LIMIT + 2_000_000);
        assertThat(validate("400m", name).out()).contains(": valid (").doesNotContain("nodes: 0");
    }

    /** The XML parser holds an entity's text twice, so it needs more heap to reach the limit. */
    @Test
    void anEntityFarPastTheLimitIsRefusedOnItsLine() throws Exception {
        write("a.rdf", "<!DOCTYPE r:RDF [<!ENTITY a 'b'>~<!--a--><!ENTITY e '*'>]>{rdf}</r:RDF>", "x", 4 * LIMIT);
        assertThat(validate("1g", "a.rdf").err()).startsWith("a.rdf:2").contains(REFUSAL, "[limit]");
    }

    @Test
    void anXmlNameHasALowerLimit() throws Exception {
        write("a.rdf", "{rdf}<*/></r:RDF>", "x", 2_000_000);
        assertThat(validate("400m", "a.rdf").err()).contains("a name or a namespace is longer", "[limit]");
    }
}
