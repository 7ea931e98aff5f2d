package org.graphspec.cypher;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import org.graphspec.document.PlainItems;
import org.graphspec.document.SectionItem;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;

/**
 * What must be known of a whole document before its first statement.
 *
 * @param ends the nodes that a relationship names
 * @param bytes roughly the heap that all properties take
 * @param fingerprint the same for the same document
 */
record DocumentSurvey(long items, BitSet ends, long bytes, String fingerprint) {
    /** @throws Refusal for an item that Cypher cannot merge as an import would */
    static DocumentSurvey of(PlainItems plain, Meter meter) {
        BitSet ends = new BitSet();
        long items = 0;
        long bytes = 0;
        long hash = 0;
        for (Iterator<SectionItem> all = plain.iterator(); all.hasNext(); items++) {
            meter.checkTermination();
            SectionItem next = all.next();
            Item item = next.item();
            Policy policy = next.policy();
            if (policy.skipErrors() && Operation.checksMatches(item, policy)) {
                throw new Refusal(
                        Code.UNSUPPORTED,
                        item.place(),
                        "only the database can tell whether to skip this item, and a statement cannot report a skip."
                                + " Leave out onError: 'skip', or else exists and onMultipleMatches: 'fail'.");
            }
            if (item instanceof RelItem relationship) {
                ends.set(relationship.startIndex());
                ends.set(relationship.endIndex());
                hash = Equality.mix(Equality.mix(hash, relationship.startIndex()), relationship.endIndex());
            }
            Step step = Step.of(item, policy);
            bytes += Data.bytes(new Data.Properties(step.onCreate()));
            hash = Equality.mix(
                    hash, (item instanceof NodeItem node ? node.labels() : ((RelItem) item).type()).hashCode());
            for (Map.Entry<String, Value> entry : step.onCreate().entrySet()) {
                hash = Equality.mix(
                        Equality.mix(hash, entry.getKey().hashCode()),
                        TypedText.print(entry.getValue()).hashCode());
            }
        }
        return new DocumentSurvey(items, ends, bytes, HexFormat.of().toHexDigits(hash));
    }

    boolean hasEnds() {
        return !ends.isEmpty();
    }
}
