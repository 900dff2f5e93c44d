package dev.gnomon.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/dev/gnomon/v1/"))
            .importPackages("dev.gnomon");
    private static final String[] ABOVE_KERNEL = {
        "dev.gnomon.datasets..", "dev.gnomon.v1..", "dev.gnomon.service..", "dev.gnomon.cli.."
    };

    @Test
    void modulesAndSubjectsHaveNoCycles() {
        slices().matching("dev.gnomon.(*)..").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void arrowsRunOneWay() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ABOVE_KERNEL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ABOVE_KERNEL)
                .check(ALL);
        noClasses()
                .that()
                .resideInAPackage("dev.gnomon.datasets..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.gnomon.v1..", "dev.gnomon.service..", "dev.gnomon.cli..")
                .check(ALL);
    }

    @Test
    void theKernelHasNoFilesNetworkOrPrinting() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ABOVE_KERNEL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(ALL);
    }

    @Test
    void vectorCodeStaysInOnePackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.gnomon.internal.simd")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(ALL);
    }
}
