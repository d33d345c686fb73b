package macrolab.desktop.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseButton;
import macrolab.charts.Frame;
import macrolab.desktop.shell.WindowHarness;
import macrolab.experiment.Outcome;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowHarness {
    @BeforeEach
    void openTheFirstExperiment() throws Exception {
        open("inflation-6-to-4");
    }

    @Test
    void opensOnASolvedExperiment() throws Exception {
        assertThat(text(".sentence")).contains("3.9% of wealth");
        assertThat(figures()).hasSize(4).allMatch(view -> view.plotArea().getHeight() > 100);
    }

    @Test
    @Tag("slow")
    void editingACellSolvesAgain() throws Exception {
        clickOn("#inflation-0");
        enter("inflation-0", "5,0 %");
        awaitResults();
        assertThat(text(".sentence")).contains("from 5% to 4% is worth 2.2%");
        assertThat(text("#inflation-0")).isEqualTo("5");
    }

    @Test
    void draggingASliderMovesTheReformAndUndoesInOneStep() throws Exception {
        Node thumb = lookup("#slider-inflation-0").lookup(".thumb").query();
        Frame before = figure("welfare").viewport().frame();
        moveTo(thumb).press(MouseButton.PRIMARY).moveBy(10, 0).moveBy(10, 0).moveBy(10, 0);
        awaitResults();
        double inflation = Double.parseDouble(text("#inflation-1"));
        assertThat(inflation).isBetween(4.5, 5.6);
        assertThat(text("#inflation-0")).isEqualTo("6");
        assertThat(report().reforms().get(0).value("welfare")).isBetween(0.5, 3.5);
        assertThat(figure("welfare").viewport().frame()).as("axes hold still").isEqualTo(before);
        release(MouseButton.PRIMARY);
        interact(workspace.editor()::undo);
        assertThat(text("#inflation-1")).isEqualTo("4");
    }

    @Test
    @Tag("slow")
    void aTypedValueBeyondTheSliderStays() throws Exception {
        enter("inflation-1", "25");
        awaitResults();
        assertThat(text("#inflation-1")).isEqualTo("25");
    }

    @Test
    @Tag("slow")
    void aBadCellIsMarkedAndOtherEditsAreKept() throws Exception {
        enter("billRate-1", "6");
        enter("taxRate-1", "lots");
        enter("reserveRatio-0", "2");
        assertThat(is("#taxRate-1", "faulty")).isTrue();
        assertThat(is("#taxRate-0", "faulty")).isFalse();
        assertThat(text("#fault-taxRate")).contains("\"lots\"", "from 0 to 100");
        await(() -> lookup("#results").query().getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale")));
        clickOn("#reset-taxRate-1");
        awaitResults();
        assertThat(List.of(text("#billRate-1"), text("#reserveRatio-0"), text("#taxRate-1")))
                .containsExactly("6", "2", "20");
        assertThat(is("#taxRate-1", "inherited")).isTrue();
    }

    @Test
    @Tag("slow")
    void aMatrixRowShowsItsSumUntilItIsMended() throws Exception {
        clickOn("#calibration-tab");
        enter("householdTransitions-0-0-0", "0.95");
        assertThat(text("#sum-householdTransitions-0-0")).isEqualTo("0.9907");
        assertThat(is("#sum-householdTransitions-0-0", "faulty")).isTrue();
        assertThat(is("#householdTransitions-0-1-0", "faulty")).isFalse();
        enter("householdTransitions-0-0-1", "0.0462");
        awaitResults();
        assertThat(text("#sum-householdTransitions-0-0")).isEqualTo("1");
        assertThat(report().baseline().value("output")).isLessThan(0.087);
    }

    @Test
    @Tag("slow")
    void upToFourReformsStandBesideTheBaseline() throws Exception {
        for (int column = 2; column <= 4; column++) {
            clickOn("#add-reform");
            enter("taxRate-" + column, Integer.toString(19 + column));
        }
        awaitResults();
        assertThat(lookup("#add-reform").queryButton().isDisabled()).isTrue();
        assertThat(report().reforms())
                .extracting(Outcome::name)
                .containsExactly("Inflation 4%", "Tax rate 21%", "Tax rate 22%", "Tax rate 23%");
        interact(() -> workspace.editor().edit(draft -> draft.removing(2)));
        assertThat(text("#taxRate-2")).isEqualTo("22");
    }

    @Test
    @Tag("slow")
    void aSecondAggregateStateGivesPolicyACellForEach() throws Exception {
        clickOn("#calibration-tab");
        fire("#more-aggregate-state");
        enter("productivity-0-1", "0.98");
        clickOn("#policy-tab");
        clickOn("#split-billRate");
        enter("billRate-1-1", "4.5");
        Scenario scenario =
                onFx(() -> workspace.editor().now().experiment().orElseThrow().scenario());
        assertThat(scenario.baseline()).containsEntry("productivity", Value.list(1, 0.98));
        assertThat(scenario.reforms().get(0).changes()).containsEntry("billRate", Value.list(5, 4.5));
    }

    @Test
    @Tag("slow")
    void noEquilibriumIsAResultWithItsPath() throws Exception {
        enter("taxRate-1", "0");
        enter("transfer-1", "0.05");
        awaitResults();
        assertThat(text(".sentence")).contains("no equilibrium");
        assertThat(figure("path-g").viewport().frame().y().low()).isNegative();
    }

    @Test
    @Tag("slow")
    void aParameterAppearsWhenAChoiceGivesItAnEffect() throws Exception {
        open("credit-crunch");
        assertThat(lookup("#duration-1").tryQuery()).isEmpty();
        interact(() ->
                lookup("#timing-1").queryAs(MenuButton.class).getItems().get(1).fire());
        assertThat(text("#duration-1")).isEqualTo("1.66667");
    }
}
