package org.graphspec.document.spool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.graphspec.item.Exists;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.junit.jupiter.api.Test;

class ItemCodecTest {
    private final Random random = new Random(1);

    /** Neighbours mostly differ in one respect, and there are more forms and paths than are numbered. */
    @Test
    void itemsComeBackAsTheyWere() {
        ItemCodec codec = new ItemCodec(Meter.NONE);
        List<Item> items = new ArrayList<>();
        try (Spool spool = new Spool(Meter.NONE, 0)) {
            for (int i = 0; i < 5_000; i++) {
                items.add(item());
                codec.write(items.get(i), spool);
            }
            Spool.Cursor cursor = spool.cursor();
            for (Item item : items) {
                assertThat(cursor.hasNext()).isTrue();
                Item read = (Item) codec.read(cursor);
                assertThat(read).isEqualTo(item).hasSameHashCodeAs(item).hasToString(item.toString());
                assertThat(item).isEqualTo(read);
            }
            assertThat(cursor.hasNext()).isFalse();
        }
        assertThat(List.of("A", "B", "k0", "k19")).allMatch(codec::mentions);
        assertThat(codec.mentions("C")).isFalse();
    }

    private Item item() {
        Map<String, Value> props = new LinkedHashMap<>();
        int first = mostly(0, 1);
        int size = mostly(2, 0, 1, 20);
        for (int i = 0; i < size; i++) {
            props.put("k" + (first + i) % size, mostly(Value.of(random.nextInt(9)), Value.NULL, Value.of("é")));
        }
        Map<String, Value> explicit = Map.of("x", Value.of(random.nextInt(9)));
        MergeRequest body = new MergeRequest(
                props,
                mostly(Match.on("k0"), Match.on("k1"), Match.Fixed.ANY, new Match.Values(explicit)),
                mostly(Update.Fixed.ALL, new Update.Keys(List.of("k0")), new Update.Values(explicit)),
                mostly(false, true),
                mostly(Exists.EITHER, Exists.REQUIRED));
        Place place = new Place(
                mostly("rows", "", "s".repeat(100)),
                mostly(-1, 7),
                mostly("", ".m" + random.nextInt(1000)),
                random.nextInt(9),
                0,
                mostly("", "a.csv"));
        List<String> labels = List.of(mostly("A", "B"));
        return mostly(true, false)
                ? new NodeItem(place, labels, mostly(labels, List.of()), body, null, mostly(false, true))
                : RelItem.of(place, random.nextInt(9), labels.get(0), 1, body);
    }

    @SafeVarargs
    private <T> T mostly(T usual, T... others) {
        return random.nextInt(4) > 0 ? usual : others[random.nextInt(others.length)];
    }
}
