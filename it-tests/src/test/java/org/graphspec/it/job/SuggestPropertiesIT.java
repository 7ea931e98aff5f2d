package org.graphspec.it.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the tables hold, their draft loads as it is. Where it loses or repeats a row, a note says so. */
class SuggestPropertiesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("graphspec.seeds", 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDraftLoadsEveryRowOnce(int seed) throws IOException {
        RandomTables tables = new RandomTables(new Random(new SplittableRandom(seed).nextLong()));
        String folder = "random-tables" + seed;
        Files.createDirectories(db.importDirectory().resolve(folder));
        tables.files.forEach((name, content) -> db.file(folder + "/" + name, content));
        Map<String, Object> draft =
                db.call("suggest", "file:///" + folder, Map.of("load", true)).get(0);
        String notes = draft.get("notes").toString();
        String job = db.file(folder + "/job.json", (String) draft.get("job"));
        String context = tables.files + "\n" + draft;

        ((List<?>) draft.get("constraints")).forEach(statement -> db.schema((String) statement));
        assertThat(db.call("validate", job, Map.of("load", true)))
                .as(context)
                .noneMatch(problem -> problem.get("severity").equals("error"));
        db.load(job, Map.of());

        List<String> graph = db.graph();
        if (!notes.contains("lacks an end")) {
            assertThat(tables.witnesses).as(context).allMatch(graph.toString()::contains);
        }
        if (!notes.contains("a second load creates")) {
            db.load(job, Map.of());
            assertThat(db.graph()).as(context).isEqualTo(graph);
        }
    }
}
