package macrolab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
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
                .layer("language")
                .definedBy("macrolab.language..")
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
                .whereLayer("language")
                .mayOnlyAccessLayers("numerics", "experiment")
                .whereLayer("models")
                .mayOnlyAccessLayers("numerics", "experiment", "language")
                .whereLayer("files")
                .mayOnlyAccessLayers("experiment", "language")
                .whereLayer("charts")
                .mayOnlyAccessLayers("experiment")
                .whereLayer("exports")
                .mayOnlyAccessLayers("experiment", "files", "charts")
                .whereLayer("accounts")
                .mayOnlyAccessLayers("experiment", "files")
                .whereLayer("cli")
                .mayOnlyAccessLayers("experiment", "files", "charts", "exports", "accounts")
                .whereLayer("desktop")
                .mayOnlyAccessLayers("experiment", "language", "files", "charts", "exports", "accounts")
                .check(CLASSES);
    }

    @Test
    void theLanguageKnowsNothingOfScenariosOrOfSolving() {
        noClasses()
                .that()
                .resideInAPackage("macrolab.language..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("macrolab\\.(experiment|numerics)\\.(?!Format|Spelling|perturbation\\.Matching).*")
                .check(CLASSES);
    }

    @Test
    void modelsDoNotUseOneAnother() {
        slices().matching("macrolab.models.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void noRoomsFormACycle() {
        slices().matching("macrolab.[models|desktop].(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "models.banking, economy solver report studies",
        "models.lifecycle, economy solver report studies",
        "models.bewley, economy solver report studies",
        "models.stabilizers, economy solver report studies",
        "models.health, economy solver report studies",
        "models.equations, economy households solver report",
        "language, text expressions macros contents syntax",
        "desktop, controls manual state editor export results source tools teaching shell"
    })
    void eachRoomUsesOnlyThoseBeforeIt(String house, String order) {
        String root = "macrolab." + house;
        List<String> rooms = Stream.of(order.split(" "))
                .map(room -> root + "." + room + "..")
                .toList();
        for (int k = 0; k < rooms.size(); k++) {
            String[] later =
                    Stream.concat(rooms.stream().skip(k + 1L), Stream.of(root)).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(rooms.get(k))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void roomsAreSmallAndPromiseNothing() {
        Map<String, Long> files = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && type.getPackageName().matches("macrolab.(models|desktop).*"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files)
                .isNotEmpty()
                .allSatisfy((folder, count) -> assertThat(count).as(folder).isLessThanOrEqualTo(20));
        assertThat(files.keySet())
                .filteredOn(folder -> folder.matches("macrolab\\.(models\\.\\w+|desktop)\\..+"))
                .allMatch(room ->
                        CLASSES.getPackage(room).getAnnotationOfType(API.class).status() == API.Status.INTERNAL);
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
