package org.graphspec.it.xml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GexfIT extends XmlGraphTests {
    @ParameterizedTest
    @ValueSource(strings = {"", "http://www.gexf.net/1.1draft", "http://www.gexf.net/1.2draft", "http://gexf.net/1.3"})
    void readsEveryVersion(String namespace) {
        assertThat(twice("""
                        <gexf xmlns='%s'><meta><creator>x</creator><description/></meta><graph defaultedgetype='directed'>
                        <attributes class='node'><attribute id='0' title='open' type='boolean'><default>true</default></attribute></attributes>
                        <attributes class='edge'><attribute id='0' title='lanes' type='integer'><options>1|2</options></attribute></attributes>
                        <nodes><node id='a' label='Ede'/>
                          <node id='b' label=':Town:Port'><attvalues><attvalue id='0' value='false'/><attvalue for='x' value='1'/></attvalues></node></nodes>
                        <edges><edge id='0' source='a' target='b' kind='ROAD' label='N50' weight='2'><attvalues><attvalue for='0' value='2'/></attvalues></edge>
                          <edge id='1' source='a' target='b' type='mutual'/></edges></graph></gexf>""".formatted(namespace))).isEqualTo("[]");
        assertData("""
                CREATE (a:Node {id: 'a', label: 'Ede', open: true})-[:ROAD {label: 'N50', weight: 2.0, lanes: 2}]->
                  (b:Town:Port {open: false, x: '1'}), (a)-[:LINK {directed: false}]->(b)""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            liststring  # a|b, c                          # ['a', 'b, c']
            liststring  # a;b                             # ['a', 'b']
            liststring  # a                               # ['a']
            liststring  # [New York, &quot;b, c&quot;, 'd'] # ['New York', 'b, c', 'd']
            liststring  # ['s-Hertogenbosch, it's]        # ["'s-Hertogenbosch", "it's"]
            liststring  # []                              # []
            listlong    # &lt;empty>                      # []
            listinteger # [1, -2]                         # [1, -2]
            listfloat   # 1|2.5                           # [1.0, 2.5]
            listboolean # [true,false]                    # [true, false]
            bigdecimal  # 1.50                            # 1.5
            bigdecimal  # 0.12345678901234567890123       # '0.12345678901234567890123'
            biginteger  # 12                              # 12
            anyURI      # urn:x                           # 'urn:x'
            """)
    void keepsDeclaredTypes(String type, String text, String value) {
        db.importing(gexf("""
                <graph><attributes class='node'><attribute id='0' title='v' type='%s'/></attributes>
                <nodes><node id='a'><attvalues><attvalue for='0' value="%s"/></attvalues></node></nodes></graph>""".formatted(type, text)));
        assertData("CREATE (:Node {id: 'a', v: " + value + "})");
    }

    @Test
    void aDynamicValueIsItsLatestBesideItsHistory() {
        twice(gexf("""
                <graph mode='dynamic' timeformat='date'>
                <attributes class='node' mode='dynamic'><attribute id='0' title='size' type='integer'/></attributes>
                <nodes><node id='a' start='2020-01-01'><attvalues>
                  <attvalue for='0' value='5' start='2021-01-01'/><attvalue for='0' value='3' end='2020-12-31'/></attvalues></node>
                <node id='b'><spells><spell start='2020-01-01T08:00:00Z' end='2020-01-02T08:00:00Z'/></spells></node></nodes>
                </graph>"""));
        assertData("""
                CREATE (:Node {id: 'a', start: date('2020-01-01'), size: 5, `size.values`: [5, 3],
                         `size.starts`: [date('2021-01-01'), date('0001-01-01')], `size.ends`: [date('9999-12-31'), date('2020-12-31')]}),
                  (:Node {id: 'b', starts: [datetime('2020-01-01T08:00Z')], ends: [datetime('2020-01-02T08:00Z')]})""");
        twice(gexf("""
                <graph mode='dynamic'><nodes><node id='a' timestamps='&lt;[1.0, 2]>'/></nodes><edges>
                <edge source='a' target='a' intervals='&lt;[1, 2]; [4, Infinity]>'><attvalues>
                  <attvalue for='weight' value='1' timestamp='1'/><attvalue for='weight' value='2' timestamp='4'/></attvalues></edge>
                </edges></graph>"""));
        assertData("""
                CREATE (a:Node {id: 'a', timestamps: [1.0, 2.0]})-[:LINK {starts: [1.0, 4.0], ends: [2.0, 1.0 / 0.0],
                  weight: 2.0, `weight.values`: [1.0, 2.0], `weight.timestamps`: [1.0, 4.0]}]->(a)""");
    }

    @Test
    void aHierarchyStaysInPropertiesAndTheDrawingIsDropped() {
        assertThat(twice(gexf("""
                        <graph><nodes><node id='a'><viz:size value='2'/><nodes><node id='b'/></nodes>
                            <edges><edge source='b' target='c'/></edges></node>
                          <node id='c' pid='b'><parents><parent for='a'/><parent for='b'/></parents></node></nodes></graph>"""))).contains("not stored: the drawing's size");
        assertData("""
                CREATE (:Node {id: 'a'}),
                  (:Node {id: 'b', parent: 'a'})-[:LINK]->(:Node {id: 'c', parent: 'b', parents: ['a', 'b']})""");
    }

    @Test
    void anEdgeToAMissingNodeIsRefusedInItsPlace() {
        assertThat(refusal(gexf(
                        "<graph><nodes><node id='a'/></nodes><edges>\n<edge source='a' target='b'/></edges></graph>")))
                .contains("edge[0] (line 2", "no node has the id 'b'");
    }
}
