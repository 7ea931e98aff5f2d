/** The command line's way to a server: over Bolt, with the plugin or without it. */
@NullMarked
package org.graphspec.cli.bolt;

import org.jspecify.annotations.NullMarked;
