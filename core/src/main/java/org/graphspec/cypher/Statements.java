package org.graphspec.cypher;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphspec.document.Document;
import org.graphspec.document.PlainItems;
import org.graphspec.document.SectionItem;
import org.graphspec.item.Item;
import org.graphspec.item.RelItem;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Warnings;

/** The statements of one document, each made when it is asked for. */
public final class Statements implements Iterator<Statement> {

    public static final List<Option<?>> OPTIONS = List.of(
            BatchOptions.SIZE,
            unsupported("prune", "the statements only merge. Delete with Cypher of your own, or use graphspec.import."),
            unsupported("dryRun", "making the statements never writes. Leave the option out."),
            unsupported("ids", "the statements return nothing. Leave the option out, or use graphspec.import."));

    private static final int DEFAULT_BATCH_SIZE = 1000;
    private static final long BATCH_BYTES = 32 << 20;

    /** Operations that wait for their statement. */
    private static final class Waiting {
        final List<Operation> operations = new ArrayList<>();
        long bytes;
    }

    private final Meter meter;
    private final Optional<Integer> batchSize;
    private final DocumentSurvey survey;
    private final Ledger ledger;
    /** For each node so far, where the ledger has it, if it does. */
    private final int[] slots;

    private final Deque<Statement> ready = new ArrayDeque<>();
    /** Relationships of different types never match each other, so each type fills statements of its own. */
    private final Map<String, Waiting> relationships = new LinkedHashMap<>();

    private final Iterator<SectionItem> items;
    private Waiting nodes = new Waiting();
    private int nodeCount;
    private long waitingBytes;
    private boolean finished;

    Statements(PlainItems plain, Options options, Meter meter, Warnings warnings) {
        this.meter = meter;
        // A job brings options that the call did not check.
        OPTIONS.forEach(option -> options.find(option).ifPresent(valid -> {}));
        if (plain.sections().stream().anyMatch(section -> section.policy().skipErrors())) {
            warnings.add(
                    Code.LOSSY,
                    Options.place("onError"),
                    "only the document's own faults are skipped. An item that breaks a constraint fails its statement.");
        }
        batchSize = options.find(BatchOptions.SIZE).filter(size -> size != BatchOptions.AUTOMATIC);
        survey = DocumentSurvey.of(plain, meter);
        ledger = new Ledger(survey.fingerprint());
        meter.reserve((long) Integer.BYTES * survey.ends().length());
        slots = new int[survey.ends().length()];
        items = plain.iterator();
        if (survey.hasEnds()) {
            Optional<Statement> whole =
                    survey.items() <= batchSize.orElse(DEFAULT_BATCH_SIZE) && survey.bytes() <= BATCH_BYTES
                            ? whole(plain)
                            : Optional.empty();
            finished = whole.isPresent();
            // A run that failed may have left pages.
            whole.ifPresentOrElse(ready::add, this::clearLedger);
        }
    }

    /** The statements, with the warnings as comments at the top of the first. */
    public static Iterator<Statement> withWarnings(Document document, Meter meter) {
        Warnings warnings = new Warnings();
        warnings.addAll(document.warnings());
        Statements statements =
                new Statements(PlainItems.of(document, meter, warnings), document.options(), meter, warnings);
        String comments = warnings.lines().stream()
                .map(line -> CypherText.comment("warning: " + line))
                .collect(Collectors.joining());
        if (!comments.isEmpty()) {
            Statement first = statements.hasNext() ? statements.next() : new Statement("FINISH", Map.of());
            statements.ready.addFirst(first.after(comments));
        }
        return statements;
    }

    private static Option<Boolean> unsupported(String name, String reason) {
        return new Option<>(name, given -> {
            if (given.equals(false)) {
                return false;
            }
            throw new BadValue("this option is not for generated Cypher: " + reason);
        });
    }

    /** A small document as one statement, which keeps its ends in a list and needs no ledger. */
    private Optional<Statement> whole(PlainItems plain) {
        Batch allNodes = new Batch(new ArrayList<>());
        Batch allRelationships = new Batch(new ArrayList<>());
        int nextSlot = 0;
        for (Iterator<SectionItem> all = plain.iterator(); all.hasNext(); ) {
            SectionItem next = all.next();
            Item item = next.item();
            Operation operation = Operation.of(item, next.policy(), false);
            int number = allNodes.operations().size();
            if (item instanceof RelItem relationship) {
                allRelationships.operations().add(between(operation, relationship));
            } else if (survey.ends().get(number)) {
                slots[number] = nextSlot++;
                allNodes.operations().add(operation.with("slot", slots[number]));
            } else {
                allNodes.operations().add(operation);
            }
        }
        if (!allNodes.fitsOneStatement() || !allRelationships.fitsOneStatement()) {
            return Optional.empty();
        }
        return Optional.of(new Statement(
                allNodes.nodeClauses(true) + "\nWITH row.slot AS slot, collect(n) AS matches WHERE slot IS NOT NULL\n"
                        + "WITH matches ORDER BY slot\nWITH collect(matches) AS ends\n"
                        + allRelationships.relationshipClauses(
                                "UNWIND ends[row.start] AS a\nUNWIND ends[row.end] AS b"),
                Map.of("nodes", allNodes.rows(), "rels", allRelationships.rows())));
    }

    private Operation between(Operation operation, RelItem relationship) {
        return operation.with("end", slots[relationship.endIndex()]).with("start", slots[relationship.startIndex()]);
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && !finished) {
            meter.checkTermination();
            if (items.hasNext()) {
                add(items.next());
            } else {
                flushNodes();
                flushRelationships();
                if (survey.hasEnds()) {
                    clearLedger();
                }
                finished = true;
            }
        }
        return !ready.isEmpty();
    }

    @Override
    public Statement next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.removeFirst();
    }

    private void clearLedger() {
        ready.addAll(ledger.clear(survey.ends().cardinality()));
    }

    private void add(SectionItem next) {
        Item item = next.item();
        Operation operation = Operation.of(item, next.policy(), survey.hasEnds());
        if (item instanceof RelItem relationship) {
            flushNodes();
            Waiting ofType = relationships.computeIfAbsent(relationship.type(), type -> new Waiting());
            hold(between(operation, relationship), ofType);
            // Each statement lists the ledger's pages. To stay linear, it has a row for every few of them.
            if (ofType.operations.size() >= batchSize.orElse(Math.max(DEFAULT_BATCH_SIZE, ledger.pages() / 4))) {
                flush(ofType);
                relationships.remove(relationship.type());
            } else if (waitingBytes > BATCH_BYTES) {
                flushRelationships();
            }
        } else {
            hold(operation, nodes);
            nodeCount++;
            if (nodes.operations.size() >= batchSize.orElse(DEFAULT_BATCH_SIZE) || waitingBytes > BATCH_BYTES) {
                flushNodes();
            }
        }
    }

    private void hold(Operation operation, Waiting waiting) {
        long bytes = operation.bytes();
        meter.reserve(bytes);
        waitingBytes += bytes;
        waiting.bytes += bytes;
        waiting.operations.add(operation);
    }

    private List<Batch> release(Waiting waiting) {
        meter.reserve(-waiting.bytes);
        waitingBytes -= waiting.bytes;
        return new Batch(waiting.operations).split();
    }

    private void flushNodes() {
        if (nodes.operations.isEmpty()) {
            return;
        }
        int number = nodeCount - nodes.operations.size();
        for (Batch batch : release(nodes)) {
            boolean hasEnds = false;
            for (int i = 0; i < batch.operations().size(); i++, number++) {
                if (survey.ends().get(number)) {
                    hasEnds = true;
                    slots[number] = ledger.takeSlot();
                    batch.operations().set(i, batch.operations().get(i).with("slot", slots[number]));
                }
            }
            ready.add(
                    hasEnds
                            ? ledger.nodes(batch)
                            : new Statement(batch.nodeClauses(false), Map.of("nodes", batch.rows())));
        }
        nodes = new Waiting();
    }

    private void flushRelationships() {
        relationships.values().forEach(this::flush);
        relationships.clear();
    }

    private void flush(Waiting ofType) {
        release(ofType).forEach(batch -> ready.add(ledger.relationships(batch)));
    }
}
