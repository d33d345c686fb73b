package macrolab.desktop.results;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import macrolab.charts.Frame;
import macrolab.desktop.shell.WindowHarness;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Page;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartsInTheWindowTest extends WindowHarness {
    @ParameterizedTest
    @ValueSource(strings = {"inflation-4-to-2", "capital-tax-reform"})
    @Tag("slow")
    void everyPageDraws(String preset) throws Exception {
        open(preset);
        for (Page page : report().pages()) {
            turnTo(page.title());
            long expected = page.panels().stream()
                    .filter(panel -> panel.views().get(0).exhibit() instanceof Figure)
                    .count();
            assertThat(figures())
                    .as(page.title())
                    .hasSize((int) expected)
                    .allMatch(view -> view.plotArea().getWidth() > 200);
        }
    }

    @Test
    @Tag("slow")
    void pointingReadsValuesAndDraggingZooms() throws Exception {
        open("inflation-6-to-4");
        FigureView welfare = figure("welfare");
        moveTo(welfare).moveBy(2, 0);
        assertThat(text(".readout-heading")).isEqualTo("Public");

        FigureView path = figure("path-g");
        Frame whole = path.viewport().frame();
        moveTo(path).moveBy(-60, -40).press(MouseButton.PRIMARY).moveBy(100, 50).release(MouseButton.PRIMARY);
        assertThat(path.viewport().frame().x().length()).isLessThan(whole.x().length() / 2);
        doubleClickOn(path);
        assertThat(path.viewport().frame()).isEqualTo(whole);
    }

    @Test
    @Tag("slow")
    void aTimelineSlidesOnSteadyAxesAndKeepsItsDate() throws Exception {
        open("credit-crunch");

        turnTo("Inequality");
        Frame start = figure("wealth-at-0").viewport().frame();
        interact(() -> lookup(".time-slider .slider").queryAs(Slider.class).setValue(9));
        assertThat(text(".time-label")).isEqualTo("After 2 years");
        assertThat(figure("wealth-at-12").viewport().frame()).isEqualTo(start);
        Figure before = figure("wealth-at-12").viewport().figure();
        enter("borrowingLimit-1", "3.5");
        awaitResults();
        assertThat(figure("wealth-at-12").viewport().figure()).isNotEqualTo(before);
    }

    private void turnTo(String title) throws Exception {
        TabPane pages = lookup("#pages").queryAs(TabPane.class);
        interact(() -> pages.getSelectionModel()
                .select(pages.getTabs().stream()
                        .filter(tab -> tab.getText().equals(title))
                        .findFirst()
                        .orElseThrow()));
        await(() -> true);
    }

    @Test
    void aSmallReformIsShownAsItsDifferenceUntilTheUserSaysOtherwise() throws Exception {
        open("inflation-6-to-4");
        enter("inflation-1", "5.95");
        awaitResults();
        await(() -> figures().get(0).viewport().figure().id().equals("value-s1-k1-difference"));
        clickOn(lookup(".difference").queryAs(ToggleButton.class));
        await(() -> figures().get(0).viewport().figure().id().equals("value-s1-k1"));
    }

    @Test
    @Tag("slow")
    void theDifferenceIsAlsoWhatIsOfferedForSharing() throws Exception {
        open("inflation-6-to-4");
        enter("inflation-1", "5.95");
        awaitResults();
        clickOn("#share");
        await(() -> lookup("#share-value-s1-k1").tryQuery().isPresent());
        assertThat(is("#share-value-s1-k1-difference", "selected")).isTrue();
        assertThat(is("#share-value-s1-k1", "selected")).isFalse();
        fire("Cancel");
    }

    @Test
    @Tag("slow")
    void aSharedSliderRefusesAFractionOfAPoint() throws Exception {
        open("inflation-6-to-4");
        clickOn("#share");
        await(() -> lookup("#share-count-1").tryQuery().isPresent());
        interact(() -> lookup("#share-count-1").queryTextInputControl().setText("7.5"));
        fire("Solve and save…");
        assertThat(text("#share-fault")).isEqualTo("The number of points is 7.5; it must be a whole number.");
        fire("Cancel");
    }
}
