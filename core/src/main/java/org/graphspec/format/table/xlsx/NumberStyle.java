package org.graphspec.format.table.xlsx;

import static org.graphspec.format.table.xlsx.WorkbookParts.attribute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** What a cell's number format makes of its number: a workbook has no other mark of a date. */
enum NumberStyle {
    NUMBER,
    DATE,
    DATE_TIME,
    TIME,
    DURATION;

    /** For each style to which a cell may refer. */
    static List<NumberStyle> read(WorkbookParts parts, String path) {
        Map<Integer, NumberStyle> declared = new HashMap<>();
        List<NumberStyle> styles = new ArrayList<>();
        parts.parse(path, parts.budget, new DefaultHandler() {
            private String list = "";

            @Override
            public void startElement(String namespace, String name, String tag, Attributes attributes) {
                if (name.equals("numFmts") || name.equals("cellXfs")) {
                    list = name;
                } else if (name.equals("numFmt") && list.equals("numFmts")) {
                    parts.hold(64);
                    declared.put(id(attributes), ofCode(attribute(attributes, "formatCode")));
                } else if (name.equals("xf") && list.equals("cellXfs")) {
                    parts.hold(8);
                    styles.add(declared.getOrDefault(id(attributes), builtIn(id(attributes))));
                }
            }

            @Override
            public void endElement(String namespace, String name, String tag) {
                list = name.equals(list) ? "" : list;
            }
        });
        return styles;
    }

    private static int id(Attributes attributes) {
        String id = attribute(attributes, "numFmtId");
        return id.isEmpty() ? 0 : WorkbookParts.number(id, "a number format");
    }

    /** From 27 on they are those of East Asian and Thai editions, but for 37 to 49. */
    private static NumberStyle builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
            case 71, 72, 73, 74, 81 -> DATE;
            case 22, 77 -> DATE_TIME;
            case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> TIME;
            case 46, 79 -> DURATION;
            default -> NUMBER;
        };
    }

    /** By the letters of the code's first section that are not literal text, a colour, a locale or a condition. */
    private static NumberStyle ofCode(String formatCode) {
        String code = formatCode.toLowerCase(Locale.ROOT);
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < code.length() && code.charAt(i) != ';'; i++) {
            char c = code.charAt(i);
            if (c == '"' || c == '[') {
                int end = code.indexOf(c == '"' ? '"' : ']', i + 1);
                if (c == '[' && end > i && code.substring(i + 1, end).matches("h++|m++|s++")) {
                    return DURATION;
                }
                i = end < 0 ? code.length() : end;
            } else if (c == '\\' || c == '_' || c == '*') {
                i++;
            } else {
                letters.append(c);
            }
        }
        // Some writers leave a unit unquoted, as in 0.0 days. A time has zeros only after its seconds.
        String shown = letters.toString().replaceAll("s[.,]0++", "s");
        if (shown.contains("0") || shown.contains("#") || shown.contains("general") || shown.contains("standard")) {
            return NUMBER;
        }
        boolean time = shown.contains("h") || shown.contains("s");
        boolean date = shown.contains("y") || shown.contains("d") || (!time && shown.contains("m"));
        return date ? (time ? DATE_TIME : DATE) : time ? TIME : NUMBER;
    }
}
