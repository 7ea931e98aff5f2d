package org.graphspec.format.graph.identity;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.ItemSink;
import org.graphspec.format.Tape;
import org.graphspec.item.End;
import org.graphspec.item.Item;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/**
 * Checked items that wait for what only the document's end tells: its fingerprint, its ids and its parallel edges.
 * Problems wait with them, so that a file which is cut off is refused for that alone.
 */
final class PendingItems {
    private static final int PROBLEMS = 0;
    private static final int NODE = 1;
    private static final int EDGE = 2;
    private static final int KIND = 3;
    /** The item's identity is not final. */
    private static final int OPEN = 4;

    private static final int DESCRIBED = 8;
    private static final int BYTES_PER_TWIN = 48;

    private final Tape tape;
    private final IdSurvey survey;
    private final ItemSink sink;
    private final Meter meter;
    private final String unknownEndRemedy;
    /** How many parallel edges so far had each connection and content. */
    private final LongIntHashMap twins = new LongIntHashMap();

    PendingItems(Tape tape, IdSurvey survey, ItemSink sink, Meter meter, String unknownEndRemedy) {
        this.tape = tape;
        this.survey = survey;
        this.sink = sink;
        this.meter = meter;
        this.unknownEndRemedy = unknownEndRemedy;
    }

    void add(Problem problem) {
        tape.number(PROBLEMS);
        write(List.of(problem));
        tape.endRecord();
    }

    /**
     * Adds a node.
     *
     * @param lacksFingerprint whether its stored identity is to be the document's fingerprint and its id
     * @param described whether it counts only if the document does not list its id
     */
    void add(String id, NodeItem node, List<Problem> problems, boolean lacksFingerprint, boolean described) {
        tape.number(NODE | (lacksFingerprint ? OPEN : 0) | (described ? DESCRIBED : 0));
        tape.text(id);
        write(node, problems);
    }

    /**
     * Adds the edge that the survey had last.
     *
     * @param mayBeParallel whether it is to match on {@code content} if it has a parallel edge
     */
    void add(RelItem relationship, List<Problem> problems, boolean mayBeParallel, long content) {
        tape.number(EDGE | (mayBeParallel ? OPEN : 0));
        tape.number(content);
        write(relationship, problems);
    }

    void handOver(String fingerprint) {
        survey.findParallelEdges();
        String prefix = fingerprint + ":";
        int edges = 0;
        for (Tape.Playback in = tape.play(); in.hasNext(); ) {
            meter.checkTermination();
            int flags = (int) in.number();
            switch (flags & KIND) {
                case NODE -> node(in, flags, prefix);
                case EDGE -> edge(in, (flags & OPEN) != 0, edges++);
                default -> problems(in).forEach(sink::report);
            }
        }
    }

    private void node(Tape.Playback in, int flags, String prefix) {
        String id = in.text();
        List<Problem> problems = problems(in);
        NodeItem node = hasError(problems) ? null : (NodeItem) in.item();
        if ((flags & DESCRIBED) != 0 && survey.lists(id)) {
            return;
        }
        if (node == null) {
            sink.rejectNode(id, problems);
            return;
        }
        problems.forEach(sink::report);
        MergeRequest body = (flags & OPEN) == 0 ? node.body() : identified(node.body(), prefix + id);
        sink.node(new NodeItem(node.place(), node.labels(), node.matchLabels(), body, id));
    }

    private void edge(Tape.Playback in, boolean mayBeParallel, int number) {
        long content = in.number();
        String identity = mayBeParallel && survey.isParallel(number) ? twin(number, content) : null;
        List<Problem> problems = problems(in);
        if (hasError(problems)) {
            sink.rejectRelationship(problems);
            return;
        }
        RelItem edge = (RelItem) in.item();
        requireNode(edge.start(), problems);
        requireNode(edge.end(), problems);
        if (hasError(problems)) {
            sink.rejectRelationship(problems);
            return;
        }
        problems.forEach(sink::report);
        if (identity != null) {
            if (edge.body().props().containsKey(IdentityOptions.IMPORT_ID)) {
                sink.report(IdentityOptions.replacedImportId(edge.place()));
            }
            edge = new RelItem(edge.place(), edge.start(), edge.type(), edge.end(), identified(edge.body(), identity));
        }
        sink.relationship(edge);
    }

    /** By content, so that neither a new order nor another file makes one edge overwrite another. */
    private String twin(int number, long content) {
        meter.reserve(BYTES_PER_TWIN);
        return DocumentFingerprint.hex(content) + ":"
                + twins.addTo(Equality.mix(survey.connection(number), content), 1);
    }

    /** An end without a place was known when it was read. */
    private void requireNode(End end, List<Problem> problems) {
        if (end instanceof End.Id named && !end.place().equals(Place.NOWHERE) && !survey.has(named.id())) {
            String message = "no node has the id " + Texts.quote(named.id()) + ". " + unknownEndRemedy;
            problems.add(Problem.error(Code.BAD_REFERENCE, end.place(), message));
        }
    }

    private static MergeRequest identified(MergeRequest body, String identity) {
        Map<String, Value> props = new LinkedHashMap<>(body.props());
        props.put(IdentityOptions.IMPORT_ID, Value.of(identity));
        return MergeRequest.of(props, IdentityOptions.BY_IMPORT_ID);
    }

    static boolean hasError(List<Problem> problems) {
        return !problems.isEmpty() && problems.stream().anyMatch(Problem::isError);
    }

    private void write(Item item, List<Problem> problems) {
        write(problems);
        if (hasError(problems)) {
            tape.endRecord();
        } else {
            tape.item(item);
        }
    }

    private void write(List<Problem> problems) {
        tape.number(problems.size());
        for (Problem problem : problems) {
            tape.number(problem.isError() ? 1 : 0);
            tape.text(problem.code().name());
            tape.place(problem.place());
            tape.text(problem.message());
        }
    }

    private static List<Problem> problems(Tape.Playback in) {
        List<Problem> problems = new ArrayList<>(0);
        for (long count = in.number(); count > 0; count--) {
            Problem.Severity severity = in.number() == 0 ? Problem.Severity.WARNING : Problem.Severity.ERROR;
            problems.add(new Problem(severity, Code.valueOf(in.text()), in.place(), in.text()));
        }
        return problems;
    }
}
