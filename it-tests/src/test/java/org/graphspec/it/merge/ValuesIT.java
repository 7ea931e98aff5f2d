package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each JSON value is stored as, or why it is not. */
class ValuesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static String withValue(String json) {
        return "[{\"labels\": \"N\", \"props\": {\"v\": " + json + "}}]";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Date           | 2024-02-29                              | date('2024-02-29')
            LocalTime      | 12:50:35.5                              | localtime('12:50:35.5')
            Time           | 12:50:35+01:00                          | time('12:50:35+01:00')
            LocalDateTime  | 2024-02-29T12:50                        | localdatetime('2024-02-29T12:50')
            OffsetDateTime | 2024-02-29T12:50:35Z                    | datetime('2024-02-29T12:50:35Z')
            ZonedDateTime  | 2024-10-27T02:30+01:00[Europe/Paris]    | datetime('2024-10-27T02:30+01:00[Europe/Paris]')
            ZonedDateTime  | 2024-02-29T12:50Z[UTC]                  | datetime('2024-02-29T12:50Z[UTC]')
            ZonedDateTime  | 2024-02-29T12:50+05:30[Asia/Calcutta]   | datetime('2024-02-29T12:50+05:30[Asia/Calcutta]')
            Duration       | P1Y2M1W3DT4H5M6.7S                      | duration('P1Y2M10DT4H5M6.7S')
            Duration       | -PT0.5S                                 | duration({milliseconds: -500})
            Duration       | P1M-2DT-1H-0.25S                        | duration({months: 1, days: -2, milliseconds: -3600250})
            Point          | SRID=4979;POINT Z (4.9 52.4 -2)         | point({longitude: 4.9, latitude: 52.4, height: -2})
            Point          | SRID=7203;POINT (1 2e3)                 | point({x: 1, y: 2000})
            Point          | SRID=9157;POINT Z (1 2 3)               | point({x: 1, y: 2, z: 3})
            Integer        | -9223372036854775808                    | -9223372036854775808
            Float          | -Infinity                               | -1.0 / 0
            Float          | 7                                       | 7.0
            """)
    void aTypedValueIsStoredAndMatchedAloneAndInAList(String type, String text, String cypher) {
        String typed = "{\"$type\": \"" + type + "\", \"_value\": \"" + text + "\"}";
        String document = withValue(typed + ", \"list\": [" + typed + "]");

        db.importing(document);

        assertThat(db.importing(document)).containsEntry("nodesUnchanged", 1L);
        assertThat(db.value(
                        "CALL graphspec.import({labels: 'N', props: {v: %s, list: [%s]}}) YIELD nodesUnchanged RETURN nodesUnchanged"
                                .formatted(cypher, cypher)))
                .isEqualTo(1L);
        db.assertGraph("CREATE (:N {v: %s, list: [%s]})".formatted(cypher, cypher));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -9223372036854775809                                   | does not fit in 64 bits
            1e999                                                  | overflows
            [1, "a"]                                               | mixed list
            [9007199254740993, 0.5]                                | would round 9007199254740993
            [[1]]                                                  | nested list
            [1, null]                                              | cannot hold a null
            [{"a": 1}]                                             | nested object in a list
            {}                                                     | nested object
            "\\ud83d"                                              | lone surrogate
            ["\\ude00"]                                            | lone surrogate
            {"$type": "date", "_value": "2024-02-29"}              | Did you mean 'Date'?
            {"$type": "Date", "_value": "2023-02-29"}              | not a valid Date
            {"$type": "Integer", "_value": 5}                      | must both be strings
            {"$type": "Float", "_value": "1e999"}                  | not a valid Float
            {"$type": "Float", "_value": "NaN"}                    | NaN equals nothing
            {"$type": "Duration", "_value": "P9223372036854775807M"} | not a valid Duration
            {"$type": "Point", "_value": "SRID=1;POINT (1 2)"}     | no SRID 1
            {"$type": "Point", "_value": "SRID=4326;POINT (1 91)"} | off the globe
            {"$type": "Base64", "_value": "!"}                     | not a valid Base64
            {"$type": "ZonedDateTime", "_value": "2024-02-29T12:50+05:00[Europe/Paris]"} | not a valid ZonedDateTime
            """)
    void aValueIsRefusedForItsTrueReason(String json, String reason) {
        assertThat(db.refusal("import", withValue(json), Map.of()))
                .contains("[0].props.v (line 1, column 33): ", reason);
    }

    @Test
    void bytesAndNaNAreNotWrittenAgain() {
        String document = Jsons.json(
                "[{labels: 'N', match: true, props: {b: {$type: 'Base64', _value: 'AQI='}, n: {$type: 'Float', _value: 'NaN'}}}]");
        db.importing(document);

        assertThat(db.importing(document)).containsEntry("nodesUnchanged", 1L);
        assertThat(db.value("MATCH (n) RETURN n.b")).isEqualTo(new byte[] {1, 2});
    }

    @Test
    void anEqualValueOfAnotherTypeIsWritten() {
        db.run("CREATE (:N {v: 1})");

        assertThat(db.importing(withValue("1.0")))
                .containsEntry("nodesUpdated", 1L)
                .containsEntry("propertiesSet", 1L);
        db.assertGraph("CREATE (:N {v: 1.0})");
    }

    @Test
    void nestedJsonKeepsWhatNeo4jCannotHoldAsText() {
        db.importing(
                withValue("{\"a\": [1, null]}, \"mixed\": [1, \"a\"], \"big\": 9223372036854775808, \"fine\": [1]"),
                Map.of("nested", "json"));

        db.assertGraph(
                "CREATE (:N {v: '{\"a\":[1,null]}', mixed: '[1,\"a\"]', big: '9223372036854775808', fine: [1]})");
    }

    @Test
    void flatteningRefusesToOverwriteAKey() {
        assertThat(db.refusal("import", withValue("{\"w\": 1}, \"v.w\": 2"), Map.of("nested", "flatten")))
                .contains("props.v.w", "twice");
    }

    @Test
    void aNodeAsAValueIsRefusedByName() {
        assertThatThrownBy(() -> db.run(
                        "CREATE (n) WITH n CALL graphspec.import([{props: {v: n}}]) YIELD skipped RETURN skipped"))
                .hasMessageContainingAll("[0].props.v", "of type Node");
    }

    @Test
    void aValueTooLargeForItsIndexNamesItsItem() {
        db.schema("CREATE INDEX FOR (n:N) ON (n.v)");

        assertThat(db.refusal("import", withValue('"' + "x".repeat(20_000) + '"'), Map.of()))
                .contains("[0] (line 1, column 2)", "too large");
    }
}
