package org.graphspec.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/** What a shape asks for. Templates refer to each other, in cycles too, so {@link Shapes} fills them in afterwards. */
final class ShapeTemplate {
    /** @param link the template of the nodes at the path's end */
    record Property(
            PropertyPath path, boolean required, @Nullable ShapeTemplate link) {}

    final List<Property> properties = new ArrayList<>();

    /** Of each list, one branch must be satisfied. */
    final List<List<ShapeTemplate>> choices = new ArrayList<>();

    boolean closed;

    /** This, and then the branches of its choices at any depth, each once. */
    List<ShapeTemplate> withBranches() {
        Set<ShapeTemplate> found = new LinkedHashSet<>();
        Deque<ShapeTemplate> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            ShapeTemplate next = open.remove();
            if (found.add(next)) {
                next.choices.forEach(open::addAll);
            }
        }
        return List.copyOf(found);
    }

    /** Whether each required path has a match and each choice a satisfied branch. No branch satisfies itself. */
    boolean isSatisfied(Predicate<Property> matches, Meter meter) {
        List<ShapeTemplate> candidates = new ArrayList<>(withBranches());
        candidates.removeIf(template ->
                template.properties.stream().anyMatch(property -> property.required && !matches.test(property)));
        Collections.reverse(candidates);
        Set<ShapeTemplate> satisfied = new HashSet<>();
        int before;
        do {
            meter.checkTermination();
            before = satisfied.size();
            for (ShapeTemplate template : candidates) {
                if (template.choices.stream()
                        .allMatch(branches -> branches.stream().anyMatch(satisfied::contains))) {
                    satisfied.add(template);
                }
            }
        } while (satisfied.size() > before && !satisfied.contains(this));
        return satisfied.contains(this);
    }
}
