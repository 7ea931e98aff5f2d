package org.graphspec.option;

/** How an import is cut into transactions. */
public final class BatchOptions {
    /** What {@link #SIZE} gives for {@code 'auto'}. */
    public static final int AUTOMATIC = -1;

    public static final Option<Integer> SIZE = new Option<>("batchSize", BatchOptions::size);
    public static final Option<Integer> CONCURRENCY = Option.number("concurrency", 1);

    private static final Option<Integer> NUMBER = Option.number("batchSize", 1);

    private BatchOptions() {}

    private static Integer size(Object given) {
        return given.equals("auto")
                ? AUTOMATIC
                : NUMBER.parser()
                        .apply(Option.as(
                                Number.class, given, "a whole number from 1 to " + Integer.MAX_VALUE + ", or 'auto'"));
    }
}
