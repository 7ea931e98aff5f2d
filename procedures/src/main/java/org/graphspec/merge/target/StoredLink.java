package org.graphspec.merge.target;

/** A relationship's type and the ids of its ends. */
public record StoredLink(long start, String type, long end) {}
