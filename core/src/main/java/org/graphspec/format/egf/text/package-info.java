/** The spelling of EGF: lines, escapes, prefixes and dates. */
@NullMarked
package org.graphspec.format.egf.text;

import org.jspecify.annotations.NullMarked;
