package org.graphspec.format.table.template;

import java.util.List;
import java.util.stream.Stream;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.Frame;
import org.graphspec.format.table.field.Member;
import org.graphspec.format.table.field.RowValues;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** A name of the template that knows which member it means. */
final class BoundName {
    final FieldName name;

    /** The member that has all of the name as its path, which wins wherever it is there. */
    final Member literal;

    private final boolean special;

    /** What a special name means, by the depth of the element that it steps out to. Only the row can tell which. */
    private final Member[] meant;

    BoundName(FieldName name, Member each, Columns columns) {
        this.name = name;
        this.literal = columns.member(each, name.whole());
        this.special = name.isSpecial();
        this.meant = new Member[each.depth + 1];
        FieldPath path =
                switch (name.part()) {
                    case VALUE -> name.path();
                    case INDEX -> FieldPath.of("$index");
                    case KEY -> FieldPath.of("$key");
                };
        Member around = each;
        for (int depth = each.depth; depth >= 0; depth--, around = around.parent) {
            meant[depth] = special ? columns.member(around, path) : literal;
        }
    }

    Value value(RowValues values, Frame element) {
        if (isLiteral(values, element)) {
            return values.value(element, literal);
        }
        Frame frame = element.outward(name.outward());
        Member member = meant[frame.member.depth];
        return name.part() == FieldName.Part.VALUE
                ? values.value(frame, member)
                : values.label(frame, name.part() == FieldName.Part.KEY, member);
    }

    private boolean isLiteral(RowValues values, Frame element) {
        return !special || values.has(element, literal);
    }

    /** The element or row that its path starts in. */
    Frame frame(RowValues values, Frame element) {
        return isLiteral(values, element) ? element : element.outward(name.outward());
    }

    Member member(RowValues values, Frame element) {
        return isLiteral(values, element) ? literal : meant[frame(values, element).member.depth];
    }

    Place place(RowValues values, Frame element) {
        return values.places.of(frame(values, element), member(values, element));
    }

    /** Every member that it may mean. */
    List<Member> members() {
        return Stream.concat(Stream.of(literal), Stream.of(meant)).distinct().toList();
    }
}
