package org.graphspec.merge;

/** A relationship's type and the ids of its ends. */
public record Link(long start, String type, long end) {}
