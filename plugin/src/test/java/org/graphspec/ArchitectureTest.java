package org.graphspec;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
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
            .withImportOption(location -> !location.contains("/shaded/"))
            .importPackages("org.graphspec");

    private static String[] packages(String names) {
        return Stream.of(names.split(" +"))
                .map(name -> "org.graphspec." + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "model,    model",
        "problem,  problem model",
        "option,   option problem model",
        "spill,    spill problem model",
        "item,     item option problem model",
        "source,   source option spill problem model",
        "format,   format source item option spill problem model",
        "document, document format source item option spill problem model",
        "cypher,   cypher document item option spill problem model",
        "suggest,  suggest document format source item option spill problem model",
        "store,    store item model",
        "merge,    merge document store item option spill problem model",
        "export,   export document format store item option spill problem model",
        "extract,  extract export document format source store item option spill problem model"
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
    void noNameIsUsedTwice() {
        assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .contains("Merge", "Main", "Document")
                .doesNotHaveDuplicates();
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.graphspec.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
