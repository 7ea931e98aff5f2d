/** Templates, and how one turns a row into items. */
@NullMarked
package org.graphspec.format.table.template;

import org.jspecify.annotations.NullMarked;
