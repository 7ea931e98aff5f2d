package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.format.NameLimit;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.Frame;
import org.graphspec.format.table.field.Member;
import org.graphspec.format.table.field.RowValues;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The labels or the type that an item takes from the data: {@code labelsFrom} and {@code typeFrom}. */
final class DataNames {
    /** How other tools' templates name a column: $rel, ${rel}, $(rel), {rel} or {{rel}}. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[$]?[{(]{1,2}(?<!^[(])([^{}()]+)[})]{1,2}|[$](.+)");

    final List<BoundName> columns = new ArrayList<>();

    private final TemplateItem item;
    private final List<NameLimit> limits = new ArrayList<>();
    private final @Nullable String constantType;
    private final Consumer<Problem> warnings;
    private boolean watchSpaces;

    DataNames(TemplateItem item, Member each, Columns table, Consumer<Problem> warnings) {
        this.item = item;
        this.warnings = warnings;
        this.watchSpaces = !table.options.has(CellOptions.TRIM);
        this.constantType = item.item() instanceof RelItem link && item.given().contains("type") ? link.type() : null;
        String kind = item.item() instanceof NodeItem ? "labels" : "types";
        item.namesFrom().forEach(name -> {
            columns.add(table.bind(each, name));
            limits.add(new NameLimit(table.options, kind, name.whole().text()));
        });
        if (item.item() instanceof NodeItem node) {
            node.labels().forEach(label -> checkConstant(label, "labels", "labelsFrom", table));
        } else if (constantType != null) {
            checkConstant(constantType, "type", "typeFrom", table);
        }
    }

    private void checkConstant(String name, String key, String remedy, Columns table) {
        Matcher placeholder = PLACEHOLDER.matcher(name);
        if (placeholder.matches()) {
            String column =
                    placeholder.group(placeholder.group(1) != null ? 1 : 2).strip();
            FieldPath path = FieldPath.of(column);
            if (table.has(item.each().plus(path)) || table.has(path)) {
                warnings.accept(Problem.warning(
                        Code.AMBIGUOUS,
                        item.item().place().key(key),
                        Texts.quote(name) + " is a constant, and was stored as it is. To take the name from that"
                                + " column, write " + remedy + ": " + Texts.quote(column) + "."));
            }
        }
    }

    /** The constant labels, then those of the element. */
    List<String> labels(RowValues values, Frame element, List<String> constants) {
        if (columns.isEmpty()) {
            return constants;
        }
        Set<String> labels = new LinkedHashSet<>(constants);
        for (int i = 0; i < columns.size(); i++) {
            Value cell = columns.get(i).value(values, element);
            for (Value label : cell instanceof Value.ListOf list ? list.elements() : List.of(cell)) {
                String name = name(label, i, values, element);
                if (name != null) {
                    labels.add(name);
                }
            }
        }
        return List.copyOf(labels);
    }

    /** Null if the element has none, which is a problem unless the item is optional. */
    @Nullable
    String type(RowValues values, Frame element) {
        String type = columns.isEmpty() ? null : name(columns.get(0).value(values, element), 0, values, element);
        if (type == null && constantType == null && !item.optional()) {
            values.problems.add(Problem.error(
                    Code.MISSING_KEY,
                    columns.get(0).place(values, element),
                    "the relationship's type is null. Give " + item.path()
                            + " a type for such rows, or optional: true to leave it out of them."));
        }
        return type == null ? constantType : type;
    }

    /** Whether a cell of the element is the relationship's type. */
    boolean givesType(RowValues values, Frame element) {
        if (columns.isEmpty() || item.item() instanceof NodeItem) {
            return false;
        }
        Value cell = columns.get(0).value(values, element);
        return !cell.isNull() && !cell.equals(Value.of(""));
    }

    /** Empty text names nothing, like a null. */
    private @Nullable String name(Value cell, int column, RowValues values, Frame element) {
        if (cell.isNull() || RowValues.isRefused(cell)) {
            return cell.isNull() ? null : "?";
        }
        if (!(cell instanceof Value.Text || cell instanceof Value.Int || cell instanceof Value.Bool)) {
            values.problems.add(Problem.error(
                    Code.WRONG_TYPE,
                    columns.get(column).place(values, element),
                    cell instanceof Value.ListOf
                            ? "a relationship has one type, but this is a list. For one relationship per element, give "
                                    + item.path() + " an each, and typeFrom: '$value'."
                            : "a name must be text, but this is " + Texts.quote(TypedText.print(cell))
                                    + ". Give the column the type string."));
            return "?";
        }
        String name = cell instanceof Value.Text text ? text.value() : TypedText.print(cell);
        if (name.isEmpty()) {
            return null;
        }
        if (watchSpaces && Spaces.strip(name).length() < name.length()) {
            watchSpaces = false;
            warnings.accept(Problem.warning(
                    Code.AMBIGUOUS,
                    columns.get(column).place(values, element),
                    "the name " + Texts.quote(name) + " has outer spaces, so it differs from the same name without"
                            + " them. Set trim: true to remove them, or trim: false to keep them."));
        }
        limits.get(column).count(name, () -> columns.get(column).place(values, element));
        return name;
    }
}
