package org.graphspec.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged documents give a result that can be written again, or a refusal that says where. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("graphspec.mutations", 600);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|[\\w.+-]+|(?s:.)");
    private static final List<String> PIECES = List.of(
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "\"",
            "\\",
            "\n",
            "\r",
            "\t",
            ";",
            "\0",
            "\uFEFF",
            "null",
            "true",
            "{}",
            "[]",
            "[[]]",
            "[null]",
            "\"\"",
            "\"\\ud800\"",
            "\"\\u0000\"",
            "-1",
            "0.5",
            "1e999",
            "1e-999",
            "2147483648",
            "99999999999999999999",
            "NaN",
            "{\"id\":1}",
            "{\"$type\":\"Date\",\"_value\":\"x\"}",
            "[".repeat(3000),
            "9".repeat(3000));

    private static final Map<String, Object> TABLE = Map.of(
            "template",
                    Map.of(
                            "nodes",
                                    List.of(
                                            Map.of("labels", "A", "columns", "*", "match", "k"),
                                            Map.of(
                                                    "labels",
                                                    "B",
                                                    "columns",
                                                    Map.of("name", "name"),
                                                    "match",
                                                    "name",
                                                    "optional",
                                                    true)),
                            "rels", List.of(Map.of("start", 0L, "end", 1L, "type", "R", "columns", List.of("day")))),
            "types",
                    Map.of(
                            "k",
                            "integer",
                            "price",
                            "float",
                            "day",
                            "date",
                            "ok",
                            "boolean",
                            "tags",
                            Map.of("split", "|")));

    record Seed(String name, Map<String, Object> config, String text) {
        Seed(String name, String singleQuoted) {
            this(name, Map.of(), singleQuoted);
        }

        Seed {
            text = text.replace('\'', '"');
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Seed> seeds() {
        return List.of(
                new Seed("object form", """
                        {'nodes': [{'labels': ['A', 'B'], 'matchLabels': 'A', 'id': 'a', 'match': ['k'], 'replace': true,
                          'props': {'k': 1, 'l': [1, 2.5], 'p': {'$type': 'Point', '_value': 'SRID=4326;POINT (4.9 52.4)'}}},
                         {'match': {'d': {'$type': 'Duration', '_value': 'P1M2DT3.5S'}}, 'update': {'v': null}, 'exists': false}],
                         'rels': [{'start': {'id': 'a'}, 'end': 1, 'type': 'R', 'props': {'w': 'x'}, 'update': ['w']}]}"""),
                new Seed(
                        "array form",
                        "[{'start': 1, 'end': '2', 'type': 'R'}, {'labels': 'A'}, {'props': {'k': true}}]"),
                new Seed(
                        "lines",
                        Map.of("nested", "flatten"),
                        "{'props': {'a': {'b': 1}}}\n{'start': 0, 'end': 0, 'type': 'R'}\n"),
                new Seed(
                        "nested",
                        Map.of("nested", "json"),
                        "[{'props': {'a': {'b': [1, 'x', {'c': null}]}, 'k': [[1]]}}]"),
                new Seed(
                        "csv",
                        TABLE,
                        "k,name,price,day,ok,tags\r\n1,'a, ''b''',1.50,2024-02-29,true,x|y\r\n2,,-3e2,2024-03-01,false,\r\n"),
                new Seed("tsv", TABLE, "k\tname\tprice\tday\tok\ttags\n1\t'two\nlines'\t1\t2024-02-29\ttrue\tx\n"),
                new Seed("json table", TABLE, """
                        [{'k': 1, 'name': 'a', 'price': 1.5, 'day': '2024-02-29', 'ok': true, 'tags': ['x']},
                         {'k': '2', 'name': null, 'price': '2', 'day': null, 'ok': 'false', 'tags': 'x|y'}]"""),
                new Seed("apoc", """
                        {'type': 'node', 'id': '0', 'labels': ['A'], 'properties': {'k': 1, 'p': {'crs': 'cartesian', 'x': 1.0, 'y': 2.0}}}
                        {'type': 'relationship', 'id': '5', 'label': 'R', 'properties': {'w': [1]},
                         'start': {'id': '0', 'labels': ['A']}, 'end': {'id': '1', 'labels': ['B'], 'properties': {'k': 2}}}"""),
                new Seed("node-link", """
                        {'directed': true, 'multigraph': true, 'graph': {}, 'nodes': [{'id': 'a', 'group': 1}, {'id': 2}],
                         'links': [{'source': 'a', 'target': 2, 'key': 0, 'value': 1.5}]}"""),
                new Seed("cytoscape", """
                        {'elements': [{'group': 'nodes', 'data': {'id': 'a', 'k': 1}, 'classes': 'x y', 'position': {'x': 1}},
                         {'data': {'id': 'e', 'source': 'a', 'target': 'a'}}]}"""),
                new Seed("arrows", """
                        {'nodes': [{'id': 'n0', 'caption': 'c', 'labels': ['A'], 'properties': {'k': 'v'}}],
                         'relationships': [{'id': 'n0', 'fromId': 'n0', 'toId': 'n0', 'type': 'R', 'properties': {}}]}"""),
                new Seed("graph-document", """
                        [{'nodes': [{'id': 'a', 'type': 'A', 'properties': {'k': 1}}, {'id': 'a', 'type': 'A'}], 'relationships':
                         [{'source': 'a', 'target': {'id': 2, 'type': 'B', 'properties': [{'key': 'k', 'value': 2}]}, 'type': 'R'}]}]"""),
                new Seed("query-result", """
                        [{'n': {'identity': {'low': 1, 'high': 0}, 'labels': ['A'], 'properties': {'d': {'year': 2024, 'month': 1, 'day': 2},
                         'p': {'srid': 7203, 'x': 1, 'y': 2}}}, 'r': {'->': [5, 1, 'R', 1, {'t': {'T': '12:00Z'}, 'b': {'#': 'FA'}}]}}]"""),
                new Seed("jgf", """
                        {'graph': {'directed': false, 'nodes': {'a': {'label': 'x', 'metadata': {'k': 1}}, 'b': {}},
                         'edges': [{'source': 'a', 'target': 'b', 'relation': 'R', 'directed': true, 'metadata': {'w': 2}}]}}"""));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyInputGivesAResultOrALocatedRefusal(Seed seed) {
        assertThat(read(seed.text().getBytes(UTF_8), seed.config())).isEmpty();
        // Far above the time that it takes: the limit only turns a hang into a failure.
        assertTimeoutPreemptively(Duration.ofSeconds(120 + ROUNDS / 10), () -> {
            Random random = new Random(seed.name().hashCode());
            int refused = 0;
            for (int round = 0; round < ROUNDS; round++) {
                byte[] input = mutate(seed.text(), random);
                Map<String, Object> config = new HashMap<>(seed.config());
                config.put("onError", round % 3 == 0 ? "skip" : "fail");
                String shown = Texts.printable(new String(input, UTF_8), 700);
                List<Problem> problems;
                try {
                    problems = read(input, config);
                } catch (RuntimeException | StackOverflowError e) {
                    throw new AssertionError(shown, e);
                }
                assertThat(problems)
                        .as("%s", shown)
                        .allMatch(problem -> !problem.place().toString().isEmpty());
                refused += problems.isEmpty() ? 0 : 1;
            }
            assertThat(refused).isStrictlyBetween(0, ROUNDS);
        });
    }

    private static List<Problem> read(byte[] input, Map<String, Object> config) {
        Options options = Options.of(config, Formats.READ_OPTIONS);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        long size;
        try (Document document = open(input, options)) {
            size = document.size();
            document.writeTo(SpecFormat.JSON.writer(
                    written, new WriteContext(Options.NONE, Meter.NONE, new Warnings(), StoredNodes.NONE)));
        } catch (Refusal refusal) {
            return refusal.problems();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try (Document again = open(written.toByteArray(), Options.NONE)) {
            assertThat(again.size()).isEqualTo(size);
        }
        return List.of();
    }

    private static Document open(byte[] input, Options options) {
        try (Source source = Source.ofBytes(input, options, Meter.NONE)) {
            return Document.read(source, new ReadContext(options, Meter.NONE, StoredNodes.NONE));
        }
    }

    /** Mostly whole tokens change, so that many inputs get past the syntax. */
    private static byte[] mutate(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(match -> match.group()).toList());
        List<Integer> words = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).matches("(?s)[\"\\w].*"))
                .boxed()
                .toList();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int any = random.nextInt(tokens.size());
            int word = words.get(random.nextInt(words.size()));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(8)) {
                case 0 -> tokens.set(any, "");
                case 1 -> tokens.set(any, tokens.get(any) + piece);
                case 2, 3, 4 -> tokens.set(word, piece);
                case 5 ->
                    tokens.set(
                            word,
                            new StringBuilder(tokens.get(word))
                                    .insert(tokens.get(word).length() / 2, piece)
                                    .toString());
                default -> tokens.set(word, tokens.get(words.get(random.nextInt(words.size()))));
            }
        }
        byte[] bytes = String.join("", tokens).getBytes(UTF_8);
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
