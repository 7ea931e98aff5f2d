package org.graphspec.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** One case of a file under {@code cases/}: a prior graph, a document, and the graph or the refusal that follows. */
public record ContractCase(
        String name,
        List<String> schema,
        String given,
        Object document,
        Map<String, Object> config,
        Integer times,
        String then,
        Map<String, Long> summary,
        Boolean warns,
        List<String> error) {

    public static List<ContractCase> all(String file) {
        try (InputStream in = ContractCase.class.getResourceAsStream("/cases/" + file)) {
            return List.of(new ObjectMapper().readValue(in, ContractCase[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text() {
        return document instanceof String text ? text : Jsons.write(document);
    }

    public Map<String, Object> options() {
        return config == null ? Map.of() : config;
    }

    public void prepare(Db db) {
        db.clear();
        if (schema != null) {
            schema.forEach(db::schema);
        }
        if (given != null) {
            db.run(given);
        }
    }

    /** Runs the case, with {@code argument} standing for its document. */
    public void check(Db db, String procedure, Object argument) {
        prepare(db);
        if (error != null) {
            assertThat(db.refusal(procedure, argument, options())).contains(error);
            return;
        }
        Map<String, Object> row = Map.of();
        for (int i = 0; i < (times == null ? 1 : times); i++) {
            row = db.call(procedure, argument, options()).get(0);
        }
        db.assertGraph(then);
        if (summary != null) {
            assertThat(row).containsAllEntriesOf(summary);
        }
        assertThat(((List<?>) row.get("warnings")).isEmpty())
                .as("warnings: %s", row.get("warnings"))
                .isEqualTo(warns == null);
    }

    @Override
    public String toString() {
        return name;
    }
}
