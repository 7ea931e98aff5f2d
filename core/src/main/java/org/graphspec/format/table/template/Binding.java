package org.graphspec.format.table.template;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.format.ItemSink;
import org.graphspec.format.table.field.Member;
import org.graphspec.format.table.field.RowCells;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;

/** A template laid over the header of a table whose cells are text. */
public final class Binding {
    /** Why rows under this header cannot be read. */
    public record Fault(Code code, String column, String message) {}

    /** Columns without a name, whose values {@code '*'} would lose. */
    public final int[] unnamed;

    public final int width;
    public final List<Fault> faults;

    private final RowMapper mapper;
    private final Member.Keys header;
    private int rows;

    public Binding(Template template, Columns columns, List<String> names, Meter meter, ItemSink sink) {
        this.mapper = new RowMapper(template, columns, meter, sink);
        this.header = columns.root.keys(names);
        this.width = names.size();
        List<BoundItem> starred = mapper.items()
                .filter(item -> item.properties.stars.stream()
                        .anyMatch(star -> star.members().contains(columns.root)))
                .toList();
        this.unnamed = IntStream.range(0, starred.isEmpty() ? 0 : width)
                .filter(column -> names.get(column).isEmpty())
                .toArray();
        Map<String, Fault> found = new LinkedHashMap<>();
        mapper.items()
                .flatMap(Binding::drawn)
                .flatMap(member -> Stream.concat(Stream.of(member), member.sources.stream()))
                .map(header::toward)
                .filter(column -> column != null && header.position(column) == Member.REPEATED)
                .forEach(column -> addRepeated(column.path.text(), found));
        for (BoundItem item : starred) {
            Member[] members = header.all();
            for (int column = 0; column < width; column++) {
                String name = names.get(column);
                if (item.template.item().body().props().containsKey(members[column].property(columns.root, name))) {
                    found.putIfAbsent(name, new Fault(Code.DUPLICATE_KEY, name, item.properties.constantClash()));
                } else if (!name.isEmpty() && header.isRepeated(column)) {
                    addRepeated(name, found);
                }
            }
        }
        this.faults = List.copyOf(found.values());
    }

    private static Stream<Member> drawn(BoundItem item) {
        return Stream.concat(
                Stream.of(item.elements.member),
                Stream.of(
                                item.properties.names.stream().flatMap(Stream::of),
                                item.properties.stars.stream(),
                                item.dataNames.columns.stream())
                        .flatMap(names -> names)
                        .flatMap(name -> name.members().stream()));
    }

    private static void addRepeated(String column, Map<String, Fault> found) {
        found.putIfAbsent(column, new Fault(Code.DUPLICATE_KEY, column, "two columns have this name. Rename one."));
    }

    /** Hands the sink the row's items, or all that is wrong with it. */
    public void map(RowCells row) {
        mapper.map(mapper.values.start(row, header, rows++), row::remark);
    }

    /** A row that is not even looked into. */
    public void reject(List<Problem> problems) {
        rows++;
        mapper.reject(problems);
    }
}
