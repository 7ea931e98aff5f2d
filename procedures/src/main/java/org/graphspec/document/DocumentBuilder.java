package org.graphspec.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.model.Code;
import org.graphspec.model.Combiner;
import org.graphspec.model.End;
import org.graphspec.model.Errors;
import org.graphspec.model.ItemCheck;
import org.graphspec.model.NodeItem;
import org.graphspec.model.Options;
import org.graphspec.model.Part;
import org.graphspec.model.Place;
import org.graphspec.model.Policy;
import org.graphspec.model.Problem;
import org.graphspec.model.Refusal;
import org.graphspec.model.RelItem;
import org.graphspec.model.Row;
import org.graphspec.model.Scope;
import org.graphspec.model.Shape;
import org.graphspec.model.Step;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/** Checks what a reader gives, and keeps what is sound. */
final class DocumentBuilder implements ItemSink {
    private static final int SHAPE_BYTES = 400;

    private final Document document;
    private final NodeIndex index;
    private final ReadContext context;
    private final Consumer<Problem> listener;
    private final boolean skipErrors;
    private final Errors errors = new Errors();
    private final List<Problem> found = new ArrayList<>();
    private boolean indexRelationships;
    private boolean endIsMarked;
    /** Whether some relationship named a node that was not there yet. */
    private boolean openReferences;

    DocumentBuilder(Document document, ReadContext context, Consumer<Problem> listener) {
        this.document = document;
        this.index = document.index;
        this.context = context;
        this.listener = listener;
        this.skipErrors = Policy.of(context.options()).skipErrors();
    }

    void read(Input input) {
        try {
            Format format = Formats.detect(input, context.options());
            for (String option : Formats.ignoredBy(format, context.options())) {
                report(Problem.warning(
                        Code.IGNORED,
                        Options.place(option),
                        "this option has no effect on the format " + Texts.quote(format.name()) + "."));
            }
            format.read(input, context, this);
            document.mayBeCutOff = !endIsMarked && input instanceof Source source && source.mayBeCutOff();
            if (openReferences) {
                checkReferences();
            }
        } catch (Refusal fatal) {
            fatal.problems().forEach(this::report);
        } catch (IOException | UncheckedIOException e) {
            report(Problem.error(
                    Code.UNREADABLE,
                    Place.NOWHERE,
                    "the input could not be read: " + Texts.printable(String.valueOf(e.getMessage()), 200)
                            + ". Try again."));
        }
        errors.refuseIfAny();
    }

    @Override
    public void node(NodeItem node) {
        found.clear();
        ItemCheck.check(node, found);
        String id = node.id();
        if (id != null && !index.name(id)) {
            // Never skipped: the relationships of the second node would go to the first.
            report(Problem.error(
                    Code.DUPLICATE_ID,
                    node.place().key("id"),
                    "an earlier node has the id " + Texts.quote(id) + ". Make the ids unique."));
        }
        if (found.isEmpty()) {
            index.addNode();
            countShape(node);
            keep(node, document.nodes);
        } else {
            rejectNode(null, found);
        }
    }

    @Override
    public void relationship(RelItem relationship) {
        found.clear();
        ItemCheck.check(relationship, found);
        if (!found.isEmpty()) {
            rejectRelationship(found);
            return;
        }
        passRelationship();
        End start = index.settle(relationship.start());
        End end = index.settle(relationship.end());
        openReferences |= index.numberOf(start) < 0 || index.numberOf(end) < 0;
        keep(
                new RelItem(relationship.place(), start, relationship.type(), end, relationship.body()),
                document.relationships);
    }

    @Override
    public void indexRows(int nodes) {
        document.rowWidth = nodes;
    }

    @Override
    public void row(Row row, IntPredicate has) {
        found.clear();
        row.nodes().forEach(node -> ItemCheck.check(node, found));
        row.relationships().forEach(relationship -> ItemCheck.check(relationship, found));
        if (!found.isEmpty()) {
            rejectRow(found);
            return;
        }
        indexRow(has);
        if (row.size() > 0) {
            row.nodes().forEach(this::countShape);
            keep(row, document.nodes);
        }
    }

    private void indexRow(IntPredicate has) {
        for (int node = 0; node < document.rowWidth; node++) {
            if (has.test(node)) {
                index.addNode();
            } else {
                index.addRejectedNode();
            }
        }
    }

    @Override
    public void rejectNode(@Nullable String id, List<Problem> problems) {
        if (id != null) {
            index.name(id);
        }
        index.addRejectedNode();
        reject(problems);
    }

    @Override
    public void rejectRelationship(List<Problem> problems) {
        passRelationship();
        reject(problems);
    }

    @Override
    public void rejectRow(List<Problem> problems) {
        indexRow(node -> false);
        reject(problems);
    }

    @Override
    public void report(Problem problem) {
        context.meter().checkTermination();
        listener.accept(problem);
        if (problem.isError()) {
            errors.add(problem);
        } else {
            document.warnings.add(problem);
        }
    }

    @Override
    public void indexRelationships() {
        indexRelationships = true;
    }

    @Override
    public void combineWith(Combiner combiner) {
        document.combiner = combiner;
        document.combines = true;
    }

    @Override
    public void supersede(Scope scope) {
        document.superseded.add(scope);
    }

    @Override
    public void endIsMarked() {
        endIsMarked = true;
    }

    private void passRelationship() {
        if (indexRelationships) {
            index.addRelationship();
        }
    }

    private void keep(Part part, Spool spool) {
        context.meter().checkTermination();
        document.size += part.size();
        document.codec.write(part, spool);
    }

    private void countShape(NodeItem node) {
        Map<String, Value> match = Step.matchValues(node);
        if (match != null
                && document.shapes
                                .computeIfAbsent(Shape.of(node.matchLabels(), match.keySet()), shape -> new int[1])[0]++
                        == 0) {
            context.meter().reserve(SHAPE_BYTES);
        }
    }

    private void reject(List<Problem> problems) {
        document.skipped++;
        problems.forEach(problem -> report(skipErrors && problem.isError() ? problem.skipped() : problem));
    }

    private void checkReferences() {
        for (Spool.Cursor reader = document.relationships.cursor(); reader.hasNext(); ) {
            context.meter().checkTermination();
            RelItem relationship = (RelItem) document.codec.read(reader);
            if (index.numberOf(relationship.start()) >= 0 && index.numberOf(relationship.end()) >= 0) {
                continue;
            }
            found.clear();
            index.fault(relationship.start()).ifPresent(found::add);
            index.fault(relationship.end()).ifPresent(found::add);
            if (found.isEmpty() && skipErrors) {
                found.add(Problem.endSkipped(relationship.place()));
            }
            document.size--;
            reject(found);
        }
    }
}
