package org.graphspec.format.table.cell.notation;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;

/** Cuts a flat list into its elements, as JSON, Python, NumPy or PostgreSQL print it. */
public final class ListText {
    public static final int MAX_SIZE = 2_000_000;

    private static final String SPACE = "\\s*+";
    private static final Pattern NUMPY_REPR =
            Pattern.compile("array\\((\\[.*])(?:," + SPACE + "(?:shape|dtype)=[^\\[\\]]{1,60})?\\)", Pattern.DOTALL);
    private static final Pattern PYTHON_SET = Pattern.compile("\\{'[^']*+'" + SPACE + "[,:}]|\\{\"[^\"]*+\", '");
    private static final Pattern CALL = Pattern.compile("([A-Za-z][\\w.]{0,40})\\(");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\.?\\d[\\d.eE+-]*+|nan|-?inf|\\.\\.\\.");
    private static final Set<String> WRAPPERS = Set.of("Decimal", "UUID", "Timestamp");
    private static final Set<String> NULLS = Set.of("null", "None", "NULL");

    public enum Form {
        QUOTED,
        BARE,
        /** The notation's word for no value. */
        NULL
    }

    public record Element(String text, Form form) {}

    private final String text;
    private final char closer;
    private final boolean postgres;
    private final boolean spacesSeparate;
    private int at = 1;

    private ListText(String text, boolean spaceless) {
        this.text = text;
        this.closer = closerOf(text.charAt(0));
        this.postgres = closer == '}' && !PYTHON_SET.matcher(text).lookingAt();
        this.spacesSeparate = closer == ']' && text.indexOf(',') < 0 && (spaceless || hasOnlyNumbers(text));
    }

    /**
     * The elements of a cell that is not empty and has no outer spaces.
     *
     * @param spaceless whether no element can have a space in it, as with numbers
     * @throws BadValue if the cell is no such list
     */
    public static List<Element> parse(String cell, boolean spaceless) {
        Matcher repr = cell.startsWith("array(") ? NUMPY_REPR.matcher(cell) : null;
        String text = repr != null && repr.matches() ? repr.group(1) : cell.equals("set()") ? "{}" : cell;
        if (closerOf(text.charAt(0)) == 0) {
            throw new BadValue(Texts.quote(cell) + " is not a list in brackets, such as [1, 2]. If the cells only have"
                    + " a separator between their elements, use split instead of list.");
        }
        return new ListText(text, spaceless).elements();
    }

    /** Whether the text looks like a list that a program printed. */
    public static boolean isBracketed(String cell) {
        String text = cell.strip();
        return (text.startsWith("[") && text.endsWith("]"))
                || (text.startsWith("{") && text.endsWith("}"))
                || (text.startsWith("('") && text.endsWith(")"));
    }

    public static BadValue tooLong() {
        return new BadValue("the list has more than the limit of " + MAX_SIZE + " elements. Shorten it.");
    }

    private static char closerOf(char opener) {
        return opener == '[' ? ']' : opener == '{' ? '}' : opener == '(' ? ')' : 0;
    }

    private static boolean hasOnlyNumbers(String list) {
        Matcher number = NUMBER.matcher(list);
        for (int at = 1; at < list.length() - 1; ) {
            if (Character.isWhitespace(list.charAt(at))) {
                at++;
            } else if (number.region(at, list.length()).lookingAt()) {
                at = number.end();
            } else {
                return false;
            }
        }
        return true;
    }

    private List<Element> elements() {
        List<Element> elements = new ArrayList<>();
        while (afterSpaces() != closer) {
            if (elements.size() == MAX_SIZE) {
                throw tooLong();
            }
            elements.add(element());
            char next = afterSpaces();
            if (next == ',') {
                at++;
            } else if (next != closer && !(closer == ']' && Character.isWhitespace(text.charAt(at - 1)))) {
                throw next == ':' ? nested() : fault("text follows an element where a comma belongs");
            }
        }
        if (at + 1 < text.length()) {
            throw fault("text follows its closing bracket");
        }
        return elements;
    }

    private Element element() {
        char first = text.charAt(at);
        if (first == '{' || (!postgres && closerOf(first) != 0)) {
            throw nested();
        }
        if (postgres) {
            return first == '"' ? quoted() : bare(closer);
        }
        Matcher call = Character.isLetter(first) ? CALL.matcher(text).region(at, text.length()) : null;
        if (call == null || !call.lookingAt()) {
            return literal(closer);
        }
        if (!call.group(1).startsWith("np.") && !WRAPPERS.contains(call.group(1))) {
            throw fault(Texts.quote(call.group() + "...)") + " is code, not a value");
        }
        at = call.end();
        Element inner = literal(')');
        if (afterSpaces() != ')') {
            throw fault(Texts.quote(call.group() + "...)") + " holds more than one value");
        }
        at++;
        return inner;
    }

    private Element literal(char end) {
        char first = afterSpaces();
        if (text.startsWith("u'", at) || text.startsWith("u\"", at)) {
            at++;
            return quoted();
        }
        return first == '"' || first == '\'' ? quoted() : bare(end);
    }

    private Element bare(char end) {
        int start = at;
        for (char c = current();
                c != ',' && c != end && !(spacesSeparate && Character.isWhitespace(c));
                c = current()) {
            at++;
        }
        String word = text.substring(start, at).strip();
        if (word.isEmpty()) {
            throw fault("it has an empty element");
        }
        if (!postgres && (word.equals("...") || word.startsWith("... ") || word.contains(" ... "))) {
            throw new BadValue("the list was printed with '...' in place of most of its elements. Export it whole,"
                    + " as with NumPy's tolist().");
        }
        if (word.indexOf('"') >= 0 || (!postgres && word.endsWith("'") && word.indexOf('\'') < word.length() - 1)) {
            throw fault("an element has text before its quote");
        }
        boolean isNull = postgres ? word.equalsIgnoreCase("NULL") : NULLS.contains(word);
        return new Element(word, isNull ? Form.NULL : Form.BARE);
    }

    private Element quoted() {
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        for (char c = take(); c != quote; c = take()) {
            if (c != '\\') {
                value.append(c);
            } else if (postgres) {
                value.append(take());
            } else {
                unescape(take(), value);
            }
        }
        String element = value.toString();
        if (Texts.hasLoneSurrogate(element)) {
            throw fault("an escape stands for half of a character");
        }
        return new Element(element, Form.QUOTED);
    }

    private void unescape(char c, StringBuilder value) {
        switch (c) {
            case 'n' -> value.append('\n');
            case 'r' -> value.append('\r');
            case 't' -> value.append('\t');
            case 'b' -> value.append('\b');
            case 'f' -> value.append('\f');
            case 'x' -> value.appendCodePoint(codePoint(2));
            case 'u' -> value.appendCodePoint(codePoint(4));
            case 'U' -> value.appendCodePoint(codePoint(8));
            case '\\', '\'', '"', '/' -> value.append(c);
            default -> value.append('\\').append(c);
        }
    }

    private int codePoint(int digits) {
        int code = 0;
        for (int i = 0; i < digits; i++) {
            char c = take();
            if (!HexFormat.isHexDigit(c)) {
                throw fault("an escape lacks some of its digits");
            }
            code = code << 4 | HexFormat.fromHexDigit(c);
        }
        if (!Character.isValidCodePoint(code)) {
            throw fault("an escape stands for no character");
        }
        return code;
    }

    private char afterSpaces() {
        while (Character.isWhitespace(current())) {
            at++;
        }
        return current();
    }

    private char take() {
        char c = current();
        at++;
        return c;
    }

    private char current() {
        if (at >= text.length()) {
            throw fault("a bracket or a quote is never closed");
        }
        return text.charAt(at);
    }

    private BadValue nested() {
        return new BadValue(Texts.quote(text) + " is not a flat list, so it cannot be stored. Give the column the type"
                + " 'json', and reach into it with paths or each.");
    }

    private BadValue fault(String cause) {
        return new BadValue(Texts.quote(text) + " is not a list: " + cause + ". Write it like [1, 2] or ['a', 'b'].");
    }
}
