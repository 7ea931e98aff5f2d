/** The one XML parser, which every format that is XML reads through. */
@NullMarked
package org.graphspec.format.xml;

import org.jspecify.annotations.NullMarked;
