package macrolab.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CourseTest extends WindowHarness {
    @Test
    @Tag("slow")
    void aPresetIsFoundBySearchAndOpensOnItsPageInYearsOfIncome() throws Exception {
        open("monetary-olg");

        clickOn("#experiments").clickOn("#gallery-search").write("surprise", 1).clickOn("#preset-surprise-inflation");
        awaitResults();

        assertThat(lookup("#pages")
                        .queryAs(TabPane.class)
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText())
                .isEqualTo("Welfare");
        assertThat(text(".sentence")).contains("years of income");
        assertThat(text(".reason")).contains("the jump in prices");
    }

    @Test
    void theRecorderTakesTheChartThatWasClicked() throws Exception {
        open("inflation-6-to-4");
        interact(() -> window.recorder().show());

        clickOn(figure("path-g")).clickOn("#add-step");

        assertThat(lookup("#step-chart").<String>queryComboBox().getValue()).isEqualTo("path-g");
    }
}
