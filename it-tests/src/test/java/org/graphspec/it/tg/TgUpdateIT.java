package org.graphspec.it.tg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphspec.it.tg.TgBuilder.L0;
import static org.graphspec.it.tg.TgBuilder.PLANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;

class TgUpdateIT extends TgCase {
    @Test
    void aSecondLoadChangesNothingHoweverItIsNumbered() {
        db.importing(plant().bytes());
        for (int seed = 0; seed < 3; seed++) {
            assertUnchanged(db.importing(plant().bytes(seed)));
        }
        assertThat(db.call("diff", export(Map.of()), Map.of())).isEmpty();
    }

    @Test
    void aGeneratedModelComesBack() {
        byte[] file = TgBuilder.generate(2000);
        db.importing(file, Map.of("batchSize", 300));
        assertExport(file);
        assertUnchanged(db.importing(export(Map.of())));
    }

    @Test
    void aNewerSaveReplacesOnlyWhatTheOlderOneSaid() {
        TgBuilder older = plant();
        older.part(0, "Gone", "Valve");
        older.literal(0, PLANT + "draft", true);
        older.link(0, PLANT + "Has", older.resource());
        older.link(older.uri(PLANT + "Pump"), PLANT + "Needs", older.uri(PLANT + "Tank"));
        older.extension("old", 1);
        db.importing(older.bytes());
        db.importing(plant("Other", 1.0).bytes());
        db.run("MATCH (n:Resource) SET n:Seen, n.note = 'mine'");
        db.run("MATCH (n {length: 4.25, tgModel: 'tg://Plant'}) CREATE (:Person)-[:CHECKED]->(n)");

        byte[] newer = plant("Plant", 13.0).bytes(5);
        Map<String, Object> planned = db.importing(newer, Map.of("dryRun", true));
        for (Map<String, Object> summary : List.of(planned, db.importing(newer))) {
            assertThat(summary)
                    .containsEntry("nodesCreated", 0L)
                    .containsEntry("nodesDeleted", 2L)
                    .containsEntry("relationshipsCreated", 0L)
                    .containsEntry("relationshipsDeleted", 4L);
        }
        assertExport("Plant", newer);
        assertExport("Other", plant("Other", 1.0).bytes());
        assertThat(column("MATCH (n:Resource) WHERE NOT n:Seen OR n.note IS NULL OR n.draft RETURN n"))
                .isEmpty();
        assertThat(db.value("MATCH ()-[r:CHECKED]->() RETURN count(r)")).isEqualTo(1L);
    }

    @Test
    void anAnonymousResourceOutlivesAChangeOfItsValue() {
        for (int size = 1; size <= 2; size++) {
            TgBuilder file = plant();
            int page = file.resource();
            file.link(0, PLANT + "HasPage", page);
            file.literal(page, PLANT + "size", size);
            db.importing(file.bytes(size));
            db.run("MATCH (n {size: 1}) SET n.note = 'mine'");
        }
        assertThat(db.value("MATCH (n {note: 'mine'}) RETURN n.size")).isEqualTo(2L);
    }

    @Test
    void aDroppedResourceThatAnotherModelNamesBecomesAPlaceholder() {
        db.importing(ontology("Pump", "Tank", "Valve").bytes());
        db.importing(plant().bytes());
        db.importing(ontology("Tank").bytes());
        assertThat(db.value("MATCH (n {uri: '" + PLANT + "Pump'}) RETURN properties(n)"))
                .isEqualTo(Map.of("uri", PLANT + "Pump", "placeholder", true));
        assertThat(column("MATCH (n {uri: '" + PLANT + "Valve'}) RETURN n")).isEmpty();
        assertExport("Plant", plant().bytes());
        assertExport("Plant-1.0", ontology("Tank").bytes());
    }

    @Test
    void anInternalThatAnotherModelOwnsIsShared() {
        TgBuilder patch = new TgBuilder();
        patch.literal(patch.uri(PLANT + "Pump", TgBuilder.INTERNAL), L0 + "HasLabel", "Pumpe");
        db.importing(ontology("Pump").bytes());
        db.importing(patch.bytes());
        assertUnchanged(db.importing(ontology("Pump").bytes()));
        assertUnchanged(db.importing(patch.bytes()));
        assertExport("Pump", patch.bytes());
        assertExport("Plant-1.0", ontology("Pump").bytes());
    }

    @Test
    void aBaseKeepsModelsOfOneNameApart() {
        db.importing(plant().bytes());
        TgBuilder unrelated = new TgBuilder();
        unrelated.root("Plant", "http://example.org/Garden-1.0/Flower");
        assertThat(db.refusal("import", unrelated.bytes(), Map.of())).contains("Flower", "another base");
        assertThat(db.refusal("import", plant().bytes(), Map.of("model", "copy")))
                .contains("belongs to the model");

        db.importing(unrelated.bytes(), Map.of("base", "http://example.org/garden/"));
        assertExport("http://example.org/garden/Plant", unrelated.bytes());
        assertExport("tg://Plant", plant().bytes());
        assertThatThrownBy(() -> export(Map.of("model", "Plant"))).hasMessageContaining("several models are called");
        assertThatThrownBy(() -> export(Map.of())).hasMessageContaining("a name of its own");
    }

    @Test
    void aFileWithoutARootIsKnownByItsContentOrByTheOptionModel() {
        List<TgBuilder> saves = List.of(new TgBuilder(), new TgBuilder());
        for (int i = 0; i < saves.size(); i++) {
            saves.get(i).literal(saves.get(i).resource(), PLANT + "save", i);
        }
        assertThat(db.importing(saves.get(0).bytes()).get("warnings").toString())
                .contains("Give the option model");
        assertUnchanged(db.importing(export(Map.of())));
        db.importing(saves.get(1).bytes());
        assertThat(db.value("MATCH (m:TgModel) RETURN count(m)")).isEqualTo(2L);

        db.clearData();
        saves.forEach(file -> db.importing(file.bytes(), Map.of("model", "notes")));
        assertExport(saves.get(1).bytes());
    }

    @Test
    void afterEachOfManyRandomSavesTheExportIsThatSave() {
        for (int seed = 1; seed <= 50; seed++) {
            TgBuilder file = randomSave(new Random(seed));
            db.importing(file.bytes());
            assertUnchanged(db.importing(file.bytes()));
            assertExport(file.bytes());
            db.importing(file.bytes(seed));
            assertExport(file.bytes());
        }
    }

    /** Few names and values, so that saves overlap and every odd role of a resource comes up. */
    private static TgBuilder randomSave(Random random) {
        TgBuilder file = new TgBuilder();
        List<Integer> all = new ArrayList<>(List.of(file.root("Random")));
        Stream.of("HasName", "ConsistsOf", "InstanceOf").forEach(name -> all.add(file.uri(L0 + name)));
        Stream.of("a", "b").forEach(name -> all.add(file.uri(PLANT + name, 1 + random.nextInt(3))));
        all.add(file.child(0, 1 + random.nextInt(3), "x"));
        IntStream.range(0, 12).forEach(i -> all.add(file.resource()));
        Supplier<Integer> any = () -> all.get(random.nextInt(all.size()));
        Supplier<Integer> predicate = () -> all.get(1 + random.nextInt(7));
        for (int i = random.nextInt(25); i > 0; i--) {
            int subject = random.nextInt(3) == 0 ? 0 : any.get();
            int object = any.get();
            int link = predicate.get();
            int inverse = random.nextBoolean() ? -1 : predicate.get();
            file.state(subject, link, inverse, object);
            if (inverse >= 0 && random.nextInt(4) == 0) {
                file.state(object, inverse, link, subject);
            } else if (random.nextInt(8) == 0) {
                file.state(subject, link, predicate.get(), object);
            }
        }
        for (int resource : all) {
            if (random.nextBoolean()) {
                file.value(
                        resource,
                        List.of("x", "y", 1, TgBuilder.pointer(any.get(), 1)).get(random.nextInt(4)));
            }
        }
        IntStream.range(0, 3)
                .forEach(i ->
                        file.part(random.nextBoolean() ? 0 : any.get(), "xyz".substring(random.nextInt(3)), "Pump"));
        return file;
    }

    @Test
    void aRealModelComesBackAndIsUpdatedByItsNewerSave() {
        byte[] older = Project.bytes(Project.publicData("tg/pipe-2014.apros"));
        byte[] newer = Project.bytes(Project.publicData("tg/pipe.apros"));
        db.importing(older);
        assertExport(older);
        db.importing(newer);
        Map<String, Object> exported = exportRow(Map.of());
        assertThat((List<?>) exported.get("warnings")).isEmpty();
        TgContent.assertSame((byte[]) exported.get("document"), newer);
        assertUnchanged(db.importing(exported.get("document")));
    }
}
