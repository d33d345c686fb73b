package macrolab.desktop.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import macrolab.Main;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import org.junit.jupiter.api.Test;

class DraftTest {
    private static final Model MODEL = Main.catalogue().model("banking");
    private static final Cell INFLATION = new Cell(1, MODEL.parameter("inflation"), List.of());

    private static Draft named(String name) {
        return Draft.of(Experiment.of(
                MODEL,
                Scenario.of(
                        "banking", Map.of(), List.of(new Scenario.Reform(name, Map.of("inflation", Value.of(2)))))));
    }

    private static String name(Draft draft) {
        return Experiment.names(MODEL, draft.scenario()).get(1);
    }

    @Test
    void aNameThatQuotesTheOldValueGivesWayUntilItIsReset() {
        Draft edited = named("2% inflation").with(INFLATION, Value.of(3));
        assertThat(name(edited)).isEqualTo("Inflation 3%");
        assertThat(name(edited.reset(INFLATION))).isEqualTo("2% inflation");
    }

    @Test
    void anyOtherNameStays() {
        assertThat(name(named("The 2024 plan").with(INFLATION, Value.of(3)))).isEqualTo("The 2024 plan");
    }

    @Test
    void aResetEntryFollowsTheBaselineAgain() {
        Cell wage = new Cell(1, MODEL.parameter("wages"), List.of(1));
        Draft edited = named("").with(wage, Value.of(0.05));
        assertThat(edited.inherits(wage)).isFalse();
        assertThat(edited.reset(wage)).isEqualTo(named(""));
    }
}
