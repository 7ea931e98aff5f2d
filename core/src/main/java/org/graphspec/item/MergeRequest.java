package org.graphspec.item;

import java.util.Map;
import org.graphspec.model.Value;

/** What nodes and relationships have in common: their properties and how to merge them. */
public record MergeRequest(Map<String, Value> props, Match match, Update update, boolean replace, Exists exists) {
    public static MergeRequest of(Map<String, Value> props, Match match) {
        return of(props, match, Update.Fixed.ALL);
    }

    public static MergeRequest of(Map<String, Value> props, Match match, Update update) {
        return new MergeRequest(props, match, update, false, Exists.EITHER);
    }

    public MergeRequest withProps(Map<String, Value> newProps) {
        return new MergeRequest(newProps, match, update, replace, exists);
    }
}
