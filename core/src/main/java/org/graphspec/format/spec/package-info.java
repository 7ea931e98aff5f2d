/** JSON Graph Spec: the object form, the array form and JSON Lines. */
@NullMarked
package org.graphspec.format.spec;

import org.jspecify.annotations.NullMarked;
