package org.graphspec.procedure;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.graphspec.suggest.Suggestion;
import org.graphspec.suggest.table.TableFile;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code graphspec.suggest}. */
public class SuggestProcedure extends ProcedureBase {
    public record SuggestionRow(String job, List<String> constraints, List<String> notes) {}

    @Procedure(name = "graphspec.suggest", mode = Mode.READ)
    @Description("Drafts a job for tables: their types, keys and relationships.")
    public Stream<SuggestionRow> suggest(
            @Name("document") @Nullable Object document,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Options options = options(config, all(Suggestion.OPTIONS, List.of(LOAD)));
        boolean isUrl = options.get(LOAD, false);
        try (TransactionMeter meter = meter();
                Input input = new Inputs(this, options, meter).open(document, isUrl)) {
            boolean isFolder = input instanceof Source source && source.isFolder();
            String url = isUrl && !isFolder ? fileName(String.valueOf(document)) : "";
            Suggestion draft = Suggestion.of(List.of(new TableFile(url, input)), options.without(LOAD), meter);
            List<String> notes = new ArrayList<>(draft.notes());
            if (isUrl || isFolder) {
                notes.add("Save the job " + (isFolder ? "in that folder or zip" : "beside that file")
                        + ", as job.json, and load it.");
            }
            return Stream.of(new SuggestionRow(draft.job(), draft.constraints(), notes));
        }
    }

    /** As a job beside the file names it. A query is left out, since it may hold a secret. */
    private static String fileName(String url) {
        String path = url.strip().split("[?#]", 2)[0];
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (path.regionMatches(true, 0, "http", 0, 4)) {
            return name;
        }
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }
}
