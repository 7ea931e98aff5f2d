package org.graphspec.document;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphspec.format.Format;
import org.graphspec.format.JointFormat;
import org.graphspec.format.dot.DotFormats;
import org.graphspec.format.egf.EgfFormats;
import org.graphspec.format.graph.GraphFormats;
import org.graphspec.format.graph.csv.CsvGraphFormats;
import org.graphspec.format.graph.xml.XmlGraphFormats;
import org.graphspec.format.job.Job;
import org.graphspec.format.job.JobFormat;
import org.graphspec.format.rdf.RdfFormats;
import org.graphspec.format.rdf.RdfSyntax;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.format.table.TableFormats;
import org.graphspec.format.tg.TgFormats;
import org.graphspec.format.xml.XmlRoot;
import org.graphspec.item.rule.Policy;
import org.graphspec.model.Meter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The registry of formats, and the choice among them. */
public final class Formats {
    /** Detection asks them in this order. Tables come last, because much other text has commas in it. */
    private static final List<Format> ALL = Stream.of(
                    SpecFormat.ALL,
                    List.of(JobFormat.JOB),
                    TgFormats.ALL,
                    GraphFormats.ALL,
                    XmlGraphFormats.ALL,
                    RdfFormats.ALL,
                    EgfFormats.ALL,
                    DotFormats.ALL,
                    CsvGraphFormats.ALL,
                    TableFormats.ALL)
            .flatMap(List::stream)
            .toList();

    private static final List<Format> OTHER_TEXT = ALL.stream()
            .filter(format -> !format.isBinary() && !SpecFormat.ALL.contains(format))
            .toList();

    private static final List<Format> BINARY =
            ALL.stream().filter(Format::isBinary).toList();

    public static final Option<String> FORMAT = Option.choice("format", names().toArray(new String[0]));

    /** Every option of reading a document, in whichever format. */
    public static final List<Option<?>> READ_OPTIONS = Stream.of(
                    Stream.<Option<?>>of(FORMAT), Source.OPTIONS.stream(), Policy.OPTIONS.stream(), optionsOfFormats())
            .flatMap(Function.identity())
            .distinct()
            .toList();

    /** Every option of writing one. */
    public static final List<Option<?>> WRITE_OPTIONS = Stream.concat(
                    Stream.<Option<?>>of(FORMAT), ALL.stream().flatMap(format -> format.writeOptions().stream()))
            .distinct()
            .toList();

    private Formats() {}

    private static Stream<Option<?>> optionsOfFormats() {
        return Stream.concat(ALL.stream(), Stream.of(TableFormats.JSON_ROWS))
                .flatMap(format -> format.readOptions().stream());
    }

    public static List<String> names() {
        return ALL.stream().map(Format::name).toList();
    }

    /** The format that the options name; JSON Graph Spec if they name none. */
    public static Format named(Options options) {
        String name = options.get(FORMAT, SpecFormat.JSON.name());
        return ALL.stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The formats that a file of this name may have, the likeliest first. */
    public static List<Format> byFileName(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(format -> format.extensions().contains(extension))
                .toList();
    }

    /**
     * By the {@code format} option, then a binary signature, then a template, then the file's name, then its content.
     *
     * @throws Refusal if it is none of the formats
     */
    public static Format detect(Input input, Options options) throws IOException {
        if (input instanceof Source folder && folder.isFolder()) {
            return JobFormat.JOB;
        }
        boolean templated = TableFormats.hasTemplate(options);
        if (options.has(FORMAT)) {
            Format named = named(options);
            return templated && SpecFormat.ALL.contains(named) ? TableFormats.JSON_ROWS : named;
        }
        if (!(input instanceof Source source)) {
            return templated ? TableFormats.JSON_ROWS : amongJson(input, options);
        }
        Optional<Format> binary = source.isText() ? Optional.empty() : first(BINARY, source, options);
        if (binary.isPresent()) {
            return binary.get();
        }
        List<Format> byName = source.name().contains(".") ? byFileName(source.name()) : List.of();
        boolean namedJson = byName.stream().anyMatch(SpecFormat.ALL::contains);
        if (!templated && !namedJson && !byName.isEmpty()) {
            return amongNamed(byName, source, options);
        }
        Opening opening = Opening.of(source);
        if (opening.isWebPage() || opening.isFenced()) {
            throw opening.unknown(names());
        }
        if (templated) {
            boolean json = namedJson
                    ? opening.isBracket() || opening.isComment()
                    : opening.isJsonRows() && !TableFormats.describesCsv(options);
            return json ? TableFormats.JSON_ROWS : TableFormats.CSV;
        }
        if (opening.isJsonObjects() || (namedJson && opening.isBracket())) {
            return amongJson(source, options);
        }
        Optional<XmlRoot> root = XmlRoot.of(source);
        return first(OTHER_TEXT, source, options)
                .filter(format -> !((opening.isJsonRows() || root.isPresent()) && TableFormats.ALL.contains(format)))
                .or(() -> namedJson || opening.couldBeJson() ? Optional.of(SpecFormat.JSON) : Optional.empty())
                .orElseThrow(() -> root.map(XmlRoot::unknown).orElseGet(() -> opening.unknown(names())));
    }

    /** Where the name says XML, the root element says which; where it says CSV, the header does. */
    private static Format amongNamed(List<Format> byName, Source source, Options options) {
        boolean xml = byName.contains(RdfSyntax.RDFXML) || XmlGraphFormats.ALL.contains(byName.get(0));
        boolean table = TableFormats.ALL.contains(byName.get(0));
        return first(xml ? XmlGraphFormats.ALL : table ? CsvGraphFormats.ALL : List.of(), source, options)
                .or(() -> byName.size() == 1 ? Optional.empty() : first(byName, source, options))
                .orElse(byName.get(0));
    }

    /** The spec's own detector comes first and looks at one item, so an ordinary document meets no other. */
    private static Format amongJson(Input input, Options options) {
        return SpecFormat.JSON.recognises(input, options)
                ? SpecFormat.JSON
                : JobFormat.JOB.recognises(input, options)
                        ? JobFormat.JOB
                        : GraphFormats.of(input, options, RdfSyntax.JSONLD).orElse(SpecFormat.JSON);
    }

    private static Optional<Format> first(List<Format> formats, Input input, Options options) {
        return formats.stream()
                .filter(format -> format.recognises(input, options))
                .findFirst();
    }

    /** The job that an input of that format is. The caller closes it. */
    public static Job job(Input input, Options options, Meter meter) {
        List<JointFormat> joint = ALL.stream()
                .filter(JointFormat.class::isInstance)
                .map(JointFormat.class::cast)
                .toList();
        return Job.read(input, options, meter, READ_OPTIONS, joint);
    }

    /** The given options that only other formats read. */
    static List<String> ignoredBy(Format format, Options options) {
        if (options.isEmpty()) {
            return List.of();
        }
        List<String> read = format.readOptions().stream().map(Option::name).toList();
        return optionsOfFormats()
                .filter(options::has)
                .map(Option::name)
                .filter(name -> !read.contains(name))
                .distinct()
                .toList();
    }
}
