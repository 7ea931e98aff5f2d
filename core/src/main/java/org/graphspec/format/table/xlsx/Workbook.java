package org.graphspec.format.table.xlsx;

import static org.graphspec.format.table.xlsx.WorkbookParts.attribute;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.template.Columns;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.format.table.typed.TypedFile;
import org.graphspec.format.table.typed.TypedTable;
import org.graphspec.format.table.xlsx.WorkbookParts.Link;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.archive.WorkbookZip;
import org.graphspec.source.blob.SourceFaults;

/** An open workbook, and the choice among its sheets. */
final class Workbook implements TypedFile {
    private static final int SAMPLE_ROWS = 100;
    private static final int SAMPLE_BYTES = 16 << 20;
    private static final int MAX_SHEETS = 10_000;
    private static final int SHEETS_LISTED = 10;
    private static final Pattern RANGE = Pattern.compile("[A-Z$]++(\\d{1,9}):[A-Z$]++(\\d{1,9})");

    private record Sheet(String name, Link link, boolean hidden) {}

    private final Options options;
    private final WorkbookParts parts;
    private final SharedStrings strings;
    private final List<Sheet> sheets = new ArrayList<>();
    private final SheetValues values;
    private boolean from1904;

    Workbook(WorkbookZip zip, ReadContext context) {
        this.options = context.options();
        this.parts = new WorkbookParts(zip, context.meter());
        this.strings = new SharedStrings(parts);
        try {
            String path = linked(parts.links("").values(), "officeDocument", "xl/workbook.xml")
                    .orElse("xl/workbook.xml");
            if (parts.has("xl/workbook.bin")) {
                throw SourceFaults.of(
                        Code.UNSUPPORTED, "this is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.");
            }
            Map<String, Link> links = parts.links(path);
            listSheets(path, links);
            linked(links.values(), "sharedStrings", "xl/sharedStrings.xml").ifPresent(strings::read);
            List<NumberStyle> styles = linked(links.values(), "styles", "xl/styles.xml")
                    .map(found -> NumberStyle.read(parts, found))
                    .orElse(List.of());
            this.values = new SheetValues(
                    strings, styles, from1904, Set.copyOf(options.get(CellOptions.NULL_VALUES, List.of())));
        } catch (RuntimeException | Error e) {
            strings.close();
            throw e;
        }
    }

    /** The part of this kind; some writers link to none, or to one that they leave out. */
    private Optional<String> linked(Collection<Link> links, String kind, String usualPath) {
        return links.stream()
                .filter(link -> link.kind().equals(kind) && parts.has(link.path()))
                .map(Link::path)
                .findFirst()
                .or(() -> Optional.of(usualPath).filter(parts::has));
    }

    private void listSheets(String path, Map<String, Link> links) {
        parts.eachElement(path, (element, attributes) -> {
            if (element.equals("workbookPr")) {
                from1904 |= Set.of("1", "true").contains(attribute(attributes, "date1904"));
            } else if (element.equals("sheet")) {
                String name = parts.hold(CellText.unescape(attribute(attributes, "name")));
                boolean hidden = attribute(attributes, "state").endsWith("idden");
                Link link = links.get(attribute(attributes, "id"));
                if (link == null && !hidden) {
                    throw WorkbookParts.damaged("the sheet " + Texts.quote(name) + " is missing");
                }
                sheets.add(new Sheet(name, link == null ? new Link("", "") : link, hidden));
                if (sheets.size() > MAX_SHEETS) {
                    throw SourceFaults.of(
                            Code.LIMIT, "the workbook has more than the limit of " + MAX_SHEETS + " sheets. Split it.");
                }
            }
        });
    }

    @Override
    public List<TypedTable> tables() {
        return List.copyOf(tables(Set.of()));
    }

    @Override
    public TypedTable table(Set<String> columns) {
        Set<String> expected = columns.stream().map(Columns::fold).collect(Collectors.toSet());
        List<SheetTable> tables = tables(expected);
        long most = tables.stream()
                .mapToLong(table -> SheetLayout.found(table.columns(), expected))
                .max()
                .orElse(0);
        List<SheetTable> best = tables.stream()
                .filter(table -> SheetLayout.found(table.columns(), expected) == most)
                .toList();
        if (best.size() == 1) {
            return best.get(0);
        }
        if (most == expected.size()) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    Options.place("sheet"),
                    "the template fits the sheets "
                            + Texts.quoteAll(best.stream().map(SheetTable::name).toList())
                            + ". Set sheet to one of them.");
        }
        throw new Refusal(
                Code.UNKNOWN_COLUMN,
                Options.place("sheet"),
                "no sheet has the columns " + Texts.quoteAll(columns) + ": "
                        + tables.stream()
                                .limit(SHEETS_LISTED)
                                .map(table -> Texts.quote(table.name()) + " has " + Texts.quoteAll(table.columns()))
                                .collect(Collectors.joining("; "))
                        + ". Correct the template, or set sheet.");
    }

    /** The sheet that the options name, or else every visible one that has rows. */
    private List<SheetTable> tables(Set<String> expected) {
        Optional<Sheet> named = options.find(XlsxFormat.SHEET).map(this::named);
        List<SheetTable> tables = named.map(List::of).orElse(sheets).stream()
                .filter(sheet -> sheet.link.kind().equals("worksheet") && (named.isPresent() || !sheet.hidden))
                .flatMap(sheet -> table(sheet, expected).stream())
                .toList();
        if (tables.isEmpty()) {
            throw SourceFaults.of(
                    Code.SYNTAX,
                    named.map(sheet -> "the sheet " + Texts.quote(sheet.name)).orElse("every visible sheet")
                            + " is empty. Check that the workbook was saved, and that sheet and skipRows are right.");
        }
        return tables;
    }

    private Sheet named(Object given) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        int index = given instanceof Integer position ? position : names.indexOf(given.toString());
        if (index < 0) {
            index = names.stream().map(Columns::fold).toList().indexOf(Columns.fold(given.toString()));
        }
        if (index >= 0 && index < sheets.size()) {
            return sheets.get(index);
        }
        throw new Refusal(
                Code.BAD_OPTION,
                Options.place("sheet"),
                "the workbook has no sheet " + (given instanceof String name ? Texts.quote(name) : given) + "; it has "
                        + Texts.quoteAll(names) + ". Give one of these names, or a position from 0.");
    }

    private Optional<SheetTable> table(Sheet sheet, Set<String> expected) {
        int skipped = options.get(CsvOptions.SKIP_ROWS, 0);
        List<SheetRow> sample = sample(sheet, skipped);
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        List<String> header = options.get(CsvOptions.HEADER, List.of());
        SheetLayout layout = header.isEmpty()
                ? SheetLayout.find(sample, defined(sheet), options.has(CsvOptions.SKIP_ROWS), expected)
                : SheetLayout.given(header.stream().map(Spaces::strip).toList());
        parts.hold(layout.names().stream()
                .mapToLong(name -> 4 + 2L * name.length())
                .sum());
        return Optional.of(new SheetTable(sheet.name, sheet.link.path(), parts, values, layout, skipped));
    }

    private List<SheetRow> sample(Sheet sheet, int skipped) {
        List<SheetRow> sample = new ArrayList<>();
        long[] bytes = {0};
        parts.parse(sheet.link.path(), parts.budget, new SheetParser(values, parts.budget, row -> {
            if (row.number() > skipped) {
                sample.add(row);
                row.cells().forEach(cell -> bytes[0] += 64 + TypedCells.length(cell));
            }
            return sample.size() < SAMPLE_ROWS && bytes[0] < SAMPLE_BYTES;
        }));
        return sample;
    }

    private List<SheetLayout.Defined> defined(Sheet sheet) {
        List<SheetLayout.Defined> tables = new ArrayList<>();
        for (Link link : parts.links(sheet.link.path()).values()) {
            if (link.kind().equals("table") && parts.has(link.path())) {
                parts.eachElement(link.path(), (element, attributes) -> {
                    Matcher range = RANGE.matcher(attribute(attributes, "ref"));
                    if (range.matches()
                            && !attribute(attributes, "headerRowCount").equals("0")) {
                        tables.add(new SheetLayout.Defined(
                                Integer.parseInt(range.group(1)),
                                Integer.parseInt(range.group(2)),
                                attribute(attributes, "totalsRowCount").equals("1") ? 1 : 0));
                    }
                    throw new WorkbookParts.Enough();
                });
            }
        }
        return tables;
    }

    @Override
    public void close() {
        strings.close();
        parts.close();
    }
}
