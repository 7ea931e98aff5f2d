package org.graphspec.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.cypher.Statement;
import org.graphspec.cypher.Statements;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.option.Options;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code graphspec.cypher}. */
public class CypherProcedure extends ProcedureBase {
    public record StatementRow(String statement, Map<String, Object> parameters) {}

    @Procedure(name = "graphspec.cypher", mode = Mode.READ)
    @Description("Gives the statements that do what graphspec.import would, on a server without the plugin.")
    public Stream<StatementRow> cypher(
            @Name("document") @Nullable Object document,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Options options = options(config, all(Formats.READ_OPTIONS, Statements.OPTIONS, List.of(LOAD)));
        TransactionMeter meter = meter();
        List<Document> opened = new ArrayList<>(1);
        return LazyRows.<Statement>of(
                        () -> {
                            opened.add(read(document, options.get(LOAD, false), options, meter, problem -> {}));
                            return Statements.withWarnings(opened.get(0), meter);
                        },
                        () -> {
                            opened.forEach(Document::close);
                            meter.close();
                        })
                .map(statement -> new StatementRow(statement.text(), statement.parameters(StoreValues::write)));
    }
}
