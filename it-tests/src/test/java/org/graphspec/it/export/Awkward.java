package org.graphspec.it.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Snapshot;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Names and values that are hard to write. */
public final class Awkward {
    static final List<String> TEXTS = List.of(
            "a`b",
            "``",
            "a\\u0060) DETACH DELETE n //",
            "a\\\\u0060",
            "\\\\\\u0027",
            "\\U00000060",
            "ends in \\",
            "it's \"so\"",
            "two\nlines;\r\n:commit\n",
            "/* $nodes $run // {x}",
            "\u00e9\ud83d\ude00\u2028\t\u0001",
            "null",
            "$type",
            " ");

    /** A Cypher map with every storable type but bytes. */
    public static final String VALUES = """
            {yes: true, min: -9223372036854775808, max: 9223372036854775807, whole: 7.0, tiny: 4.9e-324, big: 1e300,
             zero: -0.0, nan: 0.0 / 0.0, up: 1.0 / 0.0, down: -1.0 / 0.0, empty: '', none: [], texts: ['a', ''],
             nul: 'a\\u0000b', numbers: [1, 2], floats: [1.0, 0.0 / 0.0, -1.0 / 0.0], flags: [true],
             day: date('2024-02-29'), far: date('+999999-01-01'), early: date('-0044-03-15'), noon: localtime('12:00'),
             time: time('12:00:00.000000001-03:30'), local: localdatetime('2024-02-29T00:00'),
             offset: datetime('2024-02-29T12:00+05:45'), utc: datetime('2024-02-29T12:00Z'),
             summer: datetime('2024-10-27T02:30+02:00[Europe/Paris]'),
             winter: datetime({epochSeconds: 1729992600, nanosecond: 1, timezone: 'Europe/Paris'}),
             old: datetime('1880-01-01T00:00[Europe/Paris]'),
             span: duration({months: -14, days: 3, seconds: -1, nanoseconds: 5}), still: duration('PT0S'),
             long: duration({seconds: 9007199254740993}), days: [date('2024-01-01')], spans: [duration('P1D')],
             flat: point({x: 1e-7, y: -2}), solid: point({x: 1, y: 2, z: 3}),
             place: point({longitude: -180, latitude: 52.4}), high: [point({longitude: 4.9, latitude: 52.4, height: 7})]}
            """;

    private Awkward() {}

    /** A document with each text as a label, a type, a key and a value. */
    static String names() {
        List<Object> items = new ArrayList<>();
        for (String text : TEXTS) {
            Map<String, Object> props = Map.of(text, text, "all", TEXTS);
            int index = items.size();
            items.add(Map.of("labels", List.of(text), "props", props, "match", List.of(text), "replace", true));
            items.add(Map.of("start", index, "end", 0, "type", text, "props", props, "match", List.of(text)));
        }
        return Jsons.write(items);
    }

    /** The graph that {@link #names} stands for, built without Cypher. */
    public static void createNames(Transaction tx) {
        Node first = null;
        for (String text : TEXTS) {
            Node node = tx.createNode(Label.label(text));
            first = first == null ? node : first;
            for (Entity entity : List.of(node, node.createRelationshipTo(first, RelationshipType.withName(text)))) {
                entity.setProperty(text, text);
                entity.setProperty("all", TEXTS.toArray(new String[0]));
            }
        }
    }

    static List<String> namesGraph(Db db) {
        try (Transaction tx = db.service().beginTx()) {
            createNames(tx);
            return Snapshot.of(tx);
        }
    }
}
