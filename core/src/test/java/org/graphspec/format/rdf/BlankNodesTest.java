package org.graphspec.format.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.format.linked.Quad;
import org.graphspec.model.Meter;
import org.junit.jupiter.api.Test;

class BlankNodesTest {
    @Test
    void labelsDoNotDependOnTheDocumentsOrder() {
        Random random = new Random(1);
        for (int round = 0; round < 600; round++) {
            int size = 2 + random.nextInt(round % 3 == 0 ? 200 : 12);
            List<String> lines = new ArrayList<>();
            List<Integer> successors =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(successors, random);
            for (int i = 0; i < size; i++) {
                switch (round % 3) {
                    case 0 -> lines.add(edge(random.nextInt(i + 1), i + 1));
                    case 1 -> lines.add(edge(random.nextInt(size), random.nextInt(size)));
                    // Rings of unlike lengths around a hub, where all nodes look alike from close by.
                    default -> lines.addAll(List.of(edge(i, successors.get(i)), edge(size, i)));
                }
            }
            Set<Quad> quads = quads(lines);
            assertThat(quads).hasSameSizeAs(Set.copyOf(lines));
            Collections.shuffle(lines, random);
            assertThat(quads(lines)).as("%s", lines).isEqualTo(quads);
        }
    }

    @Test
    void tenTimesTheNodesTakeAboutTenTimesTheSteps() {
        List<IntFunction<String>> shapes = List.of(
                size -> "<a> <p> (" + "1 ".repeat(size) + ").",
                size -> "[] <p> " + "[ <p> [] ],".repeat(size) + "[].",
                size -> "[] <p> 1.".repeat(size),
                size -> IntStream.range(0, size)
                        .mapToObj(i -> edge(i, (i + 1) % size))
                        .collect(Collectors.joining()));
        for (IntFunction<String> shape : shapes) {
            assertThat(steps(shape.apply(10_000))).isLessThan(12 * steps(shape.apply(1000)));
        }
    }

    private static long steps(String document) {
        long[] steps = {0};
        Documents.parse(RdfSyntax.TURTLE, document, new Meter() {
            @Override
            public void checkTermination() {
                steps[0]++;
            }

            @Override
            public void reserve(long bytes) {}
        });
        return steps[0];
    }

    private static String edge(int from, int to) {
        return "_:n" + from + " <p> _:n" + to + " .\n";
    }

    private static Set<Quad> quads(List<String> lines) {
        return Set.copyOf(Documents.parse(RdfSyntax.NTRIPLES, String.join("", lines), Meter.NONE));
    }
}
