package org.graphspec.it.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Downloads that end with their connection, from a server that wants a token. */
class OpenEndedIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String ITEM = "{\"labels\": [\"A\"], \"props\": {\"k\": 1}}";
    private static final Map<String, Object> TOKEN = Map.of("headers", Map.of("Authorization", "Bearer secret"));
    private static final Map<String, Object> TEMPLATE =
            Map.of("nodes", List.of(Map.of("labels", List.of("A"), "columns", "*")));

    private final Map<String, byte[]> bodies = new ConcurrentHashMap<>();
    private ServerSocket server;

    @BeforeEach
    void start() throws IOException {
        server = new ServerSocket(0, 10, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        Thread thread = new Thread(() -> {
            while (!server.isClosed()) {
                answer();
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private void answer() {
        try (Socket client = server.accept()) {
            List<String> request = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            String name = request.get(0).split(" ", 3)[1].substring(1);
            byte[] body = bodies.get(name);
            String status = request.contains("Authorization: Bearer secret") ? "200 OK" : "401 No";
            String length = name.startsWith("stated") ? "Content-Length: " + body.length + "\r\n" : "";
            client.getOutputStream().write(("HTTP/1.1 " + status + "\r\n" + length + "\r\n").getBytes(UTF_8));
            client.getOutputStream().write(body);
        } catch (IOException expected) {
            // The client hung up, or the test is over.
        }
    }

    private String serve(String name, byte[] body) {
        bodies.put(name, body);
        return "http://127.0.0.1:" + server.getLocalPort() + "/" + name;
    }

    private String serve(String name, String body) {
        return serve(name, body.getBytes(UTF_8));
    }

    private static Map<String, Object> pruning(String url, boolean force) {
        Map<String, Object> config = new HashMap<>(TOKEN);
        config.put("prune", Map.of("labels", List.of("Old"), "force", force));
        if (url.contains("rows")) {
            config.put("template", TEMPLATE);
        }
        return config;
    }

    @Test
    void whatMayBeCutOffPrunesOnlyByForce() {
        serve("part.egf", "a\n\tname x\n");
        for (String url : List.of(
                serve("a.jsonl", ITEM + "\n"),
                serve("rows.csv", "k,l\n1,2\n"),
                serve("rows.jsonl", "{\"k\": 1}\n"),
                serve("apoc.json", "{\"type\": \"node\", \"id\": \"0\", \"labels\": [\"A\"], \"properties\": {}}\n"),
                serve("a.nt", "<urn:a> <urn:p> \"x\" .\n"),
                serve("stated.egf", "@include part.egf\n"))) {
            db.run("CREATE (:Old)");
            assertThat(db.refusal("load", url, pruning(url, false))).contains("may be cut off", "force: true");
            db.assertGraph("CREATE (:Old)");
            assertThat(db.load(url, pruning(url, true))).containsEntry("nodesDeleted", 1L);
            db.clearData();
        }
    }

    @Test
    void aStatedOrMarkedEndNeedsNoForce() throws IOException {
        assertThat(db.load(serve("stated.jsonl", ITEM), pruning("", false))).containsEntry("nodesCreated", 1L);
        Map<String, byte[]> marked = Map.of(
                "array.json", ("[" + ITEM + "]").getBytes(UTF_8),
                "object.json", ("{\"nodes\": [" + ITEM + "]}").getBytes(UTF_8),
                "rows.json", "[{\"k\": 1}]".getBytes(UTF_8),
                "links.json", "{\"nodes\": [{\"id\": 1}], \"links\": [{\"source\": 1, \"target\": 1}]}".getBytes(UTF_8),
                "a.jgf", "{\"graph\": {\"nodes\": {\"a\": {}}}}".getBytes(UTF_8),
                "a.rdf",
                        "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Bag r:about='urn:a'/></r:RDF>"
                                .getBytes(UTF_8),
                "a.zip", FileUrlIT.zip(ITEM.getBytes(UTF_8)),
                "a.tg", Files.readAllBytes(Project.root().resolve("samples/plant.tg")));
        marked.forEach((name, body) -> {
            db.run("CREATE (:Old)");
            for (int missing : List.of(1, 4, 8, body.length / 2)) {
                String cut = serve(name, Arrays.copyOf(body, body.length - missing));
                assertThat(db.refusal("load", cut, pruning(name, false))).doesNotContain("force");
            }
            assertThat(db.load(serve(name, body), pruning(name, false)))
                    .as(name)
                    .containsEntry("nodesDeleted", 1L);
        });
    }

    @Test
    void withoutPruneItLoadsGivenTheToken() {
        String url = serve("a.jsonl", ITEM);
        assertThat(db.refusal("load", url, Map.of("headers", Map.of("Authorization", "Bearer old secret"))))
                .contains("401", "headers")
                .doesNotContain("secret");
        db.load(url, TOKEN);
        db.assertGraph("CREATE (:A {k: 1})");
    }
}
