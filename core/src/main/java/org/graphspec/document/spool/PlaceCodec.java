package org.graphspec.document.spool;

import org.graphspec.model.Meter;
import org.graphspec.problem.Place;

/** A place in a spool. */
final class PlaceCodec {
    private static final int NO_PLACE = -2;
    private static final int IN_FILE = -3;
    private static final int EMPTY = -2;
    private static final int MOST_PIECES = 128;
    private static final int LONGEST_PIECE = 60;

    /** The names of files and arrays, which are sure to repeat. */
    private final Numbering<String> names;

    /** The first few other pieces of paths. Those of a template repeat in each row; others may never. */
    private final Numbering<String> pieces;

    PlaceCodec(Meter meter) {
        names = new Numbering<>(meter);
        pieces = new Numbering<>(meter);
    }

    @SuppressWarnings("ReferenceEquality") // Only a shortcut: an equal place is written in full.
    void write(Place place, Spool out) {
        if (place == Place.NOWHERE) {
            out.number(NO_PLACE);
            return;
        }
        if (!place.file().isEmpty()) {
            out.number(IN_FILE);
            names.write(place.file(), out);
        }
        out.number(place.index());
        if (place.index() >= 0) {
            names.write(place.stem(), out);
        } else {
            writePiece(place.stem(), out);
        }
        writePiece(place.member(), out);
        out.number(place.line());
        out.number(place.column());
    }

    Place read(Spool.Cursor in) {
        int index = in.small();
        if (index == NO_PLACE) {
            return Place.NOWHERE;
        }
        String file = "";
        if (index == IN_FILE) {
            file = names.read(in);
            index = in.small();
        }
        String stem = index >= 0 ? names.read(in) : readPiece(in);
        return new Place(stem, index, readPiece(in), in.small(), in.small(), file);
    }

    private void writePiece(String piece, Spool out) {
        int number = piece.isEmpty()
                ? EMPTY
                : piece.length() > LONGEST_PIECE ? Numbering.NONE : pieces.number(piece, MOST_PIECES);
        out.number(number);
        if (number == Numbering.NONE) {
            out.text(piece);
        }
    }

    private String readPiece(Spool.Cursor in) {
        int number = in.small();
        return number == EMPTY ? "" : number == Numbering.NONE ? in.text() : pieces.get(number);
    }
}
