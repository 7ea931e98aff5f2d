package org.graphspec.it.table.typed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook from rows of cells. */
final class WorkbookWriting {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** A cell as its attributes and content. */
    record Raw(String attributes, String content) {}

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder formats = new StringBuilder();
    private final StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
    private final StringBuilder rows = new StringBuilder();
    private String properties = "";
    private int sheet;
    private int row;
    private int style;

    WorkbookWriting sheet(String name) {
        return sheet(name, "visible");
    }

    WorkbookWriting sheet(String name, String state) {
        endSheet();
        sheet++;
        sheets.append("<sheet name='%s' state='%s' sheetId='%d' r:id='s%3$d'/>".formatted(name, state, sheet));
        links.append(link("s" + sheet, "worksheet", "worksheets/sheet" + sheet + ".xml"));
        return this;
    }

    private void endSheet() {
        if (sheet > 0) {
            parts.putIfAbsent(
                    "xl/worksheets/sheet" + sheet + ".xml",
                    "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>");
        }
        rows.setLength(0);
        row = 0;
    }

    /** Strings, numbers, booleans and raw cells; a null leaves a gap. */
    WorkbookWriting row(Object... cells) {
        rows.append("<row r='").append(++row).append("'>");
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != null) {
                Raw cell = raw(cells[i]);
                rows.append("<c r='" + (char) ('A' + i) + row + "' " + cell.attributes + ">" + cell.content + "</c>");
            }
        }
        rows.append("</row>");
        return this;
    }

    private Raw raw(Object cell) {
        if (cell instanceof String text) {
            return new Raw("t='s'", "<v>" + strings.computeIfAbsent(text, any -> strings.size()) + "</v>");
        }
        if (cell instanceof Boolean flag) {
            return new Raw("t='b'", flag ? "<v>1</v>" : "<v>0</v>");
        }
        return cell instanceof Raw raw ? raw : new Raw("", "<v>" + cell + "</v>");
    }

    /** A number under a format's code, or the number of a built-in one. */
    Raw formatted(Object number, Object format) {
        Object id = format instanceof Integer ? format : (Object) (164 + style);
        if (format instanceof String code) {
            formats.append("<numFmt numFmtId='" + id + "' formatCode='" + code + "'/>");
        }
        styles.append("<xf numFmtId='" + id + "'/>");
        return new Raw("s='" + ++style + "'", "<v>" + number + "</v>");
    }

    WorkbookWriting from1904() {
        properties = "<workbookPr date1904='1'/>";
        return this;
    }

    /** Formats a range of the current sheet as a table. */
    WorkbookWriting table(String attributes) {
        parts.put("xl/tables/table" + sheet + ".xml", "<table" + MAIN + " " + attributes + "/>");
        return part(
                "xl/worksheets/_rels/sheet" + sheet + ".xml.rels",
                links(link("t", "table", "../tables/table" + sheet + ".xml")));
    }

    /** In place of the part that would be written. */
    WorkbookWriting part(String path, String xml) {
        parts.put(path, xml);
        return this;
    }

    byte[] bytes() {
        endSheet();
        StringBuilder texts = new StringBuilder();
        strings.keySet().forEach(text -> texts.append("<si><t xml:space='preserve'>" + text + "</t></si>"));
        parts.putIfAbsent("xl/sharedStrings.xml", "<sst" + MAIN + ">" + texts + "</sst>");
        parts.putIfAbsent(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><numFmts>" + formats + "</numFmts><cellStyleXfs><xf numFmtId='14'/>"
                        + "</cellStyleXfs><cellXfs>" + styles + "</cellXfs></styleSheet>");
        parts.putIfAbsent(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + LINKS + "'>" + properties + "<sheets>" + sheets
                        + "</sheets></workbook>");
        parts.putIfAbsent(
                "xl/_rels/workbook.xml.rels",
                links(links + link("a", "sharedStrings", "/xl/sharedStrings.xml") + link("b", "styles", "styles.xml")));
        parts.putIfAbsent("_rels/.rels", links(link("w", "officeDocument", "xl/workbook.xml")));
        Map<String, byte[]> members = new LinkedHashMap<>();
        parts.forEach((path, xml) -> members.put(path, xml.getBytes(UTF_8)));
        return zip(members);
    }

    static byte[] zip(Map<String, byte[]> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(4);
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String link(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='" + LINKS + "/" + kind + "' Target='" + target + "'/>";
    }

    private static String links(String links) {
        return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + links
                + "</Relationships>";
    }
}
