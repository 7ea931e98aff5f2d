/** Which stored nodes and relationships match an item. */
@NullMarked
package org.graphspec.merge.find;

import org.jspecify.annotations.NullMarked;
