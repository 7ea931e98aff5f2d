package org.graphspec.it.tg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.tg.TgBuilder.L0;
import static org.graphspec.it.tg.TgBuilder.PLANT;
import static org.graphspec.it.tg.TgBuilder.array;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TgImportIT extends TgCase {
    private static final Map<String, Object> STRICT = Map.of("strict", true);

    @Test
    void storesResourcesStatementsAndLiterals() {
        db.importing(plant().bytes());
        assertThat(db.value("""
                MATCH (:Resource {uri: 'tg://Plant', name: 'Plant'})-[:ConsistsOf]->(p:Resource {name: 'P1'})
                RETURN [p.uri, p.flow, p.stages, p.HasLabel, p.control]"""))
                .isEqualTo(List.of(
                        "tg://Plant/P1",
                        12.5,
                        2L,
                        "Feed pump",
                        "{\"target\":\"tg://Plant/Feed%20tank\",\"weight\":0.8}"));
        assertThat(db.value("""
                MATCH (t {name: 'Feed tank'})-[f:Feeds]->(pipe)-[i:InstanceOf]->(type)
                RETURN [t.levels[2], f.predicate, f.inverse, pipe.length, i.inverse IS NULL, type.uri, type.placeholder]"""))
                .isEqualTo(List.of(3.5, PLANT + "Feeds", PLANT + "Feeds/Inverse", 4.25, true, PLANT + "Pipe", true));
        assertThat(db.value("MATCH (m:TgModel) RETURN [m.name, m.format, m.version, m.metadata]"))
                .isEqualTo(List.of("tg://Plant", "graph", 1L, "{\"author\":{\"String\":\"graphspec\"}}"));
    }

    @Test
    void storedNamesStayAsTheyAre() {
        db.importing(plant().bytes());
        assertThat(db.value("MATCH (n {length: 4.25}) RETURN [n.uri] + n.tgProps"))
                .isEqualTo(List.of("bnode://tg-e1145b04b91cf49a-dc75c3a6fdaf6afc", "bf1087fa22152748 length"));
    }

    @Test
    void theSampleIsThePlantAsWeWriteIt() {
        db.importing(plant().bytes());
        assertThat(export(Map.of())).isEqualTo(Project.bytes(Project.root().resolve("samples/plant.tg")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.tg", "m.apros", "m.bin", "m", "m.json", "m.csv", "m.ttl"})
    void knowsAFileByItsContent(String name) {
        TgBuilder file = plant();
        file.container("someApplication", 102, "");
        db.load(db.file(name, file.bytes()), Map.of());
        assertExport(file.bytes());
    }

    @Test
    void keepsEachTypeOfValue() {
        TgBuilder file = new TgBuilder();
        int root = file.root("All");
        List<Object> values = List.of(
                true,
                (byte) -3,
                7,
                1L << 60,
                0.1f,
                -0.0,
                Double.NaN,
                "",
                "\0é😀",
                "\uD800",
                array(0, true),
                array(1, (byte) 1),
                array(1),
                array(2),
                array(3, 1L),
                array(4, 1f),
                array(5, Double.NaN),
                array(6, "a"),
                array(12, TgBuilder.variant(1)));
        IntStream.range(0, values.size()).forEach(i -> file.literal(root, PLANT + "v" + i, values.get(i)));
        file.extension("state", TgBuilder.pointer(root, 1));
        db.importing(file.bytes());
        assertThat(db.value("MATCH (n {name: 'All'}) RETURN [n.v0, n.v1, n.v3, n.v8, n.v9, size(n.v13), n.v18]"))
                .isEqualTo(List.of(true, -3L, 1L << 60, "\0é😀", "\"\\uD800\"", 0L, "[{\"Integer\":1}]"));
        assertExport(file.bytes());
        assertUnchanged(db.importing(file.bytes(1)));
    }

    @Test
    void keepsClashingNamesApart() {
        TgBuilder file = new TgBuilder();
        int root = file.root("a/b %+ü");
        Stream.of(
                        PLANT + "name",
                        L0 + "HasName",
                        PLANT + "uri",
                        PLANT + "tgModel",
                        PLANT + "value",
                        PLANT + "x",
                        L0 + "x")
                .forEach(predicate -> file.literal(root, predicate, predicate));
        file.part(root, "twin", "Pump");
        file.part(root, "twin", "Tank");
        int other = file.child(file.uri(PLANT + "x"), TgBuilder.EXTERNAL, "`) DETACH\0");
        file.state(root, other, -1, root);
        file.link(root, PLANT + "Has", other);
        file.link(root, L0 + "Has", other);
        db.importing(file.bytes());
        assertThat(db.value("MATCH (n {tgIdentity: 'root'}) RETURN [n.uri, n.name, n.x, n.`" + L0 + "x`, n.`" + PLANT
                        + "uri`]"))
                .isEqualTo(List.of("tg://a%2Fb%20%25%2B%C3%BC", L0 + "HasName", PLANT + "x", L0 + "x", PLANT + "uri"));
        assertThat(column("MATCH (n {name: 'twin'}) RETURN left(n.uri, 6)")).containsExactly("bnode:", "bnode:");
        assertThat(db.value("MATCH ()-[r:Has]->() RETURN count(r)")).isEqualTo(2L);
        assertExport(file.bytes());
    }

    @Test
    void aLiteralThatIsMoreThanAPropertyStaysANode() {
        TgBuilder file = new TgBuilder();
        int root = file.root("M");
        file.literal(root, PLANT + "tag", "first");
        file.literal(root, PLANT + "tag", "second");
        file.link(file.resource(), PLANT + "also", file.literal(root, PLANT + "common", "shared"));
        file.literal(file.literal(root, PLANT + "mass", "described"), PLANT + "unit", "kg");
        file.literal(root, PLANT + "see", TgBuilder.pointer(file.literal(root, PLANT + "seen", "target"), 1));
        file.literal(file.uri(PLANT + "Pump"), L0 + "HasLabel", "about an External");
        file.value(file.uri(PLANT + "Pi", TgBuilder.OPTIONAL), "of an Optional");
        db.importing(file.bytes());
        assertThat(column("MATCH (n) WHERE n.value IS NOT NULL RETURN n.value"))
                .containsExactlyInAnyOrder(
                        "first", "second", "shared", "described", "target", "about an External", "of an Optional");
        assertExport(file.bytes());
    }

    @Test
    void aFactIsOneRelationshipHoweverOftenItIsStated() {
        TgBuilder file = new TgBuilder();
        int root = file.root("M");
        int part = file.part(root, "A", "Pump");
        file.link(root, L0 + "ConsistsOf", part);
        file.state(part, file.uri(L0 + "PartOf"), file.uri(L0 + "ConsistsOf"), root);
        int near = file.uri(PLANT + "Near");
        file.state(part, near, near, root);
        file.state(root, near, near, part);
        file.state(root, file.resource(), file.resource(), part);
        db.importing(file.bytes(3));
        assertThat(column("MATCH ({name: 'M'})-[r]->({name: 'A'}) RETURN type(r)"))
                .containsExactlyInAnyOrder("ConsistsOf", "Near", "Statement");
        assertThat(column("MATCH ({name: 'A'})-[r]->({name: 'M'}) RETURN r")).isEmpty();
        assertUnchanged(db.importing(file.bytes(4)));
    }

    @Test
    void anOntologyFillsInPlaceholdersInEitherOrder() {
        db.schema("CREATE CONSTRAINT FOR (r:Resource) REQUIRE r.uri IS UNIQUE");
        db.importing(plant().bytes());
        db.importing(ontology("Pump").bytes());
        assertThat(column("MATCH (n:Resource) WHERE n.uri CONTAINS 'example' AND n.placeholder IS NULL RETURN n.uri"))
                .containsExactlyInAnyOrder("http://example.org", "http://example.org/Plant-1.0", PLANT + "Pump");
        List<String> graph = db.graph();
        db.clearData();
        db.importing(ontology("Pump").bytes());
        db.importing(plant().bytes());
        assertThat(db.graph()).isEqualTo(graph);
        assertExport("Plant-1.0", ontology("Pump").bytes());
    }

    @Test
    void strictNeedsEachExternalAndNoInternal() {
        TgBuilder file = new TgBuilder();
        int made = file.child(file.uri("http://example.org/lib", TgBuilder.OPTIONAL), TgBuilder.INTERNAL, "New");
        file.state(made, file.uri(PLANT + "Feeds"), -1, file.uri(PLANT + "Tank"));
        assertThat(db.refusal("import", file.bytes(), STRICT))
                .contains("4 problems", "External '" + PLANT + "Feeds' is missing", PLANT + "Tank");

        db.importing(plant().bytes());
        db.run("CREATE (:Resource {uri: 'http://example.org/lib/New', placeholder: true})");
        assertThat(db.call("validate", file.bytes(), STRICT)).hasSize(4);

        db.importing(ontology("Feeds", "Tank").bytes());
        db.importing(file.bytes(), STRICT);
        assertExport("New", file.bytes());
        assertThat(db.refusal("import", file.bytes(), STRICT))
                .contains("Internal 'http://example.org/lib/New' exists already");
    }

    @Test
    void aResourceMayBeNamedTwice() {
        TgBuilder file = new TgBuilder();
        int root = file.root("M");
        file.link(root, PLANT + "Uses", file.uri("http://example.org"));
        file.link(root, PLANT + "Uses", file.child(-1, TgBuilder.EXTERNAL, "example.org"));
        db.importing(file.bytes());
        assertThat(db.value("MATCH ()-[r:Uses]->() RETURN count(r)")).isEqualTo(1L);
        file.root("M");
        assertThat(db.refusal("import", file.bytes(), Map.of())).contains("byte offset", "both have the URI 'tg://M'");
    }

    @Test
    void refusesWhatIsCutOffOlderOrNoGraph() {
        byte[] whole = plant().bytes();
        assertThat(db.refusal("import", Arrays.copyOf(whole, whole.length - 3), Map.of()))
                .contains("byte offset " + (whole.length - 4) + ": the file ends too early");
        assertThat(db.refusal("import", Arrays.copyOf(whole, 12), Map.of())).contains("byte offset 10");
        assertThat(db.refusal("import", Arrays.copyOf(whole, whole.length + 2), Map.of()))
                .contains("2 bytes follow");
        Object oldGraph = TgBuilder.named(7, "resourceCount", TgBuilder.type(2));
        Map.of(
                        List.of("graph", 0, 0, oldGraph), "version 0 (graph:0)",
                        List.of("graph", 1, oldGraph), "'graph' version 1 in the older container",
                        List.of("model", 3, 0, oldGraph), "an older Transferable Graph",
                        List.of(oldGraph), "version 0, without a container",
                        List.of("graph", 1, 0, TgBuilder.variant("text")), "not of the type TransferableGraph1")
                .forEach((pieces, message) -> assertThat(
                                db.refusal("import", TgBuilder.encode(pieces, List.of()), Map.of()))
                        .contains("byte offset", message));
        assertThat(db.refusal("import", whole, Map.of("base", "no uri")))
                .contains("config.base", "not an absolute URI");
    }

    @Test
    void aChainOfNamesTooLongForAUriGoesOnAnonymously() {
        db.schema("CREATE CONSTRAINT FOR (r:Resource) REQUIRE r.uri IS UNIQUE");
        TgBuilder file = new TgBuilder();
        int last = file.root("Deep");
        for (int i = 0; i < 200; i++) {
            last = file.part(last, "n".repeat(99), "Tank");
        }
        db.importing(file.bytes());
        assertThat(db.value("MATCH (n:Resource) WHERE n.uri STARTS WITH 'tg:' RETURN count(n)"))
                .isEqualTo(40L);
        assertExport(file.bytes());
    }
}
