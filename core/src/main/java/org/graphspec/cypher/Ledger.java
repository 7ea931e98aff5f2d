package org.graphspec.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries the ends of relationships from one statement to a later one. Keys cannot: a node may have none, or lose them
 * to a later item. So temporary nodes hold pages of element ids, where any end is found in constant time with no index.
 */
final class Ledger {
    static final String LABEL = "_GraphspecEnds";
    static final Set<String> KEYS = Set.of("_graphspecRun", "_graphspecPage", "_graphspecSlots", "_graphspecIds");

    private static final int PAGE_SIZE = 32;
    private static final int PAGES_PER_DELETE = 1000;
    private static final String RUN = "_graphspecRun: " + Statement.parameter("run");
    private static final String MATCH_PAGES = "MATCH (page:" + LABEL + " {" + RUN + "})\n";

    private final Data run;
    private int nextSlot;

    /** @param run tells this document's pages from those of another that is being imported */
    Ledger(String run) {
        this.run = Data.of(run);
    }

    int takeSlot() {
        return nextSlot++;
    }

    int pages() {
        return (nextSlot + PAGE_SIZE - 1) / PAGE_SIZE;
    }

    /** Deletes every page of this run, in steps that suit a ledger of about that many ends. */
    List<Statement> clear(int ends) {
        List<Statement> statements = new ArrayList<>();
        for (int left = ends / PAGE_SIZE; left > PAGES_PER_DELETE; left -= PAGES_PER_DELETE) {
            statements.add(new Statement(
                    MATCH_PAGES + "WITH page LIMIT " + PAGES_PER_DELETE + "\nDELETE page", Map.of("run", run)));
        }
        statements.add(new Statement(MATCH_PAGES + "DELETE page", Map.of("run", run)));
        return statements;
    }

    /** Merges nodes, and records those with a {@code slot}. The next slot then starts a page. */
    Statement nodes(Batch batch) {
        nextSlot = Math.multiplyExact(pages(), PAGE_SIZE);
        return new Statement(
                batch.nodeClauses(true) + "\nWITH n, row.slot AS slot WHERE slot IS NOT NULL\n"
                        + "WITH slot / " + PAGE_SIZE
                        + " AS page, collect(slot) AS slots, collect(elementId(n)) AS ids\n"
                        + "CREATE (:" + LABEL + " {" + RUN
                        + ", _graphspecPage: page, _graphspecSlots: slots, _graphspecIds: ids})",
                Map.of("nodes", batch.rows(), "run", run));
    }

    Statement relationships(Batch batch) {
        String incomplete = Operation.failIf(
                "size(pages) <> " + Statement.parameter("pages"),
                "toString(size(pages)) + ' pages of ends are there. Run all statements, in order, from the first.'");
        return new Statement(
                MATCH_PAGES + "WITH page ORDER BY page._graphspecPage\nWITH collect(page) AS pages\n" + incomplete
                        + "\n"
                        + batch.relationshipClauses(
                                "WITH row, pages[row.start / " + PAGE_SIZE + "] AS startPage, pages[row.end / "
                                        + PAGE_SIZE + "] AS endPage\n" + end("start", "a") + "\n" + end("end", "b")),
                Map.of("rels", batch.rows(), "run", run, "pages", Data.of(pages())));
    }

    private static String end(String side, String variable) {
        return """
                CALL (row, SIDEPage) {
                  WITH SIDEPage._graphspecSlots AS slots, SIDEPage._graphspecIds AS ids
                  UNWIND [i IN range(0, size(slots) - 1) WHERE slots[i] = row.SIDE | ids[i]] AS id
                  MATCH (NODE) WHERE elementId(NODE) = id
                  RETURN NODE
                }""".replace("SIDE", side).replace("NODE", variable);
    }
}
