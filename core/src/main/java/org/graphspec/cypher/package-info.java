/** Turns a document into plain Cypher with the effect of an import. It knows no Neo4j. */
@NullMarked
package org.graphspec.cypher;

import org.jspecify.annotations.NullMarked;
