/** What workbooks and Parquet files share: tables whose cells have types of their own. */
@NullMarked
package org.graphspec.format.table.typed;

import org.jspecify.annotations.NullMarked;
