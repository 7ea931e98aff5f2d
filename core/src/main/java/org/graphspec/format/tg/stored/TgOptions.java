package org.graphspec.format.tg.stored;

import org.graphspec.option.Option;

/** The options of reading and writing a Transferable Graph. */
public final class TgOptions {
    /** On import, where named Roots go. On export of a graph that is no model, where its vocabulary goes. */
    public static final Option<String> BASE = Option.text("base");

    public static final Option<String> MODEL = Option.text("model");
    public static final Option<Boolean> STRICT = Option.flag("strict");

    private TgOptions() {}
}
