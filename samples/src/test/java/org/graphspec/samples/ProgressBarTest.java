package org.graphspec.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void drawsTheShareThatIsDone() {
        assertThat(ProgressBar.line("graphspec: 120000 of 400000 items (30%), 85000 items/s"))
                .isEqualTo("[######--------------] 120000 of 400000 items (30%), 85000 items/s");
        assertThat(ProgressBar.line("graphspec: reading the document")).isEqualTo("reading the document...");
    }
}
