package org.graphspec.it.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** A web server on loopback. While it runs, a request for any other address fails before it connects. */
final class Stub implements AutoCloseable {
    private record Reply(int status, String header, String value, String body) {}

    /** Every web IRI but those of the RDF, XML Schema and SHACL vocabularies, which give terms their meaning. */
    private static final Pattern WEB =
            Pattern.compile("https?://(?!www\\.w3\\.org/(?:1999/02/|2001/XMLSchema#|ns/shacl#))");

    private final HttpServer server;
    private final ProxySelector before = ProxySelector.getDefault();
    private final Map<String, Reply> replies = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    Stub() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        ProxySelector.setDefault(new ProxySelector() {
            @Override
            public List<Proxy> select(URI uri) {
                assertThat(uri.getHost() + ":" + uri.getPort()).isEqualTo(authority());
                return List.of(Proxy.NO_PROXY);
            }

            @Override
            public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
        });
    }

    private String authority() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    /** The text with its web IRIs moved here, where the old host starts the path. */
    String local(String text) {
        return WEB.matcher(text).replaceAll("http://" + authority() + "/");
    }

    void serve(String iri, String type, String body) {
        reply(iri, 200, "Content-Type", type, body);
    }

    void reply(String iri, int status, String header, String value, String body) {
        replies.put(local(iri).split("#", 2)[0], new Reply(status, header, local(value), local(body)));
    }

    List<String> requests() {
        return requests;
    }

    private void answer(HttpExchange exchange) throws IOException {
        String url = "http://" + authority() + exchange.getRequestURI();
        requests.add(url);
        Reply reply = replies.getOrDefault(url, new Reply(200, "Content-Type", "text/turtle", ""));
        byte[] body = reply.body.getBytes(UTF_8);
        exchange.getResponseHeaders().add(reply.header, reply.value);
        exchange.sendResponseHeaders(reply.status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        ProxySelector.setDefault(before);
        server.stop(0);
    }
}
