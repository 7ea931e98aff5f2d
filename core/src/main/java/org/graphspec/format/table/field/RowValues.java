package org.graphspec.format.table.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Follows paths through the current row, and gathers what is wrong with the values that they lead to. */
public final class RowValues {
    /** Stands in for a refused value, so that nothing more is said of it. Compare it by identity. */
    private static final Value REFUSED = Value.of("?");

    public final List<Problem> problems = new ArrayList<>();
    public final RowPlaces places = new RowPlaces();

    private final Member root;
    private final CellReader plainText;
    private final UnaryOperator<CellReader> elementReaders;
    private final FieldSurvey survey;
    private final boolean flatten;
    private final Consumer<Problem> unskippable;
    private final Set<CellReader> ambiguous = new HashSet<>();
    private final Set<Map.Entry<Member, String>> warned = new HashSet<>();

    private @Nullable RowCells cells;
    private Member.@Nullable Keys header;
    private boolean inDoubt;

    /** The value that is being read, whose place is worked out only if someone asks. */
    private Frame readingIn;

    private Member reading;
    private final IntFunction<Place> placeOfReading = this::placeOfReading;

    /**
     * @param plainText gives a cell's text as it is
     * @param elementReaders gives the reader of a list's elements, from that of the list
     * @param survey is shown what JSON cells hold
     */
    public RowValues(
            Member root,
            CellReader plainText,
            UnaryOperator<CellReader> elementReaders,
            FieldSurvey survey,
            boolean flatten,
            Consumer<Problem> unskippable) {
        this.root = root;
        this.plainText = plainText;
        this.elementReaders = elementReaders;
        this.survey = survey;
        this.flatten = flatten;
        this.unskippable = unskippable;
        this.reading = root;
        this.readingIn = new Frame(root, null, null, 0, null);
    }

    public Frame start(RowCells row, Member.Keys names, int index) {
        cells = row;
        header = names;
        return start(null, null, index, row.place());
    }

    public Frame start(@Nullable Json row, @Nullable String key, int index, Place place) {
        problems.clear();
        inDoubt = false;
        places.startRow(place);
        return new Frame(root, null, row, index, key);
    }

    /** Whether the row has an ambiguous cell, for which the whole table is refused. */
    public boolean isInDoubt() {
        return inDoubt;
    }

    @SuppressWarnings("ReferenceEquality")
    public static boolean isRefused(Value value) {
        return value == REFUSED;
    }

    /** The value at {@code target}, in the element or around it. */
    public Value value(Frame element, Member target) {
        Frame frame = element.holding(target);
        if (frame.member == target) {
            if (frame.value == null) {
                frame.value = read(frame, target, frame.json, elementReaders.apply(target.reader));
            }
            return frame.value;
        }
        if (target.valueFor != frame) {
            target.value = lookUp(frame, target);
            target.valueFor = frame;
        }
        return target.value;
    }

    /** Whether the element has a member that leads toward {@code target}. */
    public boolean has(Frame element, Member target) {
        Member.Keys keys = element.json instanceof Json.Obj object
                ? element.member.keys(object.keys())
                : isTextRow(element) ? header : null;
        return keys != null && keys.toward(target) != null;
    }

    private Value lookUp(Frame frame, Member target) {
        if (!target.sources.isEmpty()) {
            return derive(frame, target);
        }
        if (isTextRow(frame) && requireNonNull(header).position(target) >= 0) {
            return cell(frame, target, header.position(target), target.reader);
        }
        if (target.position >= 0
                && target.parent != frame.member
                && target.parent.reader.type().isList()) {
            Value whole = value(frame, target.parent);
            return !(whole instanceof Value.ListOf list)
                    ? whole
                    : target.position < list.elements().size() ? list.elements().get(target.position) : Value.NULL;
        }
        return read(frame, target, find(frame, target), target.reader);
    }

    private Value derive(Frame frame, Member target) {
        List<Value> parts = new ArrayList<>(target.sources.size());
        target.sources.forEach(source -> parts.add(value(frame, source)));
        try {
            return parts.stream().anyMatch(RowValues::isRefused) ? REFUSED : target.reader.point(parts);
        } catch (BadValue | Ambiguous e) {
            return refuse(e, places.of(frame, target), target.reader);
        }
    }

    /** An element's {@code $key} or {@code $index}, which {@code part} may give a type. */
    public Value label(Frame frame, boolean key, Member part) {
        if (key && frame.key == null) {
            return Value.NULL;
        }
        Value value = key ? Value.of(requireNonNull(frame.key)) : Value.of(Math.max(0, frame.index));
        return part.reader.isTyped() ? read(frame, part, new Json.Scalar(value, 0, 0), part.reader) : value;
    }

    /** Reads one cell of a row of text. */
    public Value cell(Frame row, Member member, int column, CellReader reader) {
        try {
            return noted(requireNonNull(cells).value(column, reader), row, member, reader);
        } catch (BadValue | Ambiguous e) {
            return refuse(e, places.of(row, member), reader);
        }
    }

    public Value read(Frame frame, Member member, @Nullable Json json, CellReader reader) {
        try {
            if (json instanceof Json.Scalar scalar && isRefused(scalar.value())) {
                return REFUSED;
            }
            return json == null ? Value.NULL : noted(reader.convert(json), frame, member, reader);
        } catch (BadValue | Ambiguous e) {
            return refuse(e, places.of(frame, member, requireNonNull(json)), reader);
        }
    }

    Value noted(Value value, Frame frame, Member member, CellReader reader) {
        readingIn = frame;
        reading = member;
        reader.note(placeOfReading, 0);
        return value;
    }

    private Place placeOfReading(int unused) {
        return places.of(readingIn, reading);
    }

    Value refuse(RuntimeException cause, Place place, CellReader reader) {
        if (cause instanceof Ambiguous doubt) {
            inDoubt = true;
            if (ambiguous.add(reader)) {
                unskippable.accept(Problem.error(Code.AMBIGUOUS, place, doubt.reason()));
            }
        } else {
            problems.add(Problem.error(Code.BAD_VALUE, place, ((BadValue) cause).reason()));
        }
        return REFUSED;
    }

    private static boolean isTextRow(Frame frame) {
        return frame.json == null && frame.isRow();
    }

    /** The header, if {@code member} is the row and that is made of text cells. */
    public Member.@Nullable Keys header(Member member) {
        return member == root ? header : null;
    }

    /** What stands at {@code target}, with a JSON cell parsed. Null if nothing does. */
    public @Nullable Json content(Frame element, Member target) {
        Frame frame = element.holding(target);
        return frame.member == target ? frame.json : open(frame, target, find(frame, target));
    }

    private @Nullable Json find(Frame frame, Member target) {
        Member at = frame.member;
        Json json = frame.json;
        if (isTextRow(frame) && at != target) {
            at = requireNonNull(header).toward(target);
            if (at == null) {
                return null;
            }
            Value text = cell(frame, at, header.position(at), plainText);
            json = new Json.Scalar(text, 0, 0);
        }
        while (at != target && json != null) {
            json = at == frame.member ? json : open(frame, at, json);
            if (json instanceof Json.Obj object) {
                Member.Keys keys = at.keys(object.keys());
                at = keys.toward(target);
                if (at == null) {
                    return null;
                }
                json = keys.position(at) == Member.REPEATED
                        ? repeated(frame, at, object)
                        : object.values().get(keys.position(at));
            } else if (json instanceof Json.Arr list) {
                at = target.ancestorAt(at.depth + 1);
                json = element(frame, at, list);
            } else {
                passOver(json, frame, at, target);
                return null;
            }
        }
        return json;
    }

    /** A path ends early at a single value, which is then lost. */
    private void passOver(@Nullable Json json, Frame frame, Member at, Member target) {
        if (json instanceof Json.Scalar scalar
                && !json.isNull()
                && !isRefused(scalar.value())
                && !"".equals(json.asText())) {
            warn(
                    frame,
                    at,
                    "scalar",
                    () -> "this is " + json.describe() + ", which has no " + Texts.quote(target.below(at))
                            + ", so that was read as null. Give the field one shape in all rows.");
        }
    }

    /** Once for each member and topic. */
    void warn(Frame frame, Member member, String topic, Supplier<String> message) {
        if (warned.add(Map.entry(member, topic))) {
            unskippable.accept(Problem.warning(Code.AMBIGUOUS, places.of(frame, member), message.get()));
        }
    }

    /** Refuses a key that is given twice, and gives something to go on with. */
    public Json repeated(Frame frame, Member member, Json object) {
        problems.add(Problem.error(
                Code.DUPLICATE_KEY, places.of(frame, member, object), "two columns have this name. Rename one."));
        return new Json.Scalar(REFUSED, 0, 0);
    }

    private @Nullable Json element(Frame frame, Member step, Json.Arr list) {
        if (step.position < 0 && !list.elements().isEmpty() && !flatten) {
            String name = step.parent.path.text();
            problems.add(Problem.error(
                    Code.WRONG_TYPE,
                    places.of(frame, step.parent, list),
                    "this is a list, which has no member " + Texts.quote(step.below(step.parent))
                            + ". Take one element, as in " + Texts.quote(name + "[0]") + ", or all with each: "
                            + Texts.quote(name) + "."));
        }
        return step.position >= 0 && step.position < list.elements().size()
                ? list.elements().get(step.position)
                : null;
    }

    /** A JSON cell parsed, or a stored list as a list of JSON; anything else as it is. */
    public @Nullable Json open(Frame frame, Member member, @Nullable Json json) {
        if (json instanceof Json.Scalar scalar && scalar.value() instanceof Value.ListOf list) {
            return new Json.Arr(
                    list.elements().stream()
                            .<Json>map(element -> new Json.Scalar(element, 0, 0))
                            .toList(),
                    json.line(),
                    json.column());
        }
        if (json == null || !member.reader.type().isJson()) {
            return json;
        }
        if (member.openedFor != frame) {
            member.openedFor = frame;
            member.opened = null;
            try {
                member.opened = member.reader.json(json);
                if (!survey.isComplete()) {
                    survey.add(member.path, member.opened);
                }
            } catch (BadValue e) {
                refuse(e, places.of(frame, member, json), member.reader);
            }
        }
        return member.opened;
    }
}
