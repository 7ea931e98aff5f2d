package org.graphspec.cypher;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.document.Document;
import org.graphspec.document.PlainItems;
import org.graphspec.item.Item;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Warnings;

/** A document's statements as a script for cypher-shell. */
public final class Script {
    /** The server plans a literal far more slowly than it takes a parameter, but a literal is easier to read. */
    private static final int MAX_INLINE_ROWS = 50;

    private final Statements statements;

    /** Refuses a document that cannot be a script, before anything is written. */
    public Script(Document document, Warnings warnings) {
        PlainItems plain = PlainItems.of(document, Meter.NONE, warnings);
        Errors errors = new Errors();
        plain.iterator().forEachRemaining(next -> check(next.item(), Step.of(next.item(), next.policy()), errors));
        errors.refuseIfAny();
        statements = new Statements(plain, document.options(), Meter.NONE, warnings);
    }

    private static void check(Item item, Step step, Errors errors) {
        Step.OnMatch onMatch = step.onMatch();
        Stream.of(step.match(), step.onCreate(), onMatch == null ? null : onMatch.set())
                .filter(Objects::nonNull)
                .flatMap(values -> values.entrySet().stream())
                .flatMap(entry -> CypherText.unspellable(entry.getValue()).stream()
                        .map(what -> Texts.quote(entry.getKey()) + " holds " + what))
                .distinct()
                .forEach(cause -> errors.add(Problem.error(
                        Code.UNSUPPORTED,
                        item.place(),
                        cause + ", for which Cypher has no literal. Store the value as a string,"
                                + " or run the rows of graphspec.cypher through a driver.")));
    }

    /**
     * Writes the statements.
     *
     * @param inline whether to do without the shell's command that sets a parameter
     * @param inOneTransaction whether to add its commands that begin and commit
     */
    public void writeTo(Writer out, boolean inline, boolean inOneTransaction) throws IOException {
        out.write(inOneTransaction ? ":begin\n" : "");
        while (statements.hasNext()) {
            StringBuilder commands = new StringBuilder();
            String text = statements
                    .next()
                    .text((name, data) -> !inline
                                    && data instanceof Data.Rows list
                                    && list.rows().size() > MAX_INLINE_ROWS
                            ? pack(name, list, commands)
                            : CypherText.of(data));
            out.append(commands).append(text).append(";\n");
        }
        out.write(inOneTransaction ? ":commit\n" : "");
        out.flush();
    }

    /**
     * Sets the parameter to lists of plain values, and gives the expression that makes rows of them again. The shell
     * evaluates a parameter itself, where it misreads some keys and Unicode escapes, and leaves one with a date in it to the server.
     */
    private static String pack(String name, Data.Rows list, StringBuilder commands) {
        Map<String, Integer> layouts = new LinkedHashMap<>();
        StringJoiner packed = new StringJoiner(", ", ":param {" + name + ": [", "]}\n");
        for (Data row : list.rows()) {
            List<String> atoms = new ArrayList<>();
            String layout = CypherText.of(row, atom -> {
                if (atom.contains("\\u")) {
                    return atom;
                }
                atoms.add(atom);
                return "v[" + atoms.size() + "]";
            });
            atoms.add(0, layouts.computeIfAbsent(layout, key -> layouts.size()).toString());
            packed.add("[" + String.join(", ", atoms) + "]");
        }
        commands.append(packed);
        return layouts.entrySet().stream()
                .map(layout -> "\n  WHEN " + layout.getValue() + " THEN " + layout.getKey())
                .collect(Collectors.joining("", "[v IN $" + name + " | CASE v[0]", "\nEND]"));
    }
}
