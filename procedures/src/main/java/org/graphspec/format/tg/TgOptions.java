package org.graphspec.format.tg;

import org.graphspec.model.Option;

/** The options of reading and writing a Transferable Graph. */
final class TgOptions {
    /** On import, where named Roots go. On export of a graph that is no model, where its vocabulary goes. */
    static final Option<String> BASE = Option.text("base");

    static final Option<String> MODEL = Option.text("model");
    static final Option<Boolean> STRICT = Option.flag("strict");

    private TgOptions() {}
}
