package macrolab.models.equations;

import static macrolab.models.equations.Texts.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import macrolab.experiment.Outcome;
import macrolab.models.Bench;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ReformsTest {
    private static final Offset<Double> EXACT = within(1e-9);

    /** An asset price that looks ahead, a stock that looks back, and a level with a unit root. */
    private static final Bench LINEAR = Texts.of("""
            var p k level; varexo e; parameters d twice;
            d = 0; twice = 2*d;
            model; p = 0.5*p(+1) + d + e; k = 0.5*k(-1) + twice; level = level(-1) + e; end;
            shocks; var e; stderr 1; end;
            """);

    @Test
    void aLastingReformLeadsFromTheOldSteadyStateToTheNew() {
        Outcome outcome = LINEAR.outcome("", "d=1 reform.delay=2 reform.phaseIn=2");
        assertThat(series(outcome, "p", 4)).containsExactly(new double[] {0.375, 0.75, 1.5, 2}, EXACT);
        assertThat(series(outcome, "k", 4)).containsExactly(new double[] {0, 0, 1, 2.5}, EXACT);
        assertThat(outcome.value("k")).isCloseTo(4, EXACT);
    }

    @Test
    void aTemporaryReformEndsInTheBaseline() {
        Outcome outcome = LINEAR.outcome("", "d=1 reform.timing=temporary reform.duration=2 reform.persistence=0.5");
        assertThat(series(outcome, "k", 4)).containsExactly(new double[] {2, 3, 2.5, 1.75}, EXACT);
        assertThat(outcome.value("k")).isZero();
    }

    @Test
    void newsMovesPricesAtOnceAndAUnitRootKeepsWhatItGets() {
        Outcome outcome = LINEAR.outcome("", "path.e=[0,0,4]");
        assertThat(series(outcome, "p", 4)).containsExactly(new double[] {1, 2, 4, 0}, EXACT);
        assertThat(outcome.value("level")).isCloseTo(4, EXACT);
        assertThat(outcome.values()).doesNotContainKey("sd.level");
    }

    @Test
    void theShockThatHoldsAVariableGivesTheSamePathWhenItIsDrawn() {
        Bench bench = Texts.shelf("new-keynesian");
        Outcome held = bench.outcome("", "hold.i=[0.012,0.013,0.011]");
        assertThat(series(held, "i", 3)).containsExactly(0.012, 0.013, 0.011);
        Outcome drawn = bench.outcome(
                "", "path.policy=" + Arrays.toString(series(held, "policy", 3)).replace(" ", ""));
        assertThat(series(drawn, "x", 12)).containsExactly(series(held, "x", 12), EXACT);
    }

    @Test
    void aSmallDrawnShockIsTheFirstOrderResponse() {
        Outcome outcome = Texts.shelf("rbc").outcome("stderr.e_z=1e-6", "path.e_z=[1e-6]");
        double[] deviations = Arrays.stream(series(outcome, "c", 40))
                .map(level -> level - outcome.value("c"))
                .toArray();
        assertThat(deviations).containsExactly(series(outcome, "e_z.c", 40), within(1e-11));
    }

    @Test
    void aHoldOverrulesItsShocksPathAndTwoCannotShareAShock() {
        Outcome both = LINEAR.outcome("", "hold.p=[3] path.e=[9,2]");
        assertThat(series(both, "e", 2)).containsExactly(new double[] {2, 2}, EXACT);
        assertThat(both.warnings()).singleElement().asString().contains("counts only after its first 1 period");
        assertThatThrownBy(() -> LINEAR.experiment("", "hold.p=[1] hold.level=[1]"))
                .hasMessageContaining("already holds another variable");
    }

    @Test
    void aPathThatTheBaselineHasTooIsNoPartOfTheReform() {
        assertThat(LINEAR.outcome("path.e=[1]", "d=1").name()).isEqualTo("d 1");
    }

    @Test
    void aFirstShockIsSaidToMakeTheEconomyFluctuate() {
        assertThat(LINEAR.outcome("stderr.e=0", "stderr.e=1").summary()).contains("makes p fluctuate");
    }

    @Test
    void aShockThatCannotSteerAVariableIsNamed() {
        assertThat(LINEAR.outcome("", "hold.k=[1]").summary()).contains("The shock e cannot steer k");
    }

    @Test
    void inAFileWithItsOwnPathAReformStartsFromTheSamePlace() {
        Bench bench = Texts.of("""
                var k; parameters s start; s = 1; start = 0.5;
                model; k = 0.5*k(-1) + s; end;
                initval; k = start*2*s; end; endval; k = 1; end; steady;
                simul(periods=60);
                """);
        assertThat(series(bench.outcome("", "s=2"), "k", 2)).containsExactly(new double[] {2.5, 3.25}, EXACT);
        assertThat(series(bench.outcome("", "start=0"), "k", 2)).containsExactly(new double[] {1, 1.5}, EXACT);
    }
}
