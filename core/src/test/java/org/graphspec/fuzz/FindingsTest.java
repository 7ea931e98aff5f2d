package org.graphspec.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays what the fuzzer found, without the fuzzer. */
class FindingsTest {
    /** Far above the time that an input takes: the limit only turns a hang into a failure. */
    static final int SECONDS_PER_INPUT = 20;

    /** A seed that is refused would keep the fuzzer at the parser's door. */
    @ParameterizedTest
    @EnumSource
    void everySeedGivesAResult(FuzzTarget target) {
        assertThat(target.seeds()).isNotEmpty().map(target::accepts).containsOnly(true);
    }

    @TestFactory
    List<DynamicTest> everyFindingGivesAResultOrARefusal() {
        List<DynamicTest> replays = Stream.of(FuzzTarget.values())
                .flatMap(target -> Stream.ofNullable(target.findings().toFile().listFiles())
                        .flatMap(Stream::of)
                        .map(file -> replay(target, file)))
                .toList();
        assertThat(replays).as("findings in src/test/resources/fuzz").isNotEmpty();
        return replays;
    }

    private static DynamicTest replay(FuzzTarget target, File file) {
        return dynamicTest(
                file.toString(),
                () -> assertTimeoutPreemptively(
                        Duration.ofSeconds(SECONDS_PER_INPUT), () -> target.accepts(Fuzzing.bytesOf(file.toPath()))));
    }
}
