package org.graphspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The jar's main class. */
@Command(
        name = "graphspec",
        description = "Imports graph documents into Neo4j and exports them, or checks and converts them without it.",
        subcommands = {
            ImportCommand.class,
            DiffCommand.class,
            ExportCommand.class,
            ValidateCommand.class,
            ConvertCommand.class,
            CypherCommand.class,
            SuggestCommand.class
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, perhaps with warnings.",
            "1:The document was refused.",
            "2:A flag or an option is wrong.",
            "3:A file could not be read or written.",
            "4:Out of memory, or a fault in graphspec.",
            "5:The server could not be reached, or refused the login."
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        CommandLine commands = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setOut(utf8(FileDescriptor.out))
                .setErr(utf8(FileDescriptor.err))
                .setExitCodeExceptionMapper(e -> e instanceof CommandLine.ParameterException ? Exit.USAGE : Exit.FAULT);
        int code;
        try {
            code = commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            commands.getErr().println("graphspec: error: out of memory. Give Java more, as in java -Xmx4g -jar ...");
            code = Exit.FAULT;
        }
        commands.getOut().flush();
        commands.getErr().flush();
        System.exit(code);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"graphspec " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
