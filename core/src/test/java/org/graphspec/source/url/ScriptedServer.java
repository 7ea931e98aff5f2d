package org.graphspec.source.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import javax.net.ServerSocketFactory;

/** A server on loopback that answers with exactly the bytes it is told to. */
final class ScriptedServer implements AutoCloseable {
    interface Script {
        void answer(String target, OutputStream out, BufferedReader in) throws IOException, InterruptedException;
    }

    final List<String> requests = new CopyOnWriteArrayList<>();
    private final ServerSocket socket;

    ScriptedServer(ServerSocketFactory sockets, Script script) throws IOException {
        socket = sockets.createServerSocket(0, 10, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        Thread thread = new Thread(() -> {
            while (!socket.isClosed()) {
                serve(script);
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    ScriptedServer(Script script) throws IOException {
        this(ServerSocketFactory.getDefault(), script);
    }

    /** Gives the replies in turn, and the last one from then on. */
    static Script replying(String... replies) {
        int[] next = {0};
        return (target, out, in) -> out.write(replies[Math.min(next[0]++, replies.length - 1)].getBytes(ISO_8859_1));
    }

    private void serve(Script script) {
        try (Socket client = socket.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
            String request = in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
            if (!request.isEmpty()) {
                requests.add(request);
                script.answer(request.split(" ", 3)[1], client.getOutputStream(), in);
            }
        } catch (IOException | UncheckedIOException | InterruptedException expected) {
            // The client hung up, or the test is over.
        }
    }

    InetSocketAddress address() {
        return new InetSocketAddress(socket.getInetAddress(), port());
    }

    int port() {
        return socket.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
