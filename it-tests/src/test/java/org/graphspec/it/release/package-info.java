/** Records a release from its jar, and holds every later jar to it. Nothing here names an internal class. */
package org.graphspec.it.release;
