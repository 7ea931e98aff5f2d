package org.graphspec.format.table.template;

import java.util.Map;
import org.graphspec.option.Option;

/** The options that say how rows become items. */
public final class TemplateOptions {
    public static final Option<Object> TEMPLATE = new Option<>("template", TemplateOptions::template);

    /** The path of the rows inside an envelope. */
    public static final Option<String> ROWS = Option.text("rows");

    private TemplateOptions() {}

    private static Object template(Object given) {
        return given instanceof String || given instanceof Map
                ? given
                : Option.asList(given, "a document as a map, a list or JSON text");
    }
}
