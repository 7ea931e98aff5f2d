package org.graphspec.source.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.auth.SystemDefaultCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.BasicHttpClientConnectionManager;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.net.URIAuthority;
import org.apache.hc.core5.util.Timeout;
import org.graphspec.model.Meter;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/**
 * One request, on a client and a connection of its own. Neither of the JDK's clients can connect to the address that
 * was checked and still name the host, which a virtual host needs; and the older one shares the JVM's cookies.
 */
final class HttpGet implements AutoCloseable {
    private final WebUrl url;
    private final String address;
    private final Pace pace;
    private final Meter meter;
    private final Proxy proxy;
    private final CloseableHttpClient client;
    private @Nullable Socket socket;
    private boolean secured;

    HttpGet(WebUrl url, String address, Pace pace, Meter meter) {
        this.url = url;
        this.address = address;
        this.pace = pace;
        this.meter = meter;
        ProxySelector selector = ProxySelector.getDefault();
        proxy = selector == null ? Proxy.NO_PROXY : selector.select(url.plain()).get(0);
        client = client();
    }

    HttpReply send(@Nullable String accept) throws IOException {
        ClassicHttpResponse response = client.executeOpen(target(), request(accept), null);
        // The library hands on a proxy's answer to CONNECT as if the server had given it.
        if (url.isSecure() && !secured) {
            throw new IOException("the proxy refused to connect, with HTTP status " + response.getCode());
        }
        return new HttpReply(response);
    }

    private HttpHost target() {
        return new HttpHost(url.plain().getScheme(), url.host(), url.port());
    }

    private CloseableHttpClient client() {
        HttpClientBuilder builder = HttpClientBuilder.create()
                .setConnectionManager(connections())
                .setConnectionReuseStrategy((request, response, context) -> false)
                .setDefaultRequestConfig(
                        RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
                .setUserAgent("graphspec")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableContentCompression()
                .disableCookieManagement()
                // The default reads a list of public suffixes, which the jar leaves out.
                .setDefaultCookieSpecRegistry(name -> null);
        if (proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress peer) {
            HttpHost relay = new HttpHost(peer.getHostString(), peer.getPort());
            builder.setRoutePlanner((host, context) -> new HttpRoute(target(), null, relay, url.isSecure()))
                    .setTargetAuthenticationStrategy((type, challenges, context) -> List.of())
                    .setDefaultCredentialsProvider(new SystemDefaultCredentialsProvider());
        }
        return builder.build();
    }

    private BasicHttpClientConnectionManager connections() {
        SystemDefaultDnsResolver pinned = new SystemDefaultDnsResolver() {
            /** Behind an HTTP proxy, the only name to resolve is the proxy's. */
            @Override
            public InetAddress[] resolve(String host) throws UnknownHostException {
                return new InetAddress[] {InetAddress.getByName(proxy.type() == Proxy.Type.HTTP ? host : address)};
            }
        };
        TlsSocketStrategy tls = (plain, host, port, attachment, context) -> secure(plain);
        BasicHttpClientConnectionManager connections = new BasicHttpClientConnectionManager(
                new DefaultHttpClientConnectionOperator(
                        unused -> newSocket(), null, pinned, scheme -> scheme.equals("https") ? tls : null),
                HttpReply.connectionFactory());
        Timeout timeout = Timeout.of(pace.connect());
        connections.setSocketConfig(SocketConfig.custom().setSoTimeout(timeout).build());
        connections.setConnectionConfig(
                ConnectionConfig.custom().setConnectTimeout(timeout).build());
        return connections;
    }

    private Socket newSocket() {
        socket = new PacedSocket(proxy.type() == Proxy.Type.SOCKS ? proxy : Proxy.NO_PROXY, pace, meter);
        return socket;
    }

    /** With the JVM's own trust and its check of the host name, as LOAD CSV has them. */
    private SSLSocket secure(Socket plain) throws IOException {
        SSLSocket tls = (SSLSocket)
                HttpsURLConnection.getDefaultSSLSocketFactory().createSocket(plain, url.host(), url.port(), true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        secured = true;
        return tls;
    }

    private ClassicHttpRequest request(@Nullable String accept) {
        String authority = url.plain().getRawAuthority();
        ClassicHttpRequest request = new BasicClassicHttpRequest(
                "GET",
                url.plain().getScheme(),
                new URIAuthority(url.host(), authority.equals(url.host()) ? -1 : url.port()),
                url.plain().getRawPath() + url.query());
        request.setHeader("Host", authority);
        request.setHeader("Accept", accept == null ? "*/*" : accept);
        request.setHeader("Accept-Encoding", "identity");
        request.setHeader("Connection", "close");
        if (!url.userInfo().isEmpty()) {
            String pair = UrlText.unescape(url.userInfo()) + (url.userInfo().contains(":") ? "" : ":");
            request.setHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        }
        url.headers().forEach(request::setHeader);
        return request;
    }

    /** Hangs up. To close the response instead would read the rest of its body. */
    @Override
    public void close() {
        if (socket != null) {
            SourceFaults.release(socket);
        }
        client.close(CloseMode.IMMEDIATE);
    }
}
