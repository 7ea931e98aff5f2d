package org.graphspec.it.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian's python3-networkx reads our files, and we read its own. */
class NetworkxIT extends XmlGraphTests {
    private static final String PYTHON = "/usr/bin/python3";
    private static final int NOT_INSTALLED = 77;
    private static final String SCRIPT = """
            import sys
            try:
                import networkx as nx
            except ImportError:
                sys.exit(77)
            ours = getattr(nx, 'read_' + sys.argv[1])(sys.stdin.buffer)
            nodes = {data['name']: data for _, data in ours.nodes(data=True)}
            seen = [repr(nodes['Zo\\xeb'][key]) for key in ('labels', 'age', 'tall', 'member', 'born', 'tags')]
            assert seen == ["':Person'", '40', '1.7', 'True', "'1984-02-29'", '\\'["a","b"]\\''], seen
            edges = sorted((ours.nodes[a]['name'], data['label'], data['weight']) for a, _, data in ours.edges(data=True))
            assert ours.is_directed() and edges == [('Zo\\xeb', 'KNOWS', 0.5), ('Zo\\xeb', 'OWES', 2.0)], edges
            theirs = nx.MultiDiGraph()
            theirs.add_node('Ede', size=3, port=False, area=1.5)
            theirs.add_node('Urk', size=1)
            theirs.add_edge('Ede', 'Urk', weight=95.0)
            theirs.add_edge('Ede', 'Urk', weight=99.5)
            getattr(nx, 'write_' + sys.argv[1])(theirs, sys.stdout.buffer)
            """;

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gexf"})
    void bothWays(String format) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of(PYTHON)), "needs " + PYTHON);
        db.run("""
                CREATE (z:Person {name: 'Zo\u00eb', age: 40, tall: 1.7, member: true, born: date('1984-02-29'), tags: ['a', 'b']}),
                  (z)-[:KNOWS {weight: 0.5}]->(b {name: 'Bo'}), (z)-[:OWES {weight: 2.0}]->(b)""");
        Process python = new ProcessBuilder(PYTHON, "-c", SCRIPT, format).start();
        try (OutputStream in = python.getOutputStream()) {
            in.write(((String) export(format).get("document")).getBytes(UTF_8));
        } catch (IOException endedEarly) {
            // Its exit code says why.
        }
        byte[] theirs = python.getInputStream().readAllBytes();
        String errors = new String(python.getErrorStream().readAllBytes(), UTF_8);
        assumeTrue(python.waitFor() != NOT_INSTALLED, "needs python3-networkx");
        assertThat(python.exitValue()).as(errors).isZero();

        db.clearData();
        twice(theirs);
        db.run("MATCH (n)-[r]-() REMOVE n.label, r.networkx_key");
        assertData("""
                CREATE (e:Node {id: 'Ede', size: 3, port: false, area: 1.5})-[:LINK {weight: 95.0}]->(u:Node {id: 'Urk', size: 1}),
                  (e)-[:LINK {weight: 99.5}]->(u)""");
    }
}
