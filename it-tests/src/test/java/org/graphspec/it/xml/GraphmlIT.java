package org.graphspec.it.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraphmlIT extends XmlGraphTests {
    @Test
    void keepsDeclaredTypesAndFillsInDefaults() {
        assertThat(twice(graphml("""
                        <key id='a' for='node' attr.name='n' attr.type='int'><desc>x</desc><default>7</default></key>
                        <key id='a' for='edge' attr.name='km' attr.type='float'/>
                        <key id='b' attr.name='open' attr.type='boolean'><default>False</default></key>
                        <key id='c' for='node' attr.name='code' attr.type='string'/>
                        <key id='d' for='node' attr.name='sizes' attr.type='string' attr.list='double'/>
                        <key id='e' for='node' attr.name='top' attr.type='double'/>""", """
                        <edge source='x' target='y' directed='false'><data key='a'>0.4</data><data key='b'>1</data></edge>
                        <node id='x'><data key='a'> 12 </data><data key='c'>[1]</data><data key='d'>[1, 2.5]</data></node>
                        <node id='y' tint='red'><desc>Why</desc><data key='a'/><data key='c'> a<![CDATA[<]]></data>
                          <data key='e'>-INF</data><data key='born'>1964</data><data key='roles'>["a","b"]</data></node>"""))).isEqualTo("[]");
        assertData("""
                CREATE (:Node {id: 'x', n: 12, open: false, code: '[1]', sizes: [1.0, 2.5]})
                  -[:LINK {km: 0.4, open: true, directed: false}]->
                  (:Node {id: 'y', n: 7, open: false, code: ' a<', top: -1.0 / 0.0, born: '1964', roles: ['a', 'b'],
                          desc: 'Why', tint: 'red'})""");
    }

    @Test
    void takesLabelsAndTypesWhereEachProducerHasThem() {
        twice(graphml("<key id='d0' for='node' attr.name='labels'/><key id='d1' for='edge' attr.name='label'/>", """
                <node id='n0' labels=':A:B'><data key='labels'>:A:B</data><data key='labels'>own</data></node>
                <node id='n1'><data key='d0'>:C</data><data key='label'>caption</data></node>
                <node id='2'><data key='labelV'>ex:d::e</data></node>
                <edge source='n0' target='n1' label='R'><data key='label'>R</data></edge>
                <edge source='n1' target='2'><data key='d1'>S</data></edge>
                <edge source='2' target='2'><data key='labelE'>t</data><data key='d1'>own</data></edge>"""));
        assertData("""
                CREATE (:A:B {labels: 'own'})-[:R]->(:C {label: 'caption'})-[:S]->(d:`ex:d`:e {id: '2'}),
                  (d)-[:t {label: 'own'}]->(d)""");
    }

    @Test
    void takesTheOptionsOfAllGraphFiles() {
        twice(
                graphml("", """
                        <node id='a'><data key='kind'>Town</data></node><node id='b'/>
                        <edge source='a' target='b'><data key='by'>RAIL</data><data key='label'>IC 4</data></edge>
                        <edge source='b' target='a'/>"""),
                Map.of("labelsFrom", "kind", "typeFrom", "by", "nodeLabel", "Stop", "relationshipType", "ROAD"));
        assertThat(db.value("MATCH (:Town)-[r:RAIL]->(:Stop)-[:ROAD]->() RETURN r.label"))
                .isEqualTo("IC 4");
    }

    @Test
    void anEditedFileUpdatesTheGraphUnderKeysOrAScope() {
        String file = graphml("<key id='w' for='edge' attr.name='w' attr.type='int'/>", """
                <node id='a'/><node id='b'/>
                <edge id='%s' source='a' target='b'><data key='w'>%2$d</data></edge>
                <edge id='1' source='b' target='a' label='R'><data key='w'>%2$d</data></edge>""");
        for (Map<String, ?> config : List.of(Map.of("idScope", "s"), Map.of("keys", Map.of("Node", List.of("id"))))) {
            db.importing(file.formatted("e0", 1), config);
            db.importing(file.formatted("e9", 2), config);
            assertData("CREATE (a:Node {id: 'a'})-[:LINK {w: 2}]->(:Node {id: 'b'})-[:R {w: 2}]->(a)");
        }
    }

    @Test
    void parallelEdgesAndGraphsStayApart() {
        String graph = "<graph><node id='a'/><edge source='a' target='a'/><edge source='a' target='a'/></graph>";
        twice("<graphml>" + graph + graph + "</graphml>");
        assertData("UNWIND [1, 2] AS i CREATE (a:Node {id: 'a'})-[:LINK]->(a)-[:LINK]->(a)");
    }

    @Test
    void readsYedsGroupsAndCaptions() {
        String warnings = twice(graphml("""
                <key id='g' for='node' yfiles.type='nodegraphics'/><key id='h' for='edge' yfiles.type='edgegraphics'/>
                <key id='u' for='node' attr.name='url' attr.type='string'><default/></key>""", """
                <data key='title'>Plan</data>
                <node id='n0' yfiles.foldertype='folder'><data key='u'/>
                  <data key='g'><y:ProxyAutoBoundsNode><y:Realizers active='1'>
                    <y:GroupNode><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
                    <y:GroupNode><y:NodeLabel>Shut</y:NodeLabel></y:GroupNode></y:Realizers></y:ProxyAutoBoundsNode></data>
                  <graph id='n0:'><node id='n0::n0'><port name='p'/><data key='g'><y:ShapeNode><y:NodeLabel hasText='false'/>
                    <y:NodeLabel>Pump<y:LabelModel> <y:Smart/> </y:LabelModel>
                    </y:NodeLabel></y:ShapeNode></data></node></graph></node>
                <node id='n1'><data key='g'><y:List><y:Label> <y:Label.Text>Live</y:Label.Text></y:Label></y:List></data></node>
                <edge source='n0::n0' target='n1' sourceport='p'>
                  <data key='h'><y:PolyLineEdge><y:EdgeLabel>feeds</y:EdgeLabel></y:PolyLineEdge></data></edge>"""));
        assertThat(warnings).contains("not stored", "the graph's 'title'", "'nodegraphics'", "the element 'port'");
        assertData("""
                CREATE (:Node {id: 'n0', label: 'Shut'}), (:Node {id: 'n0::n0', label: 'Pump', parent: 'n0'})
                  -[:LINK {label: 'feeds', sourceport: 'p'}]->(:Node {id: 'n1', label: 'Live'})""");
    }

    @Test
    void badItemsAreRefusedInTheirPlaceOrSkipped() {
        String file = graphml("<key id='n' for='node' attr.name='size' attr.type='int'/>", """
                <node id='a'/>
                <node id='b'><data key='n'>many</data></node>
                <edge source='a' target='z'/>
                <edge source='a'/>
                <hyperedge><endpoint node='a'/></hyperedge>
                <edge source='a' target='a'/>""");
        assertThat(refusal(file))
                .contains("node[1].size (line 4", "'many' is not a whole number")
                .contains("edge[0] (line 5", "no node has the id 'z'")
                .contains("edge[1].target (line 6", "edge[2] (line 7", "a hyperedge");
        db.importing(file, Map.of("onError", "skip"));
        assertData("CREATE (a:Node {id: 'a'})-[:LINK]->(a)");
    }

    @Test
    void saysWhatItCannotKeep() {
        assertThat(twice(graphml("<key id='n' attr.type='long'/><key id='c' attr.type='colour'/>", """
                        <node id='a'><data key='n'>99999999999999999999</data><data key='c'>1</data><data key='c'>2</data></node>""")))
                .contains("would round", "'colour' is unknown", "given twice");
        assertData("CREATE (:Node {id: 'a', n: '99999999999999999999', c: '2'})");
    }

    @Test
    void refusesWhatItWouldMisread() {
        assertThat(refusal("<graphml><graph><node id='a'><data key='k'>1</data></node></graph><key id='k'/></graphml>"))
                .contains("declared after its first use");
        assertThat(refusal("<graphml><graph><node id='a'/>")).contains("not valid GraphML");
        assertThat(db.refusal("import", graphml("", """
                        <node id='a'/><edge source='a' target='a'><data key='label'>x</data></edge>
                        <edge source='a' target='a'><data key='label'>y</data></edge>"""), Map.of("maxNames", 1)))
                .contains("maxNames");
    }

    @Test
    void opensNothingExternalAndBoundsExpansion() {
        String body = "<graphml><graph><node id='a'><data key='k'>&e9;</data></node></graph></graphml>";
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY e9 SYSTEM '" + db.file("own.txt", "text") + "'>]>" + body))
                .contains("never fetches");
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'laugh'>");
        for (int i = 1; i < 10; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        assertThat(refusal("<!DOCTYPE graphml [" + entities + "]>" + body)).contains("entity expansion");
        assertThat(refusal(graphml(
                        "<key id='k'><default>" + "x".repeat(100_000) + "</default></key>",
                        "<node id='a'/>".repeat(200))))
                .contains("the defaults are over");
    }
}
