package org.graphspec.format.tg.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.databoard.DatumPrinter;
import org.graphspec.format.tg.databoard.TypeNames;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.model.Digests;
import org.graphspec.model.Meter;

/** A hash of a file's facts and values, whatever their numbers and order. It names a file that has no root. */
final class ModelFingerprint {
    private final ResourceUris resources;
    private long sum;

    private ModelFingerprint(ResourceUris resources) {
        this.resources = resources;
    }

    static String of(TgFile file, Meter meter) {
        ResourceUris resources = new ResourceUris(file, Uris.DEFAULT_BASE, meter);
        Facts facts = new Facts(file, resources, meter);
        Folding folding = new Folding(file, facts, resources, meter);
        AnonymousNames.assign(file, facts, folding, resources, "", meter);
        ModelFingerprint print = new ModelFingerprint(resources);
        facts.all().stream().filter(folding::isRelationship).forEach(fact -> {
            meter.checkTermination();
            print.add(fact.hasInverse() ? print.eitherWay(fact) : print.text(fact));
        });
        folding.nodes().stream().forEach(node -> {
            meter.checkTermination();
            Datum.Variant value = file.values().get(node);
            print.add(resources.uri(node) + (value == null ? "" : print.text(value)));
            for (Folding.Fold fold : folding.foldsOf(node)) {
                Statement typing = fold.typing();
                print.add(print.text(fold.fact())
                        + (typing == null ? "" : print.text(typing))
                        + print.text(fold.value()));
            }
        });
        return HexFormat.of().toHexDigits(print.sum);
    }

    private String eitherWay(Statement fact) {
        return Collections.min(List.of(text(fact), text(fact.reversed())));
    }

    private String text(Statement fact) {
        return resources.uri(fact.subject()) + " " + resources.link(fact).print() + " " + resources.uri(fact.object());
    }

    private String text(Datum.Variant value) {
        return " " + TypeNames.print(value.type()) + " " + DatumPrinter.print(value, resources::uriInValue);
    }

    private void add(String text) {
        sum += Digests.first64Bits(text.getBytes(UTF_8));
    }
}
