package macrolab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("macrolab");

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("numerics")
                .definedBy("macrolab.numerics..")
                .layer("experiment")
                .definedBy("macrolab.experiment..")
                .layer("models")
                .definedBy("macrolab.models..")
                .layer("files")
                .definedBy("macrolab.files..")
                .layer("charts")
                .definedBy("macrolab.charts..")
                .layer("exports")
                .definedBy("macrolab.exports..")
                .layer("accounts")
                .definedBy("macrolab.accounts..")
                .layer("cli")
                .definedBy("macrolab.cli..")
                .layer("desktop")
                .definedBy("macrolab.desktop..")
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .whereLayer("experiment")
                .mayOnlyAccessLayers("numerics")
                .whereLayer("models")
                .mayOnlyAccessLayers("numerics", "experiment")
                .whereLayer("files")
                .mayOnlyAccessLayers("experiment")
                .whereLayer("charts")
                .mayOnlyAccessLayers("experiment")
                .whereLayer("exports")
                .mayOnlyAccessLayers("experiment", "files", "charts")
                .whereLayer("accounts")
                .mayOnlyAccessLayers("experiment", "files")
                .whereLayer("cli")
                .mayOnlyAccessLayers("experiment", "files", "charts", "exports", "accounts")
                .whereLayer("desktop")
                .mayOnlyAccessLayers("experiment", "files", "charts", "exports", "accounts")
                .check(CLASSES);
    }

    @Test
    void modelsDoNotUseOneAnother() {
        slices().matching("macrolab.models.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., macrolab.desktop..",
        "picocli.., macrolab.cli..",
        "com.fasterxml.., macrolab.files..",
        "org.apache.batik.., macrolab.charts.."
    })
    void eachLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }
}
