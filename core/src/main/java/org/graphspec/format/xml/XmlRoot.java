package org.graphspec.format.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InputStreamReader;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Head;
import org.graphspec.source.Source;

/**
 * The root element of an XML document, which tells its format. It is found without the parser, so that a document which
 * the parser refuses is still refused as what it is.
 *
 * @param name without its prefix
 * @param mentionsRdf whether the start of the document names RDF's namespace
 */
public record XmlRoot(String name, boolean mentionsRdf) {
    private static final Set<String> KNOWN = Set.of("RDF", "graphml", "gexf");
    private static final int HEAD = 1 << 16;
    private static final Pattern START = Pattern.compile(
            "(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+<(?:!DOCTYPE\\s++)?(?:[\\w.-]++:)?([\\p{L}_][\\p{L}\\w.-]*+)(?:[\\s>\\[]|/>)",
            Pattern.DOTALL);

    public static Optional<XmlRoot> of(Source source) {
        String head = head(source);
        Matcher start = START.matcher(head);
        return start.lookingAt()
                ? Optional.of(new XmlRoot(start.group(1), head.contains("22-rdf-syntax-ns")))
                : Optional.empty();
    }

    /** Bytes that are not UTF-8 may be in an encoding that the document declares. */
    private static String head(Source source) {
        try {
            return Head.of(source.openText(), HEAD);
        } catch (Refusal undecodable) {
            return Head.of(new InputStreamReader(source.openBytes(), ISO_8859_1), HEAD);
        }
    }

    /**
     * What to say of a document that was taken for RDF/XML and failed as that. RDF/XML may have any root, so other XML
     * is known for what it is only then.
     */
    public static Refusal orUnknown(Refusal asRdf, Source source) {
        return asRdf.problems().get(0).code() != Code.SYNTAX
                ? asRdf
                : of(source)
                        .filter(root -> !root.mentionsRdf && !KNOWN.contains(root.name))
                        .map(XmlRoot::unknown)
                        .orElse(asRdf);
    }

    public Refusal unknown() {
        String remedy =
                switch (name) {
                    case "html", "HTML" -> "It is a web page. Use the address of the raw file.";
                    case "graph", "gxl" -> "If it is XGMML or GXL, export the graph as GraphML instead.";
                    case "Workbook" -> "If it is a spreadsheet, save it as CSV.";
                    default -> "Convert it to one of those, or to JSON or CSV for a template.";
                };
        return new Refusal(
                Code.UNKNOWN_FORMAT,
                Place.line(1, 0),
                "the document is XML of an unknown kind, with the root element " + Texts.quote(name)
                        + ". The XML formats are 'graphml' (root graphml), 'gexf' (root gexf) and 'rdfxml' (root"
                        + " rdf:RDF). " + remedy);
    }
}
