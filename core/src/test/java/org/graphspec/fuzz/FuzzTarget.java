package org.graphspec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.fuzz.Fuzzing.read;
import static org.graphspec.fuzz.Fuzzing.samples;
import static org.graphspec.fuzz.Fuzzing.texts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** A parser and its seeds. It answers whether an input gave a result or a refusal; all that it throws is a finding. */
@SuppressWarnings("ImmutableEnumChecker")
enum FuzzTarget {
    EGF(
            input -> read(
                    input, Map.of("format", "egf", "includes", false), Map.of("prefixes", false, "onError", "skip")),
            samples("instruments.egf", "observatory.egf")),

    TG(input -> read(input, Map.of("format", "tg")), samples("plant.tg")),

    JOB(input -> read(input, Map.of()), texts("""
                    {"nullValues": ["NULL"], "prune": {"labels": ["A"]}, "sources": [
                      {"data": "k\\n1", "name": "a.csv", "types": {"k": "integer"}, "template": [{"labels": ["A"], "columns": "*"}]},
                      {"data": {"nodes": [{"labels": ["A"], "props": {"k": 2}}], "rels": [{"start": 0, "end": 0, "type": "T"}]}, "labels": "add"},
                      {"data": [{"k": 3}], "template": [{"labels": ["A"], "columns": ["k"]}]},
                      {"data": {"$type": "Base64", "_value": "W10="}}]}""")),

    JSONLD(
            input -> read(
                    input,
                    Map.of("format", "jsonld"),
                    Map.of("format", "jsonld", "base", "urn:x/y", "statements", "replace")),
            texts("""
                    {"@context": {"@vocab": "urn:v:", "@base": "http://e.org/", "e": "urn:e#", "r": {"@reverse": "e:r"},
                      "m": {"@container": "@language"}, "j": {"@type": "@json"}, "l": {"@container": "@list"}},
                     "@graph": [{"@id": "a%20b", "@type": "T", "m": {"de-CH": "x"}, "j": {"a": [1.5]}, "l": [1, [true]],
                       "r": {"@id": "_:b", "@graph": {"e:p": {"@value": "1", "@type": "e:t"}}}}]}""")),

    GRAPHML(input -> read(input, Map.of("format", "graphml")), samples("ferries.graphml")),

    GEXF(input -> read(input, Map.of("format", "gexf")), samples("ferries.gexf")),

    CSV(
            input -> read(
                    input,
                    Map.of("template", rowsOf("*")),
                    Map.of(
                            "template",
                            rowsOf(List.of("isbn", "title")),
                            "trim",
                            true,
                            "onError",
                            "skip",
                            "ragged",
                            "cut"),
                    Map.of("format", "csv")),
            samples("books.csv"),
            texts(
                    "sep=;\r\nisbn;title\r\n1;\"a;\r\nb\"\r\n;\r\nTotal;2\r\n",
                    "Books\n\nisbn\ttitle\n1\ta, b\n",
                    "isbn| title\n1| \"a\"\n")),

    CSV_GRAPH(
            input -> read(input, Map.of("format", "admin-csv"), Map.of("format", "apoc-csv", "onError", "skip")),
            texts(
                    "no:ID(P){id-type:long},:LABEL,b:byte[],at:point{crs:WGS-84},on:boolean\n1,A;B,1;2,\"{x:1,y:2}\",true",
                    ":ID\t:ID\tt:datetime{timezone:+01:00}\td:duration[]\tw:date\na\t1\t2015-W30-2T2140\tP1.5D;PT1S\t2015-Q3",
                    "~id,~label,born:Date,a\\:b:String(set)[]\np,A,2001-08-17,x\\;y;z",
                    "_id,_labels,a,_start,_end,_type,a\n0,:A:B,\"[1,2]\",,,,\n,,,0,0,T,x")),

    PARQUET(
            input -> read(input, Map.of("template", rowsOf("*"), "nested", "json", "onError", "skip"), Map.of()),
            samples("books.parquet"),
            Fuzzing.resources("plain.parquet", "deltas.parquet")),

    /** The first sheet of the sample workbook, because hardly any change to a zip passes its checksum. */
    XLSX(
            input -> read(
                    Fuzzing.withMember(samples("books.xlsx").get(0), "xl/worksheets/sheet1.xml", input),
                    Map.of("template", rowsOf("*"), "onError", "skip"),
                    Map.of("template", rowsOf(List.of("a", "b"))),
                    Map.of()),
            texts("""
                    <worksheet><sheetData><row r="2"><c r="B2" t="str"><v>a</v></c><c t="inlineStr"><is><t>b_x000D_</t>
                    </is></c></row><row><c r="B3" s="1"><v>45351.5</v></c><c t="s"><v>1</v></c></row><row><c r="B4" t="d">
                    <v>2024-02-29T08:30:00.5Z</v></c><c t="b"><f>B3</f><v>1</v></c></row></sheetData></worksheet>""")),

    /** Nested JSON, under a template and without one. */
    NESTED(
            input -> read(
                    input,
                    Map.of("rows", "data.orders", "template", nested("lines", "$parent.ship.city"), "onError", "skip"),
                    Map.of("template", nested("data.orders.tags", "$value"), "nested", "flatten"),
                    Map.of()),
            samples("orders-1.json", "orders-2.json")),
    /** The paths of rows, each and a column, one on each line. */
    PATHS(
            FuzzTarget::readPaths,
            texts(
                    "data.orders\nlines\n$row.tags[0]",
                    "$.data.orders\nship\n$parent.$parent.$key",
                    "data\n[0].ship\n$value",
                    "data.orders\nlines\n$row.ship.*")),
    /** Numbers and dates: a line of {@code type|decimal|pattern|timezone|split}, then a cell on each line. */
    CELLS(
            FuzzTarget::readCells,
            texts(
                    "integer\n42\n12.0\n1 234 567\n-1,234,567\n1e3",
                    "float\n12.50\n1e-3\n1,234.5\nNaN\n-Infinity",
                    "float|,|||;\n1.234,5;1'000,25",
                    "date\n2021-03-04\n2024/1/31\n20240131\n31 Jan 2024\nJanuary 31, 2024\n31.01.2024 00:00",
                    "date||d/M/yy\n3/4/24",
                    "localtime\n08:05\n8:05:01.25 PM",
                    "time|||+01:00\n08:05Z\n08:05 UTC\n08:05-0230\n08:05",
                    "localdatetime||EEE, d MMM yyyy h:mm a\nWed, 31 Jan 2024 8:05 PM",
                    "datetime|||Europe/Paris\n2024-01-31T08:05+01:00[Europe/Paris]\n2024-10-27 02:30",
                    "datetime||yyyy-MM-dd'T'HH:mm[:ss.SSS]XXX\n2024-01-31T08:05+01:00",
                    "datetime||epochSeconds\n1706688300",
                    "datetime||epochMillis|Europe/Paris\n-1706688300000",
                    "duration\nP1M2DT3H")),

    /** A cell that is a printed list, of each type in turn; or a point, or JSON. */
    LISTS(
            FuzzTarget::readList,
            texts(
                    "[1, 2.5]",
                    "['weather', \"walker's\", u'\\xe9\\u00e9\\U0001F600\\n']",
                    "[ 0.1  2.e-1\n nan]",
                    "array([1, 2], dtype=int32)",
                    "[np.float64(0.5), Decimal('1')]",
                    "{weather,\"small \\\"waters\\\"\"}",
                    "{'a', 'b'}",
                    "('2021-03-04',)",
                    "[\"POINT (4.9 52.4)\", \"POINT Z (4 52 1)\"]",
                    "{\"type\": \"Point\", \"coordinates\": [4.9, 52.4]}")),

    /** A type's name, a space, and the text. */
    TYPED_TEXT(
            FuzzTarget::readTypedText,
            texts(
                    "Date 2024-02-29",
                    "LocalTime 12:50:35.5",
                    "Time 12:50:35+01:00",
                    "LocalDateTime 2024-02-29T12:50:35",
                    "OffsetDateTime 2024-02-29T12:50:35+01:00",
                    "ZonedDateTime 2024-02-29T12:50:35+01:00[Europe/Paris]",
                    "Duration P1Y1M1W2DT3H-4M4.5S",
                    "Point SRID=4326;POINT (4.9 52.4)",
                    "Point SRID=9157;POINT Z (1 2 3e2)",
                    "Base64 AQID",
                    "Integer -9223372036854775808",
                    "Float 1.5e-3"));

    private final Predicate<byte[]> parser;
    private final List<byte[]> seeds;

    @SafeVarargs
    FuzzTarget(Predicate<byte[]> parser, List<byte[]>... seeds) {
        this.parser = parser;
        this.seeds = Stream.of(seeds).flatMap(List::stream).toList();
    }

    boolean accepts(byte[] input) {
        return parser.test(input);
    }

    List<byte[]> seeds() {
        return seeds;
    }

    /** The folder of the inputs that once broke this parser. */
    Path findings() {
        return Path.of("src/test/resources/fuzz", name().toLowerCase(Locale.ROOT));
    }

    private static List<Object> rowsOf(Object columns) {
        return List.of(Map.of("labels", "Row", "columns", columns, "match", false));
    }

    private static List<Object> nested(String each, String column) {
        return List.of(
                Map.of("labels", "Row"),
                Map.of("each", each, "columns", List.of(column), "match", false),
                Map.of("start", 0, "end", 1, "type", "HAS"));
    }

    private static boolean readPaths(byte[] input) {
        String[] paths = (new String(input, UTF_8) + "\n\n").split("\n", 4);
        return read(
                NESTED.seeds.get(0),
                Map.of("rows", paths[0], "template", nested(paths[1], paths[2])),
                Map.of("rows", paths[0], "template", nested(paths[1], "$index"), "types", Map.of(paths[2], "json")));
    }

    private static boolean readCells(byte[] input) {
        List<String> parts = Arrays.asList(new String(input, UTF_8).split("\n", 2));
        List<String> keys = List.of("type", "decimal", "pattern", "timezone", "split");
        String[] settings = parts.get(0).split("\\|", keys.size());
        Map<String, String> type = new HashMap<>();
        for (int i = 0; i < settings.length; i++) {
            if (!settings[i].isEmpty()) {
                type.put(keys.get(i), settings[i]);
            }
        }
        Map<String, Object> config = new HashMap<>(
                Map.of("template", rowsOf("*"), "header", List.of("cell"), "delimiter", "\t", "quote", ""));
        config.put("decimal", type.remove("decimal"));
        config.put("types", Map.of("cell", type));
        return read(parts.get(parts.size() - 1).getBytes(UTF_8), config);
    }

    private static boolean readList(byte[] input) {
        byte[] table = ("cell\n\"" + new String(input, UTF_8).replace("\"", "\"\"") + "\"").getBytes(UTF_8);
        Stream<Object> lists =
                Stream.of("string", "float", "date", "point").map(type -> Map.of("type", type, "list", true));
        return Stream.concat(lists, Stream.of("point", "json"))
                .map(type ->
                        read(table, Map.of("template", rowsOf("*"), "format", "csv", "types", Map.of("cell", type))))
                .reduce(false, Boolean::logicalOr);
    }

    private static boolean readTypedText(byte[] input) {
        String[] parts = new String(input, UTF_8).split(" ", 2);
        Value value;
        try {
            value = TypedText.parse(parts[0], parts[parts.length - 1]);
        } catch (BadValue refused) {
            return false;
        }
        assertThat(TypedText.parse(TypedText.typeOf(value), TypedText.print(value)))
                .isEqualTo(value);
        return true;
    }
}
