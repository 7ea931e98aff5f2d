package org.graphspec.format.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Map;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.json.JsonText;
import org.graphspec.item.Exists;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Value;

/** Writes JSON Graph Spec, one item a line. Nodes come first, so an index is the same in every form. */
final class SpecWriter implements GraphWriter, Flushable {
    enum Form {
        OBJECT("{\"nodes\":[\n", "]}\n"),
        ARRAY("[\n", "]\n"),
        LINES("", "");

        private final String opening;
        private final String closing;

        Form(String opening, String closing) {
            this.opening = opening;
            this.closing = closing;
        }
    }

    private static final JsonFactory FACTORY = new JsonFactory().setRootValueSeparator(null);

    private final JsonGenerator out;
    private final Form form;
    private boolean lineIsOpen;
    private boolean pastNodes;
    private boolean isEmpty = true;

    SpecWriter(OutputStream bytes, Form form) throws IOException {
        this.out = FACTORY.createGenerator(new OutputStreamWriter(bytes, UTF_8));
        this.form = form;
        out.writeRaw(form.opening);
    }

    @Override
    public void node(NodeItem node) throws IOException {
        startItem();
        names("labels", node.labels());
        if (!node.matchLabels().equals(node.labels())) {
            names("matchLabels", node.matchLabels());
        }
        // Even when empty: this key tells the format from the other JSON layouts.
        values("props", node.body().props());
        rules(node.body());

        endItem();
    }

    @Override
    public void relationship(RelItem relationship) throws IOException {
        endNodes();
        startItem();
        out.writeNumberField("start", relationship.startIndex());
        out.writeNumberField("end", relationship.endIndex());
        out.writeStringField("type", relationship.type());
        if (!relationship.body().props().isEmpty()) {
            values("props", relationship.body().props());
        }
        rules(relationship.body());
        endItem();
    }

    @Override
    public void finish() throws IOException {
        if (form == Form.LINES && isEmpty) {
            // An empty file is refused, since it is usually a mistake.
            out.writeRaw("[]\n");
        }
        endNodes();
        endLine();
        out.writeRaw(form.closing);
        out.flush();
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private void startItem() throws IOException {
        if (lineIsOpen) {
            out.writeRaw(",\n");
        }
        lineIsOpen = true;
        isEmpty = false;
        out.writeStartObject();
    }

    private void endItem() throws IOException {
        out.writeEndObject();
        if (form == Form.LINES) {
            endLine();
        }
    }

    private void endNodes() throws IOException {
        if (form == Form.OBJECT && !pastNodes) {
            pastNodes = true;
            endLine();
            out.writeRaw("],\"rels\":[\n");
        }
    }

    private void endLine() throws IOException {
        if (lineIsOpen) {
            out.writeRaw('\n');
        }
        lineIsOpen = false;
    }

    private void rules(MergeRequest body) throws IOException {
        if (body.match() instanceof Match.Keys listed) {
            names("match", listed.keys());
        } else if (body.match() instanceof Match.Values explicit) {
            values("match", explicit.values());
        } else if (body.match() != Match.Fixed.ABSENT) {
            out.writeBooleanField("match", body.match() == Match.Fixed.ANY);
        }
        if (body.update() instanceof Update.Keys listed) {
            names("update", listed.keys());
        } else if (body.update() instanceof Update.Values explicit) {
            values("update", explicit.values());
        } else if (body.update() == Update.Fixed.NONE) {
            out.writeBooleanField("update", false);
        }
        if (body.replace()) {
            out.writeBooleanField("replace", true);
        }
        if (body.exists() != Exists.EITHER) {
            out.writeBooleanField("exists", body.exists() == Exists.REQUIRED);
        }
    }

    private void names(String member, List<String> names) throws IOException {
        out.writeArrayFieldStart(member);
        for (String name : names) {
            out.writeString(name);
        }
        out.writeEndArray();
    }

    private void values(String member, Map<String, Value> values) throws IOException {
        out.writeObjectFieldStart(member);
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            out.writeFieldName(entry.getKey());
            JsonText.write(entry.getValue(), out);
        }
        out.writeEndObject();
    }
}
