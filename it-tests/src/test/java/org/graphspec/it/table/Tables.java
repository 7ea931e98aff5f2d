package org.graphspec.it.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphspec.it.Jsons;

/** Configs for tests of tables, written as in Cypher. */
final class Tables {
    private Tables() {}

    /** Every column goes to a Part that is matched on sku. */
    static Map<String, Object> parts(String moreOptions) {
        return config("[{labels: ['Part'], columns: '*', match: ['sku']}]", moreOptions);
    }

    static Map<String, Object> config(String template, String moreOptions) {
        return Jsons.map("{template: " + template + (moreOptions.isEmpty() ? "" : ", " + moreOptions) + "}");
    }

    static String warnings(Map<String, Object> summary) {
        return ((List<?>) summary.get("warnings")).stream().map(String::valueOf).collect(Collectors.joining("\n"));
    }
}
