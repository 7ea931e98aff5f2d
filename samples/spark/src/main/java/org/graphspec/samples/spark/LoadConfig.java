package org.graphspec.samples.spark;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;

/**
 * The options of {@code graphspec.import}, known to be safe for batches that run at once, and twice.
 *
 * @param literal all of them, as a Cypher map
 * @param keys what identifies each node of the template
 */
record LoadConfig(String literal, List<NodeKey> keys) {
    private static final List<String> OF_A_WHOLE_LOAD = List.of("prune", "batchSize", "concurrency", "dryRun", "rows");

    /** @param columns where the properties come from; empty if a row has many of this node */
    record NodeKey(String label, List<String> properties, List<String> columns) {
        String constraint() {
            return "CREATE CONSTRAINT IF NOT EXISTS FOR (n:" + CypherLiteral.name(label) + ") REQUIRE "
                    + properties.stream()
                            .map(property -> "n." + CypherLiteral.name(property))
                            .collect(joining(", ", "(", ")"))
                    + " IS UNIQUE";
        }
    }

    static LoadConfig parse(String json) {
        JsonNode config = tree(json);
        for (String option : OF_A_WHOLE_LOAD) {
            if (config.has(option)) {
                throw new BadUsage("the option " + option + " would apply to each batch of rows. Take it out.");
            }
        }
        JsonNode template = config.path("template");
        List<NodeKey> keys = new ArrayList<>();
        for (JsonNode item : items(template.isTextual() ? tree(template.asText()) : template)) {
            if (!item.path("match").asBoolean(true) || !item.path("exists").asBoolean(true)) {
                throw new BadUsage("a task that is run again would repeat an item with match: false, or fail at one"
                        + " with exists: false. Match it on a key.");
            }
            if (!item.has("start")) {
                keys.add(keyOf(item));
            }
        }
        if (keys.isEmpty()) {
            throw new BadUsage("the config has no template with a node. See docs/tables.md.");
        }
        return new LoadConfig(CypherLiteral.of(config), keys);
    }

    private static JsonNode tree(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new BadUsage("the config is not JSON: " + e.getMessage());
        }
    }

    private static List<JsonNode> items(JsonNode template) {
        List<JsonNode> items = new ArrayList<>();
        (template.isArray() ? template : template.path("nodes")).forEach(items::add);
        template.path("rels").forEach(items::add);
        return items;
    }

    private static NodeKey keyOf(JsonNode node) {
        List<String> labels = texts(node.has("matchLabels") ? node.path("matchLabels") : node.path("labels"));
        List<String> properties = texts(node.path("match"));
        if (labels.isEmpty() || properties.isEmpty()) {
            throw new BadUsage("only a uniqueness constraint keeps two writers from making one node twice. Give every"
                    + " node of the template a label, and a list of properties as its match.");
        }
        List<String> columns = properties.stream()
                .filter(property -> !node.has("each") && !node.path("props").has(property))
                .map(property -> node.path("columns").path(property).asText(property))
                .toList();
        return new NodeKey(labels.get(0), properties, columns);
    }

    private static List<String> texts(JsonNode json) {
        List<String> texts = new ArrayList<>();
        if (json.isTextual()) {
            texts.add(json.asText());
        } else if (json.isArray()) {
            json.forEach(element -> texts.add(element.asText()));
        }
        return texts;
    }
}
