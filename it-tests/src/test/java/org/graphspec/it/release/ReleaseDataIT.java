package org.graphspec.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.release.RecordedLoad.RecordedExport;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a recorded release accepted, stored or exported opens whole in this jar. */
class ReleaseDataIT {
    @RegisterExtension
    static final Db db = Db.shared();

    static Stream<Arguments> loads() throws IOException {
        return Recording.all().stream()
                .flatMap(release -> release.read(Recording.LOADS, RecordedLoad.class).stream()
                        .map(load -> Arguments.of(release, load)));
    }

    static Stream<Arguments> repeatableLoads() throws IOException {
        return loads().filter(arguments -> ((RecordedLoad) arguments.get()[1]).repeatable());
    }

    static Stream<Arguments> exports() throws IOException {
        return loads().map(Arguments::get)
                .flatMap(pair -> ((RecordedLoad) pair[1])
                        .exports().stream().map(export -> Arguments.of(pair[0], pair[1], export.config(), export)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("loads")
    void storesTheSameGraph(Recording release, RecordedLoad load) {
        assertStoresTheSame(db, load);
    }

    static void assertStoresTheSame(Db db, RecordedLoad load) {
        List<String> expected = load.graph().restore(db);
        db.clearData();
        db.load(db.file(load.file(), load.content().encoded()), load.config());
        assertThat(db.graph()).isEqualTo(expected);
        if (load.toldByContent()) {
            db.clearData();
            db.importing(load.content().document(), load.config());
            assertThat(db.graph()).as("without a file name").isEqualTo(expected);
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("repeatableLoads")
    void changesNothingOfWhatItStored(Recording release, RecordedLoad load) {
        List<String> stored = load.graph().restore(db);
        Map<String, Object> summary =
                db.load(db.file(load.file(), load.content().encoded()), load.config());
        assertThat(db.graph()).isEqualTo(stored);
        assertThat(RecordedLoad.writes(summary)).isEmpty();
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("exports")
    void readsItsExportAndExportsAsMuch(
            Recording release, RecordedLoad load, Map<String, Object> config, RecordedExport export) {
        load.graph().restore(db);
        Object ours = RecordedLoad.export(db, config).get("document");
        assertThat(ours).hasSameClassAs(export.content().document());
        if (export.graph() == null) {
            assertThat(unnumbered(ours)).containsAll(unnumbered(export.content().document()));
            return;
        }
        List<String> expected = export.graph().restore(db);
        for (Object document : List.of(export.content().document(), ours)) {
            db.clearData();
            db.importing(document);
            assertThat(db.graph()).isEqualTo(expected);
        }
    }

    /** A drawing numbers its nodes in the order of their ids, which a restored graph does not keep. */
    private static List<String> unnumbered(Object drawing) {
        return drawing.toString().replaceAll("\\d+|#\\p{XDigit}{6}", "").lines().toList();
    }
}
