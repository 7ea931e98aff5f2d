package org.graphspec.it.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drafts are loaded as they are, and judged by their graph. The tables are model-written. */
class SuggestIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static int folders;
    private String notes = "";

    /** Takes names and contents in turn. A second load must change nothing. */
    private void load(String... files) throws IOException {
        String folder = "suggest" + folders++;
        Files.createDirectories(db.importDirectory().resolve(folder));
        for (int i = 0; i < files.length; i += 2) {
            db.file(folder + "/" + files[i], files[i + 1]);
        }
        Map<String, Object> draft =
                db.call("suggest", "file:///" + folder, Map.of("load", true)).get(0);
        notes = draft.get("notes").toString();
        String job = db.file(folder + "/job.json", (String) draft.get("job"));
        ((List<?>) draft.get("constraints")).forEach(statement -> db.schema((String) statement));
        db.load(job, Map.of());
        assertThat(db.load(job, Map.of())).containsEntry("nodesCreated", 0L).containsEntry("relationshipsCreated", 0L);
    }

    private static List<Object> relationships() {
        return db
                .run("MATCH (a)-[r]->(b) WITH labels(a)[0] + ' ' + type(r) + ' ' + labels(b)[0] AS kind, count(*) AS n"
                        + " RETURN kind + ' ' + n AS line")
                .stream()
                .map(row -> row.get("line"))
                .toList();
    }

    @Test
    void rolesNullsAndALinkTable() throws IOException {
        load(
                "employees.csv", "employeeID,name,reportsTo,zip\n1,Ada,3,01234\n2,Bo,3,5\n3,Cy,NULL,6\n",
                "shippers.csv", "shipperID,name\n1,Fast\n2,Slow\n",
                "products.csv", "productID,name,unitsOnOrder\n1,Tea,1\n2,Jam,2\n",
                "orders.csv",
                        "orderID,employeeID,shipVia,boxes,placed\n1,1,2,1,2024-01-02\n2,9,2,2,2024-01-03\n3,NULL,1,1,NULL\n",
                "order-details.csv", "orderID,productID,price\n1,1,1.5\n1,2,2\n2,1,1.5\n");
        assertThat(relationships())
                .containsExactlyInAnyOrder(
                        "Employee REPORTS_TO Employee 2",
                        "Order HAS_EMPLOYEE Employee 2",
                        "Order SHIP_VIA Shipper 3",
                        "Order HAS_PRODUCT Product 3");
        assertThat(db.value("MATCH (e {name: 'Ada'})-->(boss) RETURN e.zip + boss.name"))
                .isEqualTo("01234Cy");
        assertThat(db.value("MATCH (o:Order {orderID: 1}) RETURN o.placed")).isEqualTo(LocalDate.of(2024, 1, 2));
        assertThat(notes).contains("employees.csv lacks 1");
    }

    @Test
    void prefixedColumnsAndACompositeKey() throws IOException {
        load(
                "customer.tbl", "c_custkey|c_name\n1|A\n2|B\n",
                "orders.tbl", "o_orderkey|o_custkey\n1|2\n2|2\n",
                "part.tbl", "p_partkey|p_size\n1|2\n2|1\n",
                "supplier.tbl", "s_suppkey|s_name\n1|S\n2|T\n",
                "lineitem.tbl", "l_orderkey|l_partkey|l_suppkey|l_linenumber\n1|1|1|1\n1|2|1|2\n2|1|2|1\n");
        assertThat(relationships())
                .containsExactlyInAnyOrder(
                        "Order HAS_CUSTOMER Customer 2",
                        "Lineitem HAS_ORDER Order 3",
                        "Lineitem HAS_PART Part 3",
                        "Lineitem HAS_SUPPLIER Supplier 3");
        assertThat(notes).contains("'l_orderkey' + 'l_linenumber'");
    }

    @Test
    void cyclesCompositeReferencesAndKeysOfMixedTypes() throws IOException {
        load(
                "stores.csv", "id,manager_staff_id\n1,7\n2,8\n",
                "staff.csv", "staff_id,store_id\n7,1\n8,1\nX9,2\n",
                "bins.csv", "aisle,shelf,litres\nA,1,40\nA,2,41\nB,1,42\n",
                "parts.csv", "sku,name\nP1,Bell\nP2,Pump\n",
                "stock.csv", "sku,aisle,shelf,quantity\nP1,A,1,5\nP1,B,1,6\nP2,A,1,7\n");
        assertThat(relationships())
                .containsExactlyInAnyOrder(
                        "Store HAS_MANAGER_STAFF Staff 2", "Staff HAS_STORE Store 3", "Part STOCK Bin 3");
        assertThat(db.value("MATCH (s:Staff) RETURN count(s)")).isEqualTo(3L);
    }

    @Test
    void strayQuotesAndListsOfReferences() throws IOException {
        load(
                "titles.tsv", "tconst\tname\tyear\nt1\t\"Up\" again\t1999\nt2\tDown\t\\N\n",
                "people.tsv", "nconst\tname\tknownForTitles\nn1\tAda\tt1,t2\nn2\tBo\t\\N\n");
        assertThat(relationships()).containsExactly("Person KNOWN_FOR Title 2");
        assertThat(db.value("MATCH (t {year: 1999}) RETURN t.name")).isEqualTo("\"Up\" again");
    }

    @Test
    void nestedPages() throws IOException {
        String page = """
                {"data": {"orders": [{"id": %d, "ship": {"city": "Ede"}, "buyer": {"id": 5, "name": "Ada"},
                  "lines": [{"sku": "B", "name": "Bell", "qty": %<d}], "events": [{"what": "paid"}, {"what": "paid"}]}]}}""";
        load("orders-1.json", page.formatted(1), "orders-2.json", page.formatted(2));
        assertThat(relationships())
                .containsExactlyInAnyOrder(
                        "Order HAS_BUYER Buyer 2", "Order HAS_PRODUCT Product 2", "Order HAS_EVENT Event 4");
        assertThat(db.value("MATCH (o {id: 2})-[r]->(:Product) RETURN o.shipCity + r.qty"))
                .isEqualTo("Ede2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{id: 1, total: 9, items: [{sku: 'a'}]}, {id: 2, total: 7, items: [{sku: 'b'}]}]",
                "[{id: 1, cart: {items: [{sku: 'a'}]}}, {id: 2, cart: {items: [{sku: 'b'}]}}]",
                "[{id: 1, items: [{sku: 'a'}, {sku: 'b'}]}]"
            })
    void recordsWithItemsAreNoPages(String orders) throws IOException {
        load("orders.json", Jsons.json(orders));
        assertThat(db.value("MATCH (o:Order)-->(item) WHERE o.id IS NOT NULL RETURN count(item.sku)"))
                .isEqualTo(2L);
        assertThat(db.refusal("import", Jsons.json(orders), Map.of())).contains("{template: ", "match: ['id']");
    }

    @Test
    void objectsThatDifferOnlyInPagingArePages() throws IOException {
        String page = "{query: {q: 'tea'}, nextPageToken: 't%d', items: [{sku: 's%<d'}]}";
        load("teas.jsonl", Jsons.json(page.formatted(1)) + "\n" + Jsons.json(page.formatted(2)));
        db.assertGraph("CREATE (:Tea {sku: 's1'}), (:Tea {sku: 's2'})");
        assertThat(notes).contains("its rows are those at 'items'");
    }

    @Test
    void aFileMayBeOneRecord() throws IOException {
        String order = "{orderId: %d, items: [{sku: 'a', qty: %<d}]}";
        load("order-1.json", Jsons.json(order.formatted(1)), "order-2.json", Jsons.json(order.formatted(2)));
        db.assertGraph("CREATE (:Order {orderId: 1})-[:HAS_PRODUCT {qty: 1}]->(:Product {sku: 'a'})"
                + "<-[:HAS_PRODUCT {qty: 2}]-(:Order {orderId: 2})");
    }

    @Test
    void wrappersAreNoPartOfNames() throws IOException {
        String edge = "{cursor: 'c%d', node: {id: %<d, labels: {edges: [{node: {id: 7, name: 'bug'}}]}}}";
        load(
                "reply.json",
                Jsons.json("{data: {issues: {edges: [" + edge.formatted(1) + ", " + edge.formatted(2) + "]}}}"),
                "places.json",
                Jsons.json("{features: [{id: 1, type: 'Feature', properties: {built_in: 1781, type: 'mill'}}]}"));
        db.assertGraph("""
                CREATE (:Issue {id: 1, cursor: 'c1'})-[:HAS_LABEL]->(:Label {id: 7, name: 'bug'})
                  <-[:HAS_LABEL]-(:Issue {id: 2, cursor: 'c2'}),
                  (:Feature {id: 1, type: 'Feature', built_in: 1781, propertiesType: 'mill'})""");
    }

    @Test
    void mongoExports() throws IOException {
        load(
                "authors.json", "{\"_id\": {\"$oid\": \"a1\"}}\n{\"_id\": {\"$oid\": \"a2\"}}",
                "posts.json",
                        "{\"_id\": {\"$oid\": \"b1\"}, \"author_id\": {\"$oid\": \"a2\"}}\n{\"_id\": {\"$oid\": \"b2\"}}");
        db.assertGraph(
                "CREATE (:Post {_id: 'b2'}), (:Author {_id: 'a1'}), (:Author {_id: 'a2'})<-[:HAS_AUTHOR]-(:Post {_id: 'b1'})");
    }

    @Test
    void anEmptyStringAmongNumbersIsNull() throws IOException {
        load(
                "users.json", Jsons.json("[{id: 1}, {id: 2}]"),
                "posts.json", Jsons.json("[{id: 1, user_id: 2, score: 0.5}, {id: 2, user_id: '', score: ''}]"));
        db.assertGraph(
                "CREATE (:User {id: 1}), (:Post {id: 2}), (:Post {id: 1, score: 0.5})-[:HAS_USER]->(:User {id: 2})");
    }

    @Test
    void anObjectUnderAReservedNameIsKeptAsText() {
        importDraft(List.of(Map.of("id", 1L, "$value", Map.of("all", List.of(Map.of("n", 1L))))));
        db.assertGraph("CREATE (:Row {id: 1, value: '{\"all\":[{\"n\":1}]}'})");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "Unnamed: 0", "index", "level_0", "X", "...1", "rownames", "row_id", "S.No", "gid", "serial"
            })
    void rowNumbersAreNoReferences(String name) throws IOException {
        load(
                "people.csv", name + ",id,age\n0,10,5\n1,11,5\n2,12,6\n",
                "pets.csv", name + ",kind,person_id\n0,dog,10\n1,cat,10\n2,dog,12\n");
        assertThat(relationships()).containsExactly("Pet HAS_PERSON Person 3");
    }

    @Test
    void anEmailRefersToTheTableWhoseKeyItIs() throws IOException {
        load(
                "users.csv", "email,name\na@example.org,A\nb@example.org,B\n",
                "visits.csv", "id,email,name\n1,a@example.org,A\n2,a@example.org,B\n");
        assertThat(relationships()).containsExactly("Visit HAS_USER User 2");
    }

    @Test
    void anIdThatRepeatsIsNamed() {
        assertThat(db.call("suggest", "id,name\n1,A\n2,B\n2,B\n", Map.of()).toString())
                .contains("'id' looks like the key, but some rows repeat its value");
    }

    @Test
    void aRatingIsANumberButAHomeTeamIsATeam() throws IOException {
        load(
                "teams.csv", "id,name\n1,A\n2,B\n",
                "ratings.csv", "id,text\n1,a\n2,b\n3,c\n",
                "rating_notes.csv", "id,rating\n1,3\n2,3\n",
                "games.csv", "id,home_team,away_team,rating\n1,1,2,3\n2,2,1,1\n");
        assertThat(relationships())
                .containsExactlyInAnyOrder(
                        "Game HAS_HOME_TEAM Team 2", "Game HAS_AWAY_TEAM Team 2", "RatingNote HAS_RATING Rating 2");
        assertThat(notes).contains("games.csv: 'rating' stays a property");
    }

    @Test
    void aSharedKeyThatIsNoRowNumberJoinsTables() throws IOException {
        String rows =
                IntStream.range(0, 60).mapToObj(i -> 1001 + 100 * i + ",1\n").collect(Collectors.joining());
        load("counties.csv", "fips,area\n" + rows + "9999,2\n", "incomes.csv", "fips,median\n" + rows);
        assertThat(relationships()).containsExactly("Income HAS_COUNTY County 60");
    }

    @Test
    void aDoubtfulReferenceStaysAPropertyWithANote() throws IOException {
        load(
                "stops.csv", "stop_id,parent_station,zone_id,floors\n1,,7,1\n2,1,7,2\n3,1,8,2\n",
                "lines.csv", "line_id,stop_id\n1,1\n2,98\n3,99\n");
        assertThat(relationships()).isEmpty();
        assertThat(notes)
                .contains("'parent_station' stays a property", "'zone_id' stays a property")
                .contains("1 of its 3 values are keys of stops.csv")
                .doesNotContain("floors");
    }

    @Test
    void aTitleSemicolonsAndDecimalCommas() throws IOException {
        load("prices.csv", "Price list\n\nsku;price;since\na;1,5;25/04/2024\nb;-;01/02/2024\nc;2,25;\n");
        db.assertGraph("CREATE (:Price {sku: 'a', price: 1.5, since: date('2024-04-25')}),"
                + " (:Price {sku: 'b', since: date('2024-02-01')}), (:Price {sku: 'c', price: 2.25})");
        assertThat(notes).contains("taken for a title", "'-' was taken for null");
    }

    @Test
    void aKeyIsUniqueToTheLastRow() {
        String rows =
                IntStream.range(0, 5_000).mapToObj(i -> i + ",c" + i + "\n").collect(Collectors.joining());
        Map<String, Object> draft =
                db.call("suggest", "id,code\n" + rows + "0,last\n", Map.of()).get(0);
        assertThat(draft.get("constraints"))
                .isEqualTo(List.of("CREATE CONSTRAINT IF NOT EXISTS FOR (n:Row) REQUIRE n.code IS UNIQUE"));
        db.schema((String) ((List<?>) draft.get("constraints")).get(0));
        assertThat(db.importing(draft.get("job"))).containsEntry("nodesCreated", 5_001L);
    }

    @Test
    void theCommandsDraftLoadsFromBesideItsFiles() throws Exception {
        Path folder = Files.createDirectories(db.importDirectory().resolve("suggested depot"));
        List<String> command =
                new ArrayList<>(List.of(Project.java(), "-jar", Project.jar().toString(), "suggest"));
        for (String name : List.of("stock.csv", "parts.csv", "categories.csv", "bins.csv")) {
            Files.copy(Project.root().resolve("samples/depot/" + name), folder.resolve(name));
            command.add("suggested depot/" + name);
        }
        Process process = new ProcessBuilder(command)
                .directory(db.importDirectory().toFile())
                .redirectOutput(folder.resolve("job.json").toFile())
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("REQUIRE (n.aisle, n.shelf) IS UNIQUE;");
        assertThat(process.waitFor()).isZero();
        db.load("file:///suggested%20depot/job.json", Map.of());
        assertThat(relationships())
                .containsExactlyInAnyOrder(
                        "Category HAS_PARENT Category 3", "Part HAS_CATEGORY Category 6", "Part STOCK Bin 7");
    }

    private static Map<String, Object> importDraft(Object table) {
        return db.importing(db.call("suggest", table, Map.of()).get(0).get("job"));
    }

    @Test
    void theJobHoldsATableThatWasPassed() {
        for (String name : List.of("books.xlsx", "books.parquet")) {
            db.clearData();
            importDraft(Project.bytes(Project.root().resolve("samples/" + name)));
            assertThat(db.value("MATCH (b {isbn: '0-0001'}) RETURN b.pages")).isEqualTo(96L);
        }
        db.clearData();
        importDraft(List.of(Map.of("id", 1L, "parentId", 2L), Map.of("id", 2L)));
        assertThat(relationships()).containsExactly("Row HAS_PARENT Row 1");
    }

    @Test
    void publicTables() throws IOException {
        List<String> files = new ArrayList<>();
        for (String path : List.of(
                "chinook/Track.json",
                "chinook/Album.json",
                "chinook/Artist.json",
                "nested-json/github-jobs.json",
                "nested-json/crossref-journals.json")) {
            files.addAll(List.of(path.substring(path.indexOf('/') + 1), Project.text(Project.publicData(path))));
        }
        load(files.toArray(String[]::new));
        assertThat(relationships())
                .hasSize(5)
                .contains(
                        "Track HAS_ALBUM Album 3503",
                        "Album HAS_ARTIST Artist 347",
                        "Job HAS_STEP Step 6",
                        "CrossrefJournal HAS_ISSN_TYPE IssnType 40");
    }

    @Test
    void refusesWhatHasNoTable() {
        assertThat(db.refusal("suggest", "a,b\n", Map.of())).contains("there is no table", "it has no rows");
    }
}
