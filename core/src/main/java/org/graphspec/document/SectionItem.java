package org.graphspec.document;

import org.graphspec.item.Item;
import org.graphspec.item.rule.Policy;

/** An item with the section that says how to merge it. */
public record SectionItem(Item item, Section section) {
    public Policy policy() {
        return section.policy();
    }
}
