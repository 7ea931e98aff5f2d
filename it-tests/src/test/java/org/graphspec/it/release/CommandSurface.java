package org.graphspec.it.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphspec.it.Project;
import org.graphspec.it.Run;

/** What the command line offers, found by running it. */
final class CommandSurface {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)(?:  |,)");
    private static final Pattern FLAGS = Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(\\[?=)?");
    private static final Pattern EXIT_CODE = Pattern.compile("(?m)^  (\\d+)  ");

    /** A run beside {@code files}. Its output is the file {@code out} if it writes one, or else standard output. */
    record CommandCase(List<String> arguments, String input, Map<String, String> files, int exitCode, String output) {
        CommandCase run() throws IOException, InterruptedException {
            Path folder = Files.createTempDirectory(Path.of("target"), "release");
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            Run run = Run.of(folder, input, arguments.toArray(String[]::new));
            Path out = folder.resolve("out");
            return new CommandCase(
                    arguments, input, files, run.exitCode(), Files.exists(out) ? Project.text(out) : run.out());
        }

        @Override
        public String toString() {
            return String.join(" ", arguments);
        }
    }

    private CommandSurface() {}

    static List<String> commands() throws IOException, InterruptedException {
        List<String> commands = new ArrayList<>(List.of("graphspec"));
        COMMAND.matcher(help("graphspec")).results().forEach(match -> commands.add(match.group(1)));
        return commands;
    }

    /** A line for each flag and exit code in the command's help. */
    static List<String> flags(String command) throws IOException, InterruptedException {
        String help = help(command);
        List<String> lines = new ArrayList<>();
        FLAGS.matcher(help).results().forEach(match -> {
            for (String flag : match.group(1).split(", ", 0)) {
                lines.add(command + " flag " + flag + ("=".equals(match.group(2)) ? " VALUE" : ""));
            }
        });
        EXIT_CODE.matcher(help).results().forEach(match -> lines.add(command + " exit " + match.group(1)));
        return lines;
    }

    private static String help(String command) throws IOException, InterruptedException {
        String[] arguments = command.equals("graphspec") ? new String[] {"--help"} : new String[] {command, "--help"};
        return Run.of(Path.of("target"), "", arguments).out();
    }
}
