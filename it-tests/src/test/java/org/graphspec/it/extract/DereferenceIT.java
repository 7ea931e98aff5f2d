package org.graphspec.it.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DereferenceIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String SHAPES =
            Extracts.PREFIXES + ":S sh:property [sh:path :name; sh:minCount 1], [sh:path :next; sh:node :S] .";

    private Stub stub;

    @BeforeEach
    void start() throws IOException {
        stub = new Stub();
    }

    @AfterEach
    void stop() {
        stub.close();
    }

    private void given(String turtle) {
        db.importing(stub.local(Extracts.PREFIXES + turtle), Extracts.TRIG);
    }

    private void serve(String name, String turtle) {
        stub.serve(Extracts.EX + name, "text/turtle", Extracts.PREFIXES + turtle);
    }

    private Map<String, Object> config() {
        return Map.of("shapes", stub.local(SHAPES), "format", "nquads", "dereference", true);
    }

    private String iri(String name) {
        return stub.local(Extracts.EX + name);
    }

    @Test
    void fetchesNothingUnlessAsked() {
        given(":a :name 'A'; :next :b .");
        assertThat(Extracts.extract(db, iri("a"), config(), "dereference", false))
                .containsEntry("missing", List.of(iri("b")));
        assertThat(stub.requests()).isEmpty();
    }

    @Test
    void fetchesEachDocumentOnceAndStoresNothing() {
        given(
                ":a :name 'A'; :next <http://example.org/doc#b>, <http://example.org/doc#c> . <http://example.org/doc#b> :box [:v 1] .");
        serve("doc", "<#b> :name 'B'; :box [:v 2] . <#c> :v 3 . :other :name 'no' .");
        List<String> before = db.graph();
        Map<String, Object> row = Extracts.extract(db, iri("a"), config());
        assertThat(Extracts.brief(row.get("document")))
                .containsExactlyInAnyOrder(
                        "a name A",
                        "a next b",
                        "a next c",
                        "b name B",
                        "b box _",
                        "b box _",
                        "_ v 1",
                        "_ v 2",
                        "c v 3");
        assertThat(row).containsEntry("missing", List.of());
        assertThat(stub.requests()).containsExactly(iri("doc"));
        assertThat(db.graph()).isEqualTo(before);
    }

    @Test
    void fetchesAnUnknownEntityThroughARedirect() {
        stub.reply(Extracts.EX + "a", 303, "Location", Extracts.EX + "data/a", "");
        stub.serve(Extracts.EX + "data/a", "application/octet-stream", Extracts.PREFIXES + ":a :p <b> .");
        assertThat((String) Extracts.extract(db, iri("a"), Map.of("dereference", true))
                        .get("document"))
                .contains(iri("data/b"));
    }

    @Test
    void stopsAtTheBound() {
        IntStream.range(0, 30).forEach(i -> serve("n" + i, ":n" + i + " :next :n" + (i + 1) + " ."));
        assertThat(Extracts.extract(db, iri("n0"), config()))
                .containsEntry("count", 20L)
                .containsEntry("missing", List.of(iri("n20")));
        assertThat(stub.requests()).hasSize(20);
        assertThat(Extracts.extract(db, iri("n0"), config(), "maxFetches", 2))
                .containsEntry("missing", List.of(iri("n2")));
    }

    @Test
    void fetchesOnlyWebIrisThatTheDataHas() {
        String file = db.file("remote.ttl", "<file:///remote.ttl> <urn:p> 1 .");
        assertThat(Extracts.extract(db, file, config()))
                .containsEntry("count", 0L)
                .containsEntry("missing", List.of(file));
        db.importing("plain\n\tk v\n");
        assertThat(Extracts.extract(db, "plain", config(), "namespace", iri("")))
                .containsEntry("missing", List.of("plain"));
        assertThat(stub.requests()).isEmpty();
    }

    @Test
    void refusesWhenAFetchFails() {
        stub.reply(Extracts.EX + "gone?key=hush", 404, "Content-Type", "text/plain", "");
        stub.serve(Extracts.EX + "page", "text/html", "<!DOCTYPE html><html></html>");
        serve("broken", ":a :p");
        assertThat(db.refusal("extract", iri("gone?key=hush"), config()))
                .contains("config.dereference", "404")
                .doesNotContain("hush");
        assertThat(db.refusal("extract", iri("page"), config())).contains("text/html", "is not Turtle");
        assertThat(db.refusal("extract", iri("broken"), config())).contains("/broken", "line 2");
    }

    @Test
    void refusesADocumentPastTheCap() {
        stub.serve(Extracts.EX + "large", "text/turtle", " ".repeat((32 << 20) + 1));
        assertThat(db.refusal("extract", iri("large"), config())).contains("config.dereference", "limit of 32 MiB");
    }
}
