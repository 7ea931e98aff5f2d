package org.graphspec.merge.replace;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.graphspec.document.Document;
import org.graphspec.document.Section;
import org.graphspec.item.EntityState;
import org.graphspec.item.Replacement;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.Target;
import org.graphspec.model.Meter;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.RelationshipType;

/** After the merge, takes each claimed relationship that the document lacks out of the claimed graphs. */
public final class Replacer {
    private static final Place PLACE = Place.of("statements");
    private static final int STALE_BYTES = 150;

    private record Stale(long id, List<String> graphs) {}

    private final Document document;
    private final Replacement rules;
    private final Meter meter;
    /** A node that only this import has written has nothing stale. */
    private final IdSet matched;

    private final List<Stale> stale = new ArrayList<>();
    /** The stale relationships that are left in no graph. */
    private IdSet lost;

    private IdSet orphaned;
    private LongArrayList orphans = new LongArrayList();

    /** For a document that {@link Document#replaces}. */
    public Replacer(Document document, Meter meter) {
        this.document = document;
        this.rules = (Replacement) document.sections().stream()
                .filter(Section::replaces)
                .findFirst()
                .orElseThrow()
                .combiner();
        this.meter = meter;
        this.matched = new IdSet(meter);
        this.lost = new IdSet(meter);
        this.orphaned = new IdSet(meter);
    }

    public void touched(Change change) {
        if (change.kind() == EntityKind.NODE
                && change.action() != Change.Action.CREATE
                && !EntityIds.isPlanned(change.id())) {
            matched.add(change.id());
        }
    }

    /**
     * Lists what is to go, and gives its number.
     *
     * @param ids the stored nodes of each node number
     */
    public int plan(Target target, boolean rowsAreNumbered, IntFunction<long[]> ids) {
        stale.clear();
        lost = new IdSet(meter);
        orphaned = new IdSet(meter);
        Orphans search = new Orphans(target, rules, lost::contains, matched::contains, meter);
        try (ClaimLog log = new ClaimLog(meter, matched::contains)) {
            log.fill(document, rowsAreNumbered, ids, rules);
            log.forEachNode((node, ends) -> visit(target, node, ends, search));
        }
        orphans = search.find();
        Arrays.stream(orphans.toArray()).forEach(orphaned::add);
        return orphans.size() + stale.size();
    }

    private void visit(Target target, long node, Map<Replacement.Claim, LongHashSet> ends, Orphans search) {
        Set<String> types = ends.keySet().stream().map(Replacement.Claim::name).collect(Collectors.toSet());
        for (RelationshipType type : target.store().node(node).getRelationshipTypes()) {
            if (!types.contains(type.name())) {
                continue;
            }
            target.store().neighbours(node, type, Direction.OUTGOING, Long.MAX_VALUE, (id, end) -> {
                EntityState state = target.read(EntityKind.RELATIONSHIP, id);
                Set<String> graphs = state == null ? Set.of() : rules.graphs(state.props());
                List<String> left = graphs.stream()
                        .filter(graph -> lacks(ends.get(new Replacement.Claim(type.name(), graph)), end))
                        .toList();
                if (!left.isEmpty()) {
                    meter.reserve(STALE_BYTES);
                    stale.add(new Stale(id, left));
                    if (left.size() == graphs.size()) {
                        lost.add(id);
                        search.suspect(end);
                    }
                }
            });
        }
    }

    private static boolean lacks(@Nullable LongHashSet claimedEnds, long end) {
        return claimedEnds != null && !claimedEnds.contains(end);
    }

    /** Makes one of the planned changes, by its position in the plan. */
    public void apply(Target target, int position, Consumer<Change> listener) {
        if (position < orphans.size()) {
            deleteOrphan(target, orphans.get(position), listener);
            return;
        }
        Stale each = stale.get(position - orphans.size());
        EntityState before = target.readUnderLock(EntityKind.RELATIONSHIP, each.id);
        if (before == null) {
            return;
        }
        Set<String> graphs = new HashSet<>(rules.graphs(before.props()));
        each.graphs.forEach(graphs::remove);
        if (graphs.isEmpty()) {
            Change.deleteRelationship(target, PLACE, each.id, listener);
        } else {
            EntityState after = new EntityState(List.of(), rules.inGraphs(before.props(), graphs));
            target.change(EntityKind.RELATIONSHIP, each.id, before, after);
            listener.accept(new Change(PLACE, each.id, target.store().link(each.id), before, after));
        }
    }

    private void deleteOrphan(Target target, long node, Consumer<Change> listener) {
        EntityState state = target.readUnderLock(EntityKind.NODE, node);
        if (state == null) {
            return;
        }
        long[] attached = target.store().attached(node).toArray();
        // Another transaction may have linked to it since the plan was made.
        if (Arrays.stream(attached)
                .allMatch(id -> lost.contains(id)
                        || orphaned.contains(target.store().link(id).start()))) {
            Arrays.stream(attached).forEach(id -> Change.deleteRelationship(target, PLACE, id, listener));
            listener.accept(new Change(PLACE, node, null, state, null));
            target.delete(EntityKind.NODE, node);
        }
    }
}
