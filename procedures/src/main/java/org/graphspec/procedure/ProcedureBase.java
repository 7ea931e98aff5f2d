package org.graphspec.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graphspec.document.Document;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.upload.Upload;
import org.graphspec.source.upload.Uploads;
import org.graphspec.store.StoreValues;
import org.graphspec.store.TransactionNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/** What Neo4j injects, all of it allowed in the sandbox, and the way from an argument to a checked document. */
@SuppressWarnings("NullAway.Init")
public abstract class ProcedureBase {
    /** For the procedures that take a document or, with this option, a URL. */
    static final Option<Boolean> LOAD = Option.flag("load");

    @Context
    public Transaction tx;

    @Context
    public GraphDatabaseService db;

    @Context
    public Log log;

    @Context
    public TerminationGuard guard;

    @Context
    public ProcedureMemory memory;

    @Context
    public URLAccessChecker urlChecker;

    @Context
    public StatusDetailsAccessor status;

    final TransactionMeter meter() {
        return new TransactionMeter(guard, memory);
    }

    static Options options(@Nullable Map<String, Object> config, List<Option<?>> known) {
        return config == null ? Options.NONE : Options.of((Map<?, ?>) StoreValues.neutral(config), known);
    }

    @SafeVarargs
    static List<Option<?>> all(List<Option<?>>... groups) {
        List<Option<?>> all = new ArrayList<>();
        for (List<Option<?>> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }

    /** Reads and checks the document, or what its URL names. */
    final Document read(
            @Nullable Object argument, boolean isUrl, Options options, Meter meter, Consumer<Problem> listener) {
        return read(argument, isUrl, options, meter, whole -> new TransactionNodes(tx, meter), listener);
    }

    final Document read(
            @Nullable Object argument,
            boolean isUrl,
            Options options,
            Meter meter,
            Function<Options, StoredNodes> stored,
            Consumer<Problem> listener) {
        try (Upload upload = isUrl && argument instanceof String url ? Uploads.take(url) : null) {
            Input input;
            try {
                input = upload != null
                        ? upload.open(options, meter)
                        : new Inputs(this, options, meter).open(argument, isUrl);
            } catch (Refusal refusal) {
                refusal.problems().forEach(listener);
                throw refusal;
            }
            try (input) {
                return Document.read(input, options, meter, stored, listener);
            }
        }
    }
}
