package org.graphspec.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.graphspec.document.index.NodeIndex;
import org.graphspec.document.spool.Spool;
import org.graphspec.document.spool.SpoolTape;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.Tape;
import org.graphspec.item.Combiner;
import org.graphspec.item.End;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.Scope;
import org.graphspec.item.rule.ItemCheck;
import org.graphspec.item.rule.Policy;
import org.graphspec.model.Equality;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks what a reader gives, and keeps what is sound as the document's next section. */
final class DocumentBuilder implements ItemSink {
    private final Document document;
    private final Section section;
    private final NodeIndex index;
    private final ReadContext context;
    private final Consumer<Problem> listener;
    private final Consumer<MergeUnit> kept;
    private final boolean skipErrors;
    private final long firstRelationship;
    private final List<Problem> found = new ArrayList<>();
    private boolean indexRelationships;
    private boolean endIsMarked;
    /** Whether some relationship named a node that was not there yet. */
    private boolean openReferences;

    DocumentBuilder(Document document, ReadContext context, Consumer<Problem> listener, Consumer<MergeUnit> kept) {
        Section last = document.sections.isEmpty() ? null : document.sections.get(document.sections.size() - 1);
        this.document = document;
        this.section = new Section(
                document.sections.size(),
                last == null ? 0 : last.firstNode + last.nodes,
                Policy.of(context.options()),
                context.meter());
        this.index = section.index;
        this.context = context;
        this.listener = listener;
        this.kept = kept;
        this.skipErrors = section.policy().skipErrors();
        this.firstRelationship = document.relationships.end();
        document.sections.add(section);
    }

    /** After the reader's last item. */
    void finish(boolean mayBeCutOff) {
        document.mayBeCutOff |= mayBeCutOff && !endIsMarked;
        if ((long) section.firstNode + section.nodes > Integer.MAX_VALUE) {
            throw new Refusal(
                    Code.LIMIT, Place.NOWHERE, "the job has more than " + Integer.MAX_VALUE + " nodes. Split it.");
        }
        if (openReferences) {
            checkReferences();
        }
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
            document.shapes.add(node);
            keep(node);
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
        keep(new RelItem(relationship.place(), start, relationship.type(), end, relationship.body()));
    }

    @Override
    public void indexRows(int nodes) {
        section.rowWidth = nodes;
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
            row.nodes().forEach(document.shapes::add);
            keep(row);
        }
    }

    private void indexRow(IntPredicate has) {
        for (int node = 0; node < section.rowWidth; node++) {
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
        listener.accept(problem);
    }

    @Override
    public Tape newTape() {
        return new SpoolTape(context.meter());
    }

    @Override
    public void indexRelationships() {
        indexRelationships = true;
    }

    @Override
    public void combineWith(Combiner combiner) {
        section.combiner = combiner;
        section.combines = true;
    }

    @Override
    public void supersede(Scope scope) {
        if (section.number() > 0
                && document.nodeItems()
                        .anyMatch(node -> Equality.holds(node.item().body().props(), scope.where()))) {
            report(Problem.warning(
                    Code.LOSSY,
                    Place.NOWHERE,
                    "an earlier source is a version of this document too, and what only that one has is kept."
                            + " List the newest alone."));
        }
        document.superseded.add(scope);
    }

    @Override
    public void endIsMarked() {
        endIsMarked = true;
    }

    @Override
    public void pageLacksRows(Place place) {
        document.gaps.pageLacksRows(document.codec.locate(place));
    }

    private void passRelationship() {
        if (indexRelationships) {
            index.addRelationship();
        }
    }

    private void keep(MergeUnit part) {
        context.meter().checkTermination();
        document.size += part.size();
        if (part instanceof RelItem) {
            document.freeRelationships = true;
            section.relationshipRecords++;
            document.codec.write(part, document.relationships);
        } else {
            section.nodes += part instanceof Row row ? row.nodes().size() : 1;
            section.nodeRecords++;
            document.codec.write(part, document.nodes);
        }
        kept.accept(part);
    }

    private void reject(List<Problem> problems) {
        document.skipped++;
        problems.forEach(problem -> report(skipErrors && problem.isError() ? problem.skipped() : problem));
    }

    private void checkReferences() {
        for (Spool.Cursor reader = document.relationships.cursorFrom(firstRelationship); reader.hasNext(); ) {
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
