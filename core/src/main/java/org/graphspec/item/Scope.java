package org.graphspec.item;

import java.util.List;
import java.util.Map;
import org.graphspec.model.Value;

/**
 * A part of the database that a document stands for, so that what the document lacks there is deleted: nodes with one
 * of the labels and relationships of one of the types, if they have the {@code where} values.
 *
 * @param attached whether to add relationships of any type that touch a node in scope and have the values too
 */
public record Scope(List<String> labels, List<String> types, Map<String, Value> where, boolean attached) {}
