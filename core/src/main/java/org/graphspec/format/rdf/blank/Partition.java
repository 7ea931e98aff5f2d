package org.graphspec.format.rdf.blank;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphspec.model.Meter;

/**
 * Orders a graph's vertices by its structure, through partition refinement. Cells of vertices that look alike are split
 * by their edges into another cell. The largest part of a split is not used again for splitting, which keeps the work
 * near linear even on a long list of equal items. Where refining ends with a tie, one vertex is singled out.
 *
 * <p>In a tree, tied vertices are interchangeable. In a small graph with cycles, each is tried and the outcome decides.
 * In a large one the input's order decides, which only matters if the graph is highly regular but not symmetric.
 */
final class Partition {
    /** The work limit: trying each tied vertex takes cubic time. */
    private static final int MAX_VERTICES_TO_TRY = 100;
    /** An edge's kind picks one of three counters within a long. */
    private static final int BITS_PER_KIND = 21;

    /** For each vertex, its edges as {@code 3 * neighbour + kind}. */
    private final int[][] edges;

    private final Meter meter;
    /** The vertices, cell after cell. A cell is known by its first position. */
    private final int[] order;

    private final int[] position;
    private final int[] cellOf;
    private final int[] cellEnd;
    private final boolean[] queued;
    private final long[] weight;
    private final IntArrayDeque splitters = new IntArrayDeque();
    /** A hash of the splits so far. */
    private long trace;

    private Partition(int[][] edges, Meter meter, int[] order, int[] position, int[] cellOf, int[] cellEnd) {
        this.edges = edges;
        this.meter = meter;
        this.order = order;
        this.position = position;
        this.cellOf = cellOf;
        this.cellEnd = cellEnd;
        this.queued = new boolean[order.length];
        this.weight = new long[order.length];
    }

    /**
     * Each vertex's rank in a connected graph. A lower colour has a lower rank.
     *
     * @param triples for each edge, its two vertices and its kind from 0 to 2
     */
    static int[] ranks(List<String> colours, int[] triples, Meter meter) {
        int size = colours.size();
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparing(colours::get))
                .mapToInt(Integer::intValue)
                .toArray();
        Partition partition =
                new Partition(adjacency(size, triples), meter, order, new int[size], new int[size], new int[size]);
        for (int at = 0, cell = 0; at < size; at++) {
            cell = colours.get(order[at]).equals(colours.get(order[cell])) ? cell : at;
            partition.position[order[at]] = at;
            partition.cellOf[order[at]] = cell;
            partition.cellEnd[cell] = at + 1;
            partition.enqueue(cell);
        }
        partition.refine();
        boolean tryEach = triples.length / 3 >= size && size <= MAX_VERTICES_TO_TRY;
        for (int cell = 0; cell < size; cell++) {
            while (partition.cellEnd[cell] > cell + 1) {
                partition.singleOut(tryEach ? partition.best(cell) : order[partition.cellEnd[cell] - 1]);
            }
        }
        return partition.position;
    }

    private static int[][] adjacency(int size, int[] triples) {
        int[] degree = new int[size];
        for (int i = 0; i < triples.length; i += 3) {
            degree[triples[i]]++;
            degree[triples[i + 1]]++;
        }
        int[][] edges = new int[size][];
        Arrays.setAll(edges, vertex -> new int[degree[vertex]]);
        for (int i = 0; i < triples.length; i += 3) {
            edges[triples[i]][--degree[triples[i]]] = 3 * triples[i + 1] + triples[i + 2];
            edges[triples[i + 1]][--degree[triples[i + 1]]] = 3 * triples[i] + triples[i + 2];
        }
        return edges;
    }

    private int best(int cell) {
        int best = order[cell];
        long least = Long.MAX_VALUE;
        for (int at = cell; at < cellEnd[cell]; at++) {
            Partition trial =
                    new Partition(edges, meter, order.clone(), position.clone(), cellOf.clone(), cellEnd.clone());
            trial.singleOut(order[at]);
            if (trial.trace < least) {
                least = trial.trace;
                best = order[at];
            }
        }
        return best;
    }

    private void singleOut(int vertex) {
        weight[vertex] = 1;
        split(List.of(vertex));
        weight[vertex] = 0;
        refine();
    }

    private void refine() {
        while (!splitters.isEmpty()) {
            int splitter = splitters.removeFirst();
            queued[splitter] = false;
            List<Integer> touched = new ArrayList<>();
            for (int at = splitter; at < cellEnd[splitter]; at++) {
                meter.checkTermination();
                for (int edge : edges[order[at]]) {
                    if (weight[edge / 3] == 0) {
                        touched.add(edge / 3);
                    }
                    weight[edge / 3] += 1L << (BITS_PER_KIND * (edge % 3));
                }
            }
            touched.sort(Comparator.<Integer>comparingInt(vertex -> cellOf[vertex])
                    .thenComparingLong(vertex -> weight[vertex]));
            for (int from = 0, to = 0; from < touched.size(); from = to) {
                while (to < touched.size() && cellOf[touched.get(to)] == cellOf[touched.get(from)]) {
                    to++;
                }
                split(touched.subList(from, to));
            }
            touched.forEach(vertex -> weight[vertex] = 0);
        }
    }

    /** Moves vertices of one cell, sorted by weight, to its end, and makes a cell of each weight. */
    private void split(List<Integer> moved) {
        int cell = cellOf[moved.get(0)];
        int end = cellEnd[cell];
        int first = end - moved.size();
        IntArrayList parts = IntArrayList.from(cell);
        for (int i = 0; i < moved.size(); i++) {
            int vertex = moved.get(i);
            int at = first + i;
            order[position[vertex]] = order[at];
            position[order[at]] = position[vertex];
            order[at] = vertex;
            position[vertex] = at;
            if (at > cell && (i == 0 || weight[vertex] != weight[moved.get(i - 1)])) {
                cellEnd[parts.get(parts.size() - 1)] = at;
                parts.add(at);
            }
            cellOf[vertex] = parts.get(parts.size() - 1);
            trace = (Long.rotateLeft(trace, 21) + 31 * weight[vertex] + at) * 0x9E3779B97F4A7C15L;
        }
        cellEnd[parts.get(parts.size() - 1)] = end;
        int largest = cell;
        for (int i = 1; i < parts.size() && !queued[cell]; i++) {
            int part = parts.get(i);
            largest = cellEnd[part] - part > cellEnd[largest] - largest ? part : largest;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) != largest) {
                enqueue(parts.get(i));
            }
        }
    }

    private void enqueue(int cell) {
        if (!queued[cell]) {
            queued[cell] = true;
            splitters.addLast(cell);
        }
    }
}
