package org.graphspec.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.Socket;
import java.util.Base64;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP/1.1 request on a connection of its own. Neither of the JDK's clients can connect to the address that was
 * checked and still name the host, which a virtual host needs; and the older one shares the JVM's cookies.
 */
final class HttpGet implements AutoCloseable {
    private final WebUrl url;
    private final String address;
    private final Pace pace;
    private final Proxy proxy;
    /** A proxy relays plain http; all else goes through a tunnel that the socket makes. */
    private final boolean relayed;

    private final Socket socket;

    HttpGet(WebUrl url, String address, Pace pace, Meter meter) {
        this.url = url;
        this.address = address;
        this.pace = pace;
        ProxySelector selector = url.plain().getHost() == null ? null : ProxySelector.getDefault();
        proxy = selector == null ? Proxy.NO_PROXY : selector.select(url.plain()).get(0);
        relayed = proxy.type() == Proxy.Type.HTTP && !url.isSecure();
        socket = new PacedSocket(relayed ? Proxy.NO_PROXY : proxy, pace, meter);
    }

    HttpReply send(@Nullable String accept) throws IOException {
        InetSocketAddress peer = relayed ? (InetSocketAddress) proxy.address() : null;
        int timeout = (int) pace.connect().toMillis();
        socket.setSoTimeout(timeout);
        socket.connect(
                peer == null
                        ? new InetSocketAddress(address, url.port())
                        : new InetSocketAddress(peer.getHostString(), peer.getPort()),
                timeout);
        Socket channel = url.isSecure() ? secure() : socket;
        channel.getOutputStream().write(request(accept).getBytes(ISO_8859_1));
        channel.getOutputStream().flush();
        return new HttpReply(channel.getInputStream());
    }

    private Socket secure() throws IOException {
        SSLSocket tls = (SSLSocket)
                HttpsURLConnection.getDefaultSSLSocketFactory().createSocket(socket, url.host(), url.port(), true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        return tls;
    }

    private String request(@Nullable String accept) {
        String target = (relayed ? "http://" + address + ":" + url.port() : "")
                + url.plain().getRawPath()
                + url.query();
        return "GET " + target + " HTTP/1.1\r\n"
                + "Host: " + url.plain().getRawAuthority() + "\r\n"
                + "User-Agent: graphspec\r\n"
                + "Accept: " + (accept == null ? "*/*" : accept.replaceAll("[^ -~]", " ")) + "\r\n"
                + "Accept-Encoding: identity\r\n"
                + authorization()
                + "Connection: close\r\n\r\n";
    }

    private String authorization() {
        if (url.userInfo().isEmpty()) {
            return "";
        }
        String pair = UrlText.unescape(url.userInfo()) + (url.userInfo().contains(":") ? "" : ":");
        return "Authorization: Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)) + "\r\n";
    }

    @Override
    public void close() {
        Faults.release(socket);
    }
}
