package org.graphspec.format.rdf.blank;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Digests;
import org.graphspec.model.Meter;
import org.graphspec.spill.ExternalSort;
import org.jspecify.annotations.Nullable;

/**
 * Gives blank nodes labels that come from what is said about them, so that a second import finds them again. Blank nodes
 * that share a quad form a group, and a label is a hash of the whole group and the node's position in it. A group that
 * no IRI points to says nothing about where it belongs, so the whole document goes into its hash as well.
 *
 * <p>These labels are stored. Any change to how they are made would duplicate blank nodes on the next import.
 */
public final class BlankNodes {
    private static final int LABEL_DIGITS = 32;
    private static final int BYTES_PER_QUAD = 600;
    private static final long SORT_BYTES = 16 << 20;
    private static final Term ANY = new Term.Blank("");

    /** @param members the labels in the document, in canonical order */
    private record Group(String digest, boolean anchored, List<String> members) {}

    private BlankNodes() {}

    public static boolean hasBlank(Quad quad) {
        return quad.subject() instanceof Term.Blank
                || quad.object() instanceof Term.Blank
                || quad.graph() instanceof Term.Blank;
    }

    /** Relabels a whole document in place. A {@code scope} goes into every hash, in place of the document. */
    public static void relabel(List<Quad> quads, Optional<String> scope, Meter meter) {
        relabel(quads, quads::forEach, scope, meter);
    }

    /**
     * The same for a part of a document that has all its blank nodes.
     *
     * @param whole walks the document, if that is needed
     */
    public static void relabel(List<Quad> quads, Consumer<Consumer<Quad>> whole, Optional<String> scope, Meter meter) {
        Set<Quad> withBlanks = new LinkedHashSet<>();
        quads.stream().filter(BlankNodes::hasBlank).forEach(withBlanks::add);
        long bytes = (long) BYTES_PER_QUAD * withBlanks.size();
        meter.reserve(bytes);
        List<Group> groups = new ArrayList<>();
        connected(withBlanks).forEach(group -> groups.add(order(group, meter)));
        boolean documentNeeded = scope.isEmpty() && groups.stream().anyMatch(group -> !group.anchored);
        String document = documentNeeded ? "document " + digest(whole, groups, meter) : "";
        Map<String, Term> labels = new HashMap<>();
        Map<String, Integer> twins = new HashMap<>();
        for (Group group : groups) {
            String origin = scope.map(name -> "scope " + name).orElse(group.anchored ? "" : document);
            String stem = group.digest + " " + twins.merge(group.digest, 1, Integer::sum) + " ";
            for (int i = 0; i < group.members.size(); i++) {
                meter.checkTermination();
                String label = Digests.hex(stem + i + " " + origin).substring(0, LABEL_DIGITS);
                labels.put(group.members.get(i), new Term.Blank(label));
            }
        }
        if (!labels.isEmpty()) {
            quads.replaceAll(quad -> replace(quad, blank -> labels.getOrDefault(label(blank), blank)));
        }
        meter.reserve(-bytes);
    }

    private static Collection<List<Quad>> connected(Set<Quad> quads) {
        Map<String, Integer> numbers = new HashMap<>();
        IntArrayList parents = new IntArrayList();
        IntArrayList firstBlanks = new IntArrayList();
        for (Quad quad : quads) {
            int first = -1;
            for (Term term : terms(quad)) {
                if (term instanceof Term.Blank blank) {
                    int number = numbers.computeIfAbsent(blank.label(), label -> parents.size());
                    if (number == parents.size()) {
                        parents.add(number);
                    }
                    first = first < 0 ? number : first;
                    parents.set(root(parents, number), root(parents, first));
                }
            }
            firstBlanks.add(first);
        }
        Map<Integer, List<Quad>> groups = new LinkedHashMap<>();
        int index = 0;
        for (Quad quad : quads) {
            groups.computeIfAbsent(root(parents, firstBlanks.get(index++)), root -> new ArrayList<>())
                    .add(quad);
        }
        return groups.values();
    }

    private static int root(IntArrayList parents, int member) {
        int at = member;
        while (parents.get(at) != at) {
            parents.set(at, parents.get(parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }

    /** Orders a group as a graph in which each quad is a vertex, joined to the vertices of its blank nodes. */
    private static Group order(List<Quad> quads, Meter meter) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        IntArrayList edges = new IntArrayList();
        List<String> colours = new ArrayList<>();
        for (Quad quad : quads) {
            List<@Nullable Term> terms = terms(quad);
            for (int position = 0; position < terms.size(); position++) {
                if (terms.get(position) instanceof Term.Blank blank) {
                    int vertex = numbers.computeIfAbsent(blank.label(), label -> quads.size() + numbers.size());
                    edges.add(colours.size(), vertex, position);
                }
            }
            colours.add(text(replace(quad, blank -> ANY)));
        }
        numbers.forEach((label, vertex) -> colours.add(""));
        int[] rank = Partition.ranks(colours, edges.toArray(), meter);
        // The empty colour sorts first, so the blank nodes have the ranks from 0.
        String[] members = new String[numbers.size()];
        Map<String, Term> canonical = new HashMap<>();
        numbers.forEach((label, vertex) -> {
            members[rank[vertex]] = label;
            canonical.put(label, new Term.Blank(Integer.toString(rank[vertex])));
        });
        MessageDigest digest = Digests.sha256();
        quads.stream()
                .map(quad -> text(replace(quad, blank -> canonical.getOrDefault(label(blank), blank))))
                .sorted()
                .forEach(text -> digest.update(text.getBytes(UTF_8)));
        boolean anchored = quads.stream()
                .anyMatch(quad -> quad.subject() instanceof Term.Iri && quad.object() instanceof Term.Blank);
        return new Group(HexFormat.of().formatHex(digest.digest()), anchored, List.of(members));
    }

    /** A hash of what the document says, whatever its syntax, order and repeats. */
    private static String digest(Consumer<Consumer<Quad>> whole, List<Group> groups, Meter meter) {
        MessageDigest digest = Digests.sha256();
        try (ExternalSort hashes = new ExternalSort(meter, SORT_BYTES, Long.BYTES)) {
            whole.accept(quad -> {
                meter.checkTermination();
                if (!hasBlank(quad)) {
                    hashes.add(flipSign(digest.digest(text(quad).getBytes(UTF_8))));
                }
            });
            byte[] last = {};
            for (byte[] hash : hashes) {
                if (!Arrays.equals(hash, last)) {
                    digest.update(flipSign(hash));
                }
                last = hash;
            }
        }
        groups.stream().map(Group::digest).sorted().forEach(text -> digest.update(text.getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The first eight bytes. They count in the order of signed numbers, where the sort's is unsigned. */
    private static byte[] flipSign(byte[] hash) {
        byte[] flipped = Arrays.copyOf(hash, Long.BYTES);
        flipped[0] ^= Byte.MIN_VALUE;
        return flipped;
    }

    /** With its length in front, so that no literal can pass for the end of one quad and the start of another. */
    private static String text(Quad quad) {
        String text = quad.toString();
        return text.length() + " " + text;
    }

    private static List<@Nullable Term> terms(Quad quad) {
        return Arrays.asList(quad.subject(), quad.object(), quad.graph());
    }

    private static String label(Term blank) {
        return ((Term.Blank) blank).label();
    }

    private static Quad replace(Quad quad, UnaryOperator<Term> replacement) {
        UnaryOperator<Term> ifBlank = term -> term instanceof Term.Blank ? replacement.apply(term) : term;
        Term graph = quad.graph();
        return new Quad(
                ifBlank.apply(quad.subject()),
                quad.predicate(),
                ifBlank.apply(quad.object()),
                graph == null ? null : ifBlank.apply(graph));
    }
}
