package org.graphspec.format.graph.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.csv.Dialect;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** Files that share their ids, as one document. */
final class CsvGraphLayout implements Layout {
    /** Nodes first. */
    private final List<GraphFile> files;

    private final ReadContext first;

    CsvGraphLayout(List<GraphFile> files) {
        this.files =
                files.stream().sorted(Comparator.comparing(GraphFile::hasEdges)).toList();
        first = files.get(0).joint().context();
    }

    /** The options of identity, which hold for all files. Each file applies its own labelsFrom and typeFrom. */
    ReadContext context() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        for (GraphFile file : files) {
            if (!file.options()
                    .find(GraphOptions.ID_SCOPE)
                    .equals(first.options().find(GraphOptions.ID_SCOPE))) {
                throw differs(file, "idScope");
            }
            file.options().get(KeysOption.OPTION, KeysOption.NONE).byLabel().forEach((name, properties) -> {
                if (!keys.computeIfAbsent(name, absent -> properties).equals(properties)) {
                    throw differs(file, "the keys of " + Texts.quote(name));
                }
            });
        }
        Options options = first.options().without(GraphOptions.LABELS_FROM).without(GraphOptions.TYPE_FROM);
        Options allKeys = Options.of(Map.of(KeysOption.OPTION.name(), keys), List.of(KeysOption.OPTION));
        return new ReadContext(keys.isEmpty() ? options : options.under(allKeys), first.meter(), first.stored());
    }

    @Override
    public String unknownEndRemedy() {
        return "Correct the id or its group; load the nodes' files with this one, in a folder or as neighbouring sources"
                + " of a job; or set onError: 'skip'.";
    }

    @Override
    public void walk(Visitor visitor) {
        GroupedIds ids = new GroupedIds(files, first.meter());
        // BioCypher's dialect shows in its labels, and holds for its relationships too.
        List<String> labels = files.stream()
                .filter(file -> file.style() == HeaderStyle.ADMIN)
                .flatMap(file -> file.labelCells().stream())
                .toList();
        boolean apostrophes =
                labels.stream().anyMatch(cell -> cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'"));
        boolean semicolons = labels.stream().anyMatch(cell -> cell.contains(";"));
        boolean bars = labels.stream().anyMatch(cell -> cell.contains("|"));
        for (GraphFile file : files) {
            Dialect found = file.dialect();
            boolean barred = file.style() == HeaderStyle.ADMIN && !semicolons && bars;
            Dialect dialect = apostrophes && !file.options().has(CsvOptions.QUOTE)
                    ? new Dialect(found.delimiter(), '\'', found.padded())
                    : found;
            String arrays = file.options().get(CsvGraphFormats.ARRAY_DELIMITER, barred ? "|" : ";");
            try {
                new GraphRows(file, arrays, ids, visitor).read(dialect);
            } catch (Refusal refusal) {
                throw refusal.moved(file.joint().locator());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        warnOfUnknownColumns(visitor);
    }

    private void warnOfUnknownColumns(Visitor visitor) {
        Set<String> columns = new TreeSet<>();
        files.forEach(file -> file.fields().forEach(field -> columns.add(field.name())));
        columns.remove("");
        Set<Place> warned = new HashSet<>();
        for (GraphFile file : files) {
            Map<Place, String> named = new LinkedHashMap<>();
            file.options()
                    .get(CellOptions.TYPES, Map.of())
                    .keySet()
                    .forEach(name -> named.put(Options.place("types").key(name), name));
            for (Option<String> option : List.of(GraphOptions.LABELS_FROM, GraphOptions.TYPE_FROM)) {
                file.options().find(option).ifPresent(name -> named.put(Options.place(option.name()), name));
            }
            named.forEach((place, name) -> {
                if (!columns.contains(name) && warned.add(place)) {
                    visitor.report(Problem.warning(
                            Code.IGNORED,
                            file.joint().locator().apply(place),
                            "no column is stored as " + Texts.quote(name) + "."
                                    + (columns.isEmpty() ? "" : " " + Texts.suggest(name, columns))));
                }
            });
        }
    }

    private static Refusal differs(GraphFile file, String what) {
        return new Refusal(
                Code.BAD_OPTION,
                file.joint().locator().apply(Place.NOWHERE),
                "this source shares its ids with its neighbours, but differs from them in " + what
                        + ". Give that to the job.");
    }
}
