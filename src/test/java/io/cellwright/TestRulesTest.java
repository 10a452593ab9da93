package io.cellwright;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.cellwright.support.Cases;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What the tests themselves must keep to, if they are to show anything. */
class TestRulesTest {

    private static final String REFERENCE = "io.cellwright.solver.reference";

    private static final JavaClasses TESTS = new ClassFileImporter()
            .withImportOption(new ImportOption.OnlyIncludeTests())
            .importPackages("io.cellwright");

    @Test
    void theEnumerationKnowsOnlyTheModel() {
        noClasses()
                .that()
                .resideInAPackage(REFERENCE)
                .and()
                .haveSimpleNameNotEndingWith("Test")
                .should()
                .dependOnClassesThat(resideInAPackage("io.cellwright..")
                        .and(resideOutsideOfPackages("io.cellwright.model", REFERENCE)))
                .check(TESTS);
    }

    @Test
    void everyPropertyCountsTheCasesThatTestedSomething() {
        assertThat(TESTS.stream().flatMap(type -> type.getMethods().stream()))
                .filteredOn(method -> method.isAnnotatedWith(Property.class))
                .isNotEmpty()
                .filteredOn(method -> !setsAFloor(method))
                .extracting(JavaMethod::getFullName)
                .as("properties that call neither Cases.atLeast nor Statistics.coverage")
                .isEmpty();
    }

    private static boolean setsAFloor(JavaMethod property) {
        return property.getMethodCallsFromSelf().stream()
                .anyMatch(call -> call.getTargetOwner().isEquivalentTo(Cases.class)
                        || call.getName().equals("coverage"));
    }
}
