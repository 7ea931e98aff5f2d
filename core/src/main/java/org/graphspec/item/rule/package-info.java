/** What items mean: the one statement of the merge rules, and the options that change them. */
@NullMarked
package org.graphspec.item.rule;

import org.jspecify.annotations.NullMarked;
