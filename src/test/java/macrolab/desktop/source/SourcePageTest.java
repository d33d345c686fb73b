package macrolab.desktop.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import macrolab.desktop.editor.DrawnPath;
import macrolab.desktop.shell.WindowHarness;
import macrolab.desktop.state.Mode;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.files.ScenarioFile;
import macrolab.language.contents.Annotations;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SourcePageTest extends WindowHarness {
    private CodeArea area() {
        return lookup("#source").queryAs(CodeArea.class);
    }

    private void openText(String preset) throws Exception {
        open(preset);
        interact(() -> workspace.mode().set(Mode.MODEL));
    }

    private void retype(String old, String replacement) throws Exception {
        interact(() -> {
            int start = area().getText().indexOf(old);
            area().replaceText(start, start + old.length(), replacement);
        });
        await(() -> workspace.editor().now().model().text().equals(area().getText()));
    }

    @Test
    @Tag("slow")
    void aPauseSolvesAgainAndAFaultKeepsTheLastResults() throws Exception {
        openText("dornbusch");
        retype("m = 0;", "m = 0.05;");
        awaitResults();
        assertThat(report().baseline().value("p")).isCloseTo(0.05, within(1e-9));

        retype("phi = 0.5;", "phi = 0.5");
        assertThat(text("#source-fault")).contains("A semicolon is missing");
        assertThat(onFx(() -> area().getStyleOfChar(area().getText().indexOf("phi = 0.5") + 6)))
                .contains("code-fault", "code-number");
        assertThat(workspace.results().stale().get()).isTrue();
        assertThat(report().baseline().value("p")).isCloseTo(0.05, within(1e-9));
        for (Mode mode : Mode.values()) {
            interact(() -> workspace.mode().set(mode));
        }

        interact(() -> workspace.mode().set(Mode.MODEL));
        interact(workspace.editor()::undo);
        awaitResults();
        assertThat(onFx(() -> area().getText())).contains("phi = 0.5;", "m = 0.05;");
    }

    @Test
    @Tag("slow")
    void theTextOverrulesTheBaselinesCellAndKeepsTheReform() throws Exception {
        openText("dornbusch");
        enter("m-0", "0.02");
        retype("m = 0;", "m = 0.03;");
        assertThat(List.of(text("#m-0"), text("#m-1"))).containsExactly("0.03", "0.1");
    }

    @Test
    @Tag("slow")
    void brokenTextSurvivesSavingAndACrash() throws Exception {
        openText("solow");
        retype("model;", "model; oops");
        Path file = home.resolve("broken.macrolab");
        interact(() -> workspace.document().save(file));
        retype("oops", "oops again");
        crashOnceCopied("oops again");

        open("calibrated");
        clickOn("Restore");
        assertThat(workspace.editor().now().model().text()).contains("oops again");
        interact(() -> workspace.document().open(ScenarioFile.read(file), Optional.of(file)));
        interact(() -> workspace.mode().set(Mode.MODEL));
        retype("model; oops", "model;");
        awaitResults();
        assertThat(report().reforms()).hasSize(2);
    }

    @Test
    @Tag("slow")
    void anOpenedFileGetsSlidersAndIsNotSavedOver() throws Exception {
        open("calibrated");
        Path file = Files.writeString(
                home.resolve("ar.mod"),
                "var y; varexo e; parameters rho; rho = 0.5; model; y = rho*y(-1) + e; end; shocks; var e = 1; end;");
        interact(() -> window.files().open(file));
        awaitResults();
        interact(() -> lookup("#slider-rho-0").queryAs(Slider.class).setValue(0.8));
        awaitResults();
        assertThat(((LineFigure) figure("response-e-y").viewport().figure())
                        .lines()
                        .get(0)
                        .y()
                        .get(2))
                .isCloseTo(0.64, within(1e-9));
        assertThat(workspace.document().file().get()).isEmpty();

        Platform.runLater(() -> lookup("#ends-rho").queryButton().fire());
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        interact(
                () -> lookup(".dialog-pane .text-field").queryTextInputControl().setText("-0.9 to 0.9"));
        fire("OK");
        await(() -> lookup("#slider-rho-0").queryAs(Slider.class).getMin() == -0.9);
        assertThat(text("#rho-0")).isEqualTo("0.8");
    }

    @Test
    @Tag("slow")
    void chartsAndTheirUnitsCanBeChosen() throws Exception {
        open("new-keynesian");
        Platform.runLater(() -> lookup("#charts").queryButton().fire());
        await(() -> lookup("#unit-pi").tryQuery().isPresent());
        interact(() -> lookup("#unit-pi").queryComboBox().setValue(Annotations.Unit.POINTS));
        fire("#chart-x");
        fire("OK");
        await(() -> !workspace.editor().now().model().text().contains("chart x"));
        awaitResults();
        assertThat(figures()).hasSize(3);
        assertThat(figure("response-demand-pi").viewport().figure().y().unit()).isEqualTo("points");
    }

    @Test
    void aRateIsDrawnInItsChartsUnits() throws Exception {
        open("new-keynesian");
        Figure chart = (Figure) report().exhibits().stream()
                .filter(exhibit -> exhibit.id().equals("draw-i"))
                .findFirst()
                .orElseThrow();
        interact(() -> DrawnPath.on(chart, workspace.editor()).orElseThrow().draw(0, 5, 2, 3));
        awaitResults();
        assertThat(report().reforms().get(0).series().get("i").first(3).toArray())
                .containsExactly(0.0125, 0.01, 0.0075);
    }

    @Test
    @Tag("slow")
    void hankOpensAsAModelFile() throws Exception {
        openText("hank-rate-rise");
        interact(() -> lookup("#edit-equations").queryButton().fire());
        awaitResults();
        assertThat(area().getText()).contains("households;");
        assertThat(report().baseline().series()).containsKey("rate.Y");
    }
}
