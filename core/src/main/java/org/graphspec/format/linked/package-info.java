/**
 * How linked data is stored: {@code (:Resource {uri})} nodes with {@code prefix__local} names. It needs neither Neo4j
 * nor RDF4J.
 *
 * <ul>
 *   <li>For any format that stores resources: {@link Prefixes} (names and the {@code _NsPrefDef} table) and {@link
 *       Resources} (the items, and the combiner that joins value sets).
 *   <li>From the database to quads, one node or relationship at a time: {@link Mapping}. It also gives a node's term
 *       and the stored names that an IRI may have.
 *   <li>The quads of a named graph: find the resource with the graph's uri and follow its incoming {@link
 *       Resources#IN_GRAPH} relationships. They come from every subject of the graph. Keep those of each subject's
 *       quads (its own and its outgoing relationships') that have this graph.
 *   <li>From quads to items: {@link ResourceDraft}, and {@code org.graphspec.format.rdf.group}.
 *   <li>From a source to quads, and from quads to text: {@code org.graphspec.format.rdf.RdfSyntax}.
 * </ul>
 */
@NullMarked
package org.graphspec.format.linked;

import org.jspecify.annotations.NullMarked;
