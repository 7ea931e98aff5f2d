package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.parts;
import static org.graphspec.it.table.Tables.warnings;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    /** A table with a column v, whose cells are written between ampersands. */
    private static String table(String cells) {
        String[] each = cells.split(" & ", -1);
        return IntStream.range(0, each.length)
                .mapToObj(i -> i + "\t" + each[i] + "\n")
                .collect(Collectors.joining("", "sku\tv\n", ""));
    }

    private static Map<String, Object> typed(String type, String options) {
        return parts("types: {v: " + type + "}" + (options == null ? "" : ", " + options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'integer' | | 0042 & +7 &  -3  & 12.0 & 1.5e3 & ４２ & −5 | 42, 7, -3, 12, 1500, 42, -5
            'Integer' | | -9223372036854775808 & 9007199254740993.0 | -9223372036854775807 - 1, 9007199254740993
            'int'     | | 1,000 & 1,312 & 1 234 567 & 1'234 | 1000, 1312, 1234567, 1234
            'integer' | decimal: ',' | 1.000 & 12,0 | 1000, 12
            'integer' | decimal: '.' | 1.000 & 1,000 | 1, 1000
            'float'   | | 1.234 & .5 & 5. & -1E-3 & 7 & -inf | 1.234, 0.5, 5.0, -0.001, 7.0, -1.0 / 0
            'float'   | | 1,234 & 1,234.5 | 1234.0, 1234.5
            'float'   | decimal: ',' | 1,234 & 1.234 & 1.234,5 & 1 234,5 & 1,5e2 | 1.234, 1234.0, 1234.5, 1234.5, 150.0
            'boolean' | | TRUE & no & Y & 0 | true, false, true, false
            'date'    | | 2024-01-31 & 2024/1/31 & 20240131 & 31.01.2024 & 1/31/2024 | date('2024-01-31')
            'date'    | | 31 Jan 2024 & 31-JAN-2024 & January 31, 2024 & 2024-01-31 00:00:00 | date('2024-01-31')
            'date'    | | 03/03/2024 | date('2024-03-03')
            {type: 'date', pattern: 'd/M/yyyy'} | | 03/04/2024 & 3/4/2024 | date('2024-04-03')
            {type: 'date', pattern: 'MM/dd/uuuu'} | | 03/04/2024 | date('2024-03-04')
            'datetime' | | 2024-03-01T08:00:00Z & 2024-03-01 08:00 UTC & 2024-03-01 08:00:00+00 | datetime('2024-03-01T08:00Z')
            'datetime' | | 2024-10-27T02:30+01:00[Europe/Paris] | datetime('2024-10-27T02:30+01:00[Europe/Paris]')
            {type: 'datetime', timezone: 'Europe/Paris'} | | 2024-07-01 8:00 & 2024-07-01T08:00-0500 | datetime('2024-07-01T08:00[Europe/Paris]'), datetime('2024-07-01T08:00-05:00')
            {type: 'datetime', pattern: 'epochMillis'} | | 1700000000000 | datetime('2023-11-14T22:13:20Z')
            {type: 'datetime', pattern: 'd/M/yyyy H:mm XXX'} | | 3/4/2024 8:05 +02:00 | datetime('2024-04-03T08:05+02:00')
            'localdatetime' | | 1/31/2024 12:05 AM & 2024-01-31T00:05:00.000 | localdatetime('2024-01-31T00:05')
            'localtime' | | 8:05:01.25 pm | localtime('20:05:01.25')
            'time'     | | 08:05+01:00 | time('08:05+01:00')
            'duration' | | P1DT2H | duration('P1DT2H')
            'point'    | | SRID=7203;POINT (1 2) | point({x: 1, y: 2})
            {split: ';'} | | a; b; & c | ['a', ' b', ''], ['c']
            {split: ';'} | trim: true | a; b | ['a', 'b']
            {split: ' '} | | 738  320 | ['738', '320']
            {type: 'integer', split: ','} | | 1, 2 | [1, 2]
            {type: 'float', list: true} | decimal: ',' | [1.5, 2] & [ 1.5  2. ] & {1.5,2} & (1.5, 2,) & array([1.5, 2. ], dtype=float32) | [1.5, 2.0]
            {type: 'float', list: true} | | [np.float64(1.234), Decimal('2'), -inf] | [1.234, 2.0, -1.0 / 0]
            {type: 'integer', list: true} | | [1,234] & [1 234] & ["1", '234'] | [1, 234]
            {type: 'integer', list: true} | nullValues: 'None' | [1, None, 2] | [1, 2]
            {type: 'boolean', list: true} | | [ True False] & {t,f} | [true, false]
            {type: 'date', list: true} | | ['2024-01-31' '2024-02-01'] & {2024-01-31,2024-02-01} | [date('2024-01-31'), date('2024-02-01')]
            {list: true} | | ['a', "b's c"] & {a,"b's c"} & [u'a' 'b\\'s c'] & {'a', "b's c"} & [a, b's c] | ['a', "b's c"]
            {list: true} | | ["\\u00e9,]", ""] & ['\\xe9,]', ''] & {"\\é,]",""} | ['é,]', '']
            {list: true} | | {'tis,None,"NA"} & [New York] & [1 2] | ["'tis", 'None', 'NA'], ['New York'], ['1', '2']
            {list: true} | | [] & {} & [ ] & () & set() | []
            {case: 'lower'} | | TITLE & Title | 'title'
            {case: 'upper', split: ';'} | | straße;i | ['STRASSE', 'I']
            'json' | | [1, 2] & 7 & true | [1, 2], 7, true
            'json' | nested: 'json' | { "a": 1 } | '{"a":1}'
            'point' | | POINT (4.9 52.4) & Point(4.9 52.4) & {"type": "Point", "coordinates": [4.9, 52.4]} | point({longitude: 4.9, latitude: 52.4})
            'point' | | POINT Z (4 52 3) & {"type": "Point", "coordinates": [4, 52, 3]} | point({longitude: 4, latitude: 52, height: 3})
            'point' | | POINT EMPTY | null
            'string' | nullValues: [] | NULL | 'NULL'
            """)
    void reads(String type, String options, String cells, String values) {
        assertThat(warnings(db.importing(table(cells), typed(type, options)))).isEmpty();
        db.assertGraph("WITH [" + values + "] AS vs UNWIND range(0, " + (cells.split(" & ", -1).length - 1)
                + ") AS i CREATE (:Part {sku: toString(i), v: vs[i % size(vs)]})");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'integer' | | 1.5 | not a whole number
            'integer' | | 1e-999999999 | not a whole number
            'integer' | | 9223372036854775808 | 64 bits
            'integer' | | 1.23457E+11 | lost its last digits
            'integer' | | 12 34 | not an integer
            'integer' | | - | nullValues
            'integer' | | 1.312 | decimal: ','
            'integer' | | 1.000 | thousands separator
            'integer' | onError: 'skip' | 1,000 & 5 | thousands separator
            'float'   | | 1,234 & 1.5 | thousands separator
            'float'   | onError: 'skip' | 1,5 & 1.234 | decimal: ','
            'float'   | | 1.234,5 | decimal: ','
            'float'   | | 0,123 | decimal: ','
            'float'   | decimal: ',' | 1.5 | under decimal: ','
            'float'   | decimal: '.' | 12,34.5 | not a number
            'float'   | | 1e999 | overflows
            'float'   | | 1.5f | not a number
            'float'   | | 12 kg | not a number
            'boolean' | | maybe | not a boolean
            'date'    | onError: 'skip' | 03/04/2024 & 31/01/2024 | pattern: 'd/M/yyyy'
            'date'    | | 31/01/24 | pattern
            'date'    | | 2023-02-29 | not a valid date
            'date'    | | 45322 | is a number
            'date'    | | 2024-01-31 08:00 | is a localdatetime, not a date
            'localdatetime' | | 2024-01-31T08:00Z | is a datetime, not a localdatetime
            'localtime' | | 13:00 PM | not a valid localtime
            'datetime' | | 2024-01-31 08:00 EST | not a valid datetime
            {type: 'datetime', timezone: 'Europe/Paris'} | | 2024-03-31 02:30 | does not occur
            {type: 'date', pattern: 'd/M/yyyy'} | | 30/2/2024 | in the pattern 'd/M/yyyy'
            {type: 'date', pattern: 'dd/mm/yyyy'} | | 03/04/2024 | MM for the month
            {type: 'localdatetime', pattern: 'd/M/yyyy hh:mm'} | | 3/4/2024 08:05 | HH
            {type: 'integer', split: ';'} | | 1;;2 | empty element
            {type: 'integer', split: ','} | | [1, 2] | list: true
            {list: true} | | a, b | use split
            {list: true} | | ['a', 'b' | never closed
            {list: true} | | ['a'] ['b'] | follows its closing bracket
            {list: true} | | ['it's'] | where a comma belongs
            {list: true} | | [a,,b] | empty element
            {list: true} | | {a,NULL} | nullValues: ['NULL']
            {list: true} | | [[1], [2]] | 'json'
            {list: true} | | {'a': 1} | 'json'
            {list: true} | | [b'a'] | before its quote
            {list: true} | | [datetime.date(2024, 1, 2)] | is code
            {list: true} | | ['\\ud800'] | half of a character
            {type: 'float', list: true} | | [0.1 0.2 ... 0.9] | '...' in place of
            'json' | | {"a": | ends too early
            'json' | | 1 2 | several JSON values
            'json' | | [{'a': 1}] | Python's
            'json' | | {"a": 1} | nested
            'point' | | POINT (4.9 152.4) | off the globe
            'point' | | 52.4, 4.9 | latitude and longitude in types
            'point' | | {"type": "LineString", "coordinates": []} | 'LineString'
            'point' | | {"type": "Point", "coordinates": [4, 5], "crs": "EPSG:3857"} | not WGS-84
            """)
    void refusesACell(String type, String options, String cells, String cause) {
        assertThat(db.refusal("import", table(cells), typed(type, options))).contains("graphspec: v (line 2): ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'intger' | Did you mean 'integer'?
            {type: 'date', patern: 'x'} | Did you mean 'pattern'?
            {type: 'date', pattern: 'YYYY-MM-DD'} | another notation
            {type: 'date', pattern: 'yyyy-MM-ddTHH'} | not a pattern
            {type: 'date', pattern: 'pds'} | not a pattern
            {type: 'float', pattern: '0.0'} | dates and times
            {type: 'datetime', timezone: 'Paris'} | unknown timezone
            {split: ''} | separator
            {split: ',', list: true} | one way
            {type: 'json', list: true} | no list of the type json
            {list: 'yes'} | true or false
            {case: 'title'} | 'lower' or 'upper'
            {type: 'date', case: 'lower'} | for strings
            {type: 'point', latitude: 'a'} | latitude and longitude
            {type: 'point', latitude: 'a', x: 'b'} | latitude and longitude
            {type: 'float', x: 'a', y: 'b'} | the type point
            """)
    void refusesAType(String type, String cause) {
        assertThat(db.refusal("import", table("1"), typed(type, null))).contains("config.types.v: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'date' | 25/04/2024 & 04/26/2024 & 04/27/2024 | day first in '25/04/2024' and the month first in '04/26/2024'
            {type: 'date', pattern: 'd/M/yy'} | 1/2/24 & 1/2/85 | read as 2085-02-01
            {type: 'datetime', pattern: 'epochSeconds'} | 1700000000 & 1700000000000 | 'epochMillis'
            {type: 'datetime', pattern: 'epochMillis'} | 0 & 1700000000 | 'epochSeconds'
            {split: ','} | a,b & ['a', 'b'] & {a,b} | list: true
            {split: ';'} | a & a;N/A | element 'N/A' was stored
            'string' | NA & \\N & \\N | nullValues: ['\\\\N']
            """)
    void warnsOnceAtTheFirstDoubtfulCell(String type, String cells, String cause) {
        assertThat(warnings(db.importing(table(cells), typed(type, null))))
                .hasLineCount(1)
                .contains("v (line 3)", cause);
    }

    @Test
    void aPointBesideSemicolonsNeedsACellThatSettlesIt() {
        assertThat(db.refusal("import", "sku;v\na;1.234\nb;987\n", typed("'float'", null)))
                .contains("v (line 2)", "decimal");
        db.importing("sku;v\na;1.234\nb;9.5\n", typed("'float'", null));
        db.assertGraph("CREATE (:Part {sku: 'a', v: 1.234}), (:Part {sku: 'b', v: 9.5})");
    }

    @Test
    void aTimeWithoutAZoneIsUtcWithOneWarning() {
        assertThat(warnings(db.importing(table("2024-03-01 08:00 & 2024-03-01 08:00"), typed("'datetime'", null))))
                .hasLineCount(1)
                .contains("v (line 2)", "UTC", "localdatetime");
        assertThat(db.value("MATCH (n {v: datetime('2024-03-01T08:00Z')}) RETURN count(n)"))
                .isEqualTo(2L);
    }

    @Test
    void emptyCellsAndMarkersAreNullInQuotesToo() {
        db.importing("sku,v,w\na,\"\",\"NA\"\nb, NA ,NA\n", typed("'integer'", "nullValues: ['NA']"));
        db.assertGraph("CREATE (:Part {sku: 'a'}), (:Part {sku: 'b'})");
    }
}
