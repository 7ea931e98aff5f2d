package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;
import static org.graphspec.it.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Paths, each, and names from the data. */
class NestedIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String ORDERS = "[{labels: 'Order', columns: 'no', match: 'no'},"
            + " {each: 'lines', labels: 'Product', columns: 'sku', match: 'sku'},"
            + " {start: 0, end: 1, type: 'HAS', columns: 'qty'}]";

    static List<ContractCase> cases() {
        return ContractCase.all("nested.json");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void contract(ContractCase each) {
        each.check(db, "load", db.file("case.dat", each.text()));
        if (!(each.document() instanceof String)) {
            each.check(db, "import", each.document());
        }
    }

    /** JSON from the relaxed form, or CSV with a slash for each line end. */
    private static String table(String text) {
        return text.startsWith("[") || text.startsWith("{") ? Jsons.json(text) : text.replace('/', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{'a.b': 1, a: {b: 2}}, {a: {b: 3}}, {'a.b': {c: 4}, a: 5}] | {columns: {v: 'a.b.c'}, match: false} | | (), (), ({v: 4})
            [{'a.b': 1, a: {b: 2}}, {a: {b: 3}}]   | {columns: {v: 'a.b'}} | | ({v: 1}), ({v: 3})
            [{'a.b': [1], a: {b: [2]}}]            | {each: 'a.b', columns: {v: '$value'}} | | ({v: 1})
            [{$key: 'k', $value: 1, 'p[0]': 2}]    | {columns: {a: '$key', b: '$value', c: 'p[0]'}} | | ({a: 'k', b: 1, c: 2})
            [{m: [[1, 2], [3]]}]                   | {each: 'm', columns: {a: '[0]', b: '$value[1]'}} | | ({a: 1, b: 2}), ({a: 3})
            [{l: [{t: [1, 2]}, {t: [3]}]}]         | {each: 'l[0].t', columns: {v: '$value'}} | | ({v: 1}), ({v: 2})
            [{t: 'x'}, {t: ''}, {t: null}, {t: {}}] | {each: 't', columns: {v: '$value', i: '$index'}} | | ({v: 'x', i: 0})
            [{t: {$type: 'Date', _value: '2024-02-29'}}] | {each: 't', columns: {v: '$value'}} | | ({v: date('2024-02-29')})
            [{Lines: [{SKU: 'a', Qty: '2'}]}]      | {each: 'lines', columns: '*', match: 'sku'} | types: {'lines.qty': 'integer'} | ({sku: 'a', qty: 2})
            [{n: 1, s: {n: 2, p: [{k: 'a'}]}}]     | {each: 's.p', columns: {k: 'k', n: '$parent.n'}} | | ({k: 'a', n: 1})
            [{n: 1, s: [{n: 2, p: [{k: 'a'}]}]}]   | {each: 's.p', columns: {n: '$parent.n', i: '$parent.$index', r: '$parent.$parent.n'}} | | ({n: 2, i: 0, r: 1})
            [{s: {'7': ['1', '2']}}]               | {each: 's', columns: {k: '$key', v: '$value'}} | types: {s: 'integer', 's.$key': 'integer'} | ({k: 7, v: [1, 2]})
            [{n: 1, l: [{k: 'a'}]}]                | {each: 'l', columns: ['*', '$row.n']} | | ({k: 'a', `$row.n`: 1})
            [{a: {k: 1}, b: {j: 2}}]               | {columns: ['a.*', 'b.*'], match: 'j'} | | ({k: 1, j: 2})
            [{k: 1, s: {w: '2', d: {e: 3}}}]       | {columns: '*', match: 's.w'} | nested: 'flatten', types: {'s.w': 'integer'} | ({k: 1, `s.w`: 2, `s.d.e`: 3})
            [{s: {w: 2}}]                          | {columns: {size: 's'}} | nested: 'flatten' | ({`size.w`: 2})
            [{l: [{x: 1, y: 2}]}]                  | {each: 'l', columns: 'at'} | types: {'l.at': {type: 'point', x: 'x', y: 'l.y'}} | ({at: point({x: 1, y: 2})})
            [{j: '{"a": [{"k": 1}]}'}]             | {each: 'j.a', columns: 'k'} | types: {j: 'json'} | ({k: 1})
            [{t: '1;2'}, {t: ['3']}]               | {each: 't', columns: {v: '$value'}} | types: {t: {type: 'integer', split: ';'}} | ({v: 1}), ({v: 2}), ({v: 3})
            k,t/1,a;;b;                            | {each: 't', columns: {v: '$value', i: '$index', k: '$row.k'}} | types: {t: {split: ';'}} | ({v: 'a', i: 0, k: '1'}), ({v: 'b', i: 2, k: '1'})
            k,t/1,1;;-; 4; /2,-                    | {each: 't', columns: {v: '$value', i: '$index'}} | types: {t: {type: 'integer', split: ';'}}, nullValues: '-' | ({v: 1, i: 0}), ({v: 4, i: 3})
            [{t: 'NULL;A; '}]                      | {each: 't', columns: {v: '$value'}} | types: {t: {split: ';', case: 'lower'}}, nullValues: 'NULL' | ({v: 'a'})
            k,t/1,a;b                              | {columns: {v: 't[1]', w: 't[5]'}} | types: {t: {split: ';'}} | ({v: 'b'})
            No.,a.*,$key/1,2,3                     | {columns: ['No.', 'a.*', '$key']} | | ({`No.`: '1', `a.*`: '2', `$key`: '3'})
            x,y/1,2                                | {columns: '*'} | types: {at: {type: 'point', x: 'x', y: 'y'}} | ({x: '1', y: '2', at: point({x: 1, y: 2})})
            {rates: {EUR: 1.5}}                    | {columns: {c: '$key', r: '$value'}} | rows: 'rates' | ({c: 'EUR', r: 1.5})
            {a: {n: 1}, b: {n: 2}}                 | {columns: {k: '$key', n: 'n'}} | rows: '$' | ({k: 'a', n: 1}), ({k: 'b', n: 2})
            [{page: 1}, [[1, 'a']]]                | {columns: {n: '[0]', s: '[1]'}} | rows: '[1]' | ({n: 1, s: 'a'})
            [{r: [{n: 1}]}, {r: [{n: 2}]}]         | {columns: 'n'} | rows: 'r' | ({n: 1}), ({n: 2})
            {'a.b': [{n: 1}], a: {b: [{n: 2}]}}    | {columns: 'n'} | rows: 'a.b' | ({n: 1})
            [{k: 1, is: ['A', 'B']}, {k: 2, is: 'A'}, {k: 3}] | {labelsFrom: 'is', columns: 'k'} | | (:A:B {k: 1}), (:A {k: 2}), ({k: 3})
            """)
    void namesLeadTo(String rows, String template, String options, String nodes) {
        Map<String, Object> summary = db.importing(table(rows), config(template, options == null ? "" : options));
        db.assertGraph("CREATE " + nodes);
        assertThat(warnings(summary)).doesNotContain("unknown-column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{l: [{k: 1}]}]            | {columns: 'l.k'} | | [0].l (line 1, column 7): this is a list
            [{l: [{name: 1}]}]         | {each: 'l', columns: 'nmae'} | | Did you mean 'name'?
            [{lines: [1]}]             | {each: 'line', columns: '$value'} | | config.template[0].each: the table has no column 'line'
            [{l: [{k: 1}]}]            | {each: 'l', columns: 'l.k', match: 'l.k'} | | relative to the element
            [{l: [1]}]                 | {each: 'l', columns: '*'} | | [0].l[0] (line 1, column 8): this is 1, which has no members
            [{l: [{k: 1}, {k: 'x'}]}]  | {each: 'l', columns: 'k'} | types: {'l.k': 'integer'} | [0].l[1].k (line 1, column 21): 'x'
            {d: [{l: {a: {k: null}}}]} | {each: 'l', columns: 'k', match: 'k'} | rows: 'd' | d[0].l.a.k (line 1
            k,j/1,"[{""name"":1}]"     | {each: 'j', columns: 'nmae'} | types: {j: 'json'} | Did you mean 'name'?
            k,j/1,"[{""n"":null}]"     | {each: 'j', columns: 'n', match: 'n'} | types: {j: 'json'} | j[0].n (line 2): the match key is null
            k,t/1,2;x                  | {each: 't', columns: '$value'} | types: {t: {type: 'integer', split: ';'}} | t (line 2): 'x'
            k,j/1,2                    | {columns: 'j.n'} | | the type 'json'
            k,j/1,2                    | {columns: '$value'} | | only with each
            k,j/1,2                    | {each: 'tags', columns: '$value'} | | no column 'tags'
            k,k/1,2                    | {each: 'k', columns: '$value'} | | two columns have this name
            {data: {items: [{n: 1}]}}  | {columns: '*', match: 'n'} | onError: 'skip' | Set rows: 'data.items'
            {id: 1, r: [{id: 2, n: 1}]} | {columns: ['id', 'n']} | | Set rows: 'r'
            [{r: [{n: 1}]}]            | {columns: 'n'} | | Set rows: 'r'
            {count: 0, r: []}          | {columns: 'n'} | | set rows: 'r'
            {results: [{n: 1}]}        | {columns: 'n'} | rows: 'result' | nothing at 'result'; it has 'results'. Set rows: 'results'
            {r: 3}                     | {columns: 'n'} | rows: 'r' | rows names 3
            [{k: 1}]                   | {each: 3} | | config.template[0].each
            [{k: 1}]                   | {eahc: 'k'} | | Did you mean 'each'?
            [{k: 1}]                   | {typeFrom: 'k'} | | Did you mean 'labelsFrom'?
            [{k: 1.5}]                 | {labelsFrom: 'k'} | | a name must be text
            [{k: 1, t: null}]          | [{columns: 'k'}, {start: 0, end: 0, typeFrom: 't'}] | | [0].t (line 1, column 13): the relationship's type is null
            [{t: 'A'}, {t: 'B'}]       | [{}, {start: 0, end: 0, typeFrom: 't'}] | maxNames: 1, onError: 'skip' | more than 1 different types
            [{k: 1}]                   | {columns: 'at'} | types: {at: {type: 'point', x: 'at', y: 'k'}} | itself made of other columns
            """)
    void namesTheCause(String rows, String template, String options, String message) {
        assertThat(db.refusal("import", table(rows), config(template, options == null ? "" : options)))
                .contains(message);
    }

    @Test
    void listsInOneElementArePairedWithinIt() {
        db.importing(
                Jsons.json("[{o: [{n: 1, a: ['a'], b: ['x', 'y']}, {n: 2, a: ['b'], b: ['z']}]}]"),
                config(
                        "[{each: 'o.a', columns: {k: '$value'}}, {each: 'o.b', columns: {k: '$value'}},"
                                + " {start: 0, end: 1, type: 'R', each: 'o', columns: 'n'}]",
                        ""));
        db.assertGraph("CREATE ({k: 'x'})<-[:R {n: 1}]-({k: 'a'})-[:R {n: 1}]->({k: 'y'}),"
                + " ({k: 'b'})-[:R {n: 2}]->({k: 'z'})");
    }

    @Test
    void aRelationshipMayRepeatOnItsOwn() {
        db.importing(
                Jsons.json("[{n: 1, l: [{k: 'a', s: ['X', null, 'Y']}, {k: 'b'}]}]"),
                config(
                        "[{columns: 'n'}, {each: 'l', columns: 'k'}, {start: 0, end: 1, each: 'l.s', optional: true,"
                                + " typeFrom: '$value', columns: {i: '$index'}}]",
                        ""));
        db.assertGraph("CREATE (n {n: 1})-[:X {i: 0}]->(a {k: 'a'}), (n)-[:Y {i: 2}]->(a), ({k: 'b'})");
    }

    @Test
    void anOptionalRelationshipStaysIfOnlyItsTypeIsGiven() {
        db.importing(
                table("k,t,w/1,A,/2,,5/3,,"),
                config("[{columns: 'k'}, {start: 0, end: 0, typeFrom: 't', columns: 'w', optional: true}]", ""));
        db.assertGraph("CREATE (n {k: '1'})-[:A]->(n), ({k: '2'}), ({k: '3'})");
    }

    @Test
    void aPageWithoutRowsBlocksAPruneThatWouldDeleteThem() {
        db.run("CREATE (:Order {no: 2})");
        String pages = Jsons.json("[{r: [{no: 1, lines: [{sku: 'a', qty: 1}]}]}, {error: 'busy'}]");

        assertThat(db.refusal("import", pages, config(ORDERS, "rows: 'r', prune: {labels: 'Order'}")))
                .contains("line 1, column 49", "gave no rows", "force: true");
        assertThat(db.importing(pages, config(ORDERS, "rows: 'r', prune: {types: 'HAS', from: 'Order'}")))
                .containsEntry("nodesCreated", 2L);
        assertThat(db.importing(pages, config(ORDERS, "rows: 'r', prune: {labels: 'Order', force: true}")))
                .containsEntry("nodesDeleted", 1L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {p: [{r: [{no: 1}]}, {error: 'busy'}]}   | p.r
            {p: [{r: [{no: 1}]}, {r: null}]}         | p.r
            {p: [{r: [{no: 1}]}, null]}              | p.r
            {p: [[{r: [{no: 1}]}], [{error: 1}]]}    | p.r
            {p: [{q: [{r: [{no: 1}]}]}, {q: [{}]}]}  | p.q.r
            """)
    void soDoesAPageFurtherIn(String pages, String rows) {
        db.run("CREATE (:Order {no: 2})");
        String template = "{labels: 'Order', columns: 'no', match: 'no'}";
        String options = "rows: '" + rows + "'";

        assertThat(db.refusal("import", Jsons.json(pages), config(template, options + ", prune: {labels: 'Order'}")))
                .contains("gave no rows", "force: true");
        assertThat(warnings(db.importing(Jsons.json(pages), config(template, options))))
                .containsOnlyOnce("gave no rows");
        db.assertGraph("CREATE (:Order {no: 1}), (:Order {no: 2})");
    }

    @Test
    void aFailedPageOfACypherValueIsNamedByItsPath() {
        Object pages = Jsons.parse(Jsons.json("{p: [{r: [{no: 1}]}, {error: 'busy'}]}"));
        assertThat(db.refusal("import", pages, config(ORDERS, "rows: 'p.r', prune: {labels: 'Order'}")))
                .contains("the object at p[1] gave no rows");
    }

    @Test
    void anEmptyPageFurtherInBlocksNoPrune() {
        db.run("CREATE (:Order {no: 2})");
        db.importing(
                Jsons.json("{p: [{r: [{no: 1}]}, {r: []}]}"),
                config("{labels: 'Order', columns: 'no', match: 'no'}", "rows: 'p.r', prune: {labels: 'Order'}"));
        db.assertGraph("CREATE (:Order {no: 1})");
    }

    @Test
    void aRowIsSkippedWithAllItsElements() {
        Map<String, Object> summary = db.importing(
                Jsons.json("[{no: 1, lines: [{sku: 'a', qty: 1}, {qty: 2}]}, {no: 2, lines: [{sku: 'b'}, {sku: 'c'}]},"
                        + " {no: 3}]"),
                config(ORDERS, "onError: 'skip', ids: true"));
        db.assertGraph("CREATE (:Product {sku: 'b'})<-[:HAS]-(:Order {no: 2})-[:HAS]->(:Product {sku: 'c'}),"
                + " (:Order {no: 3})");
        assertThat(summary).containsEntry("skipped", 1L);
        assertThat(warnings(summary)).contains("[0].lines[1].sku");
        assertThat((List<?>) summary.get("nodeIds"))
                .extracting(id -> id != null)
                .containsExactly(false, false, false, true, true, true, true);
    }

    @Test
    void theEnginesErrorsNameTheElement() {
        String rows = "[{no: 1, lines: [{sku: 'a'}]}]";
        Map<String, Object> config = config("{each: 'lines', columns: 'sku', exists: true}", "");
        assertThat(db.refusal("import", Jsons.json(rows), config)).contains("lines[0].template[0] (line 1, column 19)");
        assertThat(db.refusal("import", Jsons.parse(rows), config)).contains("[0].lines[0].template[0]");
    }

    @Test
    void aRowThatWouldMultiplyPastTheLimitIsRefused() {
        List<Integer> many = IntStream.range(0, 100_000).boxed().toList();
        String template =
                "[{each: 'a', columns: '$value'}, {each: 'b', columns: '$value'}, {start: 0, end: 1, type: 'R'}]";
        assertThat(db.refusal("import", List.of(Map.of("a", many, "b", many)), config(template, "")))
                .contains("[0]: ", "limit of 1000000", "'a' has 100000, 'b' has 100000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{created_at: 1, line1: 2, k: 3}] | {columns: ['k', 'updated_at', 'line2']} | | no row has 'updated_at'
            [{k: 1}]                   | [{columns: 'k'}, {each: 'l', columns: 'n', match: 'n'}] | | no row has 'l'
            [{k: 1, l: [{n: 1}]}]      | {each: 'l', columns: ['n', '$parent.other']} | | no row has 'other'
            [{n: 1}]                   | {columns: 'sku', match: 'sku'} | onError: 'skip' | no row has 'sku'
            [{r: [{n: 1}]}, {error: 1}] | {columns: 'n'} | rows: 'r' | this object gave no rows
            {r: null}                  | {columns: 'n'} | rows: 'r' | this object gave no rows
            [{k: 1, a: {k: 2}}]        | {columns: ['k', 'a.*']} | | gives the property 'k' too
            k,t/1,a; b                 | {each: 't', columns: '$value', match: '$value'} | types: {t: {split: ';'}} | t[1] (line 2): the match key ' b' has outer spaces
            k,t/1,a;b                  | {each: 't', columns: '$value'} | | t (line 2): each took 'a;b' as one element
            [{t: '[1]'}]               | {each: 't', columns: '$value'} | | each took '[1]' as one element
            k,t/1,a;NULL               | {each: 't', columns: '$value'} | types: {t: {split: ';'}} | Set nullValues: ['NULL']
            k,t/1,A; B                 | {labelsFrom: 't', columns: 'k'} | types: {t: {split: ';'}} | t (line 2): the name ' B' has outer spaces
            [{l: [{a: 1}]}, {l: {a: 2}}] | {each: 'l', columns: 'a', optional: true} | | each went through the entries
            [{s: {c: 1}}, {s: 'Paris'}] | {columns: 's.c'} | | which has no 'c', so that was read as null
            [{l: [{q: '2'}]}]          | {each: 'l', columns: 'q'} | types: {q: 'integer'} | config.types.q: no row has 'q', so this type was not used
            k,t/1,a                    | {labels: '{t}', columns: 'k'} | | labelsFrom: 't'
            k,t/1,a                    | {columns: 'k'} | rows: 'x' | config.rows: this option has no effect
            """)
    void warns(String rows, String template, String options, String message) {
        assertThat(warnings(db.importing(table(rows), config(template, options == null ? "" : options))))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            columns: 'k'                                  | :Book:Rare {k: 1}
            columns: 'k', match: 'k', replace: false      | :Book:Rare {k: 1}
            columns: 'k', match: 'k', update: true        | :Book {k: 1}
            columns: 'k', match: 'k', matchLabels: 'Book' | :Book {k: 1}
            columns: '*', match: 'k'                      | :Book {k: 1, n: 2}
            """)
    void onlyANodeThatSetsNothingIsAReference(String keys, String node) {
        db.run("CREATE (:Book:Rare {k: 1})");
        db.importing(List.of(Map.of("k", 1, "n", 2)), config("{labels: 'Book', exists: true, " + keys + "}", ""));
        db.assertGraph("CREATE (" + node + ")");
    }
}
