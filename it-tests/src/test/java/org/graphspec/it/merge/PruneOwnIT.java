package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pruning with {@code from} and {@code to}. */
class PruneOwnIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String DOCUMENT = Jsons.json("""
            [{labels: 'Post', props: {k: 1}}, {labels: 'Tag', props: {k: 1}}, {labels: 'Post', props: {k: 3}},
             {start: 0, end: 1, type: 'R'}, {start: 2, end: 1, type: 'R'}]""");

    @BeforeEach
    void given() {
        db.run("""
                CREATE (p:Post {k: 1}), (q:Post {k: 2}), (s:Tag {k: 1}), (t:Tag {k: 2}),
                       (p)-[:R {n: 'kept'}]->(s), (p)-[:R {n: 'out'}]->(t), (q)-[:R {n: 'in'}]->(s),
                       (q)-[:R {n: 'far'}]->(t), (t)-[:R {n: 'back'}]->(p), (p)-[:R {n: 'loop'}]->(p),
                       (p)-[:S {n: 'other'}]->(t)""");
    }

    private static List<Object> names() {
        return db.run("MATCH ()-[r]->() WHERE r.n IS NOT NULL RETURN r.n AS n").stream()
                .map(row -> row.get("n"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            from: 'Post'                    |              | out loop
            from: ['Post'], to: null        | batchSize: 1,| out loop
            from: 'Post' | batchSize: 'auto', concurrency: 2, | out loop
            to: ['Tag']                     |              | in
            from: 'Post', to: 'Tag'         | batchSize: 2,| out loop in
            from: 'Post', to: 'Post'        |              | out loop back
            from: 'Post', where: {n: 'out'} |              | out
            from: 'Post', labels: 'Post'    |              | out loop in far
            """)
    void onlyTheTouchedNodesLoseRelationships(String scope, String batches, String gone) {
        String options = (batches == null ? "" : batches) + " prune: {types: 'R', " + scope + "}}";
        List<String> expected = List.of(gone.split(" "));
        List<Object> before = names();

        assertThat(db.call("diff", DOCUMENT, Jsons.map("{" + options)))
                .filteredOn(row ->
                        row.get("action").equals("delete") && row.get("entity").equals("relationship"))
                .hasSameSizeAs(expected);
        assertThat(db.importing(DOCUMENT, Jsons.map("{dryRun: true, " + options)))
                .containsEntry("relationshipsDeleted", (long) expected.size());
        assertThat(names()).isEqualTo(before);

        assertThat(db.importing(DOCUMENT, Jsons.map("{" + options)))
                .containsEntry("relationshipsDeleted", (long) expected.size());
        assertThat(names())
                .containsExactlyInAnyOrderElementsOf(
                        before.stream().filter(name -> !expected.contains(name)).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLabelsAreThoseAfterTheMerge(boolean dryRun) {
        String document = Jsons.json("[{labels: ['Post', 'Live'], matchLabels: 'Post', props: {k: 2}}]");

        assertThat(db.importing(document, Jsons.map("{dryRun: " + dryRun + ", prune: {types: 'R', from: 'Live'}}")))
                .containsEntry("relationshipsDeleted", 2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            exists: true  | from | 0, end: 1 |                                    | kept out loop        | false
            update: false | from | 0, end: 1 | batchSize: 'auto', concurrency: 2, | kept out loop        | false
            exists: true  | from | 0, end: 1 | dryRun: true,                      | kept out loop        | false
            update: true  | from | 0, end: 1 |                                    | kept out loop in far | true
            exists: true  | to   | 1, end: 0 | batchSize: 1,                      | back loop            | false
            """)
    void aNodeThatIsOnlyPointedAtKeepsItsOwn(
            String far, String side, String ends, String more, String gone, boolean warns) {
        db.run("MATCH (q:Post {k: 2}), (t:Tag {k: 2}) CREATE (t)-[:R {n: 'to q'}]->(q)");
        List<Object> left = names().stream()
                .filter(name -> !List.of(gone.split(" ")).contains(name))
                .toList();
        Map<String, Object> summary = db.importing(
                Jsons.json("[{k: 1, cites: [2]}]"),
                Jsons.map("{" + (more == null ? "" : more) + " prune: {types: 'R', " + side + ": 'Post'},"
                        + " template: [{labels: 'Post', columns: 'k', exists: true},"
                        + " {each: 'cites', labels: 'Post', columns: {k: '$value'}, " + far + "},"
                        + " {type: 'R', start: " + ends + "}]}"));

        assertThat(summary).containsEntry("relationshipsDeleted", (long) gone.split(" ").length);
        assertThat(names()).containsAll(left);
        assertThat(summary.get("warnings").toString().contains("update: false")).isEqualTo(warns);
    }

    @Test
    void aNodeThatIsPointedAtLosesWhatItsOwnRowLacks() {
        Map<String, Object> summary = db.importing(
                Jsons.json("[{k: 1, cites: [2]}, {k: 2, cites: []}]"),
                Jsons.map("{prune: {types: 'R', from: 'Post'}, template: [{labels: 'Post', columns: 'k', exists: true},"
                        + " {each: 'cites', labels: 'Post', columns: {k: '$value'}}, {type: 'R', start: 0, end: 1}]}"));

        assertThat(names()).containsExactlyInAnyOrder("back", "other");
        assertThat(summary).containsEntry("warnings", List.of());
    }

    @Test
    void anEmptyDocumentPrunesNothing() {
        assertThat(db.importing("[]", Jsons.map("{prune: {types: 'R', from: 'Post'}}")))
                .containsEntry("relationshipsDeleted", 0L);
        assertThat(db.refusal("import", "[]", Jsons.map("{prune: {types: 'R', from: 'Post', labels: 'Tag'}}")))
                .contains("force: true");
    }

    @Test
    void aSkippedItemStillNeedsForce() {
        String document = Jsons.json("[{labels: 'Post', props: {k: 1}}, {match: 1}]");
        Map<String, Object> config = Jsons.map("{onError: 'skip', prune: {types: 'R', from: 'Post'}}");

        assertThat(db.refusal("import", document, config)).contains("force: true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "types: 'R', from: []",
                "types: 'R', to: null",
                "types: 'R', to: ''",
                "labels: 'Tag', from: 'Post'"
            })
    void endsThatWouldNarrowNothingAreRefused(String scope) {
        assertThat(db.refusal("import", DOCUMENT, Jsons.map("{prune: {" + scope + "}}")))
                .contains("config.prune", "from: ['Post']");
    }
}
