package org.graphspec.format.table.xlsx;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.csv.TotalRows;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.format.table.typed.TypedTable;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The rows below a sheet's header.
 *
 * @param skipped the rows at the top that the options pass over
 */
record SheetTable(String name, String path, WorkbookParts parts, SheetValues values, SheetLayout layout, int skipped)
        implements TypedTable {
    @Override
    public List<String> columns() {
        return layout.names().stream().filter(column -> !column.isEmpty()).toList();
    }

    @Override
    public Map<String, Object> locator() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("sheet", name);
        int above = layout.titleRow() > 0 ? layout.headerRow() - 1 : skipped;
        if (above > 0) {
            options.put("skipRows", above);
        }
        return options;
    }

    @Override
    public String hint() {
        return layout.headerRow() == 0
                ? ""
                : "; or, if row " + layout.headerRow() + " of the sheet " + Texts.quote(name)
                        + " is not the header, set sheet, skipRows or header";
    }

    @Override
    public void eachRow(Predicate<String> wanted, Listener listener) {
        if (layout.titleRow() > 0) {
            listener.warn(Problem.warning(
                    Code.IGNORED,
                    Place.line(layout.titleRow(), 0),
                    "the text above the header, which is on row " + layout.headerRow()
                            + ", was passed over. Set skipRows: " + (layout.headerRow() - 1) + " to confirm that."));
        }
        RowPass pass = new RowPass(wanted, listener);
        parts.parse(path, pass.budget, new SheetParser(values, pass.budget, pass::accept));
        pass.finish();
    }

    private final class RowPass {
        private final CellBudget budget = parts.newBudget();
        private final List<String> names = layout.names();
        private final int width = columns().size();
        private final Listener listener;
        private final TotalRows totals;
        private final boolean wantsAll;
        private final List<String> keys;
        /** For each column of the sheet, its place in a row, or -1. */
        private final int[] slots = new int[names.size()];

        private boolean first = true;
        private int firstBelow;
        private int below;

        RowPass(Predicate<String> wanted, Listener listener) {
            this.listener = listener;
            this.totals = new TotalRows(listener::warn);
            this.wantsAll = wanted.test("");
            for (int i = 0, next = 0; i < slots.length; i++) {
                slots[i] = !names.get(i).isEmpty() && wanted.test(names.get(i)) ? next++ : -1;
            }
            this.keys = IntStream.range(0, slots.length)
                    .filter(i -> slots[i] >= 0)
                    .mapToObj(names::get)
                    .toList();
        }

        boolean accept(SheetRow row) {
            if (row.number() <= Math.max(skipped, layout.headerRow())) {
                return true;
            }
            boolean namedTwice = first && layout.headerRow() == 0 && isHeader(row);
            first = false;
            if (namedTwice) {
                return true;
            }
            if (layout.isBelowTable(row, width)) {
                firstBelow = below++ == 0 ? row.number() : firstBelow;
                return true;
            }
            Place place = Place.line(row.number(), 0);
            String fault = fault(row);
            if (fault != null) {
                listener.reject(Problem.error(Code.BAD_ROW, place, fault));
                return true;
            }
            totals.read(
                    width > 1 ? Objects.requireNonNullElse(row.cells().get(0).asText(), "") : "", place);
            budget.expand(keys.size());
            Json[] cells = new Json[keys.size()];
            Arrays.fill(cells, TypedCells.NULL);
            for (int i = 0; i < row.size(); i++) {
                int column = row.columns().get(i);
                if (column < slots.length && slots[column] >= 0) {
                    cells[slots[column]] = row.cells().get(i);
                }
            }
            return listener.row(new Json.Obj(keys, Arrays.asList(cells), 0, 0), place);
        }

        private @Nullable String fault(SheetRow row) {
            if (layout.headerRow() > 0 && width > 1 && isHeader(row)) {
                return "the row repeats the header. Take it out; if it is data, name the columns with header and pass"
                        + " over the sheet's own with skipRows.";
            }
            for (int i = 0; wantsAll && i < row.size(); i++) {
                int column = row.columns().get(i);
                boolean unnamed = column >= names.size()
                        || (layout.headerRow() > 0 && names.get(column).isEmpty());
                if (unnamed && !row.isBlank(i)) {
                    return "column " + SheetRow.letters(column) + " has a value but no name in the header. Name it, or"
                            + " list the columns instead of '*'; set skipRows if a title stands above the header.";
                }
            }
            return null;
        }

        private boolean isHeader(SheetRow row) {
            boolean same = row.size() == width;
            for (int i = 0; same && i < width; i++) {
                int column = row.columns().get(i);
                same = column < names.size() && row.text(i).equalsIgnoreCase(names.get(column));
            }
            return same;
        }

        void finish() {
            if (below > 0) {
                listener.warn(Problem.warning(
                        Code.IGNORED,
                        Place.line(firstBelow, 0),
                        (below == 1 ? "1 row" : below + " rows") + " of totals or notes below the sheet's table "
                                + (below == 1 ? "was" : "were")
                                + " passed over. If that is data, resize the table to hold it."));
            }
            totals.finish();
        }
    }
}
