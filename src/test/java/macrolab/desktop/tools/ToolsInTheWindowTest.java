package macrolab.desktop.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.text.Text;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.shell.WindowHarness;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Mode;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.LineFigure;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ToolsInTheWindowTest extends WindowHarness {
    private void awaitSentence(String part) throws Exception {
        await(() -> workspace.activity().current().state().get() instanceof Background.Finished
                && lookup(".sentence").queryLabeled().getText().contains(part));
    }

    @Test
    @Tag("slow")
    void aClickOnASweepsPointMakesItAReform() throws Exception {
        open("calibrated");
        clickOn("#mode-sweep");
        enter("sweep-first-from", "3");
        enter("sweep-first-to", "5");
        enter("sweep-first-count", "3");
        awaitSentence("with inflation 3%");
        clickOn(figure("sweep-welfare"));
        awaitResults();
        assertThat(workspace.mode().get()).isEqualTo(Mode.RESULTS);
        assertThat(workspace.editor().now().draft().scenario().reforms().get(0).changes())
                .isEqualTo(Map.of("inflation", Value.of(4)));
    }

    @Test
    void aBadSweepSaysWhy() throws Exception {
        open("calibrated");
        clickOn("#mode-sweep");
        enter("sweep-first-count", "many");
        assertThat(text(".obstacle")).contains("\"many\"");
    }

    @Test
    @Tag("slow")
    void fittedValuesCanBecomeTheBaseline() throws Exception {
        open("calibrated");
        clickOn("#mode-calibrate");
        enter("fit-target-1", "1,1");
        awaitSentence("The best fit");
        clickOn("#fit-use");
        awaitResults();
        assertThat(report().baseline().value("depositsToGnp")).isCloseTo(1.1, withinPercentage(1));
    }

    @Test
    @Tag("slow")
    void aStudyFollowsTheEditor() throws Exception {
        open("inflation-6-to-4");
        clickOn("#mode-studies");
        awaitSentence("(Inflation 4%)");
        enter("inflation-1", "5");
        awaitSentence("(Inflation 5%)");
        assertThat(figures()).hasSize(4);
    }

    @Test
    @Tag("slow")
    void oneClickSendsAUsersRatiosToTheFitOfTheirModel() throws Exception {
        open("monetary-olg");
        clickOn("#mode-data");
        awaitSentence("Over 1973–1982");
        clickOn("#data-sheets");
        awaitSentence("Households in 2016");
        Path file = Files.writeString(
                home.resolve("mine.csv"),
                "sector,side,instrument,value\n,gnp,,100\nhouseholds,tangible,houses,271\nhouseholds,asset,deposits,110\nbanks,liability,deposits,110\nbanks,asset,loans,45\n");
        interact(() -> window.files().open(file));
        await(() -> lookup(".obstacle").queryLabeled().getText().contains("never issued"));
        Files.writeString(file, "households,liability,loans,45\n", StandardOpenOption.APPEND);
        interact(() -> window.files().open(file));
        awaitSentence("debt assets of 1.10");
        clickOn("#data-send");
        await(() -> workspace.mode().get() == Mode.CALIBRATE);
        assertThat(workspace.editor().now().model().id()).isEqualTo("banking");
        assertThat(List.of(text("#fit-target-1"), text("#fit-target-2"), text("#fit-target-3")))
                .containsExactly("2.71", "1.1", "0.45");
        assertThat(lookup(".obstacle").queryLabeled().getText()).isEmpty();
        assertThat(onFx(() -> workspace.activity().current().state().get()))
                .isInstanceOfAny(Background.Running.class, Background.Finished.class);
    }

    @Test
    @Tag("slow")
    void yearsDraggedOnTheChartAreReplayed() throws Exception {
        open("monetary-olg");
        clickOn("#mode-data");
        awaitSentence("Over 1973–1982");
        FigureView chart = lookup(".figure").queryAs(FigureView.class);
        await(() -> !chart.plotArea().isEmpty());
        DoubleFunction<Point2D> at = year -> chart.localToScreen(
                chart.plotArea().getMinX()
                        + chart.plotArea().getWidth()
                                * (year - chart.viewport().frame().x().low())
                                / chart.viewport().frame().x().length(),
                chart.plotArea().getCenterY());
        drag(onFx(() -> at.apply(2023))).dropTo(onFx(() -> at.apply(2021)));
        awaitSentence("Over 2021–2023");
        await(() -> !lookup("#data-replay").query().isDisabled());
        clickOn("#data-replay");
        awaitSentence("Replaying 2021–2023 helps borrowers and hurts savers");
    }

    @Test
    @Tag("slow")
    void droppedSeriesFindTheirPlacesFromAnyPage() throws Exception {
        open("monetary-olg");
        Path prices = Files.writeString(home.resolve("a.csv"), "date,value\n2000,100\n2001,110\n2002,121\n");
        Path rate = Files.writeString(home.resolve("b.csv"), "date,value\n2000,7\n2001,5\n2002,3\n");
        interact(() -> window.files().open(List.of(rate, prices)));
        awaitSentence("Over 2001–2002, inflation averaged 10.0% and the bill rate 4.0%");
    }

    @Test
    @Tag("slow")
    void aSpanOfYearsFitsItsField() throws Exception {
        open("inflation-6-to-4");
        interact(() -> workspace.mode().set(Mode.DATA));
        await(() -> lookup("#data-episode").tryQuery().isPresent());
        TextField field = lookup("#data-episode").query();
        Text span = new Text("1973-1982");
        span.setFont(field.getFont());
        assertThat(field.getWidth() - field.snappedLeftInset() - field.snappedRightInset())
                .isGreaterThan(span.getLayoutBounds().getWidth());
    }

    @Test
    void robustnessSolvesTheOpenReformUnderEachBaseline() throws Exception {
        open("inflation-6-to-4");
        fire("#mode-robustness");
        await(() -> figures().stream()
                .anyMatch(view -> view.viewport().figure().id().equals("robustness")));

        LineFigure.Line gains =
                ((LineFigure) figure("robustness").viewport().figure()).lines().get(0);
        assertThat(gains.x().get(1)).isEqualTo(4);
        assertThat(gains.y().get(1)).isCloseTo(report().reforms().get(0).value("welfare"), within(1e-9));
    }
}
