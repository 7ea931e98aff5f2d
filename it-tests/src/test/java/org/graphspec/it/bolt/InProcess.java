package org.graphspec.it.bolt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.Run;

/** Runs the jar's command line in this JVM, which saves a start for each of many small runs. */
public final class InProcess {
    private static ClassLoader jar;

    private InProcess() {}

    public static synchronized Run run(List<String> arguments) {
        try {
            if (jar == null) {
                jar = new URLClassLoader(
                        new URL[] {Project.jar().toUri().toURL()}, ClassLoader.getPlatformClassLoader());
            }
            var main = jar.loadClass("org.graphspec.cli.Main").getDeclaredConstructor();
            main.setAccessible(true);
            Class<?> type = jar.loadClass("org.graphspec.shaded.picocli.CommandLine");
            Object commands = type.getConstructor(Object.class).newInstance(main.newInstance());
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            type.getMethod("setOut", PrintWriter.class).invoke(commands, new PrintWriter(out));
            type.getMethod("setErr", PrintWriter.class).invoke(commands, new PrintWriter(err));
            Object code = type.getMethod("execute", String[].class)
                    .invoke(commands, (Object) arguments.toArray(new String[0]));
            return new Run((Integer) code, out.toString(), err.toString());
        } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs a command against the database. */
    static Run on(Db db, Object... arguments) {
        List<String> all =
                new ArrayList<>(Stream.of(arguments).map(String::valueOf).toList());
        all.addAll(List.of("--uri", db.boltUri().toString(), "--database", "neo4j"));
        return run(all);
    }

    static Run importing(Db db, Path file, String via, Map<String, ?> config) {
        return on(db, "import", file, "--via", via, "--json", "--config", Jsons.write(config));
    }

    /** The summary of an import that has to succeed. */
    public static Map<String, Object> summary(Run run) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        Map<String, Object> summary = Jsons.map(run.out());
        summary.replaceAll((column, value) -> value instanceof Integer count ? (Object) count.longValue() : value);
        return summary;
    }
}
