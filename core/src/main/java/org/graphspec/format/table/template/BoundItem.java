package org.graphspec.format.table.template;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.field.Elements;
import org.graphspec.format.table.field.Frame;
import org.graphspec.format.table.field.RowValues;
import org.graphspec.item.End;
import org.graphspec.item.Exists;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A template item that is bound to a table, and makes a node or a relationship of each of its elements. */
final class BoundItem {
    private static final Value EMPTY = Value.of("");

    final TemplateItem template;
    final Elements elements;
    final RowProperties properties;
    final DataNames dataNames;

    private final MergeRequest constant;
    private final String dottedPath;
    private final Consumer<Problem> warnings;

    /** Which of the listed properties {@code match} lists. */
    private final int[] matched;

    /** Whether it only points at a node, as long as it has no property beyond its match keys. */
    private final boolean mayBeReference;

    private boolean warned;
    private boolean warnedOfList;

    /** A cell such as {@code x; y} that is split at the semicolon gives a key that starts with a space. */
    private boolean watchSpaces;

    BoundItem(TemplateItem template, Elements elements, Columns columns, Consumer<Problem> warnings) {
        this.template = template;
        this.elements = elements;
        this.warnings = warnings;
        this.properties = new RowProperties(template, elements.member, columns, warnings);
        this.dataNames = new DataNames(template, elements.member, columns, warnings);
        this.constant = template.item().body();
        this.watchSpaces = elements.member.reader.type().isList() && !columns.options.has(CellOptions.TRIM);
        this.dottedPath = "." + template.path().path();
        this.matched = constant.match() instanceof Match.Keys listed
                ? listed.keys().stream()
                        .mapToInt(properties.keys::indexOf)
                        .filter(index -> index >= 0)
                        .toArray()
                : new int[0];
        this.mayBeReference = template.item() instanceof NodeItem node
                && constant.exists() == Exists.REQUIRED
                && !constant.replace()
                && Collections.disjoint(template.given(), List.of("update", "matchLabels"))
                && (template.namesFrom().isEmpty() || node.labels().isEmpty());
    }

    /** Null if the element has no such node. */
    @Nullable
    NodeItem node(RowValues values, Frame element) {
        Map<String, Value> props = properties.read(values, element);
        if (!isWanted(values, element, props)) {
            return null;
        }
        NodeItem node = (NodeItem) template.item();
        MergeRequest body = isReference(props)
                ? new MergeRequest(props, constant.match(), Update.Fixed.NONE, false, Exists.REQUIRED)
                : constant.withProps(props);
        List<String> labels = dataNames.labels(values, element, node.labels());
        boolean stated = node.statesMatchLabels() || (!node.labels().isEmpty() && !dataNames.columns.isEmpty());
        return new NodeItem(place(values, element), labels, stated ? node.matchLabels() : labels, body, null, stated);
    }

    private boolean isReference(Map<String, Value> props) {
        return mayBeReference
                && (constant.match() instanceof Match.Keys listed
                        ? listed.keys().containsAll(props.keySet())
                        : constant.match() instanceof Match.Values explicit
                                ? explicit.values().entrySet().containsAll(props.entrySet())
                                : constant.match() == Match.Fixed.ABSENT || props.isEmpty());
    }

    /** Null if the element has no such relationship. An end is null if its node was left out. */
    @Nullable
    RelItem relationship(RowValues values, Frame element, @Nullable End start, @Nullable End end) {
        Map<String, Value> props = properties.read(values, element);
        if (start == null || end == null || !isWanted(values, element, props)) {
            return null;
        }
        String type = dataNames.type(values, element);
        return type == null ? null : new RelItem(place(values, element), start, type, end, constant.withProps(props));
    }

    private Place place(RowValues values, Frame element) {
        return values.places.ofItem(element, template.path(), dottedPath);
    }

    private boolean isWanted(RowValues values, Frame element, Map<String, Value> props) {
        for (int key : matched) {
            if (properties.cells[key].isNull()) {
                if (!template.optional()) {
                    values.problems.add(Problem.error(
                            Code.NULL_MATCH,
                            placeOf(key, values, element),
                            "the match key is null. Give it a value, or set optional: true on " + template.path()
                                    + " to leave that out of such rows."));
                }
                return false;
            }
        }
        boolean matchesOnAll = template.item() instanceof NodeItem && constant.match() == Match.Fixed.ABSENT;
        if (matched.length == 0
                && (template.optional() || matchesOnAll)
                && isBlank(props)
                && !dataNames.givesType(values, element)) {
            if (template.optional()) {
                return false;
            }
            warnOnce(
                    Code.NO_KEY,
                    place(values, element),
                    "all of this node's cells are null, so the row does not identify it. Set optional: true to"
                            + " leave it out of such rows.");
        }
        for (int i = 0; i < (matchesOnAll ? properties.cells.length : matched.length); i++) {
            checkKey(matchesOnAll ? i : matched[i], !matchesOnAll, values, element);
        }
        return true;
    }

    private void checkKey(int key, boolean isListed, RowValues values, Frame element) {
        Value cell = properties.cells[key];
        if (isListed && !warned && cell.equals(EMPTY)) {
            warnOnce(
                    Code.AMBIGUOUS,
                    placeOf(key, values, element),
                    "the match key is an empty string, which was matched like any other. Set nullValues: [''] if it"
                            + " stands for no value.");
        }
        if (isListed
                && watchSpaces
                && cell instanceof Value.Text text
                && Spaces.strip(text.value()).length() < text.value().length()) {
            watchSpaces = false;
            warnings.accept(Problem.warning(
                    Code.AMBIGUOUS,
                    placeOf(key, values, element),
                    "the match key " + Texts.quote(text.value()) + " has outer spaces, so it differs from the same text"
                            + " without them. Set trim: true to remove them, or trim: false to keep them."));
        }
        // Beside other cells, under a match on all of them, a list is most likely meant as a property.
        if (cell instanceof Value.ListOf && !warnedOfList && (isListed || properties.cells.length == 1)) {
            warnedOfList = true;
            BoundName name = properties.names.get(key)[0];
            if (name.literal.reader.type().isList()) {
                warnings.accept(Problem.warning(
                        Code.AMBIGUOUS,
                        placeOf(key, values, element),
                        "the whole list is the match key of " + template.path() + ". For one item per element, give"
                                + " it each: " + Texts.quote(name.literal.path.text())
                                + " and take the column '$value'."));
            }
        }
    }

    /** Whether it draws on the row, but has only null cells. */
    private boolean isBlank(Map<String, Value> props) {
        if (properties.isEmpty()) {
            return false;
        }
        for (Map.Entry<String, Value> entry : props.entrySet()) {
            if (!entry.getValue().isNull() && !constant.props().containsKey(entry.getKey())) {
                return false;
            }
        }
        return true;
    }

    private Place placeOf(int key, RowValues values, Frame element) {
        return properties.names.get(key)[0].place(values, element);
    }

    private void warnOnce(Code code, Place place, String message) {
        if (!warned) {
            warned = true;
            warnings.accept(Problem.warning(code, place, message));
        }
    }
}
