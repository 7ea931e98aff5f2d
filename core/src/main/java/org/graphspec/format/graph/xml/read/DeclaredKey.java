package org.graphspec.format.graph.xml.read;

import org.graphspec.format.graph.xml.value.DeclaredType;

/** The name and type of a property: a key of GraphML, or an attribute of GEXF. */
record DeclaredKey(String name, DeclaredType type) {}
