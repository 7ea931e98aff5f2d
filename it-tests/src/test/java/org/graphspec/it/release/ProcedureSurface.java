package org.graphspec.it.release;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.graphspec.it.Db;
import org.neo4j.graphdb.QueryExecutionException;

/** What the procedures offer, found by calling them. */
record ProcedureSurface(Db db) {
    /** No option has this name or this choice. */
    static final String NONSENSE = "qqqqqqqqqqqq";

    private static final String DOCUMENT = "[{\"labels\": [\"A\"]}]";
    private static final Pattern QUOTED = Pattern.compile("'([^' ]+)'");

    /** The options of a procedure, each with the words that it takes if they are a fixed few. */
    record OfferedOptions(String procedure, Map<String, List<String>> options) {}

    /** A call, after the statements of {@code given}, and the codes of its problems or warnings. */
    record ProblemCase(
            List<String> given, String procedure, Object document, Map<String, Object> config, Set<String> codes) {}

    /** A line for each fact, so that a later jar may add columns and optional arguments. */
    @SuppressWarnings("unchecked")
    List<String> signatures() {
        List<String> lines = new ArrayList<>();
        for (Map<String, Object> procedure : procedures()) {
            String name = procedure.get("name") + " ";
            var arguments = (List<Map<String, Object>>) procedure.get("argumentDescription");
            lines.add(name + "mode " + procedure.get("mode"));
            lines.add(name + "required arguments "
                    + arguments.stream()
                            .filter(each -> each.get("default") == null)
                            .count());
            for (Map<String, Object> argument : arguments) {
                Object given = argument.get("default");
                lines.add(name + "argument " + arguments.indexOf(argument) + " " + typed(argument)
                        + (given == null ? "" : " = " + given.toString().replaceFirst(".*?value=(.*), type=.*", "$1")));
            }
            for (Map<String, Object> column : (List<Map<String, Object>>) procedure.get("returnDescription")) {
                lines.add(name + "column " + typed(column));
            }
        }
        return lines;
    }

    private static String typed(Map<String, Object> field) {
        return field.get("name") + " :: " + field.get("type");
    }

    private List<Map<String, Object>> procedures() {
        return db.run("SHOW PROCEDURES YIELD * WHERE name STARTS WITH 'graphspec.' RETURN * ORDER BY name");
    }

    /** Tries each word as an option of each procedure that has a {@code config}. */
    List<OfferedOptions> options(Collection<String> words) {
        List<OfferedOptions> all = new ArrayList<>();
        for (Map<String, Object> row : procedures()) {
            String procedure = (String) row.get("name");
            if (!row.get("signature").toString().contains("config = ")) {
                continue;
            }
            if (takes(procedure, NONSENSE, null)) {
                throw new IllegalStateException(procedure + " does not refuse an unknown option");
            }
            Map<String, List<String>> options = new TreeMap<>();
            words.stream()
                    .filter(word -> takes(procedure, word, null))
                    .forEach(option -> options.put(option, choices(procedure, option)));
            all.add(new OfferedOptions(procedure, options));
        }
        return all;
    }

    private List<String> choices(String procedure, String option) {
        return QUOTED.matcher(failure(procedure, option, NONSENSE))
                .results()
                .map(match -> match.group(1))
                .filter(word -> !takes(procedure, option, NONSENSE) && takes(procedure, option, word))
                .distinct()
                .toList();
    }

    /** A null value counts as absent, so it asks for the name alone. */
    boolean takes(String procedure, String option, Object value) {
        return !failure(procedure, option, value).contains("config." + option);
    }

    private String failure(String procedure, String option, Object value) {
        String argument =
                switch (procedure) {
                    case "graphspec.export" -> "";
                    case "graphspec.load" -> "'" + db.file("options.json", DOCUMENT) + "', ";
                    case "graphspec.extract" -> "'urn:x:a', ";
                    default -> "'" + DOCUMENT + "', ";
                };
        Map<String, Object> parameters = Map.of("config", Collections.singletonMap(option, value));
        try (var tx = db.service().beginTx()) {
            // validate gives as rows what the others throw.
            return tx.execute("CALL " + procedure + "(" + argument + "$config)", parameters).stream()
                    .filter(row -> "error".equals(row.get("severity")))
                    .toList()
                    .toString();
        } catch (QueryExecutionException e) {
            return e.getMessage();
        }
    }

    Set<String> codes(ProblemCase problem) {
        db.clear();
        problem.given.forEach(db::schema);
        Set<String> codes = new TreeSet<>();
        for (Map<String, Object> row : db.call(problem.procedure, problem.document, problem.config)) {
            if (row.get("warnings") instanceof List<?> warnings) {
                warnings.forEach(line -> codes.add(line.toString().replaceFirst("(?s):.*", "")));
            } else {
                codes.add((String) row.get("code"));
            }
        }
        db.clear();
        return codes;
    }
}
