package org.graphspec.extract;

import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.store.TransactionNodes;
import org.neo4j.graphdb.Transaction;

/** One extraction's view of the database. */
record Reading(
        Transaction tx,
        Options options,
        Meter meter,
        Prefixes prefixes,
        RdfMapping mapping,
        TermNodes finder,
        StoredQuads stored) {
    static Reading of(Transaction tx, Options options, Meter meter) {
        Prefixes prefixes = Prefixes.of(new TransactionNodes(tx, meter));
        RdfMapping mapping = new RdfMapping(prefixes, options);
        TermNodes finder = new TermNodes(tx, mapping, meter);
        return new Reading(tx, options, meter, prefixes, mapping, finder, new StoredQuads(tx, mapping, finder, meter));
    }
}
