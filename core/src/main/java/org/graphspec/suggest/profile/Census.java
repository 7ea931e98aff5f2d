package org.graphspec.suggest.profile;

import com.carrotsearch.hppc.LongArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.spill.ExternalSort;
import org.graphspec.spill.SpillFile;
import org.jspecify.annotations.Nullable;

/**
 * Counts and compares the different values of columns, in whole files and a bounded heap. It keeps 64 bits for each
 * value, sorted, in a temporary file. Equal values have equal bits, so what it calls unique is unique.
 */
public final class Census implements AutoCloseable {
    private static final long HEAP_BYTES = 16 << 20;
    private static final int TUPLES_A_PASS = 16;
    private static final int SCREENED_ROWS = 2_000;
    private static final int BUFFER_BYTES = 1 << 15;
    private static final int RECENT = 1 << 12;

    /**
     * Columns of one level, taken together. A lone list column gives its elements.
     *
     * @param perList whether the list that an element is in counts as one more column
     */
    public record Tuple(List<Column> columns, boolean perList) {
        public static Tuple of(Column... columns) {
            return of(List.of(columns));
        }

        public static Tuple of(List<Column> columns) {
            return new Tuple(List.copyOf(columns), false);
        }

        private Level level() {
            return columns.get(0).level;
        }
    }

    private record Run(long start, long count) {}

    private final Meter meter;
    private final SpillFile file = new SpillFile();
    private final Map<Tuple, Run> runs = new HashMap<>();

    public Census(Meter meter) {
        this.meter = meter;
    }

    /** How many different values it has. A lone null is no value; beside other columns it is one. */
    public long distinct(Tuple tuple) {
        return run(tuple).count;
    }

    /** The first of these, all of one level, that is different in every row. */
    public Optional<Tuple> firstUnique(List<Tuple> candidates) {
        List<Tuple> likely = screen(candidates);
        for (int from = 0; from < likely.size(); from += 4) {
            List<Tuple> some = likely.subList(from, Math.min(likely.size(), from + 4));
            count(some);
            Optional<Tuple> found = some.stream()
                    .filter(each -> distinct(each) == each.level().rows)
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Those that the first rows do not rule out as keys. */
    public List<Tuple> screen(List<Tuple> candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        List<LongArrayList> seen =
                candidates.stream().map(tuple -> new LongArrayList()).toList();
        scan(
                candidates,
                SCREENED_ROWS,
                seen.stream().<LongConsumer>map(list -> list::add).toList());
        return IntStream.range(0, candidates.size())
                .filter(i -> Arrays.stream(seen.get(i).toArray()).distinct().count()
                        == seen.get(i).size())
                .mapToObj(candidates::get)
                .toList();
    }

    /** How many different values of {@code tuple} are not among those of {@code key}, after adding {@code shift}. */
    public long missing(Tuple tuple, Tuple key, long shift) {
        Cursor values = new Cursor(run(tuple));
        Cursor keys = new Cursor(run(key));
        long missing = 0;
        boolean hasKey = keys.next();
        while (values.next()) {
            while (hasKey && keys.value < values.value + shift) {
                hasKey = keys.next();
            }
            missing += hasKey && keys.value == values.value + shift ? 0 : 1;
        }
        return missing;
    }

    /** Call it when a column's type has changed. */
    public void forget(Column column) {
        runs.keySet().removeIf(tuple -> tuple.columns.contains(column));
    }

    private Run run(Tuple tuple) {
        count(List.of(tuple));
        return Objects.requireNonNull(runs.get(tuple));
    }

    /** Counts tuples of one level ahead of need, since a pass for several costs little more than for one. */
    public void count(List<Tuple> tuples) {
        List<Tuple> wanted = tuples.stream()
                .distinct()
                .filter(tuple -> !runs.containsKey(tuple))
                .toList();
        for (int from = 0; from < wanted.size(); from += TUPLES_A_PASS) {
            List<Tuple> some = wanted.subList(from, Math.min(wanted.size(), from + TUPLES_A_PASS));
            List<ExternalSort> sorts = some.stream()
                    .map(tuple -> new ExternalSort(meter, HEAP_BYTES / some.size(), Long.BYTES))
                    .toList();
            try {
                scan(some, Long.MAX_VALUE, sorts.stream().map(Census::feeder).toList());
                for (int i = 0; i < some.size(); i++) {
                    runs.put(some.get(i), store(sorts.get(i)));
                }
            } finally {
                sorts.forEach(ExternalSort::close);
            }
        }
    }

    /** It spares the sort the values that it has just had. */
    private static LongConsumer feeder(ExternalSort sort) {
        long[] recent = new long[RECENT];
        recent[0] = 1;
        return bits -> {
            int slot = (int) bits & (RECENT - 1);
            if (recent[slot] != bits) {
                recent[slot] = bits;
                sort.add(ByteBuffer.allocate(Long.BYTES)
                        .putLong(bits ^ Long.MIN_VALUE)
                        .array());
            }
        };
    }

    private Run store(ExternalSort sort) {
        long start = file.size();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        byte[] previous = {};
        for (byte[] bits : sort) {
            if (!Arrays.equals(bits, previous)) {
                previous = bits;
                if (!buffer.put(bits).hasRemaining()) {
                    file.append(buffer.array(), BUFFER_BYTES);
                    buffer.clear();
                }
            }
        }
        file.append(buffer.array(), buffer.position());
        return new Run(start, (file.size() - start) / Long.BYTES);
    }

    private static void scan(List<Tuple> tuples, long limit, List<LongConsumer> takers) {
        Level level = tuples.get(0).level();
        List<Column> columns = tuples.stream()
                .flatMap(tuple -> tuple.columns.stream())
                .distinct()
                .toList();
        List<CellReader> readers = columns.stream().map(level.table::reader).toList();
        int[][] slots = tuples.stream()
                .map(tuple -> tuple.columns.stream().mapToInt(columns::indexOf).toArray())
                .toArray(int[][]::new);
        Value[] values = new Value[columns.size()];
        level.table.scan(level, limit, (element, list) -> {
            for (int i = 0; i < values.length; i++) {
                values[i] = value(columns.get(i).cellOf(element), readers.get(i));
            }
            for (int i = 0; i < slots.length; i++) {
                give(values, slots[i], tuples.get(i).perList ? list + 1 : 0, takers.get(i));
            }
        });
    }

    private static Value value(@Nullable Json cell, CellReader reader) {
        try {
            return cell == null ? Value.NULL : reader.convert(cell);
        } catch (BadValue | Ambiguous unreadable) {
            // Such as a workbook's error cell.
            return Value.NULL;
        }
    }

    private static void give(Value[] values, int[] slots, long list, LongConsumer taker) {
        if (slots.length > 1 || list > 0) {
            long bits = mix(list);
            for (int slot : slots) {
                bits = mix(bits + bits(values[slot]));
            }
            taker.accept(bits);
        } else if (values[slots[0]] instanceof Value.ListOf elements) {
            elements.elements().forEach(element -> taker.accept(bits(element)));
        } else if (!values[slots[0]].isNull()) {
            taker.accept(bits(values[slots[0]]));
        }
    }

    /** An integer is its own bits, also as text. */
    private static long bits(Value value) {
        if (value instanceof Value.Int integer) {
            return integer.value();
        }
        if (value instanceof Value.Real real) {
            return Double.doubleToLongBits(real.value() + 0.0);
        }
        String text = value instanceof Value.Text given ? given.value() : value.toString();
        if (TextType.isInteger(text)) {
            return Long.parseLong(text);
        }
        long bits = text.length();
        for (int i = 0; i < text.length(); i++) {
            bits = mix(bits + text.charAt(i));
        }
        return bits;
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 31) ^ 0x2545F4914F6CDD1DL) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }

    @Override
    public void close() {
        file.close();
    }

    private final class Cursor {
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
        private final long end;
        private long position;
        long value;

        Cursor(Run run) {
            position = run.start;
            end = run.start + run.count * Long.BYTES;
        }

        boolean next() {
            if (!buffer.hasRemaining()) {
                if (position == end) {
                    return false;
                }
                meter.checkTermination();
                int length = (int) Math.min(BUFFER_BYTES, end - position);
                file.read(position, buffer.clear().limit(length));
                buffer.position(0).limit(length);
                position += length;
            }
            value = buffer.getLong() ^ Long.MIN_VALUE;
            return true;
        }
    }
}
