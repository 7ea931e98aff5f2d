package org.graphspec.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.release.CommandSurface.CommandCase;
import org.graphspec.it.release.ProcedureSurface.OfferedOptions;
import org.graphspec.it.release.ProcedureSurface.ProblemCase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This jar offers all that a recorded release did. It may offer more. */
class ReleaseOffersIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private final ProcedureSurface procedures = new ProcedureSurface(db);

    static List<Recording> releases() throws IOException {
        return Recording.all();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void signatures(Recording release) {
        assertThat(procedures.signatures()).containsAll(release.lines(Recording.PROCEDURES));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void optionsAndTheirChoices(Recording release) {
        for (OfferedOptions offered : release.read(Recording.OPTIONS, OfferedOptions.class)) {
            String procedure = offered.procedure();
            assertThat(offered.options().keySet())
                    .as("options that %s lost", procedure)
                    .filteredOn(option -> !procedures.takes(procedure, option, null))
                    .isEmpty();
            offered.options()
                    .forEach((option, choices) -> assertThat(choices)
                            .as("choices that %s of %s lost", option, procedure)
                            .filteredOn(choice -> !procedures.takes(procedure, option, choice))
                            .isEmpty());
            assertThat(procedures.takes(procedure, ProcedureSurface.NONSENSE, null))
                    .as("%s takes an unknown option, so a lost one would not show", procedure)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theSameCodeForTheSameProblem(Recording release) {
        for (ProblemCase problem : release.read(Recording.PROBLEMS, ProblemCase.class)) {
            assertThat(procedures.codes(problem)).as("%s", problem).containsAll(problem.codes());
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void publicMembersAndEveryCode(Recording release) throws Exception {
        try (JarSurface jar = new JarSurface()) {
            assertThat(jar.members()).containsAll(release.lines(Recording.MEMBERS));
            assertThat(jar.codes()).containsAll(release.lines(Recording.CODES));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void commandsAndFlags(Recording release) throws Exception {
        List<String> recorded = release.lines(Recording.FLAGS);
        List<String> offered = new ArrayList<>();
        for (String command : recorded.stream()
                .map(line -> line.replaceFirst(" .*", ""))
                .distinct()
                .toList()) {
            offered.addAll(CommandSurface.flags(command));
        }
        assertThat(offered).containsAll(recorded);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void exitCodesAndConversions(Recording release) throws Exception {
        for (CommandCase recorded : release.read(Recording.COMMANDS, CommandCase.class)) {
            CommandCase now = recorded.run();
            assertThat(now.exitCode()).as("%s", recorded).isEqualTo(recorded.exitCode());
            assertThat(now.output().isEmpty())
                    .as("%s is silent", recorded)
                    .isEqualTo(recorded.output().isEmpty());
            if (recorded.arguments().get(0).equals("convert") && recorded.exitCode() == 0) {
                assertThat(graphOf(now.output())).as("%s", recorded).isEqualTo(graphOf(recorded.output()));
            }
        }
    }

    private static List<String> graphOf(String document) {
        db.clearData();
        db.importing(document);
        return db.graph();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("releases")
    void aTagCompiledAgainstItStillRuns(Recording release) throws IOException {
        try (Db tagged = ReleaseRecorder.withTag(release)) {
            for (RecordedLoad load : release.read(Recording.TAGGED, RecordedLoad.class)) {
                ReleaseDataIT.assertStoresTheSame(tagged, load);
            }
            assertThat(tagged.refusal("import", "a\n\tk #kind other\n", Map.of("format", "egf")))
                    .contains("no such kind");
        }
    }
}
