package org.graphspec.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JobSchemaTest {
    @Test
    void theSchemaLetsASourceHaveEveryOption() throws IOException {
        String schema = Files.readString(Path.of("../docs/graphspec.schema.json"));
        int start = schema.indexOf("\"readOptionName\": {");

        assertThat(schema.substring(start, schema.indexOf(']', start)))
                .contains(Formats.READ_OPTIONS.stream()
                        .map(option -> '"' + option.name() + '"')
                        .toList());
    }
}
