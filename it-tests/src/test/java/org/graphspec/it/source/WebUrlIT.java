package org.graphspec.it.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphspec.it.source.FileUrlIT.DOCUMENT;
import static org.graphspec.it.source.FileUrlIT.GRAPH;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.graphspec.it.Db;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.harness.Neo4jBuilder;

class WebUrlIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String base;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        base = "http://me:secret@localhost:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(exchange.getRequestHeaders().getFirst("Host") + path);
        try (exchange) {
            if (path.equals("/a.zip")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(FileUrlIT.zip(DOCUMENT.getBytes(UTF_8)));
            } else if (path.equals("/moved") || path.equals("/to-file")) {
                exchange.getResponseHeaders()
                        .add("Location", path.equals("/moved") ? "a.zip" : db.file("w.json", DOCUMENT));
                exchange.sendResponseHeaders(302, -1);
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    @Test
    void aDocumentIsDownloadedOnce() {
        db.load(base + "/moved", Map.of("batchSize", 1));
        db.assertGraph(GRAPH);
        String host = "localhost:" + server.getAddress().getPort();
        assertThat(requests).containsExactly(host + "/moved", host + "/a.zip");
    }

    @Test
    void refusalsShowNoCredentials() {
        assertThat(db.refusal("load", base + "/none%s?key=secret", Map.of()))
                .contains("/none%25s", "404")
                .doesNotContain("secret");
        assertThat(db.refusal("load", base + "/to-file?key=secret", Map.of()))
                .contains("scheme 'file'")
                .doesNotContain("secret");
        requests.clear();
        assertThat(db.refusal("import", base + "/a.zip", Map.of())).doesNotContain("secret");
        assertThat(requests).isEmpty();
    }

    @Test
    void terminationEndsADownloadThatNeverWould() {
        try (Transaction tx = db.service().beginTx()) {
            server.createContext("/stalls", exchange -> {
                exchange.sendResponseHeaders(200, 0);
                tx.terminate();
            });
            assertThatThrownBy(() -> tx.execute("CALL graphspec.load($url)", Map.of("url", base + "/stalls"))
                            .resultAsString())
                    .hasMessageContaining("terminated");
        }
    }

    @Test
    void theSettingsOfLoadCsvApply() {
        try (Db strict = Db.start(builder -> parsed(
                builder.withConfig(GraphDatabaseSettings.allow_file_urls, false),
                GraphDatabaseInternalSettings.cypher_ip_blocklist,
                "127.0.0.0/8,::1/128"))) {
            assertThat(strict.refusal("load", strict.file("a.json", DOCUMENT), Map.of()))
                    .contains("dbms.security.allow_csv_import_from_file_urls");
            assertThat(strict.refusal("load", base + "/a.zip?secret", Map.of()))
                    .contains("blocked")
                    .doesNotContain("secret");
            assertThat(requests).isEmpty();
        }
    }

    /** The type of the blocklist's entries differs between Neo4j versions. */
    private static <T> Neo4jBuilder parsed(Neo4jBuilder builder, Setting<T> setting, String value) {
        return builder.withConfig(setting, ((SettingImpl<T>) setting).parse(value));
    }
}
