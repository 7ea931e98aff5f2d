package org.graphspec.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import org.neo4j.graphdb.GraphDatabaseService;

/** The program behind {@code samples/run}. */
public final class Demo {
    private static final String SAMPLE = "samples/bicycle.json";

    private final Path root = Path.of(System.getProperty("graphspec.root", "."));
    private final PrintStream out = new PrintStream(System.out, true, UTF_8);

    private Demo() {}

    public static void main(String[] arguments) throws InterruptedException {
        System.setErr(new PrintStream(System.err, true, UTF_8));
        int status = 0;
        try {
            new Demo().run(Arguments.parse(arguments));
        } catch (Stop stop) {
            System.err.println(stop.getMessage());
            status = stop.status();
        }
        System.exit(status);
    }

    private void run(Arguments arguments) throws InterruptedException {
        OptionalInt port =
                arguments.serve() ? OptionalInt.of(DemoServer.freePort(arguments.port())) : OptionalInt.empty();
        DemoServer server;
        try {
            server = new DemoServer(root.resolve("plugin/target/graphspec.jar"));
        } catch (IOException e) {
            throw Stop.failed("the server's temporary folder could not be made: " + e.getMessage());
        }
        try {
            show(server, arguments, port);
        } catch (RuntimeException e) {
            if (server.hasEnded()) {
                throw Stop.failed("stopped.");
            }
            throw e instanceof Stop stop ? stop : Stop.failed("Neo4j failed: " + rootCause(e));
        }
        if (port.isPresent()) {
            String address = "bolt://" + DemoServer.HOST + ":" + port.getAsInt();
            out.println();
            out.println("Serving " + address + " without a password; file:/// is the samples folder.");
            out.println("Try: cypher-shell -a " + address);
            out.println("Ctrl-C stops the server and deletes its data.");
            new CountDownLatch(1).await();
        }
    }

    private void show(DemoServer server, Arguments arguments, OptionalInt port) {
        boolean isSample = arguments.loads().isEmpty();
        Path samples = root.resolve("samples");
        List<Load> loads =
                isSample ? List.of(new Load(SAMPLE, root.resolve(SAMPLE), arguments.config())) : arguments.loads();
        Path folder = Load.commonFolder(loads).orElse(samples);
        // Clients may read the import directory, so the user's folders are never served.
        boolean servable = folder.equals(samples);
        System.err.println("Starting Neo4j...");
        GraphDatabaseService db = server.start(folder, servable ? port : OptionalInt.empty());
        boolean showProgress = Boolean.getBoolean("graphspec.terminal");
        Importer importer = new Importer(db, folder, out, showProgress);
        List<Load> tables = new ArrayList<>();
        for (Load load : loads) {
            out.println();
            out.println("Importing " + load.title());
            try {
                importer.load(load);
            } catch (Stop refusal) {
                if (!Drafter.takes(load, refusal)) {
                    throw refusal;
                }
                out.println("  It is a table without a config, so it goes into a drafted job.");
                tables.add(load);
            }
        }
        if (!tables.isEmpty()) {
            db = new Drafter(server, out, showProgress).load(tables);
        }
        GraphView.print(db, out);
        if (isSample) {
            out.println();
            out.println("Importing it again");
            importer.load(loads.get(0));
        }
        if (port.isPresent() && (!servable || !tables.isEmpty())) {
            server.start(samples, port);
        }
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
