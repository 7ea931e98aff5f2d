package org.graphspec.model;

import java.util.Map;

/** What nodes and relationships have in common: their properties and how to merge them. */
public record Body(Map<String, Value> props, Match match, Update update, boolean replace, Exists exists) {
    public static Body of(Map<String, Value> props, Match match) {
        return of(props, match, Update.Fixed.ALL);
    }

    public static Body of(Map<String, Value> props, Match match, Update update) {
        return new Body(props, match, update, false, Exists.EITHER);
    }

    public Body withProps(Map<String, Value> newProps) {
        return new Body(newProps, match, update, replace, exists);
    }
}
