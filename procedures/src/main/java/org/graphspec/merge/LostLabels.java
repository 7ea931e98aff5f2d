package org.graphspec.merge;

import java.util.List;
import org.graphspec.item.EntityState;
import org.graphspec.item.NodeItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.merge.find.Found;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;

/** Warns of labels that a node loses although neither the item nor the call says anything about that. */
final class LostLabels {
    private LostLabels() {}

    static void check(NodeItem item, Step step, Policy policy, List<Found> found, List<Problem> warnings) {
        Step.OnMatch write = step.onMatch();
        if (write == null || !write.dropOtherLabels() || item.statesMatchLabels() || policy.statesLabels()) {
            return;
        }
        for (Found each : found) {
            EntityState node = each.state();
            // A match has all of the item's labels.
            if (node != null && node.labels().size() > item.labels().size()) {
                List<String> lost = node.labels().stream()
                        .filter(label -> !item.labels().contains(label))
                        .toList();
                warnings.add(Problem.warning(
                        Code.LOSSY,
                        item.place(),
                        "the node that matched lost " + (lost.size() == 1 ? "its label " : "its labels ")
                                + Texts.quoteAll(lost) + ", because an item's labels replace the stored ones. Set"
                                + " labels: 'add' to keep them, or labels: 'replace' to confirm this."));
                return;
            }
        }
    }
}
