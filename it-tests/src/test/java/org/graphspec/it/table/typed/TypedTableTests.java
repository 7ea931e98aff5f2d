package org.graphspec.it.table.typed;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the tests of workbooks and Parquet share. */
abstract class TypedTableTests {
    @RegisterExtension
    static final Db db = Db.shared();

    /** Every row becomes an R with every column. */
    static Map<String, Object> all(String moreOptions) {
        return config("[{labels: ['R'], columns: '*', match: false}]", moreOptions);
    }

    static Map<String, Object> config(String template, String moreOptions) {
        return Jsons.map("{template: " + template + (moreOptions.isEmpty() ? "" : ", " + moreOptions) + "}");
    }

    static String warnings(Map<String, Object> summary) {
        return String.valueOf((List<?>) summary.get("warnings"));
    }

    static String refusal(byte[] file, Map<String, Object> config) {
        return db.refusal("import", file, config);
    }

    /** The config that a refusal offers. */
    static Map<String, Object> starter(String refusal) {
        return Jsons.map(refusal.substring(refusal.indexOf("{template")));
    }
}
