/** thi.ng's Extensible Graph Format. */
@NullMarked
package org.graphspec.format.egf;

import org.jspecify.annotations.NullMarked;
