package org.graphspec.it.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphspec.it.source.FileUrlIT.DOCUMENT;
import static org.graphspec.it.source.FileUrlIT.GRAPH;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** A user without SHOW SETTING, like all of Enterprise's built-in roles but admin. Community has no roles. */
class HiddenSettingsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    /** A boosted procedure would see every setting. */
    private static final List<String> DENIED = List.of("allowsShowSetting", "shouldBoostProcedure");

    private static List<Map<String, Object>> run(Db on, String cypher, String url) {
        AccessMode full = SecurityContext.AUTH_DISABLED.mode();
        AccessMode mode = (AccessMode) Proxy.newProxyInstance(
                AccessMode.class.getClassLoader(),
                new Class<?>[] {AccessMode.class},
                (proxy, method, arguments) -> DENIED.contains(method.getName())
                        ? PermissionState.NOT_GRANTED
                        : method.invoke(full, arguments));
        try (Transaction tx = ((GraphDatabaseAPI) on.service())
                .beginTransaction(KernelTransaction.Type.EXPLICIT, SecurityContext.AUTH_DISABLED.withMode(mode))) {
            List<Map<String, Object>> rows =
                    tx.execute(cypher, Map.of("url", url)).stream().toList();
            tx.commit();
            return rows;
        }
    }

    @Test
    void aFileLoads() {
        assertThat(run(db, "SHOW SETTINGS", "")).isEmpty();
        String url = db.file("hidden/a.json", DOCUMENT);
        assertThat(run(db, "CALL graphspec.diff($url, {load: true})", url)).hasSize(1);
        run(db, "CALL graphspec.load($url)", url);
        db.assertGraph(GRAPH);
    }

    @Test
    void theImportDirectoryStillConfines() throws IOException {
        Path outside = Files.writeString(db.importDirectory().resolveSibling("beside.json"), DOCUMENT);
        Files.createSymbolicLink(db.importDirectory().resolve("beside.json"), outside);
        assertThatThrownBy(() -> run(db, "CALL graphspec.load($url)", "file:///beside.json"))
                .hasMessageContaining("outside the import directory");
        assertThatThrownBy(() ->
                        run(db, "CALL graphspec.load($url)", outside.toUri().toString()))
                .hasMessageContaining("does not exist");
    }

    @Test
    void theSwitchStillApplies() {
        try (Db strict = Db.start(builder -> builder.withConfig(GraphDatabaseSettings.allow_file_urls, false))) {
            assertThatThrownBy(() -> run(strict, "CALL graphspec.load($url)", strict.file("a.json", DOCUMENT)))
                    .hasMessageContaining("file URLs are turned off");
        }
    }
}
