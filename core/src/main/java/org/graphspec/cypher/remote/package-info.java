/** What a client needs, beside the items' statements, to import into a server without the plugin. */
@NullMarked
package org.graphspec.cypher.remote;

import org.jspecify.annotations.NullMarked;
