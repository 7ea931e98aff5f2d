package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;

class IdentityIT extends LayoutTests {
    @Test
    void lookalikesNeverCollapse() {
        twice(
                "{nodes: [{a: 1}, {a: 1}, {}], links: [{source: 0, target: 1}, {source: 0, target: 1}, {source: 0, target: 1, w: 1}]}");
        assertData(
                "CREATE (a:Node {a: 1}), (b:Node {a: 1}), (:Node), (a)-[:LINK]->(b), (a)-[:LINK]->(b), (a)-[:LINK {w: 1}]->(b)");
    }

    @Test
    void filesThatReuseIdsStayApart() {
        assertCreated(twice("{nodes: [{id: 0}, {id: 1}], links: [{source: 0, target: 1}]}"), 2, 1);
        assertCreated(twice("{nodes: [{id: 0}, {id: 1}], links: [{source: 1, target: 0}]}"), 2, 1);
        assertCreated(twice("{nodes: [{id: 'a'}, {id: 'b'}], links: [{source: 0, target: 1}]}"), 2, 1);
        assertCreated(twice("{nodes: [{id: 'b'}, {id: 'a'}], links: [{source: 0, target: 1}]}"), 2, 1);
    }

    /** If this fails, a file that users have loaded would load a second time. */
    @Test
    void storedIdentitiesNeverChange() {
        twice(
                "{nodes: [{id: 'a', v: [1.5, 2], w: {t: true, n: null}}], links: [{source: 'a', target: 'a'}, {source: 'a', target: 'a'}]}");
        assertThat(
                        db.value(
                                "MATCH (n)-[r]->() WITH n, r ORDER BY r._importId RETURN collect(n._importId + ' ' + r._importId)"))
                .isEqualTo(List.of("eeb6a7a7d321f750:a 8d388ada2cf2288c:1", "eeb6a7a7d321f750:a 8d388ada2cf2288c:2"));
    }

    @Test
    void everyEdgeOfARandomMultigraphIsStoredOnceInAnyOrder() {
        Random random = new Random(11);
        for (int round = 0; round < 30; round++) {
            boolean keyed = round % 2 == 0;
            List<String> nodes = new ArrayList<>(IntStream.range(0, 4)
                    .mapToObj(id -> "{id: " + id + ", kind: " + id % 2 + "}")
                    .toList());
            List<String> links = new ArrayList<>();
            for (int count = 1 + random.nextInt(12); count > 0; count--) {
                links.add("{source: %d, target: %d%s%s}"
                        .formatted(
                                random.nextInt(4),
                                random.nextInt(2),
                                random.nextBoolean() ? "" : ", key: " + random.nextInt(2),
                                random.nextBoolean() ? "" : ", w: " + random.nextInt(2)));
            }
            Map<String, Object> config = Jsons.map(keyed ? "{keys: {Node: 'kind'}}" : "{}");
            db.clearData();
            assertCreated(db.importing(document(nodes, links), config), keyed ? 2 : 4, links.size());
            Collections.shuffle(nodes, random);
            Collections.shuffle(links, random);
            assertThat(db.importing(document(nodes, links), config))
                    .containsEntry("nodesCreated", 0L)
                    .containsEntry("relationshipsUnchanged", (long) links.size());
        }
    }

    private static String document(List<String> nodes, List<String> links) {
        return Jsons.json("{nodes: " + nodes + ", links: " + links + "}");
    }
}
