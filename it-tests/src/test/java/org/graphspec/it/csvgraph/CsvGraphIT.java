package org.graphspec.it.csvgraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvGraphIT extends CsvGraphTests {
    private static final Map<String, Object> NONE = Map.of();

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            long => 007 => 7
            double[] => 1;2.5 => [1.0, 2.5]
            string[] => a;;b => ['a', '', 'b']
            string => "" => ''
            char => x => 'x'
            boolean[] => true;false => [true, false]
            date => 2015-W30-2 => date('2015-W30-2')
            date[] => 2015202;2015-07;20150721;2015-Q3-21 => [date('2015202'), date('2015-07'), date('20150721'), date('2015-Q3-21')]
            date[] => 2015-7-2;2015-W3-2 => [date('2015-7-2'), date('2015-W3-2')]
            localtime => 9:5:1 => localtime('9:5:1')
            localtime => 214032.142 => localtime('214032.142')
            time{timezone:+02:00} => 21:40 => time('21:40+02:00')
            localdatetime => 2015-07-21 21:40 => localdatetime('2015-07-21T21:40')
            datetime{timezone:Europe/Oslo} => 2018-05-10T10:30 => datetime('2018-05-10T10:30[Europe/Oslo]')
            datetime => 2018-05-10T10:30-0130 => datetime('2018-05-10T10:30-01:30')
            duration[] => P5M1.5D;P0.75M;P2012-02-02T14:37:21.545 => [duration('P5M1.5D'), duration('P0.75M'), duration('P2012-02-02T14:37:21.545')]
            point{crs:WGS-84} => "{y:52, x:4}" => point({latitude: 52, longitude: 4})
            point[] => "{x:1,y:2,z:3};{x:4,y:5,z:6}" => [point({x: 1, y: 2, z: 3}), point({x: 4, y: 5, z: 6})]
            vector{dimensions:2} => 1;2 => [1.0, 2.0]
            """)
    void keepsDeclaredTypes(String type, String cell, String value) {
        gives(":ID,:LABEL,v:" + type + "\n1,A," + cell, NONE, "CREATE (:A {v: " + value + "})");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            :ID,a:itn/1,2 => Did you mean 'int'
            :ID,a:int/1,2/2,x => a:int (line 3)
            :ID,a:byte[]/1,300 => not a byte
            :ID,a,a:int/1,2,3 => an earlier column has this name
            :ID,a/1,2/1,3 => an earlier node has the id '1'
            :ID,a/1,2,3 => ragged: 'cut'
            :ID,:TYPE/1,T => a file of nodes
            :START_ID,:TYPE/1,T => relationship's end
            :ID,:ACTION/1,DELETE => incremental
            :ID,a:date/1,43894 => is a number, not a date
            :ID,a:localtime/1,130 => a:localtime (line 2)
            :ID,a:point/1,{x:1} => lacks y
            :ID,a:time{timezone:Mars}/1,10:00 => unknown timezone
            """)
    void refuses(String lines, String message) {
        assertThat(db.refusal("import", lines.replace('/', '\n'), NONE)).contains(message);
        assertThat(db.graph()).isEmpty();
    }

    @Test
    void anEdgeToAMissingNodeIsRefusedOrSkipped() {
        Object job = job(":START_ID(P),:END_ID(P),:TYPE\n1,1,T\n1,2,T", "k:ID(P),:LABEL\n1,A", ":ID,:LABEL\n2,B");
        assertThat(db.refusal("import", job, NONE)).contains("sources[0].data: :END_ID(P) (line 3)", "'(P)2'");
        assertThat(gives(job, Map.of("onError", "skip"), "CREATE (a:A {k: '1'})-[:T]->(a), (:B)"))
                .contains("skipped");
    }

    @Test
    void idsMayBeCompositeNumericOrMissing() {
        gives(
                job(
                        "a:ID(C),b:ID(C)\n1,11\n11,1\nx,y",
                        "n:ID(N){id-type:long}\n07",
                        ":LABEL,:IGNORE\nL,1\nL,2",
                        ":START_ID(C),:START_ID(C),:END_ID(N),:TYPE\n11,1,7,T\n11,1,7,T",
                        ":START_ID(C),:END_ID(N):int,:TYPE\nxy,7,U"),
                NONE,
                "CREATE ({a: '1', b: '11'}), (c {a: '11', b: '1'})-[:T]->(n {n: 7}), (c)-[:T]->(n),"
                        + " ({a: 'x', b: 'y'})-[:U]->(n), (:L), (:L)");
    }

    @Test
    void eachSourceHasItsOwnNamesAndKeys() {
        Object job = Map.of(
                "sources",
                List.of(
                        Map.of("data", "k:ID|kind\n1|X", "nodeLabel", "A:B", "labelsFrom", "kind"),
                        Map.of(
                                "data",
                                "k:ID,kind,:LABEL\n2,Y,C",
                                "keys",
                                Map.of("C", "k"),
                                "types",
                                Map.of("k", "int")),
                        Map.of("data", ":START_ID,:END_ID,t\n1,2,\n2,1,U", "relationshipType", "T", "typeFrom", "t")));
        db.run("CREATE (:C {k: 2})");
        db.importing(job);
        assertData("CREATE (a:A:B:X {k: '1'})-[:T]->(:C {k: 2, kind: 'Y'})-[:U]->(a)");
    }

    @Test
    void groupsStayApartUnderAScope() {
        gives(job(":ID(A),v\n1,a", ":ID(B),v\n1,b"), Map.of("idScope", "s"), "CREATE ({v: 'a'}), ({v: 'b'})");
    }

    @Test
    void readsTrueInAnyCase() {
        gives(job(":ID,a:boolean,b:boolean[]\n1,True,TRUE;False"), Map.of(), "CREATE ({a: true, b: [true, false]})");
    }

    @Test
    void warnsOfWhatItAssumed() {
        assertThat(gives(
                        job(":ID,b:boolean,c\n1,yes", ":START_ID,:END_ID\n1,1"),
                        Map.of("types", Map.of("d", "int")),
                        "CREATE (a {b: false})-[:LINK]->(a)"))
                .contains("'yes' was read as false", "nodeLabel", "relationshipType", "fewer cells", "types.d");
    }

    @Test
    void aFolderPairsHeadersWithTheirParts() {
        db.file("mills/Mill-header.csv", ":ID;tags:string[];:LABEL");
        db.file("mills/Mill-part000.csv", "a;'x;1|y';'Mill|Thing'\n");
        db.file("mills/Mill-part001.csv", "b;;'Mill'\n");
        db.file("mills/Mill-Feeds-header.csv", ":START_ID;note;:END_ID;:TYPE");
        db.file("mills/Mill-Feeds-part000.csv", "a;'it''s';b;FEEDS\n");
        db.file("mills/import.sh", "neo4j-admin database import\n");
        twice("load", "file:///mills", NONE);
        assertData("CREATE (:Mill:Thing {tags: ['x;1', 'y']})-[:FEEDS {note: \"it's\"}]->(:Mill)");

        db.file("mills/Mill-part002.csv", "c;;'Mill'\nd;;;4\n");
        assertThat(db.refusal("load", "file:///mills", NONE)).contains("Mill-part002.csv (line 2)");
        db.file("mills/other.csv", "a,b\n1,2\n");
        assertThat(db.refusal("load", "file:///mills", NONE)).contains("other.csv", "the header has no :ID");
    }

    @Test
    void readsNeptune() {
        gives(
                job(
                        "~id, ~label, a\\:b:String(set)[], on:Bool, at:Date\nv, A;B, x\\;y;z, TRUE, 2001-08-17\n"
                                + "w, A, , , 1999-12-31T23:59:59-0500",
                        "~id,~from,~to,~label,w:Double(single)\ne,v,w,T,5"),
                NONE,
                "CREATE (:A:B {id: 'v', `a:b`: ['x;y', 'z'], on: true, at: date('2001-08-17')})-[:T {w: 5.0}]->"
                        + "(:A {id: 'w', at: datetime('1999-12-31T23:59:59-05:00')})");
    }

    @Test
    void readsApocsExport() {
        gives(
                """
                "_id","_labels","dc:n","v","_start","_end","_type","v"
                "0",":A:B","1","[""x"",""y""]",,,,
                "1","","","[sic]",,,,
                ,,,,"0","1","T","{""crs"":""cartesian"",""x"":1.0,""y"":2.0,""z"":null}"
                """,
                Map.of("types", Map.of("dc:n", "integer")),
                "CREATE (:A:B {`dc:n`: 1, v: ['x', 'y']})-[:T {v: point({x: 1, y: 2})}]->({v: '[sic]'})");
        gives(
                "_id:id,_labels:label,n:long,_start:id,_end:id,_type:label,on:boolean\n0,:A,1,,,,\n,,,0,0,T,true",
                NONE,
                "CREATE (a:A {n: 1})-[:T {on: true}]->(a)");
    }

    @Test
    void withATemplateItIsATable() {
        db.load(
                db.file("templated.csv", "k:ID,:LABEL\n1,A\n"),
                Map.of("template", List.of(Map.of("labels", "Row", "columns", "*"))));
        db.assertGraph("CREATE (:Row {`k:ID`: '1', `:LABEL`: 'A'})");
    }
}
