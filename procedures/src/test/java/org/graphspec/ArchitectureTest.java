package org.graphspec;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between the packages, as docs/development.md draws them. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.graphspec");

    private static String[] packages(String names) {
        return Stream.of(names.split(" +"))
                .map(name -> "org.graphspec." + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "model,    model",
        "source,   source model",
        "format,   format source model",
        "document, document format source model",
        "cypher,   cypher document model",
        "cli,      cli cypher document format source model",
        "store,    store model",
        "merge,    merge document store model",
        "export,   export document format store model",
        "extract,  extract export document format source store model"
    })
    void aPackageKnowsOnlyThoseBeforeIt(String name, String known) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(resideInAPackage("org.graphspec..").and(resideOutsideOfPackages(packages(known))))
                .check(PRODUCT);
    }

    @Test
    void theCommandLineNeedsNoNeo4j() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("model source format document cypher cli"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.graphspec.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
