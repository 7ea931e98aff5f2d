package org.graphspec.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.item.StoredNodes;
import org.graphspec.merge.Merge;
import org.graphspec.merge.MergeOptions;
import org.graphspec.merge.batch.CallContext;
import org.graphspec.merge.batch.CommittedNodes;
import org.graphspec.merge.batch.FailureAdvice;
import org.graphspec.merge.report.Summary;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.store.TransactionNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Merging a document, and seeing beforehand what that would do. */
public class ImportProcedures extends ProcedureBase {
    private static final List<Option<?>> IMPORT_OPTIONS = all(Formats.READ_OPTIONS, MergeOptions.OPTIONS);
    /** A preview takes every option of an import, so that one config serves both. */
    private static final List<Option<?>> PREVIEW_OPTIONS = all(IMPORT_OPTIONS, List.of(LOAD));

    private static final int PROBLEM_BYTES = 500;

    @Procedure(name = "graphspec.import", mode = Mode.WRITE)
    @Description("Merges a document (text, bytes, a map or a list) into the database.")
    public Stream<SummaryRow> importDocument(
            @Name("document") @Nullable Object document,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return merge(document, false, options(config, IMPORT_OPTIONS));
    }

    @Procedure(name = "graphspec.load", mode = Mode.WRITE)
    @Description("Merges the document at a file:/// or http(s) URL into the database.")
    public Stream<SummaryRow> load(
            @Name("url") @Nullable String url,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return merge(url, true, options(config, IMPORT_OPTIONS));
    }

    @Procedure(name = "graphspec.validate", mode = Mode.READ)
    @Description("Lists every problem that an import of the document would meet. Writes nothing.")
    public Stream<ProblemRow> validate(
            @Name("document") @Nullable Object document,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Options options = options(config, PREVIEW_OPTIONS);
        List<Problem> problems = new ArrayList<>();
        return call(server -> {
            Consumer<Problem> listener = problem -> {
                server.meter().reserve(PROBLEM_BYTES);
                problems.add(problem);
            };
            try (Document checked = read(document, options.get(LOAD, false), options, server.meter(), listener)) {
                Merge.check(checked, MergeOptions.of(checked.options()), server, listener);
            } catch (Refusal refusal) {
                if (problems.isEmpty()) {
                    throw refusal;
                }
            }
            return problems.stream().map(ProblemRow::new);
        });
    }

    @Procedure(name = "graphspec.diff", mode = Mode.READ)
    @Description("Lists the changes that an import of the document would make. Writes nothing.")
    public Stream<DifferenceRow> diff(
            @Name("document") @Nullable Object document,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Options options = options(config, PREVIEW_OPTIONS);
        return call(server -> {
            try (Document checked = read(document, options.get(LOAD, false), options, server.meter(), problem -> {})) {
                return Merge.diff(checked, MergeOptions.of(checked.options()), server).stream()
                        .map(DifferenceRow::new);
            }
        });
    }

    private Stream<SummaryRow> merge(@Nullable Object argument, boolean isUrl, Options options) {
        long started = System.nanoTime();
        return call(server -> {
            Function<Options, StoredNodes> stored =
                    whole -> MergeOptions.of(whole).commitsItself()
                            ? new CommittedNodes(server)
                            : new TransactionNodes(tx, server.meter());
            try (Document checked = read(argument, isUrl, options, server.meter(), stored, problem -> {})) {
                Summary summary = Merge.run(checked, MergeOptions.of(checked.options()), server);
                return Stream.of(new SummaryRow(summary, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started)));
            }
        });
    }

    private <T> T call(Function<CallContext, T> work) {
        String statusBefore = status.statusDetails();
        status.setStatusDetails("graphspec: reading the document");
        try (TransactionMeter meter = meter()) {
            return work.apply(new CallContext(tx, db, meter, log, status::setStatusDetails));
        } catch (RuntimeException e) {
            throw FailureAdvice.advise(
                    e,
                    "Nothing was written. The document is too large to hold: split it, or load it as"
                            + " JSON Graph Spec or a table with batchSize: 'auto'.");
        } finally {
            status.setStatusDetails(statusBefore);
        }
    }
}
