package org.graphspec.it.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphspec.it.Project;

/** One run of the built jar as a process, in an ASCII locale and with nothing else on its class path. */
record Run(int exitCode, String out, String err) {
    static Run of(Path folder, String input, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Project.jar().toString()));
        command.addAll(List.of(arguments));
        Path streams = Files.createTempDirectory(Path.of("target"), "run");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.writeString(streams.resolve("in"), input).toFile())
                .redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        int exitCode = builder.start().waitFor();
        return new Run(exitCode, Project.text(streams.resolve("out")), Project.text(streams.resolve("err")));
    }
}
