package org.graphspec.cli.bolt;

import java.io.Console;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.graphspec.cypher.remote.RemoteTransaction;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.TransientException;

/** A connection to one database. As a meter, it ends local work too once {@link #stop} is called. */
public final class BoltServer implements Meter, AutoCloseable {
    /** After which failures a transaction is run again. */
    enum Retry {
        /** It has handed out results. */
        NEVER,
        /** It may have committed others, so only the server can say that it is safe. */
        IF_TOLD,
        /** Unless the connection is lost during the commit, which may then have happened. */
        IF_ROLLED_BACK
    }

    private static final int ATTEMPTS = 5;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final String OWN_TRANSACTIONS = "SHOW TRANSACTIONS YIELD transactionId, metaData, statusDetails"
            + " WHERE metaData.graphspecRun = $run RETURN ";

    private final Login login;
    private final Driver driver;
    private final SessionConfig sessions;
    private final Session session;
    private final String run = UUID.randomUUID().toString();
    private volatile boolean stopping;
    private boolean hasPlugin;
    private boolean commitIsUnknown;

    @SuppressWarnings("deprecation")
    private BoltServer(Login login, boolean writes) {
        this.login = login;
        driver = GraphDatabase.driver(
                login.uri,
                login.password == null ? AuthTokens.none() : AuthTokens.basic(login.username, login.password),
                Config.builder()
                        .withLogging(Logging.none())
                        .withTelemetryDisabled(true)
                        .withUserAgent(
                                "graphspec/" + BoltServer.class.getPackage().getImplementationVersion())
                        .withConnectionTimeout(15, TimeUnit.SECONDS)
                        .withEventLoopThreads(1)
                        .build());
        SessionConfig.Builder config = SessionConfig.builder()
                .withDefaultAccessMode(writes ? AccessMode.WRITE : AccessMode.READ)
                .withFetchSize(writes ? 10_000 : 100);
        sessions = (login.database == null ? config : config.withDatabase(login.database)).build();
        session = driver.session(sessions);
    }

    /** Logs in, and asks a terminal for the password if the server wants one that was not given. */
    public static BoltServer connect(Login login, boolean writes) {
        BoltServer server;
        try {
            server = new BoltServer(login, writes);
        } catch (IllegalArgumentException e) {
            throw new ServerFault(
                    ServerFault.Kind.UNREACHABLE,
                    login.address() + ": the driver takes no such address, user or database. Check them.");
        }
        try {
            server.hasPlugin = server.findsPlugin();
            return server;
        } catch (Neo4jException e) {
            server.close();
            Console console = ProgressLine.terminal();
            char[] typed = login.password == null && ServerFault.isBadLogin(e) && console != null
                    ? console.readPassword("Password for %s: ", Texts.printable(login.username, 80))
                    : null;
            if (typed == null) {
                throw ServerFault.ofConnecting(e, login);
            }
            return connect(login.withPassword(new String(typed)), writes);
        }
    }

    /** Procedures that the user may not run do not count. */
    private boolean findsPlugin() {
        return session.run("SHOW PROCEDURES EXECUTABLE YIELD name WHERE name IN ['graphspec.upload', 'graphspec.load']"
                                + " RETURN name")
                        .list()
                        .size()
                == 2;
    }

    public boolean hasPlugin() {
        return hasPlugin;
    }

    /** @throws ServerFault if the work or its commit fails for good */
    <T> T transaction(boolean commits, Retry retry, Function<BoltTransaction, T> work) {
        TransactionConfig config = TransactionConfig.builder()
                .withMetadata(Map.of("graphspecRun", run))
                .build();
        for (int attempt = 1; ; attempt++) {
            checkTermination();
            boolean committing = false;
            try (Transaction tx = session.beginTransaction(config)) {
                T result = work.apply(new BoltTransaction(tx, this));
                checkTermination();
                if (commits) {
                    committing = true;
                    tx.commit();
                }
                return result;
            } catch (Neo4jException e) {
                boolean lost = ServerFault.isLostConnection(e);
                commitIsUnknown = lost && committing;
                boolean safe = lost
                        ? retry == Retry.IF_ROLLED_BACK && !committing
                        : retry != Retry.NEVER && e instanceof TransientException && !ServerFault.isOutOfMemory(e);
                if (stopping && !String.valueOf(e.getMessage()).contains("graphspec: ")) {
                    throw stopped();
                } else if (stopping || !safe || attempt == ATTEMPTS) {
                    throw ServerFault.ofWork(e, login);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << attempt));
            }
        }
    }

    /** Short transactions that keep nothing. */
    RemoteTransaction.Runner reads() {
        return new RemoteTransaction.Runner() {
            @Override
            public <T> T run(Function<RemoteTransaction, T> work) {
                return transaction(false, Retry.IF_ROLLED_BACK, work::apply);
            }
        };
    }

    /** Whether the last failure was a connection lost during a commit. */
    boolean commitIsUnknown() {
        return commitIsUnknown;
    }

    /** What the running transaction says of itself. Any thread may ask. */
    Optional<String> status() {
        return aside(OWN_TRANSACTIONS + "statusDetails", Map.of("run", run)).stream()
                .findFirst();
    }

    /** Ends the work, on the server too. Any thread may call it, and again if the work goes on. */
    public void stop() {
        stopping = true;
        List<String> ids = aside(OWN_TRANSACTIONS + "transactionId", Map.of("run", run));
        if (!ids.isEmpty()) {
            aside("TERMINATE TRANSACTIONS $ids", Map.of("ids", ids));
        }
    }

    private List<String> aside(String text, Map<String, Object> parameters) {
        try (Session other = driver.session(sessions)) {
            return other.run(text, parameters).list(row -> row.get(0).asString(""));
        } catch (Neo4jException | IllegalStateException closedOrForbidden) {
            // The work itself tells of a fault, and the server ends it when its connection closes.
            return List.of();
        }
    }

    @Override
    public void checkTermination() {
        if (stopping) {
            throw stopped();
        }
    }

    @Override
    public void reserve(long bytes) {}

    private static ServerFault stopped() {
        return new ServerFault(ServerFault.Kind.STOPPED, "stopped.");
    }

    @Override
    public void close() {
        // No transaction is open by now, and waiting for the driver's threads to end takes long.
        var unused = driver.closeAsync();
    }
}
