/** The command line. It runs without Neo4j. */
@NullMarked
package org.graphspec.cli;

import org.jspecify.annotations.NullMarked;
