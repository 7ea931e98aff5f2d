package org.graphspec.format.table.xlsx;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.model.Texts;
import org.graphspec.problem.Place;
import org.xml.sax.Attributes;

/** Gives the rows of a sheet's XML that are not blank. A row or cell without an address follows the one before it. */
final class SheetParser extends CellText {
    private static final int MAX_COLUMNS = 16_384;

    private final SheetValues values;
    private final CellBudget budget;
    private final Predicate<SheetRow> action;
    private IntArrayList columns = new IntArrayList();
    private List<Json> cells = new ArrayList<>();
    private boolean inData;
    private boolean blank;
    private int row;
    private int column = -1;
    private String type = "";
    private String style = "";
    private boolean formula;

    /** @param action returns whether to go on */
    SheetParser(SheetValues values, CellBudget budget, Predicate<SheetRow> action) {
        this.values = values;
        this.budget = budget;
        this.action = action;
    }

    @Override
    Place place() {
        return Place.line(row, 0);
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes attributes) {
        if (!inData) {
            inData = name.equals("sheetData");
            return;
        }
        switch (name) {
            case "c" -> {
                String address = WorkbookParts.attribute(attributes, "r");
                column = address.isEmpty() ? column + 1 : column(address);
                if (column < 0 || column >= MAX_COLUMNS) {
                    throw WorkbookParts.damaged(
                            "row " + row + " has a cell outside the sheet, " + Texts.quote(address));
                }
                type = WorkbookParts.attribute(attributes, "t");
                style = WorkbookParts.attribute(attributes, "s");
                formula = false;
                clear();
            }
            case "row" -> {
                String number = WorkbookParts.attribute(attributes, "r");
                row = Math.max(1, number.isEmpty() ? row + 1 : WorkbookParts.number(number, "the number of a row"));
                column = -1;
                columns = new IntArrayList(cells.size());
                cells = new ArrayList<>(cells.size());
                blank = true;
                budget.startRow();
            }
            case "f" -> formula = true;
            // Some writers give an inline text as a value too.
            case "is" -> clear();
            default -> enter(name);
        }
    }

    @Override
    public void endElement(String namespace, String name, String tag) {
        if (!inData) {
            return;
        }
        switch (name) {
            case "c" -> add(values.cell(type, style, text(), formula));
            case "row" -> {
                if (!blank && !cells.isEmpty() && !action.test(new SheetRow(row, columns, cells))) {
                    throw new WorkbookParts.Enough();
                }
            }
            case "sheetData" -> inData = false;
            default -> leave(name);
        }
    }

    private void add(Json cell) {
        if (!cell.isNull()) {
            budget.value(TypedCells.length(cell));
            columns.add(column);
            cells.add(cell);
            String text = cell.asText();
            blank = blank && text != null && text.isBlank();
        }
    }

    /** From AB7, 27. */
    private static int column(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && number <= MAX_COLUMNS; i++) {
            int letter = Character.toUpperCase(address.charAt(i)) - 'A';
            if (letter >= 0 && letter < 26) {
                number = number * 26 + letter + 1;
            }
        }
        return number - 1;
    }
}
