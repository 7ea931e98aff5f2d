package org.graphspec.format.rdf.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.helpers.BasicWriterSettings;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.rdf.syntax.Base;
import org.jspecify.annotations.Nullable;

/**
 * Writes Turtle, or TriG if there are named graphs. Rio's own pretty printing respells numbers, and its TriG writer puts
 * the default graph in braces, so the layout is made here.
 */
final class TurtleOutput extends TurtleWriter {
    private static final Pattern LOCAL_NAME = Pattern.compile("(?:\\w[\\w-]*+)?");
    /** The spellings that need no quotes, by datatype. */
    private static final Map<String, Pattern> BARE = Map.of(
            Iris.XSD + "integer", Pattern.compile("[+-]?\\d++"),
            Iris.XSD + "decimal", Pattern.compile("[+-]?\\d++\\.\\d++"),
            Iris.XSD + "boolean", Pattern.compile("true|false"));

    private final Optional<Base> base;
    private @Nullable Resource graph;

    TurtleOutput(Writer text, Optional<Base> base) {
        super(text);
        this.base = base;
        set(BasicWriterSettings.PRETTY_PRINT, false);
    }

    @Override
    public void startRDF() {
        super.startRDF();
        writer.setIndentationString("  ");
        try {
            if (base.isPresent()) {
                writeBase(base.get().iri());
            }
        } catch (IOException e) {
            throw new RDFHandlerException(e);
        }
    }

    @Override
    protected void writeStatement(
            Resource subject,
            IRI predicate,
            Value object,
            @Nullable Resource context,
            boolean shortSubject,
            boolean shortObject)
            throws IOException {
        if (!Objects.equals(context, graph)) {
            switchGraph(context);
        } else if (!subject.equals(lastWrittenSubject)) {
            closePreviousStatement();
            writer.writeEOL();
        }
        super.writeStatement(subject, predicate, object, context, false, false);
    }

    private void switchGraph(@Nullable Resource next) throws IOException {
        closePreviousStatement();
        if (graph != null) {
            writer.decreaseIndentation();
            writer.write("}");
            writer.writeEOL();
        }
        if (next != null) {
            writer.writeEOL();
            writeResource(next, false);
            writer.write(" {");
            writer.writeEOL();
            writer.increaseIndentation();
        }
        graph = next;
    }

    @Override
    public void endRDF() {
        try {
            switchGraph(null);
        } catch (IOException e) {
            throw new RDFHandlerException(e);
        }
        super.endRDF();
    }

    @Override
    protected void writeURI(IRI iri) throws IOException {
        String text = iri.stringValue();
        String namespace = Iris.namespace(text);
        String local = text.substring(namespace.length());
        String prefix = namespaceTable.get(namespace);
        writer.write(
                prefix != null && LOCAL_NAME.matcher(local).matches()
                        ? prefix + ":" + local
                        : "<" + base.map(given -> given.relativize(text)).orElse(text) + ">");
    }

    @Override
    protected void writeLiteral(Literal literal) throws IOException {
        String datatype = literal.getDatatype().stringValue();
        Pattern bare = BARE.get(datatype);
        if (bare != null && bare.matcher(literal.getLabel()).matches()) {
            writer.write(literal.getLabel());
            return;
        }
        writer.write('"');
        NTriplesUtil.escapeString(literal.getLabel(), writer, false);
        writer.write('"');
        if (literal.getLanguage().isPresent()) {
            writer.write("@" + literal.getLanguage().get());
        } else if (!datatype.equals(Iris.STRING)) {
            writer.write("^^");
            writeURI(literal.getDatatype());
        }
    }
}
