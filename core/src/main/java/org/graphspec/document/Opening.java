package org.graphspec.document;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** The first characters of a document, after any white space. */
final class Opening {
    private static final int LENGTH = 100;

    private final String text;

    private Opening(String text) {
        this.text = text;
    }

    static Opening of(Source source) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[LENGTH];
        try (Reader reader = source.openText()) {
            for (int count = 0; count >= 0 && text.length() < LENGTH; ) {
                count = reader.read(buffer);
                for (int i = 0; i < count; i++) {
                    if (!text.isEmpty() || buffer[i] > ' ' || buffer[i] < '\t') {
                        text.append(buffer[i]);
                    }
                }
            }
        }
        return new Opening(text.toString());
    }

    boolean isWebPage() {
        return Stream.of("<!doctype html", "<html>", "<html ")
                .anyMatch(start -> text.regionMatches(true, 0, start, 0, start.length()));
    }

    boolean isFenced() {
        return text.startsWith("```");
    }

    /** JSON has no comments, but the JSON reader is the one to say so. */
    boolean isComment() {
        return text.startsWith("//") || text.startsWith("/*");
    }

    boolean isBracket() {
        return text.startsWith("[") || text.startsWith("{");
    }

    /** An object with a key, or a list of objects, with which no other format starts. */
    boolean isJsonObjects() {
        return (text.startsWith("{") && second() == '"') || (text.startsWith("[") && second() == '{');
    }

    /** JSON, however broken, as opposed to a table whose first cell is like {@code [id]} or <code>{0A1B}</code>. */
    boolean isJsonRows() {
        char second = second();
        return text.startsWith("[")
                ? !Character.isLetter(second)
                : text.startsWith("{")
                        && (!Character.isLetterOrDigit(second)
                                || Words.BARE_KEY.matcher(text).lookingAt());
    }

    /** Whether the JSON reader has the best words for what is wrong. */
    boolean couldBeJson() {
        return text.isEmpty() || isBracket() || Words.JSON_SCALAR.matcher(text).matches();
    }

    private char second() {
        String rest = text.substring(Math.min(1, text.length())).stripLeading();
        return rest.isEmpty() ? ' ' : rest.charAt(0);
    }

    /** The refusal of a document that no format recognises. */
    Refusal unknown(List<String> formats) {
        String general = "Set format to one of " + Texts.quoteAll(formats) + ", or give a template if it is a table.";
        String message;
        if (isWebPage()) {
            message = "the document is a web page. Use the address of the raw file, and check that it needs no login.";
        } else if (isFenced()) {
            message = "the document starts with a Markdown code fence. Take out its first and last lines.";
        } else if (Words.FILE_NAME.matcher(text).matches()) {
            message = "the document is just the name " + Texts.quote(text.strip())
                    + ". To read that file, put it in the import directory and pass its file:/// URL to graphspec.load.";
        } else if (text.chars().anyMatch(c -> c < '\t')) {
            message = "the document is binary data, in no format that graphspec reads. Save it as CSV or JSON.";
        } else {
            message = "the document starts with "
                    + Texts.quote(text.lines().findFirst().orElse(""))
                    + ", which is not JSON or any other format that graphspec recognises. " + general;
        }
        return new Refusal(Code.UNKNOWN_FORMAT, Place.line(1, 0), message);
    }

    /** Apart, so that ordinary documents do not wait for them to compile. */
    private static final class Words {
        static final Pattern BARE_KEY = Pattern.compile("\\{\\s*+\\w++\\s*+:");
        static final Pattern JSON_SCALAR = Pattern.compile("(?s)(?:true|false|null|-?\\d[\\d.eE+-]*+)\\s*|\".*");
        static final Pattern FILE_NAME = Pattern.compile("[^\\r\\n,;@]+\\.[A-Za-z]{2,6}\\s*");
    }
}
