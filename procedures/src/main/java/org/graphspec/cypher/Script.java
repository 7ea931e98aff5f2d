package org.graphspec.cypher;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graphspec.document.Document;
import org.graphspec.document.PlainItems;
import org.graphspec.model.Code;
import org.graphspec.model.Errors;
import org.graphspec.model.Item;
import org.graphspec.model.Meter;
import org.graphspec.model.Options;
import org.graphspec.model.Policy;
import org.graphspec.model.Problem;
import org.graphspec.model.Step;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.model.Warnings;

/** A document's statements as a script for cypher-shell, with literals in the place of parameters. */
public final class Script {
    private final Statements statements;

    /** Refuses a document that cannot be a script, before anything is written. */
    public Script(Document document, Options options, Warnings warnings) {
        PlainItems plain = PlainItems.of(document, Meter.NONE, warnings);
        Policy policy = Policy.of(options);
        Errors errors = new Errors();
        plain.iterator().forEachRemaining(item -> findBytes(item, Step.of(item, policy), errors));
        errors.refuseIfAny();
        statements = new Statements(plain, options, Meter.NONE, warnings);
    }

    private static void findBytes(Item item, Step step, Errors errors) {
        Step.OnMatch onMatch = step.onMatch();
        Stream.of(step.match(), step.onCreate(), onMatch == null ? null : onMatch.set())
                .filter(Objects::nonNull)
                .flatMap(values -> values.entrySet().stream())
                .filter(entry -> entry.getValue() instanceof Value.Bytes)
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(key -> errors.add(Problem.error(
                        Code.UNSUPPORTED,
                        item.place(),
                        Texts.quote(key) + " holds bytes, for which Cypher has no literal. Store them as Base64 text,"
                                + " or run the rows of graphspec.cypher through a driver.")));
    }

    /** Writes the statements, with the shell's commands that begin and commit if {@code inOneTransaction}. */
    public void writeTo(Writer out, boolean inOneTransaction) throws IOException {
        out.write(inOneTransaction ? ":begin\n" : "");
        while (statements.hasNext()) {
            out.write(statements.next().textWithLiterals());
            out.write(";\n");
        }
        out.write(inOneTransaction ? ":commit\n" : "");
        out.flush();
    }
}
