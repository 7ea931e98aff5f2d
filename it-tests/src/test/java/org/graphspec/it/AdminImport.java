package org.graphspec.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Neo4j's offline importer, in a process of its own. */
public final class AdminImport {
    private AdminImport() {}

    /** Makes the default database under {@code home}. */
    public static void run(Path home, String... arguments) throws IOException {
        Path conf = Files.createDirectories(home.resolve("conf"));
        Files.writeString(conf.resolve("neo4j.conf"), "db.tx_log.preallocate=false\ndbms.usage_report.enabled=false\n");
        Path console = home.resolve("console.txt");
        ProcessBuilder admin = new ProcessBuilder(
                        Project.java(),
                        "-XX:+UseParallelGC",
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "--add-opens=java.base/java.io=ALL-UNNAMED",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.neo4j.cli.AdminTool",
                        "database",
                        "import",
                        "full",
                        "--report-file=" + home.resolve("import.report").toAbsolutePath())
                .redirectErrorStream(true)
                .redirectOutput(console.toFile());
        admin.command().addAll(List.of(arguments));
        admin.environment().put("NEO4J_HOME", home.toAbsolutePath().toString());
        admin.environment().put("NEO4J_CONF", conf.toAbsolutePath().toString());
        if (admin.start().onExit().join().exitValue() != 0) {
            throw new IOException("neo4j-admin failed:\n" + Project.text(console));
        }
    }
}
