package org.graphspec.it.release;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphspec.it.Project;

/** The folder that holds what was recorded of one release. */
record Recording(Path folder) {
    static final String PROCEDURES = "procedures.txt";
    static final String OPTIONS = "options.jsonl";
    static final String CODES = "codes.txt";
    static final String PROBLEMS = "problems.jsonl";
    static final String FLAGS = "flags.txt";
    static final String COMMANDS = "commands.jsonl";
    static final String MEMBERS = "members.txt";
    static final String LOADS = "loads.jsonl";
    static final String TAG = "egf-tag.jar";
    static final String TAGGED = "egf-tag.jsonl";

    private static final Path RESOURCES = Project.root().resolve("it-tests/src/test/resources");
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    static Recording of(String commit) {
        return new Recording(RESOURCES.resolve("releases").resolve(commit));
    }

    static List<Recording> all() throws IOException {
        try (Stream<Path> folders = Files.list(RESOURCES.resolve("releases"))) {
            return folders.sorted().map(Recording::new).toList();
        }
    }

    /** What the recorder gives to a release. A recording holds its own copy of each input. */
    static Recording fixtures() {
        return new Recording(RESOURCES.resolve("release-fixtures"));
    }

    List<String> lines(String file) {
        return Project.text(folder.resolve(file)).lines().toList();
    }

    <T> List<T> read(String file, Class<T> type) {
        try {
            return JSON.readerFor(type)
                    .<T>readValues(folder.resolve(file).toFile())
                    .readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A line for each entry: a string as it is, and anything else as JSON. */
    void write(String file, Iterable<?> entries) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Object entry : entries) {
            lines.add(entry instanceof String line ? line : JSON.writeValueAsString(entry));
        }
        Files.writeString(folder.resolve(file), String.join("\n", lines) + "\n");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
