package org.graphspec.format.table;

import java.util.List;
import java.util.stream.Stream;
import org.graphspec.format.NameLimit;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.option.Option;

/** Which options each kind of table takes. */
final class TableOptions {

    static final List<Option<?>> OF_ANY_TABLE = List.of(
            TemplateOptions.TEMPLATE,
            NameLimit.OPTION,
            CellOptions.TYPES,
            CellOptions.NULL_VALUES,
            CellOptions.DECIMAL,
            CellOptions.TRIM,
            PropertyReader.NESTED);
    static final List<Option<?>> OF_JSON = Stream.concat(OF_ANY_TABLE.stream(), Stream.of(TemplateOptions.ROWS))
            .toList();
    static final List<Option<?>> OF_CSV = Stream.concat(
                    OF_ANY_TABLE.stream(),
                    Stream.<Option<?>>of(
                            CsvOptions.HEADER,
                            CsvOptions.DELIMITER,
                            CsvOptions.QUOTE,
                            CsvOptions.SKIP_ROWS,
                            CsvOptions.RAGGED))
            .toList();

    private TableOptions() {}
}
