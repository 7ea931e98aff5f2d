package org.graphspec.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.model.Meter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.suggest.graph.GraphModel;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Level;
import org.graphspec.suggest.profile.Profile;
import org.graphspec.suggest.table.RawTable;
import org.graphspec.suggest.table.TableFile;
import org.graphspec.suggest.table.TableFinder;

/**
 * The draft of a job for some tables.
 *
 * @param job JSON text
 * @param constraints statements to run before the job
 * @param notes what was guessed, doubted or left out
 */
public record Suggestion(String job, List<String> constraints, List<String> notes) {
    /** What a caller may say instead of having it guessed. */
    public static final List<Option<?>> OPTIONS = List.of(
            Source.ENCODING,
            Source.HEADERS,
            CsvOptions.DELIMITER,
            CsvOptions.QUOTE,
            CsvOptions.HEADER,
            CsvOptions.SKIP_ROWS,
            CellOptions.NULL_VALUES,
            TemplateOptions.ROWS);

    /**
     * Reads each table whole, a few times. The caller closes the files.
     *
     * @throws Refusal if a file cannot be read, or none has a table
     */
    public static Suggestion of(List<TableFile> files, Options options, Meter meter) {
        List<String> notes = new ArrayList<>();
        try (TableFinder finder = new TableFinder(options, meter, notes::add);
                Census census = new Census(meter)) {
            for (TableFile file : files) {
                finder.add(file);
            }
            List<Profile> tables = withRows(Profile.of(finder.tables(), options, meter), notes);
            GraphModel model = new GraphModel(tables, census, notes::add);
            List<GraphModel.Mapping> mappings = model.mappings();
            Map<String, Object> job = new LinkedHashMap<>();
            options.find(Source.ENCODING).ifPresent(encoding -> job.put(Source.ENCODING.name(), encoding));
            job.put("sources", mappings.stream().flatMap(Suggestion::sources).toList());
            return new Suggestion(JobText.of(job), model.constraints(), byTable(notes, mappings));
        } catch (IOException e) {
            throw SourceFaults.unreadable("the input", e);
        }
    }

    private static List<Profile> withRows(List<Profile> tables, List<String> notes) {
        List<Profile> kept = new ArrayList<>();
        for (Profile table : tables) {
            Level root = table.root();
            if (root.rows() == 0
                    || (root.children().isEmpty()
                            && root.columns().stream().allMatch(column -> column.filled() == 0))) {
                notes.add(table.title() + ": left out, since it has no rows.");
                continue;
            }
            kept.add(table);
            if (table.parts.stream().map(RawTable::notes).distinct().count() == 1) {
                table.parts.get(0).notes().forEach(note -> notes.add(table.title() + ": " + note));
            } else {
                table.parts.forEach(part -> part.notes().forEach(note -> notes.add(part.title() + ": " + note)));
            }
            table.notes().forEach(note -> notes.add(table.title() + ": " + note));
        }
        if (kept.isEmpty()) {
            throw new Refusal(
                    Code.UNKNOWN_FORMAT,
                    Place.NOWHERE,
                    "there is no table to draft a job for. Give CSV, JSON rows, a workbook or Parquet."
                            + notes.stream()
                                    .limit(Refusal.LISTED)
                                    .map(note -> " " + note)
                                    .collect(Collectors.joining()));
        }
        return kept;
    }

    /** In the order of the sources, and then those on the files that were left out. */
    private static List<String> byTable(List<String> notes, List<GraphModel.Mapping> mappings) {
        Set<String> ordered = new LinkedHashSet<>();
        mappings.forEach(mapping -> notes.stream()
                .filter(note -> note.startsWith(mapping.table().title() + ": "))
                .forEach(ordered::add));
        ordered.addAll(notes);
        return List.copyOf(ordered);
    }

    private static Stream<Map<String, Object>> sources(GraphModel.Mapping mapping) {
        Profile table = mapping.table();
        Optional<String> glob = SourceUrls.glob(table.parts);
        return table.parts.stream().limit(glob.isPresent() ? 1 : Long.MAX_VALUE).map(part -> {
            Map<String, Object> source = new LinkedHashMap<>();
            if (!part.file().url().isEmpty()) {
                source.put("url", SourceUrls.unambiguous(glob.orElse(part.file().url())));
            }
            source.putAll(part.options());
            source.putAll(table.cellOptions());
            if (!table.nullValues().isEmpty()) {
                source.put("nullValues", List.copyOf(table.nullValues()));
            }
            source.put("template", mapping.template());
            if (!mapping.types().isEmpty()) {
                source.put("types", mapping.types());
            }
            if (part.file().url().isEmpty()) {
                source.put("data", SourceUrls.data(part.file().input()));
            }
            return source;
        });
    }
}
