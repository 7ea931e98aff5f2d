package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded datasets of awkward terms, drawn from few enough that they meet on the same property. */
class RoundTripIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final List<String> IRIS =
            List.of("<http://e.org/a>", "<http://e.org/é😀?x=1&y=%20#z.>", "<urn:x:>", "<bnode://a>", "<Resource:uri>");
    private static final List<String> BLANKS = List.of("_:a", "_:b", "_:c", "_:d");
    private static final List<String> XML_PREDICATES = List.of(
            "<http://e.org/uri>",
            "<http://e.org/v#_rdf>",
            "<urn:a__b:c__d>",
            "<http://e.org/1é%7C-x.>",
            "<" + RDF + "type>");
    private static final List<String> OTHER_PREDICATES = List.of("<http://e.org/>", "<urn:x:12>", "<" + RDF + "li>");
    private static final List<String> LITERALS = Stream.of(
                    Stream.of(
                            "\"\"", "\" \"", "\"1\"", "\"a@en\"", "\"a\"@en", "\"a\"@de-CH", "\"a\"", "\"1\"^^<urn:t>"),
                    Stream.of(
                            "\"|\\\"\\\\ \\r\\n\\t<&]]> \\U0001F600\\u0085\\u2028'\"",
                            "\"<a\"^^<" + RDF + "XMLLiteral>"),
                    typed("integer", "1", "01", "+2", "9007199254740993", "99999999999999999999", "one", " 1"),
                    typed("int", "1"),
                    typed("decimal", "1.0", "2.50", "0.10000000000000000001", "1."),
                    typed("double", "1.0", "1e0", "-0.0", "0.0", "NaN", "-INF", "1e999", "2.0E23"),
                    typed("boolean", "true", "1", "false"),
                    typed("date", "2024-02-29", "2023-02-29", "2024-02-29Z"),
                    typed("time", "12:00:00", "12:00:00.50+01:00", "24:00:00"),
                    typed("dateTime", "2024-02-29T12:00:00Z", "2024-02-29T12:00:00+00:00", "2024-02-29T13:00:00+01:00"),
                    typed("duration", "P1Y", "P12M", "-P1DT0.5S", "PT0S"),
                    typed("base64Binary", "AQID", "AQ==", ""),
                    Stream.of("\"POINT(4.9 52.4)\"^^<http://www.opengis.net/ont/geosparql#wktLiteral>"))
            .flatMap(literals -> literals)
            .toList();

    private static Stream<String> typed(String type, String... texts) {
        return Stream.of(texts).map(text -> '"' + text + "\"^^<http://www.w3.org/2001/XMLSchema#" + type + ">");
    }

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everySyntaxGivesBackWhatWasImported(int seed) {
        Random random = new Random(seed);
        String format = List.of("rdfxml", "turtle", "trig", "ntriples", "nquads", "jsonld")
                .get(seed % 6);
        List<String> lines = lines(random, format, true);
        String document = String.join("", lines);
        db.importing(document);
        Dataset.of(db).assertIsomorphicTo(document);

        Collections.shuffle(lines, random);
        assertUnchangedBy(String.join("", lines).replace("_:a", "_:z"), Map.of());
        boolean relative = !format.startsWith("n") && !format.equals("jsonld") && random.nextBoolean();
        Map<String, Object> export = Dataset.export(
                db, relative ? Map.of("format", format, "base", "http://e.org/doc") : Map.of("format", format));
        assertThat((List<?>) export.get("warnings")).isEmpty();
        assertUnchangedBy(export.get("document"), Map.of("format", format));
        db.clearData();
        db.importing(export.get("document"));
        Dataset.of(db).assertIsomorphicTo(document);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void filesAddUpToTheGraphOfTheirUnion(int seed) {
        Random random = new Random(1000 + seed);
        List<String> files = Stream.generate(() -> String.join("", lines(random, "nquads", false)))
                .limit(3)
                .toList();
        files.forEach(db::importing);
        Dataset.of(db).assertIsomorphicTo(String.join("", files));
        assertUnchangedBy(files.get(0), Map.of());
        List<String> oneByOne = db.graph();
        db.clearData();
        db.importing(String.join("", files));
        assertThat(db.graph()).isEqualTo(oneByOne);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void groupingOutsideTheHeapGivesTheSameGraph(int seed) {
        String document = String.join("", lines(new Random(2000 + seed), "nquads", true));
        db.importing(document);
        List<String> onHeap = db.graph();
        db.clearData();
        db.importing(document, Map.of("batchSize", seed % 2 == 0 ? 50 : "auto"));
        assertThat(db.graph()).isEqualTo(onHeap);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void replacingGivesTheGraphOfTheNewAndTheUnclaimedStatements(int seed) {
        Random random = new Random(3000 + seed);
        List<String> all = new ArrayList<>(lines(random, "nquads", false));
        all.addAll(lines(new Random(3000 + seed), "trig", false).stream()
                .map(line -> line.replace("\"1", "\"3"))
                .toList());
        Collections.shuffle(all, random);
        List<String> stored = all.subList(0, all.size() * 2 / 3 + 1);
        List<String> edited = all.subList(all.size() / 2, all.size());
        Set<List<String>> expected =
                new HashSet<>(Dataset.parse(String.join("", edited)).quads());
        Set<List<String>> claims =
                expected.stream().map(RoundTripIT::withoutObject).collect(Collectors.toSet());
        Dataset.parse(String.join("", stored)).quads().stream()
                .filter(quad -> !claims.contains(withoutObject(quad)))
                .forEach(expected::add);

        db.importing(String.join("", stored));
        Map<String, Object> config =
                seed % 3 == 0 ? Map.of("statements", "replace", "batchSize", "auto") : Map.of("statements", "replace");
        db.importing(String.join("", edited), config);
        assertThat(Dataset.of(db).quads()).isEqualTo(expected);
        assertThat(db.call("diff", String.join("", edited), config)).isEmpty();
    }

    private static List<String> withoutObject(List<String> quad) {
        return List.of(quad.get(0), quad.get(1), quad.size() > 3 ? quad.get(3) : "");
    }

    private static void assertUnchangedBy(Object document, Map<String, ?> config) {
        Map<String, Object> summary = db.importing(document, config);
        assertThat(List.of("nodesCreated", "nodesUpdated", "relationshipsCreated", "relationshipsUpdated"))
                .allSatisfy(count -> assertThat(summary).containsEntry(count, 0L));
    }

    private static List<String> lines(Random random, String format, boolean blanks) {
        List<String> resources = some(random, IRIS, 2);
        resources.addAll(some(random, BLANKS, blanks ? 4 : 0));
        List<String> predicates = some(random, XML_PREDICATES, 3);
        predicates.addAll(some(random, OTHER_PREDICATES, format.equals("rdfxml") ? 0 : 1));
        int neighbours = random.nextInt(LITERALS.size() - 6);
        List<String> literals = random.nextBoolean() ? LITERALS : LITERALS.subList(neighbours, neighbours + 7);
        boolean graphs = format.equals("trig") || format.equals("jsonld") || format.equals("nquads");
        List<String> lines = new ArrayList<>();
        for (int i = random.nextInt(40); i >= 0; i--) {
            String object = pick(random, random.nextInt(3) == 0 ? resources : literals);
            String graph = graphs && random.nextInt(3) == 0 ? pick(random, resources) : "";
            lines.add(String.join(" ", pick(random, resources), pick(random, predicates), object, graph, ".\n"));
        }
        return lines;
    }

    private static List<String> some(Random random, List<String> all, int count) {
        List<String> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return new ArrayList<>(shuffled.subList(0, count));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
