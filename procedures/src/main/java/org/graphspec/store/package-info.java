/** Neo4j's values, entities and schema in the model's terms, for every package that touches the database. */
@NullMarked
package org.graphspec.store;

import org.jspecify.annotations.NullMarked;
