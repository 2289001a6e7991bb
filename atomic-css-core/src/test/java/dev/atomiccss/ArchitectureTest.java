package dev.atomiccss;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.atomiccss");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void cssKnowsNothingElse() {
        classes()
                .that()
                .resideInAPackage("..css")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..css", "java..", "org.jspecify..")
                .check(CORE);
    }

    @Test
    void presetsSeeNeitherTheEngineNorEachOther() {
        noClasses()
                .that()
                .resideInAPackage("..preset..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine", "..config", "dev.atomiccss")
                .check(CORE);
        slices().matching("..preset.(*)").should().notDependOnEachOther().check(CORE);
    }

    @Test
    void onlyTheCommandLineNeedsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CORE);
    }
}
