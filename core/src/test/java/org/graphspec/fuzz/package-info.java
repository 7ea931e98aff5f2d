/** Jazzer targets for the parsers written here, and the replay of what they found. */
package org.graphspec.fuzz;
