package org.graphspec.procedure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.document.Formats;
import org.graphspec.export.Export;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code graphspec.export}. */
public class ExportProcedure extends ProcedureBase {
    public record ExportRow(Object document, long nodes, long relationships, List<String> warnings) {}

    @Procedure(name = "graphspec.export", mode = Mode.READ)
    @Description("Writes the whole database, or the given nodes and relationships, as a document.")
    public Stream<ExportRow> export(@Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Options options = options(config, all(Export.OPTIONS, Formats.WRITE_OPTIONS));
        TransactionMeter meter = meter();
        return LazyRows.of(() -> new Export(tx, options, meter), meter::close)
                .map(chunk -> new ExportRow(chunk.document(), chunk.nodes(), chunk.relationships(), chunk.warnings()));
    }
}
