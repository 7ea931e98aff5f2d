/** From columns to keys, references and templates. */
@NullMarked
package org.graphspec.suggest.graph;

import org.jspecify.annotations.NullMarked;
