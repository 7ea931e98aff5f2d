package org.graphspec.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the built jar as a process, in an ASCII locale and with nothing else on its class path. */
public record Run(int exitCode, String out, String err) {
    public static Run of(Path folder, String input, String... arguments) throws IOException, InterruptedException {
        return of(List.of(), folder, input, arguments);
    }

    public static Run of(List<String> jvmOptions, Path folder, String input, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Project.java(), "-XX:TieredStopAtLevel=1"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", Project.jar().toString()));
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
