package org.graphspec.problem;

import org.graphspec.model.Texts;

/**
 * Where something stands in the input. The path is kept in pieces, because most places are never shown.
 *
 * @param stem the path up to the index, such as {@code nodes}
 * @param index the position in that array, or -1
 * @param member the rest of the path, such as {@code .props.sku}
 * @param line from 1, or 0 if unknown
 * @param column from 1, or 0 if unknown
 * @param file which source of a job, fit to be shown; empty for the document itself
 */
public record Place(String stem, int index, String member, int line, int column, String file) {
    public static final Place NOWHERE = of("");

    public Place(String stem, int index, String member, int line, int column) {
        this(stem, index, member, line, column, "");
    }

    public static Place of(String path) {
        return new Place(path, -1, "", 0, 0);
    }

    public static Place item(String array, int index) {
        return new Place(array, index, "", 0, 0);
    }

    public static Place line(int line, int column) {
        return NOWHERE.at(line, column);
    }

    public Place at(int newLine, int newColumn) {
        return new Place(stem, index, member, newLine, newColumn, file);
    }

    /** This place in a job's source, unless it names one already. */
    public Place in(String source) {
        return file.isEmpty() ? new Place(stem, index, member, line, column, source) : this;
    }

    /** The place of an element of the list at this one. */
    public Place element(int position) {
        return index < 0
                ? new Place(stem + member, position, "", line, column, file)
                : new Place(stem, index, member + "[" + position + "]", line, column, file);
    }

    /** The place of a key inside this one. */
    public Place key(String key) {
        String dot = stem.isEmpty() && index < 0 && member.isEmpty() ? "" : ".";
        return new Place(stem, index, member + dot + Texts.printable(key, 80), line, column, file);
    }

    /** The path, behind the file's name if there is one. */
    public String path() {
        String path = pathInFile();
        return file.isEmpty() || path.isEmpty() ? file + path : file + ": " + path;
    }

    public String pathInFile() {
        return index < 0 ? stem + member : stem + "[" + index + "]" + member;
    }

    @Override
    public String toString() {
        String position = line == 0 ? "" : "line " + line + (column == 0 ? "" : ", column " + column);
        String path = path();
        return path.isEmpty() || position.isEmpty() ? path + position : path + " (" + position + ")";
    }
}
