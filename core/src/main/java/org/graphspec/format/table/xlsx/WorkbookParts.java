package org.graphspec.format.table.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.format.xml.XmlGuard;
import org.graphspec.format.xml.XmlText;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.archive.WorkbookZip;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.BulkStream;
import org.graphspec.source.blob.SourceFaults;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** The XML parts of a workbook, read under the limits, and the links between them. */
final class WorkbookParts implements AutoCloseable {
    private static final int HEAP_PER_ENTRY = 100;

    /** @param kind the last word of the relationship's type, which the strict and the usual format share */
    record Link(String kind, String path) {}

    /** Thrown by a handler that has read enough. */
    static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;

        Enough() {
            super(null, null, false, false);
        }
    }

    private final WorkbookZip zip;
    private final Meter meter;
    /** For all but the passes over a sheet's rows, which have one each. */
    final CellBudget budget;

    private long held;

    WorkbookParts(WorkbookZip zip, Meter meter) {
        this.zip = zip;
        this.meter = meter;
        this.budget = newBudget();
    }

    static Refusal damaged(String cause) {
        return SourceFaults.of(Code.SYNTAX, "the workbook is damaged: " + cause + ". Copy or save it again.");
    }

    /** An attribute by its local name, or the empty text. */
    static String attribute(Attributes attributes, String name) {
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getLocalName(i).equals(name)) {
                return attributes.getValue(i);
            }
        }
        return "";
    }

    static int number(String text, String what) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw damaged(Texts.quote(text) + " is not " + what);
        }
    }

    CellBudget newBudget() {
        return new CellBudget(zip.size());
    }

    boolean has(String path) {
        return zip.part(path).isPresent();
    }

    /** Counts heap until the workbook is closed. */
    void hold(long bytes) {
        meter.reserve(bytes);
        held += bytes;
    }

    String hold(String text) {
        hold(HEAP_PER_ENTRY + 2L * text.length());
        return text;
    }

    /** The parts that one links to, by id. The empty path stands for the package. */
    Map<String, Link> links(String from) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (has(list)) {
            eachElement(list, (name, attributes) -> {
                if (name.equals("Relationship")
                        && !attribute(attributes, "TargetMode").equals("External")) {
                    String type = attribute(attributes, "Type");
                    links.put(
                            hold(attribute(attributes, "Id")),
                            new Link(
                                    hold(type.substring(type.lastIndexOf('/') + 1)),
                                    hold(resolve(
                                            folder,
                                            attribute(attributes, "Target").replace('\\', '/')))));
                }
            });
        }
        return links;
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", 100)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** Gives the local name and the attributes of each element. */
    void eachElement(String path, BiConsumer<String, Attributes> action) {
        parse(path, budget, new DefaultHandler() {
            @Override
            public void startElement(String namespace, String name, String tag, Attributes attributes) {
                action.accept(name, attributes);
            }
        });
    }

    void parse(String path, CellBudget spent, DefaultHandler handler) {
        String what = "its part " + Texts.quote(path);
        Blob part = zip.part(path).orElseThrow(() -> damaged(what + " is missing"));
        newBudget().expand(part.size());
        try (InputStream in = part.open()) {
            new XmlGuard(part.size(), "XML").read(XmlText.of(metered(in, spent)), handler);
        } catch (Enough enough) {
            return;
        } catch (IOException e) {
            throw damaged(what + " is unreadable (" + SourceFaults.reason(e) + ")");
        } catch (Refusal refusal) {
            // A place with a column is the parser's, and its line would be taken for a row.
            Problem problem = refusal.problems().get(0);
            if (problem.place().column() == 0) {
                throw refusal;
            }
            throw problem.code() == Code.SYNTAX || problem.code() == Code.ENCODING
                    ? damaged(what + " is not valid XML at " + problem.place())
                    : SourceFaults.of(problem.code(), "in the workbook, " + what + ": " + problem.message());
        }
    }

    private InputStream metered(InputStream in, CellBudget spent) {
        return new BulkStream() {
            @Override
            protected int fill(byte[] buffer, int offset, int length) throws IOException {
                meter.checkTermination();
                int count = in.read(buffer, offset, length);
                spent.expand(Math.max(0, count));
                return count;
            }
        };
    }

    @Override
    public void close() {
        hold(-held);
    }
}
