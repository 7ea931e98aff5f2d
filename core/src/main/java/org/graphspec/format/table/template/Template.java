package org.graphspec.format.table.template;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.FieldSurvey;
import org.graphspec.format.table.field.WantedField;
import org.graphspec.item.Exists;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.problem.Place;

/**
 * A checked template.
 *
 * @param wanted all that it or {@code types} names, in order
 * @param types the option, by path
 * @param forOthersToo those of {@code wanted} that a job types for all its sources, so that this one may lack them
 */
public record Template(
        List<TemplateItem> nodes,
        List<TemplateItem> relationships,
        List<WantedField> wanted,
        Map<FieldPath, ColumnType> types,
        Set<WantedField> forOthersToo) {

    /** The columns that a flat table would need, with the first place that names each: a way to know its header. */
    public Map<String, Place> namedColumns() {
        Map<String, Place> named = new LinkedHashMap<>();
        for (WantedField field : wanted) {
            FieldName name = field.names().get(0);
            FieldPath path = name.outward() > 0 || field.each().isEmpty() ? name.path() : FieldPath.ROW;
            if (!path.isEmpty() && !derived().contains(path) && !forOthersToo.contains(field)) {
                named.putIfAbsent(cellOf(path).text(), field.place());
            }
        }
        return named;
    }

    /** The path up to the first JSON or list cell that it reaches into. */
    private FieldPath cellOf(FieldPath path) {
        return IntStream.range(1, path.size())
                .mapToObj(path::first)
                .filter(head -> types.getOrDefault(head, ColumnType.UNTYPED).isJson()
                        || types.getOrDefault(head, ColumnType.UNTYPED).isList())
                .findFirst()
                .orElse(path);
    }

    /** Whether the template may take anything from this column of a row. If not, a reader need not read it. */
    public boolean mayUse(String column) {
        String folded = FieldPath.fold(column);
        return items().flatMap(item -> item.stars().stream()
                                .filter(star -> star.path().isEmpty())
                                .filter(star -> item.each().isEmpty() || star.outward() > 0))
                        .findAny()
                        .isPresent()
                || wanted.stream()
                        .flatMap(field -> field.names().stream().flatMap(name -> Stream.of(name.whole(), name.path())))
                        .anyMatch(path -> IntStream.rangeClosed(1, path.size())
                                .anyMatch(steps ->
                                        FieldPath.fold(path.first(steps).text()).equals(folded)));
    }

    /** Whether it has a use for a row that is a list or a lone value. */
    public boolean takesAnyRow() {
        return wanted.stream()
                .filter(field -> field.each().isEmpty())
                .flatMap(field -> field.names().stream())
                .anyMatch(name ->
                        name.path().isEmpty() ? name.isSpecial() : name.path().position(0) >= 0);
    }

    /** The constant labels and types of the items that may create something. */
    public Set<String> createdNames() {
        return items().filter(each -> each.item().body().exists() != Exists.REQUIRED)
                .flatMap(each -> each.item() instanceof NodeItem node
                        ? node.labels().stream()
                        : Stream.of(((RelItem) each.item()).type()))
                .collect(Collectors.toSet());
    }

    /** An empty survey of what it wants. */
    public FieldSurvey survey() {
        return new FieldSurvey(wanted, items().map(TemplateItem::each).toList(), derived());
    }

    Set<FieldPath> derived() {
        return types.keySet().stream()
                .filter(path ->
                        !types.getOrDefault(path, ColumnType.UNTYPED).sources().isEmpty())
                .collect(Collectors.toSet());
    }

    /** The source of a derived column stands beside it, or is a path from the row. */
    static WantedField source(FieldPath derived, String source, Place place) {
        FieldPath path = FieldPath.of(source);
        return new WantedField(
                FieldPath.ROW,
                Stream.of(
                                path.startsWith(derived.parent())
                                        ? path
                                        : derived.parent().plus(path),
                                path)
                        .map(FieldName::of)
                        .toList(),
                false,
                place);
    }

    Stream<TemplateItem> items() {
        return Stream.concat(nodes.stream(), relationships.stream());
    }
}
