package org.graphspec.it.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract's cases, in each way that a document can arrive. */
class ContractIT {
    @RegisterExtension
    static final Db db = Db.shared();

    static List<ContractCase> cases() {
        return ContractCase.all("merge.json");
    }

    static Stream<ContractCase> documents() {
        return cases().stream().filter(each -> !each.text().startsWith("file:"));
    }

    /** Cypher has no integer past 64 bits. */
    static Stream<ContractCase> maps() {
        return cases().stream()
                .filter(each ->
                        !(each.document() instanceof String) && !each.name().contains("64 bits"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void asText(ContractCase example) {
        example.check(db, "import", example.text());
    }

    @ParameterizedTest
    @MethodSource("documents")
    void asBytes(ContractCase example) {
        example.check(db, "import", example.text().getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("maps")
    void asMapOrList(ContractCase example) {
        example.check(db, "import", example.document());
    }

    @ParameterizedTest
    @MethodSource("documents")
    void fromAFile(ContractCase example) {
        example.check(db, "load", db.file("case.json", example.text()));
    }
}
