package org.graphspec.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.graphspec.it.release.CommandSurface.CommandCase;
import org.graphspec.it.release.ProcedureSurface.ProblemCase;
import org.graphspec.it.release.RecordedLoad.Payload;
import org.graphspec.it.release.RecordedLoad.RecordedExport;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.QueryExecutionException;

/** Records the jar under the name of its commit. {@code it-tests/pin-release} runs it. */
public final class ReleaseRecorder {
    /** Without {@code text}, the file is one of the samples. */
    record LoadFixture(String file, String text, Map<String, Object> config, List<Map<String, Object>> exports) {}

    private static final Recording FIXTURES = Recording.fixtures();
    private static final List<String> FAILURES = new ArrayList<>();

    private ReleaseRecorder() {}

    public static void main(String[] arguments) throws Exception {
        Recording release = Recording.of(arguments[0]);
        Files.createDirectories(release.folder());
        compileTag(release);
        try (Db db = withTag(release);
                JarSurface jar = new JarSurface()) {
            ProcedureSurface procedures = new ProcedureSurface(db);
            release.write(Recording.MEMBERS, jar.members());
            release.write(Recording.CODES, jar.codes());
            release.write(Recording.PROCEDURES, procedures.signatures());
            for (String file : List.of(Recording.LOADS, Recording.TAGGED)) {
                release.write(file, each(file, LoadFixture.class, fixture -> load(db, fixture)));
            }
            release.write(
                    Recording.PROBLEMS,
                    each(Recording.PROBLEMS, ProblemCase.class, fixture -> problem(procedures, fixture)));
            release.write(Recording.OPTIONS, procedures.options(jar.words()));
        }
        List<String> flags = new ArrayList<>();
        for (String command : CommandSurface.commands()) {
            flags.addAll(CommandSurface.flags(command));
        }
        release.write(Recording.FLAGS, flags);
        List<CommandCase> runs = new ArrayList<>();
        for (CommandCase fixture : FIXTURES.read(Recording.COMMANDS, CommandCase.class)) {
            runs.add(fixture.run());
        }
        release.write(Recording.COMMANDS, runs);
        assertThat(FAILURES).as("fixtures that could not be recorded").isEmpty();
        System.out.println("Recorded " + release.folder());
    }

    /** A database with the tag that was compiled against the release in its plugin folder. */
    static Db withTag(Recording release) throws IOException {
        Path plugins = Files.createTempDirectory(Path.of("target"), "plugins").toAbsolutePath();
        Files.copy(Project.jar(), plugins.resolve("graphspec.jar"));
        Files.copy(release.folder().resolve(Recording.TAG), plugins.resolve(Recording.TAG));
        return Db.start(settings -> settings.withConfig(GraphDatabaseSettings.plugin_dir, plugins));
    }

    private static void compileTag(Recording release) throws IOException {
        Path classes = Files.createTempDirectory(Path.of("target"), "tag");
        Path source = FIXTURES.folder().resolve("KindTag.java");
        tool("javac", "--release", "17", "-proc:none", "-cp", Project.jar(), "-d", classes, source);
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.graphspec.format.egf.EgfTag"), "org.example.KindTag\n");
        tool("jar", "cfM", release.folder().resolve(Recording.TAG), "-C", classes, ".");
    }

    private static void tool(String name, Object... arguments) {
        String[] texts = List.of(arguments).stream().map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, texts))
                .as(name)
                .isZero();
    }

    /** Goes on after a fixture that the release refuses, so that one run names them all. */
    private static <F, R> List<R> each(String file, Class<F> type, Function<F, R> recorder) {
        List<R> recorded = new ArrayList<>();
        List<F> fixtures = FIXTURES.read(file, type);
        for (int i = 0; i < fixtures.size(); i++) {
            try {
                recorded.add(recorder.apply(fixtures.get(i)));
            } catch (RuntimeException | AssertionError e) {
                FAILURES.add(file + ", line " + (i + 1) + ": " + e);
            }
        }
        return recorded;
    }

    private static ProblemCase problem(ProcedureSurface procedures, ProblemCase fixture) {
        Set<String> codes = procedures.codes(fixture);
        assertThat(codes).as("codes").isNotEmpty();
        return new ProblemCase(fixture.given(), fixture.procedure(), fixture.document(), fixture.config(), codes);
    }

    private static RecordedLoad load(Db db, LoadFixture fixture) {
        Payload content = Payload.of(fixture.text == null ? sample(fixture.file) : fixture.text);
        String url = db.file(fixture.file, content.encoded());
        db.clearData();
        db.load(url, fixture.config);
        StoredGraph graph = save(db);
        List<String> stored = db.graph();
        boolean repeatable = RecordedLoad.writes(db.load(url, fixture.config)).isEmpty();
        boolean toldByContent =
                imports(db, content, fixture.config) && db.graph().equals(stored);
        List<RecordedExport> exports = new ArrayList<>();
        for (Map<String, Object> config : fixture.exports) {
            graph.restore(db);
            Payload export = Payload.of(RecordedLoad.export(db, config).get("document"));
            exports.add(new RecordedExport(config, export, imports(db, export, Map.of()) ? save(db) : null));
        }
        return new RecordedLoad(fixture.file, content, fixture.config, graph, toldByContent, repeatable, exports);
    }

    private static Object sample(String name) {
        Path file = Project.root().resolve("samples").resolve(name);
        return name.endsWith(".tg") ? Project.bytes(file) : Project.text(file);
    }

    private static StoredGraph save(Db db) {
        List<String> stored = db.graph();
        StoredGraph graph = StoredGraph.of(db);
        assertThat(graph.restore(db)).as("the saved graph").isNotEmpty().isEqualTo(stored);
        return graph;
    }

    private static boolean imports(Db db, Payload content, Map<String, Object> config) {
        db.clearData();
        try {
            db.importing(content.document(), config);
            return true;
        } catch (QueryExecutionException e) {
            return false;
        }
    }
}
