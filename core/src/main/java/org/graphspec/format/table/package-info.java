/** Tables: a template applied to each row of CSV or JSON. */
@NullMarked
package org.graphspec.format.table;

import org.jspecify.annotations.NullMarked;
