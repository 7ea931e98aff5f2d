package org.graphspec.it.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.graphspec.it.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicXmlGraphsIT extends XmlGraphTests {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            graphml/apoc-typed-content.graphml     |  4 |   4 | (:Pack {hidden: false, categories: ['Utilities']})<-[:IN_PACK]-()
            graphml/apoc-untyped-movies.graphml    |  9 |   8 | (:Person {born: '1964'})-[:ACTED_IN {roles: 'Neo'}]->(:Movie)
            graphml/yed-dependencies.graphml       | 65 | 102 | ({label: 'External Script', parent: 'n0'})-[:LINK]->()
            graphml/gephi-miserables.graphml       | 77 | 254 | ({label: 'Valjean', `Modularity Class`: 1})-[{weight: 1.0}]-()
            graphml/networkx-topozoo-arnes.graphml | 34 |  47 | ({id: 32})-[{LinkSpeedRaw: 1e9, LinkSpeed: '1'}]->()
            graphml/tinkerpop-modern.xml           |  6 |   6 | (:person {age: 29})-[:created {weight: 0.4}]->(:software)
            graphml/igraph-karate.graphml          | 34 |  78 | ({name: 'Mr Hi', Faction: 1.0})
            gexf/gephi-1.3-lesmiserables.gexf      | 77 | 254 | ({label: 'Valjean', `Modularity Class`: 1})-[{weight: 3.0}]-()
            gexf/liststring-1.2.gexf               |  4 |   5 | ({types: ['cooking', 'money'], frog: true})
            gexf/apoc-data.gexf                    |  5 |   8 | ({room: 10, pins: [true, false, true, false]})-[:KNOWS]->(:Webatlas)
            gexf/networkx.gexf                     | 13 |  17 | ({label: 'An', component: 'C0'})
            gexf/dynamic-edge-weight.gexf          |  2 |   1 | ()-[{Weight: 2.0, `Weight.timestamps`: [2004.0, 2005.0]}]->()
            """)
    void loadsAsItIsAndOnlyOnce(String file, long nodes, long relationships, String pattern) {
        String url = db.file(file.replace('/', '-'), Project.bytes(Project.publicData(file)));
        assertThat(db.load(url, Map.of()))
                .containsEntry("nodesCreated", nodes)
                .containsEntry("relationshipsCreated", relationships);
        assertThat(db.load(url, Map.of()))
                .containsEntry("nodesUnchanged", nodes)
                .containsEntry("relationshipsUnchanged", relationships);
        assertThat(db.value("RETURN EXISTS { " + pattern + " }")).isEqualTo(true);
    }
}
