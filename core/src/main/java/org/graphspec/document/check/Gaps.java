package org.graphspec.document.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.format.table.template.TemplateReader;
import org.graphspec.item.Scope;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The parts of a document that gave nothing. To prune after one is as unsafe as after an empty document. */
public final class Gaps {
    /** The options are null unless it is a table. */
    private record EmptySource(String name, @Nullable Options options) {}

    private final List<EmptySource> emptySources = new ArrayList<>();
    /** Where several files share a template, as those of a glob do, some may well be empty. */
    private final Set<Object> filledTemplates = new HashSet<>();

    private @Nullable Place page;

    public void sourceWasRead(String name, @Nullable Options ofTable, boolean isEmpty) {
        if (isEmpty) {
            emptySources.add(new EmptySource(name, ofTable));
        } else if (ofTable != null) {
            filledTemplates.add(template(ofTable));
        }
    }

    public void pageLacksRows(Place place) {
        page = page == null ? place : page;
    }

    private static Object template(Options options) {
        return options.find(TemplateOptions.TEMPLATE).orElseThrow();
    }

    /** Refuses an unsafe prune; {@code isMentioned} tells whether some item has a label or type. */
    public void requireNone(Scope pruned, Predicate<String> isMentioned) {
        if (page != null) {
            throw unsafe("the object at " + page + " gave no rows, so pruning would delete those that it should have."
                    + " Fetch it again");
        }
        for (EmptySource source : emptySources) {
            Options table = source.options;
            Set<String> own = table == null || filledTemplates.contains(template(table))
                    ? Set.of()
                    : TemplateReader.read(table).createdNames();
            for (String name : Stream.concat(pruned.labels().stream(), pruned.types().stream())
                    .toList()) {
                if (own.contains(name)) {
                    throw unsafe(source.name + " is empty, so pruning would delete each " + Texts.quote(name)
                            + " that no other source has. Mend the file");
                }
                if (!isMentioned.test(name)
                        && (!pruned.isAnchored() || pruned.labels().contains(name))) {
                    throw unsafe(source.name + " is empty and no other source has " + Texts.quote(name)
                            + ", so pruning would delete all of those. Mend the file");
                }
            }
        }
    }

    private static Refusal unsafe(String causeAndRemedy) {
        return new Refusal(
                Code.UNSAFE_PRUNE, Options.place("prune"), causeAndRemedy + ", or add force: true to prune.");
    }
}
