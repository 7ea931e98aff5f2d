package org.graphspec.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graphspec.cli.bolt.BoltServer;
import org.graphspec.cli.bolt.ClientDocument;
import org.graphspec.cli.bolt.Login;
import org.graphspec.cli.bolt.ProgressLine;
import org.graphspec.cli.bolt.ServerFault;
import org.graphspec.cypher.RemoteMerge;
import org.graphspec.document.Formats;
import org.graphspec.model.BadValue;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.LocalFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that talks to a server. */
@SuppressWarnings("NullAway.Init")
abstract class ConnectedCommand implements Callable<Integer> {
    private static final int SECONDS_TO_STOP = 30;

    @CommandLine.Spec
    CommandLine.Model.CommandSpec command;

    @CommandLine.Option(
            names = {"-a", "--uri", "--address"},
            paramLabel = "URI",
            description = "The server. Default: NEO4J_URI, or else neo4j://localhost:7687.")
    private @Nullable String uri;

    @CommandLine.Option(
            names = {"-u", "--username"},
            paramLabel = "NAME",
            description = "Default: NEO4J_USERNAME, or else neo4j.")
    private @Nullable String username;

    @CommandLine.Option(
            names = {"-p", "--password"},
            paramLabel = "PASSWORD",
            description = "Default: NEO4J_PASSWORD, or else a terminal is asked.")
    private @Nullable String password;

    @CommandLine.Option(
            names = {"-d", "--database"},
            paramLabel = "NAME",
            description = "Default: NEO4J_DATABASE, or else the user's home database.")
    private @Nullable String database;

    @CommandLine.Option(
            names = "--env-file",
            paramLabel = "FILE",
            description = "A file that sets those variables, such as the one that Aura hands out.")
    private @Nullable String envFile;

    ProgressLine progress;

    private final CountDownLatch finished = new CountDownLatch(1);
    private @Nullable BoltServer server;
    private @Nullable Thread onInterrupt;

    /** What problems are said to be in. */
    abstract String subject();

    abstract void run(Report report) throws IOException;

    @Override
    public final Integer call() {
        PrintWriter err = command.commandLine().getErr();
        progress = new ProgressLine(err);
        Report report = new Report(err, subject(), Refusal.LISTED);
        try {
            try {
                run(report);
            } finally {
                progress.clear();
            }
            return report.finish();
        } catch (Refusal refusal) {
            report.refused(refusal);
            return report.finish();
        } catch (ServerFault fault) {
            err.println("graphspec: error: " + fault.getMessage());
            return Exit.of(fault);
        } catch (IOException e) {
            return WritingCommand.unwritable(subject(), e, err);
        } catch (UncheckedIOException e) {
            return WritingCommand.unwritable(subject(), requireNonNull(e.getCause()), err);
        } finally {
            disconnect();
        }
    }

    /** From now on, Ctrl-C ends the server's work and waits for this command to say what stays. */
    final BoltServer connect(boolean writes) {
        BoltServer connected = BoltServer.connect(login(), writes);
        server = connected;
        onInterrupt = new Thread(() -> {
            try {
                int seconds = 0;
                do {
                    connected.stop();
                } while (!finished.await(1, TimeUnit.SECONDS) && ++seconds < SECONDS_TO_STOP);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        return connected;
    }

    private void disconnect() {
        finished.countDown();
        if (server != null) {
            try {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
                server.close();
            } catch (IllegalStateException shuttingDown) {
                // The connection goes with the process.
            }
        }
    }

    private Login login() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        if (envFile != null) {
            variables.putAll(ReadFlags.readFile("--env-file", envFile, text -> {
                Map<String, String> given = Login.variablesOf(new BufferedReader(text).lines());
                if (given.keySet().stream().noneMatch(name -> name.startsWith("NEO4J_"))) {
                    throw new BadValue("no line sets a variable. Write lines such as NEO4J_URI=neo4j+s://HOST.");
                }
                return given;
            }));
        }
        variables.values().removeIf(String::isEmpty);
        variables.compute(Login.URI_VARIABLE, (name, value) -> uri == null ? value : uri);
        variables.compute(Login.USERNAME_VARIABLE, (name, value) -> username == null ? value : username);
        variables.compute(Login.PASSWORD_VARIABLE, (name, value) -> password == null ? value : password);
        variables.compute(Login.DATABASE_VARIABLE, (name, value) -> database == null ? value : database);
        try {
            return new Login(variables);
        } catch (BadValue e) {
            throw new Refusal(Code.BAD_OPTION, Options.place("--uri"), e.reason());
        }
    }

    /** The document at a path, or standard input for {@code -}. */
    final ClientDocument document(String file, Map<String, Object> config, Report report) {
        Options options = Options.of(
                config,
                Stream.concat(Formats.READ_OPTIONS.stream(), RemoteMerge.OPTIONS.stream())
                        .toList());
        return new ClientDocument(file.equals("-") ? null : LocalFile.path(file), options, error -> {
            progress.clear();
            report.add(error);
        });
    }
}
