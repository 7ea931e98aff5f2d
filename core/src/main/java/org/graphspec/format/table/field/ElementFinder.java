package org.graphspec.format.table.field;

import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.notation.ListText;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;

/** Finds what {@code each} repeats for at one path of the current row. */
record ElementFinder(RowValues values, Member list, List<Frame> into) {
    private static final Value EMPTY = Value.of("");

    /** @param named whether an {@code each} ends here; if not, all but a list leaves the owner in place */
    void addFrom(Frame owner, boolean named) {
        Json json = values.content(owner, list);
        if (json instanceof Json.Arr array) {
            for (int i = 0; i < array.elements().size(); i++) {
                into.add(new Frame(list, owner, array.elements().get(i), i, null));
            }
        } else if (!named) {
            into.add(owner);
        } else if (json instanceof Json.Obj object && !PropertyReader.isTyped(object)) {
            addEntries(owner, object);
        } else if (list.reader.type().isJson()) {
            if (json != null && !json.isNull()) {
                into.add(new Frame(list, owner, json, Frame.ALONE, null));
            }
        } else if (list.reader.type().split() != null
                && json instanceof Json.Scalar scalar
                && scalar.value() instanceof Value.Text text
                && !RowValues.isRefused(text)) {
            addSplit(owner, text.value());
        } else {
            addValue(owner);
        }
    }

    private void addEntries(Frame owner, Json.Obj object) {
        boolean takesEntries = list.leadsOn("$value") || list.leadsOn("$key");
        for (int i = 0; i < object.keys().size(); i++) {
            String key = object.keys().get(i);
            Json entry = object.values().get(i);
            // JSON that was made from XML has a bare object for a list of one.
            if (!takesEntries && !(entry instanceof Json.Obj) && list.leadsOn(key)) {
                values.warn(
                        owner,
                        list,
                        "entries",
                        () -> "each went through the entries of this object, but it has " + Texts.quote(key)
                                + " itself. If it is one element, put it in a list.");
            }
            into.add(new Frame(list, owner, entry, i, key));
        }
    }

    private void addSplit(Frame owner, String cell) {
        CellReader reader = list.reader;
        try {
            addPieces(owner, reader.pieces(cell), false);
            values.noted(Value.NULL, owner, list, reader);
        } catch (BadValue | Ambiguous e) {
            values.refuse(e, values.places.of(owner, list), reader);
        }
    }

    private void addValue(Frame owner) {
        Value whole = values.value(owner, list);
        if (whole instanceof Value.ListOf several) {
            addPieces(owner, several.elements(), false);
            return;
        }
        if (whole instanceof Value.Text text && !list.reader.isTyped() && looksLikeList(text.value())) {
            values.warn(
                    owner,
                    list,
                    "lone",
                    () -> "each took " + Texts.quote(text.value()) + " as one element. If it holds several, give the"
                            + " column split, list: true or 'json' in types; if not, 'string'.");
        }
        addPieces(owner, List.of(whole), true);
    }

    private static boolean looksLikeList(String text) {
        return ListText.isBracketed(text) || text.chars().anyMatch(c -> ",;|".indexOf(c) >= 0);
    }

    private void addPieces(Frame owner, List<Value> pieces, boolean alone) {
        for (int i = 0; i < pieces.size(); i++) {
            Value piece = pieces.get(i);
            if (!piece.isNull() && !piece.equals(EMPTY) && !RowValues.isRefused(piece)) {
                Frame frame = new Frame(list, owner, null, alone ? Frame.ALONE : i, null);
                frame.value = piece;
                into.add(frame);
            }
        }
    }
}
