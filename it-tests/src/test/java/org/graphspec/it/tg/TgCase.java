package org.graphspec.it.tg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.tg.TgBuilder.L0;
import static org.graphspec.it.tg.TgBuilder.PLANT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the Transferable Graph tests share. */
abstract class TgCase {
    @RegisterExtension
    static final Db db = Db.shared();

    static Map<String, Object> exportRow(Map<String, ?> options) {
        Map<String, Object> config = new HashMap<>(options);
        config.put("format", "tg");
        return db.run("CALL graphspec.export($config)", Map.of("config", config))
                .get(0);
    }

    static byte[] export(Map<String, ?> options) {
        return (byte[]) exportRow(options).get("document");
    }

    static void assertExport(byte[] expected) {
        TgContent.assertSame(export(Map.of()), expected);
    }

    static void assertExport(String model, byte[] expected) {
        TgContent.assertSame(export(Map.of("model", model)), expected);
    }

    static void assertUnchanged(Map<String, Object> summary) {
        summary.forEach((column, count) -> {
            if (column.matches(".*(Created|Updated|Deleted|Set|Removed|Added)")) {
                assertThat(count).as(column).isEqualTo(0L);
            }
        });
    }

    static List<Object> column(String cypher) {
        return db.run(cypher).stream()
                .map(row -> row.values().iterator().next())
                .toList();
    }

    /** The model of samples/plant.tg, if the flow is 12.5. Its resource 0 is the root. */
    static TgBuilder plant(String name, Object flow) {
        TgBuilder file = new TgBuilder();
        int root = file.root(name);
        file.container("graph", 1, "graphspec");
        file.instanceOf(root, PLANT + "Model");
        int tank = file.part(root, "Feed tank", "Tank");
        file.literal(tank, PLANT + "levels", TgBuilder.array(5, 0.5, 2.0, 3.5));
        int pump = file.part(root, "P1", "Pump");
        file.literal(pump, PLANT + "flow", flow);
        file.literal(pump, PLANT + "stages", 2);
        file.literal(pump, L0 + "HasLabel", "Feed pump");
        file.literal(pump, PLANT + "control", TgBuilder.pointer(tank, 0.8));
        int pipe = file.resource();
        file.instanceOf(pipe, PLANT + "Pipe");
        file.literal(pipe, PLANT + "length", 4.25f);
        file.link(tank, PLANT + "Feeds", pipe);
        file.link(pipe, PLANT + "Feeds", pump);
        return file;
    }

    static TgBuilder plant() {
        return plant("Plant", 12.5);
    }

    /** Declares the Plant ontology with these types, as Internals. */
    static TgBuilder ontology(String... types) {
        TgBuilder file = new TgBuilder();
        file.root("", "");
        file.uri("http://example.org", TgBuilder.OPTIONAL);
        int top = file.uri("http://example.org/Plant-1.0", TgBuilder.INTERNAL);
        for (String name : types) {
            int type = file.uri(PLANT + name, TgBuilder.INTERNAL);
            file.link(top, L0 + "ConsistsOf", type);
            file.literal(type, L0 + "HasLabel", "A " + name);
        }
        return file;
    }
}
