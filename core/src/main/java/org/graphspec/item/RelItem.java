package org.graphspec.item;

import org.graphspec.problem.Place;

/** A relationship of a document. */
public record RelItem(Place place, End start, String type, End end, MergeRequest body) implements Item {
    public static RelItem of(Place place, int start, String type, int end, MergeRequest body) {
        return new RelItem(place, new End.Index(start, place), type, new End.Index(end, place), body);
    }

    /** The start's index. Only a reader's own items can name an end by id instead. */
    public int startIndex() {
        return ((End.Index) start).index();
    }

    public int endIndex() {
        return ((End.Index) end).index();
    }

    public RelItem between(int newStart, int newEnd) {
        return of(place, newStart, type, newEnd, body);
    }
}
