package org.graphspec.procedure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.document.Formats;
import org.graphspec.extract.Extraction;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code graphspec.extract}. */
public class ExtractProcedure extends ProcedureBase {
    public record ExtractRow(Object document, long count, List<String> missing, List<String> warnings) {}

    @Procedure(name = "graphspec.extract", mode = Mode.READ)
    @Description("Writes the bounded description of a node or an IRI, optionally guided by a SHACL shape.")
    public Stream<ExtractRow> extract(
            @Name("entity") @Nullable Object entity,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Options options = options(config, all(Extraction.OPTIONS, Formats.WRITE_OPTIONS));
        try (TransactionMeter meter = meter()) {
            Extraction result = Extraction.of(tx, entity, options, new Inputs(this, options, meter).urls(), meter);
            return Stream.of(new ExtractRow(result.document(), result.count(), result.missing(), result.warnings()));
        }
    }
}
