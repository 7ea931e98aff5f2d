/** Graphs in delimited text: the headers of neo4j-admin and Neptune, and the export of APOC. */
@NullMarked
package org.graphspec.format.graph.csv;

import org.jspecify.annotations.NullMarked;
