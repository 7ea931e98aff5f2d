package org.graphspec.it.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random customers with orders, lines and tags, and the flat document that {@link #TEMPLATE} makes of them. */
final class RandomOrders {
    static final String TEMPLATE = """
            [{labels: 'Customer', labelsFrom: 'kind', columns: {id: 'id', city: 'home.city'}, match: 'id'},
             {each: 'orders', labels: 'Order', columns: {no: 'no', by: '$row.id'}, match: 'no'},
             {each: 'orders.lines', labels: 'Product', columns: {sku: 'sku', last: '$parent.no'}, match: 'sku', optional: true},
             {each: 'tags', labels: 'Tag', columns: {name: '$value'}, match: 'name'},
             {each: 'cards', labels: 'Card', columns: {name: '$key', points: '$value'}, match: 'name'},
             {start: 0, end: 1, type: 'PLACED', typeFrom: 'how'},
             {start: 1, end: 2, type: 'HAS', columns: {at: '$index', qty: 'qty'}, match: 'at'},
             {start: 3, end: 4, type: 'EARNS', columns: {via: 'id'}}]""";

    final List<Map<String, Object>> rows = new ArrayList<>();

    private final List<Map<String, Object>> nodes = new ArrayList<>();
    private final List<Map<String, Object>> relationships = new ArrayList<>();
    private final Random random;

    RandomOrders(Random random) {
        this.random = random;
        for (int i = 0; i < 12; i++) {
            addCustomer();
        }
    }

    Map<String, Object> flatDocument() {
        return Map.of("nodes", nodes, "rels", relationships);
    }

    private void addCustomer() {
        long id = random.nextInt(8);
        String kind = sometimes(pick("Kind", 2));
        String city = sometimes(pick("City", 3));
        List<Map<String, Object>> orders = some(() -> {
            Map<String, Object> order = map("no", (long) random.nextInt(15), "how", sometimes(pick("BY", 2)));
            order.put(
                    "lines",
                    some(() -> map("sku", sometimes(pick("p", 6)), "qty", sometimes((long) random.nextInt(4)))));
            return order;
        });
        List<String> tags = some(() -> pick("t", 4));
        // A Cypher map has no order, so two cards could not be merged in a known one.
        Map<String, Object> cards = random.nextBoolean() ? Map.of() : Map.of(pick("c", 3), (long) random.nextInt(9));
        Map<String, Object> row = map("id", id, "kind", kind, "home", city == null ? null : map("city", city));
        row.putAll(map("orders", orders, "tags", tags.size() == 1 ? tags.get(0) : tags, "cards", cards));
        row.values().removeIf(value -> (value == null || value.equals(List.of())) && random.nextBoolean());
        rows.add(row);

        int customer = node("Customer", "id", map("id", id, "city", city));
        nodes.get(customer)
                .putAll(map(
                        "matchLabels", "Customer", "labels", kind == null ? "Customer" : List.of("Customer", kind)));
        addOrders(customer, id, orders);
        List<Integer> tagNodes =
                tags.stream().map(tag -> node("Tag", "name", map("name", tag))).toList();
        cards.forEach((name, points) -> {
            int card = node("Card", "name", map("name", name, "points", points));
            tagNodes.forEach(
                    tag -> relationships.add(map("start", tag, "end", card, "type", "EARNS", "props", map("via", id))));
        });
    }

    @SuppressWarnings("unchecked")
    private void addOrders(int customer, long id, List<Map<String, Object>> orders) {
        for (Map<String, Object> order : orders) {
            int placed = node("Order", "no", map("no", order.get("no"), "by", id));
            Object type = order.get("how") == null ? "PLACED" : order.get("how");
            relationships.add(map("start", customer, "end", placed, "type", type));
            List<Map<String, Object>> lines = (List<Map<String, Object>>) order.get("lines");
            for (int at = 0; at < lines.size(); at++) {
                Map<String, Object> line = lines.get(at);
                if (line.get("sku") != null) {
                    int product = node("Product", "sku", map("sku", line.get("sku"), "last", order.get("no")));
                    Map<String, Object> props = map("at", (long) at, "qty", line.get("qty"));
                    relationships.add(
                            map("start", placed, "end", product, "type", "HAS", "props", props, "match", "at"));
                }
            }
        }
    }

    private int node(String label, String key, Map<String, Object> props) {
        nodes.add(map("labels", label, "props", props, "match", key));
        return nodes.size() - 1;
    }

    private String pick(String stem, int choices) {
        return stem + random.nextInt(choices);
    }

    private <T> T sometimes(T value) {
        return random.nextInt(4) == 0 ? null : value;
    }

    private <T> List<T> some(Supplier<T> element) {
        return Stream.generate(element).limit(random.nextInt(4)).toList();
    }

    private static Map<String, Object> map(Object... pairs) {
        Map<String, Object> map = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }
}
