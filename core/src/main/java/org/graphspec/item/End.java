package org.graphspec.item;

import org.graphspec.problem.Place;

/** How a relationship names one of its nodes. */
public sealed interface End {
    /** Where to report it if there is no such node. */
    Place place();

    record Index(int index, Place place) implements End {}

    record Id(String id, Place place) implements End {}
}
