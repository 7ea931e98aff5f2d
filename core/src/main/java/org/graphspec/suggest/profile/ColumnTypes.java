package org.graphspec.suggest.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.suggest.name.Lexicon;
import org.jspecify.annotations.Nullable;

/** Chooses a table's null markers, its decimal mark, and the type of each column. */
final class ColumnTypes {
    private final Profile table;
    private final Consumer<String> notes;
    private final List<Column> columns;
    private final Set<String> nullValues = new TreeSet<>();
    /** Where a file has numbers of its own, digits in a string are meant as text. */
    private final boolean hasNumbers;

    private final boolean decimalComma;

    ColumnTypes(Profile table, Consumer<String> notes) {
        this.table = table;
        this.notes = notes;
        this.columns =
                table.root().all().flatMap(level -> level.columns().stream()).toList();
        this.hasNumbers = tallies().anyMatch(tally -> tally.integers + tally.floats > 0);
        this.decimalComma = columns.stream()
                        .anyMatch(column -> column.tally.spells(TextType.COMMA_FLOAT)
                                && !column.tally.spells(TextType.COMMA_OR_THOUSANDS)
                                && !Lexicon.isIdentifier(column.words))
                && tallies().noneMatch(tally -> tally.spells(TextType.FLOAT) && !tally.spells(TextType.INTEGER))
                && !hasNumbers
                && table.parts.get(0).options().containsKey("delimiter");
        tallies()
                .flatMap(tally -> tally.markers.keySet().stream())
                .distinct()
                .filter(this::meansNull)
                .forEach(nullValues::add);
        if (!nullValues.isEmpty()) {
            notes.accept(Texts.quoteAll(nullValues) + (nullValues.size() == 1 ? " was" : " were") + " taken for null.");
        }
    }

    private Stream<CellTally> tallies() {
        return columns.stream().map(column -> column.tally);
    }

    /** Among codes of two letters, {@code NA} is Namibia. */
    private boolean meansNull(String marker) {
        if (!CellTally.DOUBTFUL_MARKERS.contains(marker) || table.givenMarkers.contains(marker)) {
            return true;
        }
        List<CellTally> having =
                tallies().filter(tally -> tally.markers.containsKey(marker)).toList();
        return having.stream().anyMatch(CellTally::isFigures)
                && having.stream().noneMatch(tally -> !tally.isFigures() && tally.longest == marker.length());
    }

    Set<String> nullValues() {
        return nullValues;
    }

    /** Types the columns, and gives the options that these types need. */
    Map<String, Object> assign() {
        Map<String, Object> options = new LinkedHashMap<>();
        for (Column column : columns) {
            CellTally tally = column.tally;
            long words = tally.markers.entrySet().stream()
                    .filter(marker -> !nullValues.contains(marker.getKey()))
                    .mapToLong(Map.Entry::getValue)
                    .sum();
            if (words > 0) {
                tally.texts += words;
                tally.spellings.clear();
            }
            column.filled = tally.values() + column.lists + column.objects;
            if (column.isNested()) {
                options.put("nested", "json");
                notes.accept(Texts.quote(column.path())
                        + " is too deep, wide or mixed for properties, and is kept as JSON text.");
            } else if (column.lists == 0) {
                column.type = typeOf(column);
            }
        }
        boolean hasFloats = columns.stream().anyMatch(column -> "float".equals(column.type) || isWhole(column));
        if (decimalComma
                || (hasFloats && ";".equals(table.parts.get(0).options().get("delimiter")))) {
            options.put("decimal", decimalComma ? "," : ".");
        }
        return options;
    }

    private static boolean isWhole(Column column) {
        return column.isInteger() && !column.tally.spells(TextType.INTEGER);
    }

    private @Nullable Object typeOf(Column column) {
        CellTally tally = column.tally;
        boolean identifier = Lexicon.isIdentifier(column.words) || column.words.hasAny(Lexicon.KIN);
        long numbers = tally.integers + tally.floats;
        if (tally.oversized > 0) {
            return "string";
        }
        if (tally.texts == 0) {
            if (numbers == 0 || numbers < tally.values()) {
                return null;
            }
            // Only under a type is an empty string among numbers null.
            boolean hasGaps = tally.empties > 0;
            if (tally.floats == 0) {
                return hasGaps ? "integer" : null;
            }
            return identifier && tally.spellings.contains(TextType.WHOLE)
                    ? "integer"
                    : tally.integers > 0 || hasGaps ? "float" : null;
        }
        if (tally.texts < tally.values()) {
            boolean allNumbers = numbers + tally.texts == tally.values();
            if (allNumbers && tally.spells(TextType.FLOAT)) {
                return tally.floats == 0 && tally.spells(TextType.INTEGER) ? "integer" : "float";
            }
            return allNumbers ? "string" : null;
        }
        if (tally.spells(TextType.COMPACT_DATE) && column.words.last().equals("date")) {
            return "date";
        }
        if ((tally.spells(TextType.DAY_FIRST) && tally.spells(TextType.MONTH_FIRST))
                || (tally.spells(TextType.DAY_FIRST_TIME) && tally.spells(TextType.MONTH_FIRST_TIME))) {
            notes.accept(
                    Texts.quote(column.path()) + " stays text, since its dates may have the day or the month first."
                            + " Give it a type with a pattern such as 'd/M/yyyy'.");
            return null;
        }
        boolean digitsAreText =
                hasNumbers || column.words.hasAny(Lexicon.DIGITS) || Lexicon.DIGITS.contains(column.words.joined());
        for (TextType spelling : tally.spellings) {
            boolean taken =
                    switch (spelling) {
                        case INTEGER -> !digitsAreText;
                        case WHOLE -> !digitsAreText && identifier;
                        case FLOAT ->
                            !digitsAreText
                                    && !identifier
                                    && !column.words.last().equals("version");
                        case COMMA_FLOAT -> !digitsAreText && !identifier && decimalComma;
                        case COMMA_OR_THOUSANDS, COMPACT_DATE -> false;
                        default -> true;
                    };
            if (taken) {
                return spelling.type;
            }
        }
        // Such as sales of 1,200.
        boolean mayBeNumbers = tally.spells(TextType.COMMA_OR_THOUSANDS) && !identifier;
        return mayBeNumbers ? null : tally.split().orElse(null);
    }
}
