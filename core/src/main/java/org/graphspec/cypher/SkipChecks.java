package org.graphspec.cypher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.graphspec.cypher.remote.BoundEnds;
import org.graphspec.item.Exists;
import org.graphspec.item.Item;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Equality;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** Asks a server which units {@code onError: 'skip'} leaves out for {@code exists} or for several matches. */
record SkipChecks(RemoteItems server, Policy policy) {
    /** Stands for any label, where an item matches on none. */
    private static final String ANY = "";

    /** The units in runs within which none can change what a later one's checks find. */
    List<List<MergeUnit>> independentRuns(List<MergeUnit> units) {
        List<List<MergeUnit>> runs = new ArrayList<>();
        Set<String> written = new HashSet<>();
        int from = 0;
        for (int i = 0; i < units.size(); i++) {
            List<Item> items = RemoteBatch.itemsOf(units.get(i));
            if (i > from && items.stream().anyMatch(item -> dependsOn(item, written))) {
                runs.add(units.subList(from, i));
                from = i;
                written.clear();
            }
            for (Item item : items) {
                if (item instanceof NodeItem node && !onlyRefers(node)) {
                    written.addAll(node.matchLabels().isEmpty() ? List.of(ANY) : node.labels());
                }
            }
        }
        runs.add(units.subList(from, units.size()));
        return runs;
    }

    private boolean dependsOn(Item item, Set<String> written) {
        return Operation.checksMatches(item, policy)
                && (!(item instanceof NodeItem node)
                        || written.contains(ANY)
                        || (node.matchLabels().isEmpty() && !written.isEmpty())
                        || !Collections.disjoint(node.matchLabels(), written));
    }

    /** Whether it changes no key and adds no label. */
    private boolean onlyRefers(NodeItem node) {
        Step step = Step.of(node, policy);
        Step.OnMatch onMatch = step.onMatch();
        return node.body().exists() == Exists.REQUIRED
                && (onMatch == null
                        || (onMatch.set().equals(step.match())
                                && onMatch.keepOnly() == null
                                && node.matchLabels().containsAll(node.labels())));
    }

    /** Why units of such a run fail, by their positions. */
    Map<Integer, Problem> failures(List<MergeUnit> run, Function<RelItem, List<BoundEnds>> withEnds) {
        Map<Integer, Problem> failures = new HashMap<>();
        if (run.get(0) instanceof RelItem free && Operation.checksMatches(free, policy)) {
            server.find(withEnds.apply(free))
                    .forEach(hits -> failure(free, hits.size()).ifPresent(each -> failures.putIfAbsent(0, each)));
        }
        Iterator<List<RemoteItems.Hit>> found = server.find(run.stream()
                        .flatMap(unit -> RemoteBatch.nodesOf(unit).stream())
                        .filter(node -> Operation.checksMatches(node, policy))
                        .map(BoundEnds::of)
                        .toList())
                .iterator();
        for (int i = 0; i < run.size(); i++) {
            int position = i;
            requireCheckable(run.get(i));
            List<NodeItem> nodes = RemoteBatch.nodesOf(run.get(i));
            for (int n = 0; n < nodes.size(); n++) {
                NodeItem node = nodes.get(n);
                if (Operation.checksMatches(node, policy)) {
                    int matches = Math.max(found.next().size(), isAmong(node, nodes.subList(0, n)) ? 1 : 0);
                    failure(node, matches).ifPresent(each -> failures.putIfAbsent(position, each));
                }
            }
        }
        return failures;
    }

    private void requireCheckable(MergeUnit unit) {
        for (RelItem item : unit instanceof Row row ? row.relationships() : List.<RelItem>of()) {
            if (Operation.checksMatches(item, policy)) {
                throw new Refusal(
                        Code.UNSUPPORTED,
                        item.place(),
                        "only the plugin can skip a row for what its relationships match."
                                + " Leave out onError: 'skip', or else their exists and onMultipleMatches: 'fail'.");
            }
        }
    }

    /** Whether an earlier node of its row makes what it matches. */
    private boolean isAmong(NodeItem node, List<NodeItem> before) {
        Map<String, Value> match = Step.matchValues(node);
        return match != null
                && before.stream()
                        .anyMatch(other -> other.labels().containsAll(node.matchLabels())
                                && Equality.holds(Step.of(other, policy).onCreate(), match));
    }

    private Optional<Problem> failure(Item item, int matches) {
        Map<String, Value> match = Step.matchValues(item);
        String on = match == null || match.isEmpty() ? "." : " with " + TypedText.describe(match) + ".";
        Exists exists = item.body().exists();
        if (exists == Exists.REQUIRED && matches == 0) {
            return Optional.of(Problem.error(Code.NOT_FOUND, item.place(), "exists is true, but nothing matches" + on));
        } else if (exists == Exists.FORBIDDEN && matches > 0) {
            return Optional.of(
                    Problem.error(Code.ALREADY_EXISTS, item.place(), "exists is false, but there is a match" + on));
        }
        return policy.refuseMultiple() && matches > 1
                ? Optional.of(
                        Problem.error(Code.MULTIPLE_MATCHES, item.place(), "there are " + matches + " matches" + on))
                : Optional.empty();
    }
}
