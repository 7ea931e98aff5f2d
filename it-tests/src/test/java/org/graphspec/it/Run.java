package org.graphspec.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a Java program as a process. */
public record Run(int exitCode, String out, String err) {
    /** Runs the built jar, in an ASCII locale and with nothing else on its class path. */
    public static Run of(Path folder, String input, String... arguments) throws IOException, InterruptedException {
        return of(List.of(), folder, input, arguments);
    }

    public static Run of(List<String> jvmOptions, Path folder, String input, String... arguments)
            throws IOException, InterruptedException {
        List<String> program = new ArrayList<>(jvmOptions);
        program.addAll(List.of("-jar", Project.jar().toString()));
        return java(program, "C", folder, input, arguments);
    }

    /** Runs Neo4j's own cypher-shell on a script, in a UTF-8 locale. */
    public static Run cypherShell(Db db, Path script) throws IOException, InterruptedException {
        String classPath = Project.text(Project.root().resolve("it-tests/target/cypher-shell-classpath.txt"));
        Path folder = script.getParent();
        List<String> program = List.of("-Duser.home=" + folder, "-cp", classPath, "org.neo4j.shell.Main");
        return java(program, "C.UTF-8", folder, "", "-a", db.boltUri().toString(), "-f", script.toString());
    }

    private static Run java(List<String> program, String locale, Path folder, String input, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Project.java(), "-XX:TieredStopAtLevel=1"));
        command.addAll(program);
        command.addAll(List.of(arguments));
        Path streams = Files.createTempDirectory(Path.of("target"), "run");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.writeString(streams.resolve("in"), input).toFile())
                .redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile());
        builder.environment().put("LC_ALL", locale);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().keySet().removeIf(name -> name.startsWith("NEO4J_"));
        int exitCode = builder.start().waitFor();
        return new Run(exitCode, Project.text(streams.resolve("out")), Project.text(streams.resolve("err")));
    }
}
