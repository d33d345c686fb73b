package macrolab.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import macrolab.charts.Frame;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Page;
import org.junit.jupiter.api.Test;

class ChartsInTheWindowTest extends WindowHarness {
    @Test
    void everyPageDraws() throws Exception {
        open("inflation-4-to-2");
        TabPane pages = lookup("#pages").queryAs(TabPane.class);
        for (Page page : report().pages()) {
            interact(() -> pages.getSelectionModel()
                    .select(pages.getTabs().stream()
                            .filter(tab -> tab.getText().equals(page.title()))
                            .findFirst()
                            .orElseThrow()));
            await(() -> true);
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
    void pointingReadsValuesAndDraggingZooms() throws Exception {
        open(Desktop.FIRST_EXPERIMENT);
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
}
