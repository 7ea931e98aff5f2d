package org.graphspec.source.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphspec.source.Fixtures.refusal;
import static org.graphspec.source.Fixtures.text;
import static org.graphspec.source.url.ScriptedServer.replying;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.CookieHandler;
import java.net.CookieManager;
import java.net.CookiePolicy;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.Fixtures;
import org.graphspec.source.Source;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guard here sends every host name to loopback, so no name is ever looked up. */
class DownloadTest implements UrlGuard {
    private static final String OK = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n[]";
    private static final String CHUNKED = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n";

    private final List<URI> checked = new ArrayList<>();
    private final Urls urls = new Urls(this, Options.NONE, Meter.NONE);
    private final List<ScriptedServer> servers = new ArrayList<>();
    private ScriptedServer server;

    @Override
    public Optional<Path> allowFile(URI url) {
        throw new AssertionError("a web document reached for " + url);
    }

    @Override
    public String allowWeb(URI url) {
        checked.add(url);
        if (url.getAuthority().startsWith("blocked.")) {
            throw SourceFaults.of(Code.FORBIDDEN, "blocked.");
        }
        assertThat(servers)
                .as("a server of this test")
                .anyMatch(each -> url.getAuthority().endsWith(":" + each.port()));
        return "127.0.0.1";
    }

    /** A URL with two secrets. */
    private String serve(ScriptedServer.Script script) throws IOException {
        server = new ScriptedServer(script);
        servers.add(server);
        return "http://me:secret@files.test:" + server.port() + "/d/a.json?token=secret";
    }

    private static String redirect(String location) {
        return "HTTP/1.1 302 Found\r\nSet-Cookie: a=b\r\nLocation: " + location + "\r\n\r\n";
    }

    @AfterEach
    void stop() throws IOException {
        for (ScriptedServer each : servers) {
            each.close();
        }
    }

    @Test
    void itConnectsToTheCheckedAddressAndNamesTheHost() throws IOException {
        serve(replying(
                "HTTP/1.1 103 Hints\r\n\r\nHTTP/1.0 200\r\ncontent-type: Text/Turtle; charset=utf-8\r\n\r\nabc"));
        String host = "my_files.test:" + server.port();
        Urls.Fetched fetched =
                urls.fetch(" HTTP://me:p%40ss+@" + host + "/é 1%.ttl.gz?a=b\r\nc#d\n", "text/turtle", Limits.MAX_BYTES);
        assertThat(fetched.contentType()).isEqualTo("text/turtle");
        assertThat(fetched.source().name()).isEqualTo("é 1%.ttl");
        assertThat(fetched.source().openBytes()).hasContent("abc");
        assertThat(text(fetched.source())).isEqualTo("abc");
        assertThat(server.requests)
                .singleElement()
                .asString()
                .startsWith("GET /%C3%A9%201%25.ttl.gz?a=b%0D%0Ac HTTP/1.1\nHost: " + host + "\n")
                .contains("Accept: text/turtle\n", "Authorization: Basic bWU6cEBzcys=\n");
        assertThat(checked).containsExactly(URI.create("http://" + host + "/%C3%A9%201%25.ttl.gz"));
    }

    @Test
    void chunksAreJoined() throws IOException {
        String url = serve(replying(CHUNKED + "2;x=y\r\nab\r\nA\r\n0123456789\r\n0\r\nTrailer: z\r\n\r\n"));
        assertThat(text(urls.open(url))).isEqualTo("ab0123456789");
    }

    @Test
    void oddButSoundRepliesAreRead() throws IOException {
        for (String header : List.of(
                "Content-Length: 2\r\nContent-Length: 2",
                "Content-Encoding: UTF-8",
                "Content-Encoding: gzip",
                "Long: " + "a".repeat(200_000),
                "a: b\r\n".repeat(2000) + "c: d")) {
            assertThat(text(urls.open(serve(replying("HTTP/1.1 200 OK\r\n" + header + "\r\n\r\n[]")))))
                    .isEqualTo("[]");
        }
        assertThat(text(urls.open(serve(replying("HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n")))))
                .isEmpty();
        String moved = serve(replying(redirect("/a//" + new String("é".getBytes(UTF_8), ISO_8859_1)), OK));
        assertThat(text(urls.open(moved.replace("/d/", "//d/")))).isEqualTo("[]");
        assertThat(server.requests.get(0)).startsWith("GET //d/a.json?").doesNotContain("Upgrade");
        assertThat(server.requests.get(1)).startsWith("GET /a//%C3%A9 ");
    }

    @Test
    void deflateIsReadWithAndWithoutItsWrapping() throws IOException {
        String head = "HTTP/1.1 200 OK\r\nContent-Encoding: Deflate\r\n\r\n";
        String document = "a,b\n1,2\n".repeat(10_000);
        for (boolean bare : List.of(true, false)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(bytes, new Deflater(6, bare))) {
                out.write(document.getBytes(UTF_8));
            }
            String packed = bytes.toString(ISO_8859_1);
            Source source = urls.open(serve(replying(head + packed)));
            assertThat(source.mayBeCutOff()).isFalse();
            assertThat(text(source)).isEqualTo(document);
            for (int length : List.of(0, 1, 2, packed.length() / 2, packed.length() - 2)) {
                String cut = serve(replying(head + packed.substring(0, length)));
                assertThat(refusal(() -> urls.open(cut))).contains("cut off");
            }
        }
    }

    private Urls sending(Object headers) {
        return new Urls(this, Options.of(Map.of("headers", headers), Source.OPTIONS), Meter.NONE);
    }

    @Test
    void headersStayWithTheirOrigin() throws IOException {
        String url = serve(replying(OK, redirect("b"), OK));
        ScriptedServer own = server;
        serve(replying(redirect("//files.test:" + own.port() + "/back")));
        try (Source source = sending(Map.of("authorization", "Bearer t0ken\n", "X-Key", "k3y"))
                .open(url)) {
            source.resolve("a").close();
            assertThat(own.requests)
                    .hasSize(3)
                    .allSatisfy(request -> assertThat(request)
                            .contains("authorization: Bearer t0ken\n", "X-Key: k3y")
                            .doesNotContain("Basic"));
            own.requests.clear();
            source.resolve("//files.test:" + server.port() + "/").close();
            source.resolve("//other.test:" + own.port() + "/").close();
        }
        own.requests.addAll(server.requests);
        assertThat(own.requests).hasSize(3).noneMatch(request -> request.contains("t0ken") || request.contains("k3y"));
    }

    @Test
    void badHeadersAreRefusedUnseen() {
        for (Object headers : List.of(
                "Bearer secret",
                List.of("secret"),
                Map.of("Authorization: secret", ""),
                Map.of("A", List.of("secret")),
                Map.of("A", "secret\r\nB: c"),
                Map.of("A", "secreté"),
                Map.of("A", "secret".repeat(6000)),
                Map.of("A", "secret", "a", "secret"),
                Map.of("hOst", "secret"))) {
            assertThat(refusal(() -> sending(headers))).startsWith("bad-option").doesNotContain("secret");
        }
    }

    @Test
    void badRepliesAreRefusedWithoutSecrets() throws IOException {
        Map<String, String> replies = Map.ofEntries(
                Map.entry("", "cut off"),
                Map.entry("HTTP/1.1 200 OK\r\nContent-Length: 3\r\n\r\n[]", "cut off"),
                Map.entry(CHUNKED + "2\r\nab\r\n", "cut off"),
                Map.entry(CHUNKED + "2\r\nab\r\n000", "cut off"),
                Map.entry(CHUNKED + "2\r\na", "cut off"),
                Map.entry("HTTP/1.1 200 OK\r\nServer: a\r\n", "cut off"),
                Map.entry("HTTP/1.1 200 OK\r\nContent-Length: secret\r\n\r\n", "not valid HTTP"),
                Map.entry("HTTP/1.1 200 OK\r\nTransfer-Encoding: secret\r\n\r\n", "not valid HTTP"),
                Map.entry("HTTP/1.1 200 OK\r\nContent-Encoding: br, secret\r\n\r\n", "Content-Encoding 'br'"),
                Map.entry("HTTP/1.1 200 OK\r\n" + "a: b\r\n".repeat(50_000), "256 KiB"),
                Map.entry("HTTP/1.1 103 Hints\r\n\r\n".repeat(20_000), "256 KiB"),
                Map.entry(CHUNKED + "0\r\n" + "a: secret\r\n".repeat(100), "not valid HTTP"),
                Map.entry("HTTP/1.1 401 No\r\nWWW-Authenticate: Basic realm=secret\r\n\r\n", "401"),
                Map.entry(CHUNKED + "secret\r\n", "not valid HTTP"),
                Map.entry("secret\r\n", "not valid HTTP"),
                Map.entry("HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n[]", "not valid HTTP"),
                Map.entry("HTTP/1.1 200 OK\r\n" + "c".repeat(300_000), "256 KiB"),
                Map.entry("HTTP/1.1 200 OK\r\nContent-Length: 99000000000\r\n\r\n", "64 GiB"),
                Map.entry("HTTP/1.1 404 secret\r\n\r\nsecret", "/d/a.json' answered with HTTP status 404"),
                Map.entry("HTTP/1.1 206 Partial\r\n\r\n[", "206"),
                Map.entry(redirect("file:///secret"), "scheme 'file'"),
                Map.entry(redirect("jar:file:/secret!/a"), "scheme 'jar'"),
                Map.entry(redirect("http://blocked.test/?secret"), "blocked"),
                Map.entry(redirect("?secret"), "more than 10 times"));
        for (Map.Entry<String, String> reply : replies.entrySet()) {
            String url = serve(replying(reply.getKey()));
            assertThat(refusal(() -> urls.open(url))).contains(reply.getValue()).doesNotContain("secret");
        }
    }

    @Test
    void badUrlsAreRefusedWithoutSecrets() {
        for (String url : List.of(
                "http://me:secret/x@files.test/a",
                "http://me:secret#x@files.test/a",
                "http://files.test:99999/?secret",
                "http://a b/?secret",
                "http:/secret",
                "ftp://me:secret@files.test/a",
                "me:secret@files.test/a")) {
            assertThat(refusal(() -> urls.open(url))).doesNotContain("secret");
        }
        assertThat(checked).isEmpty();
        assertThat(WebUrl.parse("http://me:123/secret@files.test/a;secret").toString())
                .doesNotContain("123", "secret");
    }

    @Test
    void everyHopIsCheckedAndCredentialsStayWithTheirOrigin() throws IOException {
        serve(replying(OK));
        ScriptedServer other = server;
        String url = serve(replying(redirect("../b"), redirect("//files.test:" + other.port() + "/c.csv")));
        CookieHandler before = CookieHandler.getDefault();
        CookieManager cookies = new CookieManager(null, CookiePolicy.ACCEPT_ALL);
        CookieHandler.setDefault(cookies);
        try (Source source = urls.open(url)) {
            assertThat(source.name()).isEqualTo("c.csv");
        } finally {
            CookieHandler.setDefault(before);
        }
        assertThat(checked).extracting(URI::getPath).containsExactly("/d/a.json", "/b", "/c.csv");
        assertThat(server.requests).hasSize(2).allMatch(request -> request.contains("Authorization"));
        assertThat(other.requests).singleElement().asString().doesNotContain("Authorization", "Cookie", "secret");
        assertThat(cookies.getCookieStore().getCookies()).isEmpty();
    }

    @Test
    void referencesGoThroughTheGuard() throws IOException {
        try (Source source = urls.open(serve(replying(OK)));
                Source sibling = source.resolve("e/../b c.egf");
                Source otherQuery = source.resolve("?token=2")) {
            assertThat(sibling.identity()).isEqualTo("http://files.test:" + server.port() + "/d/b%20c.egf");
            assertThat(source.identity()).doesNotContain("secret").isNotEqualTo(otherQuery.identity());
            assertThat(refusal(() -> source.resolve("file:///a"))).startsWith("forbidden");
            assertThat(refusal(() -> source.resolve("//blocked.test/a"))).contains("blocked");
        }
    }

    @Test
    void silenceAndASlowDripTimeOut() throws IOException {
        Download hasty = new Download(
                urls, new Pace(Duration.ofSeconds(15), Duration.ofSeconds(1), 1000), null, Limits.MAX_BYTES);
        ScriptedServer.Script drip = (target, out, in) -> {
            out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            while (true) {
                out.write(' ');
                Thread.sleep(20);
            }
        };
        for (String url : List.of(serve((target, out, in) -> in.read()), serve(drip))) {
            assertThat(refusal(() -> hasty.run(WebUrl.parse(url)))).contains("timed out");
        }
    }

    @Test
    void aDownloadStopsAtItsCap() throws IOException {
        int cap = 1 << 20;
        // These two never finish, so only a check during the download can give the refusal.
        String announced = serve((target, out, in) -> {
            out.write(("HTTP/1.1 200 OK\r\nContent-Length: " + (cap + 1) + "\r\n\r\n").getBytes(UTF_8));
            in.read();
        });
        String unannounced = serve((target, out, in) -> {
            out.write(("HTTP/1.1 200 OK\r\n\r\n" + "x".repeat(cap + 1)).getBytes(UTF_8));
            in.read();
        });
        String packed = serve((target, out, in) -> {
            out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            out.write(Fixtures.gzip("x".repeat(cap + 1).getBytes(UTF_8)));
        });
        for (String url : List.of(announced, unannounced, packed)) {
            assertThat(refusal(() -> urls.fetch(url, null, cap)))
                    .startsWith("limit")
                    .contains("limit of 1 MiB");
        }
        try (Urls.Fetched exact = urls.fetch(serve(replying("HTTP/1.1 200 OK\r\n\r\n" + "x".repeat(cap))), null, cap)) {
            assertThat(exact.source().size()).isEqualTo(cap);
        }
    }

    @Test
    void terminationEndsTheWait() throws IOException {
        String url = serve((target, out, in) -> in.read());
        Urls terminated = new Urls(this, Options.NONE, Fixtures.terminatedWhen(() -> !server.requests.isEmpty()));
        assertThatThrownBy(() -> terminated.open(url)).isInstanceOf(CancellationException.class);
    }

    @Test
    void theJvmsProxyIsGivenTheHostName() throws IOException {
        serve(replying(OK));
        String url = "http://my_files.test:" + server.port() + "/a?b";
        assertThat(through(server, () -> text(urls.open(url)))).isEqualTo("[]");
        assertThat(server.requests.get(0)).startsWith("GET " + url + " HTTP/1.1");
        assertThat(checked).hasSize(1);
    }

    @Test
    void aProxysAnswerToConnectIsNotTheServers() throws IOException {
        for (String answer : List.of("HTTP/1.1 403 No\r\n\r\n", redirect("/b"), OK.replace("200", "203"))) {
            String url = serve(replying(answer)).replace("http:", "https:");
            assertThat(through(
                            server,
                            () -> refusal(() -> sending(Map.of("A", "secret")).open(url))))
                    .contains("the proxy refused");
            assertThat(server.requests)
                    .singleElement()
                    .asString()
                    .startsWith("CONNECT files.test:" + server.port() + " ")
                    .doesNotContain("secret", "Authorization");
        }
    }

    private static String through(ScriptedServer proxy, Callable<String> call) {
        ProxySelector before = ProxySelector.getDefault();
        ProxySelector.setDefault(ProxySelector.of(proxy.address()));
        try {
            return call.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        } finally {
            ProxySelector.setDefault(before);
        }
    }

    /** A proxy that joins its client to {@code target}, whatever it is asked for. */
    private static ScriptedServer.Script tunnelTo(ScriptedServer target) {
        return (asked, out, in) -> {
            try (Socket onward = new Socket(target.address().getAddress(), target.port())) {
                out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
                Thread upstream = new Thread(() -> {
                    try {
                        for (int next = in.read(); next >= 0; next = in.read()) {
                            onward.getOutputStream().write(next);
                        }
                    } catch (IOException expected) {
                        // One side hung up.
                    }
                });
                upstream.setDaemon(true);
                upstream.start();
                onward.getInputStream().transferTo(out);
            }
        };
    }

    @Test
    void httpsNeedsATrustedCertificateForTheHost(@TempDir Path folder) throws Exception {
        SSLContext tls = selfSigned(folder.resolve("keys.p12"));
        ScriptedServer secure = new ScriptedServer(
                tls.getServerSocketFactory(),
                (target, out, in) ->
                        out.write(Map.of("/down", redirect("http://files.test/"), "/open", "HTTP/1.1 200 OK\r\n\r\na,b")
                                .getOrDefault(target, OK)
                                .getBytes(UTF_8)));
        servers.add(secure);
        String base = "https://files.test:" + secure.port();
        assertThat(refusal(() -> urls.open(base))).contains("certif");
        SSLSocketFactory before = HttpsURLConnection.getDefaultSSLSocketFactory();
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
        try {
            assertThat(text(urls.open(serve(replying(redirect(base)))))).isEqualTo("[]");
            assertThat(refusal(() -> urls.open(base + "/down"))).contains("not allowed from https");
            assertThat(refusal(() -> urls.open(base.replace("files", "other")))).contains("other.test");
            try (Source whole = urls.open(base)) {
                assertThat(whole.mayBeCutOff()).isFalse();
                whole.resolve("open").close();
                assertThat(whole.mayBeCutOff()).isTrue();
            }
            serve(tunnelTo(secure));
            assertThat(through(server, () -> text(urls.open(base)))).isEqualTo("[]");
            assertThat(server.requests.get(0)).startsWith("CONNECT files.test:");
        } finally {
            HttpsURLConnection.setDefaultSSLSocketFactory(before);
        }
        assertThat(secure.requests).hasSize(5);
    }

    private static SSLContext selfSigned(Path file) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(List.of(
                "-genkeypair -keyalg EC -storepass testing -dname CN=files.test -ext san=dns:files.test".split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        char[] password = "testing".toCharArray();
        KeyStore store = KeyStore.getInstance(file.toFile(), password);
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }
}
