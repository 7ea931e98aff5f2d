package org.graphspec.it.csvgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphspec.it.AdminImport;
import org.graphspec.it.Db;
import org.graphspec.it.Snapshot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Transaction;

/** The same files give the same graph as they do with neo4j-admin. No cell is True, on which its versions disagree. */
@Tag("slow")
class RealImporterIT extends CsvGraphTests {
    private static final List<String> NODES = List.of("""
            k:ID,s,i:int,l:long,f:float,d:double,b:boolean,y:byte,h:short,c:char,a:b:string,:IGNORE,:LABEL
            a, padded ,1,9007199254740993,1.1,1e-3,true,7,-3,x,colon,no,A;B
            b,"",,,,,False,,,,"two
            lines, ""quoted""\",,
            c,é, 2 ,-0,3,NaN,yes,,,,,,A;A
            d,short
            """, """
            :ID(Arrays),s:string[],i:int[],f:float[],d:double[],b:boolean[],y:byte[],t:date[],:LABEL,more:LABEL
            a,x; y;;z,1;2,1.1;2,1.1;2,true;false,1;-2,2020-01-01;2021-02,C,D
            b,"","",,,,,,C,
            c,x;,3,,,,,,C,
            """, """
            :ID(Times),d:date,t:time{timezone:+02:00},l:localtime,m:localdatetime,z:datetime{timezone:Europe/Oslo},u:datetime,p:duration
            1,2015-W30-2,21:40,214032.142,2015202T21,2018-05-10T10:30,2018-05-10T10:30,P5M1.5D
            2,2015-07,2140-0130,21,2015-07-21,2018-05-10T10:30[Asia/Tokyo],2018-05-10T10:30:01.5+01,P0.75M
            3,20150721,21:40:32Z,21:40,2015-W30T21:40,2018-05-10T10:30Z,2018-05-10,P2012-02-02T14:37:21.545
            """, """
            n:ID(Points){id-type:long},g:point{crs:WGS-84},p:point
            1,"{y:51.5, x:-0.1}","{x:1, y:2}"
            2,"{latitude:37.5, longitude:-122.3, height:100, crs:'WGS-84-3D'}","{latitude:1, longitude:2}"
            """, """
            m:ID(Hinted){label:Hint},:LABEL
            1,Own
            """, """
            name,:LABEL
            same,NoId
            same,NoId
            """);
    private static final List<String> RELATIONSHIPS = List.of("""
            :START_ID,w:int,:END_ID(Arrays),:TYPE
            a,1,a,T
            a,1,a,T
            a,2,a,T
            """, """
            :START_ID,:END_ID(Arrays)
            b,c
            """, """
            from:START_ID(Points),to:END_ID(Times),kind:TYPE
            1,2,U
            """);

    @Test
    void givesTheSameGraph(@TempDir Path home) throws IOException {
        assumeTrue(RealImporterIT.class.getResource("/org/neo4j/cli/AdminTool.class") != null, "needs neo4j-admin");
        List<String> arguments = new ArrayList<>(List.of("--multiline-fields=true"));
        for (String file : NODES) {
            arguments.add("--nodes=" + write(arguments.size(), file));
        }
        for (String file : RELATIONSHIPS) {
            arguments.add("--relationships=LINK=" + write(arguments.size(), file));
        }
        AdminImport.run(home, arguments.toArray(String[]::new));

        twice("load", "file:///importer", Map.of());
        forgetIdentities();
        assertThat(db.graph()).containsExactlyElementsOf(graphIn(home));
    }

    private static Path write(int number, String content) {
        String name = "importer/" + number + ".csv";
        db.file(name, content);
        return db.importDirectory().resolve(name);
    }

    private static List<String> graphIn(Path home) {
        DatabaseManagementService server = new DatabaseManagementServiceBuilder(home)
                .setConfig(Db.fleetOff())
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 16L << 20)
                .build();
        try (Transaction tx = server.database("neo4j").beginTx()) {
            return Snapshot.of(tx);
        } finally {
            server.shutdown();
        }
    }
}
