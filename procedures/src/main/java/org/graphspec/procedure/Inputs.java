package org.graphspec.procedure;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.graphspec.source.url.Urls;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;

/** Turns a procedure's argument into an input. */
record Inputs(ProcedureBase server, Options options, Meter meter) {
    private static final Pattern URL = Pattern.compile("\\s*+(?i:file:/|https?://|ftp://)[^\\r\\n]*+\\s*");

    Input open(@Nullable Object argument, boolean isUrl) {
        if (isUrl) {
            if (argument instanceof String url) {
                return urls().open(url);
            }
            throw new Refusal(
                    Code.WRONG_TYPE,
                    Place.NOWHERE,
                    "the URL is " + (argument == null ? "null" : "not a string")
                            + ". Give one such as 'file:///name.json'.");
        }
        if (argument instanceof String text) {
            if (URL.matcher(text).matches()) {
                throw new Refusal(
                        Code.WRONG_TYPE,
                        Place.NOWHERE,
                        "the document is a URL, which is never opened here. Use graphspec.load,"
                                + " or load: true with validate, diff and cypher.");
            }
            return Source.ofText(text, meter);
        }
        if (argument instanceof byte[] bytes) {
            return Source.ofBytes(bytes, options, meter);
        }
        if (argument instanceof Map || argument instanceof List) {
            return new Input.Tree(StoreValues.neutral(argument));
        }
        throw new Refusal(
                Code.WRONG_TYPE,
                Place.NOWHERE,
                "the document is " + (argument == null ? "null" : "of another type")
                        + ". Pass text, bytes, a map or a list.");
    }

    /** Opens URLs under this server's rules, as the calling user. */
    Urls urls() {
        return new Urls(new ServerUrlGuard(server.db, server.urlChecker), options, meter);
    }
}
