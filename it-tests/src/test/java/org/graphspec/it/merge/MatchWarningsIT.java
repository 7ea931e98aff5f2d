package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matches that do what the rules say, but seldom what was meant. */
class MatchWarningsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static String warnings(String document, String options) {
        return db.importing(Jsons.json(document), Jsons.map(options))
                .get("warnings")
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                                 | {}                  | true
                                 | {batchSize: 1}      | true
                                 | {batchSize: 'auto'} | true
                                 | {dryRun: true}      | true
                                 | {labels: 'replace'} | false
                                 | {labels: 'add'}     | false
            matchLabels: 'Book', | {}                  | false
            update: false,       | {}                  | false
            """)
    void aLabelThatGoesUnaskedIsNamed(String keys, String options, boolean warns) {
        db.run("CREATE (:Book:Rare {k: 1})");
        String said = warnings("[{" + (keys == null ? "" : keys) + " labels: 'Book', props: {k: 1}}]", options);

        if (warns) {
            assertThat(said).contains("lossy: [0]", "'Rare'", "labels: 'add'");
        } else {
            assertThat(said).isEqualTo("[]");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            7                  | '7'          | as numbers, which the text '7'
            8.5                | '-7.0'       | as numbers
            '7'                | 7            | as text, which the number 7
            date('2024-01-31') | '2024-01-31' | as dates
            """)
    void aKeyOfAnotherTypeIsNamedOnce(String stored, String given, String cause) {
        db.run("CREATE (:Book), (:Book {k: " + stored + "})");
        String item = "{labels: 'Book', props: {k: " + given + "}, match: 'k'";

        assertThat(db.refusal("import", Jsons.json("[" + item + ", exists: true}]"), Map.of()))
                .contains(cause, "types")
                .doesNotContain("Load it first");
        assertThat(db.call("validate", Jsons.json("[" + item + "}]"), Map.of())).hasSize(1);
        assertThat(warnings("[" + item + "}, " + item.replace("7", "9") + "}]", "{batchSize: 1}"))
                .containsOnlyOnce(cause)
                .containsOnlyOnce("types");
    }

    @Test
    void keysThatNoTypeWouldJoinPassInSilence() {
        db.run("CREATE (:Book {k: 7}), (:Shelf {k: 'A7'}), (:Bin:Old {k: 1})");

        assertThat(warnings("""
                [{labels: 'Book', props: {k: '7a'}}, {labels: 'Book', props: {k: 8.5}}, {labels: 'Shelf', props: {k: 7}},
                 {labels: ['Bin', 'New'], props: {k: '1'}}]""", "{}")).isEqualTo("[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "'auto'"})
    void twoColumnsOfOneTableThatDisagreeAreNamed(String batchSize) {
        Map<String, Object> config = Jsons.map("""
                {template: [{labels: 'Unit', columns: ['id'], match: 'id'}, {labels: 'Unit', columns: {id: 'boss'}, match: 'id'}],
                 types: {id: 'integer'}, batchSize: %s}""".formatted(batchSize));

        assertThat(db.importing("id,boss\n1,2\n2,1\n", config).get("warnings").toString())
                .contains("line 2", "as numbers", "types");
    }
}
