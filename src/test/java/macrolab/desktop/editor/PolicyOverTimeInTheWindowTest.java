package macrolab.desktop.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import macrolab.charts.Frame;
import macrolab.desktop.results.FigureView;
import macrolab.desktop.shell.WindowHarness;
import macrolab.desktop.state.Background;
import macrolab.experiment.Outcome;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.files.ScenarioFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.robot.Motion;

class PolicyOverTimeInTheWindowTest extends WindowHarness {
    private Settings reform() throws Exception {
        return onFx(() -> workspace.editor().now().lastValid(1));
    }

    private Value setting(String key) throws Exception {
        return reform().values().get(key);
    }

    private FigureView openInflationChart() throws Exception {
        interact(() ->
                lookup("#pages").queryAs(TabPane.class).getSelectionModel().select(1));
        await(() -> true);
        return figure("policy-inflation");
    }

    private Point2D at(FigureView view, double year, double rate) throws Exception {
        return onFx(() -> {
            Figure figure = view.viewport().figure();
            Frame frame = view.viewport().frame();
            return view.localToScreen(
                    view.plotArea().getMinX()
                            + view.plotArea().getWidth() * frame.x().shareOf(year, figure.x()),
                    view.plotArea().getMaxY()
                            - view.plotArea().getHeight() * frame.y().shareOf(rate, figure.y()));
        });
    }

    private void putOnClipboard(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    @ParameterizedTest
    @CsvSource({"inflation, 12", "billRate, 10"})
    @Tag("slow")
    void theOpeningExperimentShowsWelfareAlongTheWholeSlider(String key, double top) throws Exception {
        open("inflation-and-interest");
        List<Outcome> shown = new CopyOnWriteArrayList<>();
        interact(() -> workspace
                .results()
                .result()
                .subscribe(result ->
                        shown.add(result.orElseThrow().report().reforms().get(0))));
        Slider slider = lookup("#slider-" + key + "-0").queryAs(Slider.class);
        Bounds track = onFx(() -> slider.localToScreen(slider.getLayoutBounds()));
        drag(slider.lookup(".thumb")).moveTo(new Point2D(track.getMinX(), track.getCenterY()), Motion.DIRECT);
        awaitResults();
        assertThat(setting(key)).isEqualTo(Value.of(0));
        for (int step = 1; step <= 8; step++) {
            moveTo(track.getMinX() + step * track.getWidth() / 8, track.getCenterY());
            awaitResults();
            assertThat(figure("welfare").viewport().figure()).isInstanceOf(BarFigure.class);
        }
        drop();
        assertThat(setting(key)).isEqualTo(Value.of(top));
        assertThat(shown)
                .hasSizeGreaterThan(9)
                .allMatch(outcome -> outcome.values().containsKey("welfare"));
    }

    @Test
    @Tag("slow")
    void thePapersVersionIsAClickAwayAndSoIsARemedy() throws Exception {
        open("inflation-and-interest");
        assertThat(text("#departure"))
                .isEqualTo(
                        "Unlike in Díaz-Giménez et al. (1992), saving is continuous and a fund smooths spending over 20 years.");
        clickOn("#papers-version");
        awaitResults();
        assertThat(report().reforms().get(0).value("welfare")).isCloseTo(3.945, within(0.005));

        enter("inflation-1", "10");
        await(() -> workspace.results().remedySearch().state().get() instanceof Background.Finished);
        assertThat(text(".sentence")).contains("no equilibrium");
        assertThat(text(".status-label")).startsWith("No equilibrium");
        clickOn("Smooth spending over 20 years");
        awaitResults();
        assertThat(report().status()).isEqualTo(Status.SOLVED);
        assertThat(lookup(".remedies").query().isVisible()).isFalse();
        interact(workspace.editor()::undo);
        assertThat(setting("spendingSmoothing")).isEqualTo(Value.of(0));
    }

    @Test
    @Tag("slow")
    void aPathIsDrawnWithTheMouseUndoneAsOneEditAndSaved() throws Exception {
        open("inflation-and-interest");
        FigureView chart = openInflationChart();
        Frame before = chart.viewport().frame();
        moveTo(at(chart, 1.5, 8)).press(MouseButton.PRIMARY).moveTo(at(chart, 3.5, 8));
        awaitResults();
        assertThat(chart.viewport().frame()).isEqualTo(before);
        release(MouseButton.PRIMARY);
        List<Double> path = setting("inflationPath").numbers();
        assertThat(path.stream().mapToDouble(rate -> rate).toArray())
                .containsExactly(new double[] {4, 8, 8, 8}, within(0.15));
        assertThat(report().reforms().get(0).series().get("inflation").get(8)).isEqualTo(path.get(1));

        interact(() -> workspace.document().save(home.resolve("drawn.macrolab")));
        assertThat(ScenarioFile.read(home.resolve("drawn.macrolab"))
                        .scenario()
                        .reforms()
                        .get(0)
                        .changes())
                .containsEntry("inflationPath", Value.list(path));
        interact(workspace.editor()::undo);
        assertThat(setting("inflationPath")).isEqualTo(Value.list());
    }

    @Test
    @Tag("slow")
    void aPathIsDrawnByKeyboardOrPastedAndMakesItsOwnReform() throws Exception {
        open("calibrated");
        FigureView chart = openInflationChart();
        interact(chart::requestFocus);
        type(KeyCode.RIGHT, KeyCode.UP, KeyCode.UP);
        assertThat(setting("inflationPath")).isEqualTo(Value.list(4, 4.2));
        assertThat(text("#pen-reading")).isEqualTo("Year 2: 4.2%");
        type(KeyCode.DELETE);
        assertThat(setting("inflationPath")).isEqualTo(Value.list(4));

        putOnClipboard("Year\tInflation\n1973\t6,2\n1974\t11\n1975\t9,1\n");
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(setting("inflationPath")).isEqualTo(Value.list(6.2, 11, 9.1));

        putOnClipboard("5%\n6%\n");
        interact(() -> lookup("#billRatePath-1").queryTextInputControl().paste());
        assertThat(setting("billRatePath")).isEqualTo(Value.list(5, 6));
        enter("billRatePath-1", "7, 8.5");
        assertThat(setting("billRatePath")).isEqualTo(Value.list(7, 8.5));
    }

    @Test
    void timingIsFoldedAwayAndEnteredInYears() throws Exception {
        open("inflation-and-interest");
        assertThat(lookup("#delay-1").tryQuery()).isEmpty();
        clickOn("#fold-how-a-reform-unfolds");
        enter("delay-1", "2");
        enter("phaseIn-1", "0,5");
        assertThat(List.of(setting("delay"), setting("phaseIn"))).containsExactly(Value.of(16), Value.of(4));
        type(KeyCode.DOWN);
        assertThat(setting("phaseIn")).isEqualTo(Value.of(1));
        assertThat(text("#phaseIn-1")).isEqualTo("0");
        Node bill = lookup("#slider-billRate-0").query();
        assertThat(onFx(() -> bill.localToScene(bill.getLayoutBounds()).getMaxY()))
                .isBetween(100.0, 360.0);
    }

    @Test
    @Tag("slow")
    void theBillRatesResponseIsChosenInWords() throws Exception {
        open("inflation-and-interest");
        clickOn("Keeps it after tax");
        assertThat(text("#billRateResponse-1")).isEqualTo("1.25");
        assertThat(lookup(".reading").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("2.50");
        enter("billRateResponse-1", "1");
        assertThat(lookup("Keeps the real rate").queryAs(ToggleButton.class).isSelected())
                .isTrue();
    }

    @Test
    @Tag("slow")
    void aSweepUnfoldsAsTheSelectedReformDoes() throws Exception {
        open("temporary-rate-rise");
        clickOn("#mode-sweep");
        await(() -> workspace.activity().current().state().get() instanceof Background.Finished
                && lookup(".figure").queryAllAs(FigureView.class).stream()
                        .anyMatch(view -> view.viewport().figure().id().equals("sweep-welfare")));
        assertThat(((LineFigure) figure("sweep-welfare").viewport().figure())
                        .lines().get(0).y().stream().boxed())
                .allMatch(gain -> Math.abs(gain) < 0.5);
    }

    @Test
    @Tag("slow")
    void aPathCanBeDrawnInAPresentation() throws Exception {
        open("inflation-burst");
        clickOn("#present");
        await(() -> lookup(".show").lookup(".pen-handle").tryQuery().isPresent());
        FigureView chart = lookup(".show").lookup(".figure").queryAs(FigureView.class);
        clickOn(at(chart, 0.5, 2));
        assertThat(setting("inflationPath").numbers().get(0)).isCloseTo(2, within(0.15));
    }
}
