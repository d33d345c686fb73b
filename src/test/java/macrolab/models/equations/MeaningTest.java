package macrolab.models.equations;

import static macrolab.models.equations.Texts.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Function;
import java.util.stream.IntStream;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Reading;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the statements of a file mean, on models that can be solved by hand. */
class MeaningTest {
    private static final Offset<Double> EXACT = within(1e-10);

    @Test
    void aChangeReplaysTheCalibration() {
        Bench bench = Texts.of("""
                var y z; parameters a b c;
                helper = 3;
                a = 1; b = 2*a; a = 5; c = helper*b;
                model; y = b; z = c; end;
                """);
        assertThat(bench.outcome("").values()).containsEntry("y", 2.0).containsEntry("z", 6.0);
        assertThat(bench.outcome("a=4").value("z")).isEqualTo(24);
        assertThat(bench.outcome("b=7 helper=2").value("z")).isEqualTo(14);
        assertThat(bench.model().parameters().stream()
                        .filter(parameter -> parameter.slider().isPresent())
                        .map(Parameter::key))
                .contains("a", "helper")
                .doesNotContain("b", "c");
    }

    @Test
    void aParameterThatTheSteadyStateSetsIsDerived() {
        Bench bench = Texts.of(
                "var n; parameters psi target; psi = 1; target = 0.25; model; psi*n = 1; end; steady_state_model; n = target; psi = 1/n; end;");
        assertThat(bench.model().implied(bench.settings("target=0.5")))
                .extracting(Reading::value)
                .containsExactly(2.0);
        assertThatThrownBy(() -> bench.experiment("psi=3")).hasMessageContaining("steady_state_model computes it");
        assertThat(bench.outcome("", "target=0.5").summary()).contains("also change psi");
    }

    @Test
    void shocksHaveMeansLeadsLagsAndCorrelations() {
        Outcome outcome = Texts.of("""
                var a b c; varexo e u;
                model(linear); a = 1 + e(-2) + e(+1); b = u; c = 0.5*c(-2) + e; end;
                initval; u = 3; end;
                shocks; var e = 4; var u; stderr 1; corr e, u = 0.6; end;
                """).outcome("");
        assertThat(outcome.value("a")).isEqualTo(1);
        assertThat(outcome.value("b")).isEqualTo(3);
        assertThat(series(outcome, "e.a", 4)).containsExactly(new double[] {0, 0, 2, 0}, EXACT);
        assertThat(series(outcome, "e.c", 5)).containsExactly(new double[] {2, 0, 1, 0, 0.5}, EXACT);
        assertThat(series(outcome, "e.b", 1)).containsExactly(new double[] {0.6}, EXACT);
        assertThat(series(outcome, "u.b", 1)).containsExactly(new double[] {0.8}, EXACT);
        assertThat(outcome.value("sd.c")).isCloseTo(2 / Math.sqrt(0.75), EXACT);
    }

    @Test
    void aPredeterminedStockIsReportedAtTheEndOfItsPeriodAndLoglinearGivesLogs() {
        Outcome outcome = Texts.of("""
                var k; varexo e; predetermined_variables k;
                model; k(+1) = 2*exp(e)*k^0.5; end;
                initval; k = 3; end; shocks; var e; stderr 0.1; end;
                stoch_simul(order=1, loglinear, irf=5);
                """).outcome("");
        assertThat(outcome.value("k")).isCloseTo(4, EXACT);
        assertThat(series(outcome, "e.k", 99)).hasSize(20).startsWith(new double[] {0.1, 0.05}, EXACT);
    }

    @Test
    void aPathRunsFromItsHistoryToItsEndValues() {
        Outcome outcome = Texts.of("""
                var b f gap; varexo g;
                model; b = 0.5*b(-2) + g; f = 0.5*f(+1) + g(+1); gap = b - STEADY_STATE(b); end;
                initval; g = 1; end; steady;
                endval; g = 2; end; steady;
                histval; b(-1) = 8; end;
                shocks; var g; periods 2 3:4; values (1/2) -1; end;
                simul(periods=80);
                """).outcome("");
        assertThat(series(outcome, "b", 3)).containsExactly(new double[] {6, 0.5, 2}, EXACT);
        assertThat(series(outcome, "f", 4)).containsExactly(new double[] {0.25, -0.5, 1, 4}, EXACT);
        assertThat(series(outcome, "gap", 1)).containsExactly(new double[] {2}, EXACT);
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void aComplementarityTagIsABound() {
        Outcome outcome = Texts.of("""
                var i; varexo e;
                model; [mcp = 'i > 0'] i = 1 + e; end;
                steady; shocks; var e; periods 1 2; values -3 -0.5; end;
                perfect_foresight_setup(periods=5); perfect_foresight_solver(lmmcp);
                """).outcome("");
        assertThat(series(outcome, "i", 3)).containsExactly(new double[] {0, 0.5, 1}, EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "initval; k = 1e-6; c = 1e3; end;", "initval; k = -5; end;"})
    void theSteadyStateIsFoundWithoutAGoodGuessInAnyUnits(String guess) {
        Bench bench = Texts.of("""
                var c k; parameters A; A = 1;
                model; c + k = A*k(-1)^0.3 + 0.9*k(-1); c^-2 = 0.96*c(+1)^-2*(0.3*A*k^-0.7 + 0.9); end;
                """ + guess);
        for (double productivity : new double[] {1, 1e4}) {
            double capital = Math.pow(0.3 * productivity / (1 / 0.96 - 0.9), 1 / 0.7);
            Outcome outcome = bench.outcome("A=" + productivity);
            assertThat(outcome.solved()).as(outcome.summary()).isTrue();
            assertThat(outcome.value("k")).isCloseTo(capital, withinPercentage(1e-6));
        }
    }

    @Test
    void aSimulationIsSeededAndHasTheExactVariance() {
        Bench bench = Texts.of("var y; varexo e; model; y = 0.5*y(-1) + e; end; shocks; var e; stderr 2; end;");
        Function<String, Numbers> history = settings -> bench.report(settings).exhibits().stream()
                .filter(exhibit -> exhibit.id().equals("simulation-y"))
                .map(exhibit -> ((LineFigure) exhibit).lines().get(0).y())
                .findFirst()
                .orElseThrow();
        assertThat(history.apply(""))
                .isEqualTo(history.apply("simulation.seed=1"))
                .isNotEqualTo(history.apply("simulation.seed=2"));
        double meanSquare = IntStream.range(0, 20)
                .boxed()
                .flatMapToDouble(seed -> history.apply("simulation.seed=" + seed).stream())
                .map(y -> y * y)
                .average()
                .orElseThrow();
        assertThat(meanSquare).isCloseTo(4 / 0.75, withinPercentage(10));
    }

    @Test
    void aLargeModelSolves() {
        Outcome outcome = Texts.of("""
                @#define n = 225
                @#for i in 1:n
                var z@{i} p@{i};
                @#endfor
                varexo e;
                model;
                @#for i in 1:n
                z@{i} = 0.5*z@{i}(-1) + 0.3*z@{mod(i, n) + 1}(-1) + e;
                p@{i} = 0.9*p@{i}(+1) + z@{i};
                @#endfor
                end;
                shocks; var e = 1; end;
                """).outcome("");
        assertThat(series(outcome, "e.p77", 2)).containsExactly(new double[] {1 / 0.28, 0.8 / 0.28}, within(1e-8));
    }
}
