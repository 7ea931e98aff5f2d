package org.graphspec.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A SHACL path as an automaton. Walking it beside the data reaches each pair of a term and a state once, so cycles end
 * and long chains need no stack.
 */
final class PropertyPath {
    static final int START = 0;
    static final int END = 1;

    private static final int POSITION_BYTES = 200;

    /** @param predicate null for a move that reads nothing */
    record Move(Term.@Nullable Iri predicate, boolean inverse, int to) {}

    /**
     * What a path reaches.
     *
     * @param quads those on the way to an end; a path that stops halfway adds none
     */
    record Matches(List<Term> ends, List<Quad> quads) {}

    private record Arrival(Position from, @Nullable Quad quad) {}

    private static final class Position {
        final Term term;
        final int state;
        final List<Arrival> arrivals = new ArrayList<>(1);
        boolean leadsToEnd;

        Position(Term term, int state) {
            this.term = term;
            this.state = state;
        }
    }

    /** The moves out of each state. */
    private final List<List<Move>> moves = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));

    int newState() {
        moves.add(new ArrayList<>(2));
        return moves.size() - 1;
    }

    void step(int from, Term.Iri predicate, boolean inverse, int to) {
        moves.get(from).add(new Move(predicate, inverse, to));
    }

    void skip(int from, int to) {
        moves.get(from).add(new Move(null, false, to));
    }

    Matches from(Term start, Quads data, Meter meter) {
        Map<String, Position> reached = new HashMap<>();
        Deque<Position> open = new ArrayDeque<>(List.of(new Position(start, START)));
        List<Position> ends = new ArrayList<>();
        long held = 0;
        while (!open.isEmpty()) {
            meter.checkTermination();
            Position here = open.remove();
            if (here.state == END) {
                ends.add(here);
            }
            for (Move move : moves.get(here.state)) {
                for (Arrival arrival : arrivals(here, move, data)) {
                    Quad quad = arrival.quad;
                    Term term = quad == null ? here.term : move.inverse ? quad.subject() : quad.object();
                    Position there = reached.computeIfAbsent(move.to + " " + term, key -> new Position(term, move.to));
                    if (there.arrivals.isEmpty()) {
                        open.add(there);
                    }
                    there.arrivals.add(arrival);
                    meter.reserve(POSITION_BYTES);
                    held += POSITION_BYTES;
                }
            }
        }
        meter.reserve(-held);
        return new Matches(ends.stream().map(end -> end.term).toList(), quadsLeadingTo(ends));
    }

    private static List<Arrival> arrivals(Position from, Move move, Quads data) {
        Term.Iri predicate = move.predicate;
        if (predicate == null) {
            return List.of(new Arrival(from, null));
        }
        List<Quad> quads = move.inverse ? data.incoming(predicate, from.term) : data.outgoing(from.term, predicate);
        return quads.stream().map(quad -> new Arrival(from, quad)).toList();
    }

    private static List<Quad> quadsLeadingTo(List<Position> ends) {
        Deque<Quad> quads = new ArrayDeque<>();
        Deque<Position> open = new ArrayDeque<>(ends);
        while (!open.isEmpty()) {
            for (Arrival arrival : open.remove().arrivals) {
                if (arrival.quad != null) {
                    quads.addFirst(arrival.quad);
                }
                if (!arrival.from.leadsToEnd) {
                    arrival.from.leadsToEnd = true;
                    open.add(arrival.from);
                }
            }
        }
        return List.copyOf(quads);
    }
}
