package org.graphspec.document.spool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Meter;
import org.graphspec.model.PropertyMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the forms of items: all of an item but its place, its ends and its values. Most documents have few, so that a
 * spool needs one number for all that.
 */
final class ItemForms {
    /** Sparse properties could give each item its own. */
    private static final int MOST = 128;

    private static final int FORM_BYTES = 300;
    private static final int KEY_BYTES = 60;

    /**
     * @param names a node's labels, or a relationship's type
     * @param request without its properties
     */
    record Outline(
            boolean isNode,
            List<String> names,
            List<String> matchLabels,
            boolean statesMatchLabels,
            List<String> keys,
            MergeRequest request) {}

    static final class Form {
        final int number;
        final Outline outline;
        final PropertyMap.Keys keys;

        /** The other form that came after it last time, and so is likely to again. */
        private Form successor = this;

        private Form(int number, Outline outline) {
            this.number = number;
            this.outline = outline;
            this.keys = new PropertyMap.Keys(outline.keys);
        }

        private boolean fits(Item item) {
            boolean sameNames = item instanceof NodeItem node
                    ? outline.isNode
                            && outline.names.equals(node.labels())
                            && outline.matchLabels.equals(node.matchLabels())
                            && outline.statesMatchLabels == node.statesMatchLabels()
                    : !outline.isNode && outline.names.get(0).equals(((RelItem) item).type());
            MergeRequest body = item.body();
            MergeRequest own = outline.request;
            return sameNames
                    && own.match().equals(body.match())
                    && own.update().equals(body.update())
                    && own.replace() == body.replace()
                    && own.exists() == body.exists()
                    && keys.areThoseOf(body.props());
        }
    }

    private final Meter meter;
    private final List<Form> forms = new ArrayList<>();
    private final Map<Outline, Form> byOutline = new HashMap<>();
    private @Nullable Form last;

    ItemForms(Meter meter) {
        this.meter = meter;
    }

    Form get(int number) {
        return forms.get(number);
    }

    /** Null if the item has none, and must be written in full. */
    @Nullable
    Form of(Item item) {
        MergeRequest body = item.body();
        if (body.match() instanceof Match.Values
                || body.update() instanceof Update.Values
                || body.props().size() > PropertyMap.MOST_KEYS) {
            return null;
        }
        Form before = last;
        if (before != null && before.fits(item)) {
            return before;
        }
        Form form = before != null && before.successor.fits(item) ? before.successor : find(outline(item));
        if (form != null) {
            if (before != null) {
                before.successor = form;
            }
            last = form;
        }
        return form;
    }

    private @Nullable Form find(Outline outline) {
        Form form = byOutline.get(outline);
        if (form == null && forms.size() < MOST) {
            meter.reserve(FORM_BYTES + (long) KEY_BYTES * outline.keys.size());
            form = new Form(forms.size(), outline);
            forms.add(form);
            byOutline.put(outline, form);
        }
        return form;
    }

    private static Outline outline(Item item) {
        List<String> keys = List.copyOf(item.body().props().keySet());
        MergeRequest request = item.body().withProps(Map.of());
        return item instanceof NodeItem node
                ? new Outline(true, node.labels(), node.matchLabels(), node.statesMatchLabels(), keys, request)
                : new Outline(false, List.of(((RelItem) item).type()), List.of(), false, keys, request);
    }

    /** Whether a form has this label, type or key. */
    boolean mention(String name) {
        return byOutline.keySet().stream()
                .anyMatch(outline -> outline.names.contains(name) || outline.keys.contains(name));
    }
}
