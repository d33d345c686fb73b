package macrolab.models.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Remedy;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.remedies.RemedySearch;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
    private static List<Remedy> remedies(Experiment experiment) {
        return RemedySearch.run(experiment, experiment.outcomes(Progress.NONE), Progress.NONE, partial -> {})
                .get(experiment.reforms().size());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            var p; model; [name='Prices'] p = p(-1) + 0.02; end; => NOT_CONVERGED => Equation 1 (Prices, line 1) is off by 0.02 whatever p is
            var x y z; model; z = 1; x^2 + y^2 = z; x + y = 3; end; => NOT_CONVERGED => The unknowns there are x and y
            var x y; model; y = -1; x = log(y); end; => NOT_CONVERGED => Equation 2 (line 1) takes the log of -1
            var x y z; model; z = 0.5*z(-1); x + y = z; 2*x + 2*y = 2*z; end; => INDETERMINATE => Equation 2 (line 1) and equation 3 (line 1) are not independent
            var y k z c; model; z = 0.9*z(-1); y = z*k(-1)^0.3; c + k = y + 0.9*k(-1); 1/c = 0.96/c(+1)*(0.3*y(+1)/k + 0.9); end; initval; k = 3; c = 1; y = 1; z = 1; end; => NOT_CONVERGED => The equations make z zero
            var b; model; b = 1.05*b(-1); end; => NO_EQUILIBRIUM => 1 unstable root for 0 forward-looking variables
            var b p; model; b = 2*b(-1); p(+1) = 0.5*p; end; => NO_EQUILIBRIUM => the rank condition fails
            var k c; model; k(+1) = k^0.3 + 0.9*k - c; 1/c = 0.96/c(+1)*(0.3*k(+1)^-0.7 + 0.9); end; initval; k = 3; c = 1; end; => INDETERMINATE => add “predetermined_variables k;”
            var y; parameters a b; a = -1; b = sqrt(a); model; y = b; end; => NO_EQUILIBRIUM => The formula for b gives no number
            var y; model; y = 0; end; stoch_simul(order=1, loglinear); => NO_EQUILIBRIUM => the steady state of y is 0
            var y; varexo e u; model; y = e + u; end; shocks; var e = 1; var u = 1; corr e, u = 2; end; => NO_EQUILIBRIUM => No random shocks can have
            var y; varexo e; model; y^2 = 1 + e; end; initval; y = 1; end; shocks; var e; periods 3; values -2; end; simul(periods=9); => NOT_CONVERGED => in period 3
            """)
    void aFailureIsExplainedInTheModelsOwnNames(String text, Status status, String explanation) {
        Outcome outcome = Texts.of(text).report("").baseline();
        assertThat(outcome.summary()).contains(explanation);
        assertThat(outcome.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            var y; model; y = 2; end; steady_state_model; y = 3; end; => do not solve equation 1 (line 1), off by 1
            var y; model; y = 0.5*y(+1) + 1; end; simul(periods=5); => not a steady state, and are used as typed
            var k q; model; k = 0.99*k(-1); q = 0.5*q(+1) + k; end; histval; k(0) = 1; end; simul(periods=10); => still has q away from the end
            var a b y; varexo e; model; a = e; b = e; (0.1 + 0.2 - 0.3)*y = e; end; shocks; var e = 1; end; => responses of y are over a billion times
            """)
    void aDoubtfulResultIsWarnedOf(String text, String warning) {
        assertThat(Texts.of(text).outcome("").warnings()).first().asString().contains(warning);
    }

    @Test
    void aWeakRuleHasManyEquilibriaAndIsMendedAtTheTaylorPrinciple() {
        Bench bench = Texts.shelf("new-keynesian");
        Report report = bench.report("phi_x=0", "phi_pi=0.5");
        assertThat(report.reforms().get(0).summary()).contains("1 too few").doesNotContain("stock");
        assertThat(((LineFigure) report.exhibits().get(0)).lines())
                .extracting(LineFigure.Line::y)
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(remedies(bench.experiment("phi_x=0", "phi_pi=0.5")).get(0).changes())
                .isEqualTo(Map.of("phi_pi", Value.of(1.01)));
    }

    @Test
    void aFileThatFailsAsItIsWrittenGetsTheNearestValueThatMendsIt() {
        Bench bench = Texts.of("var b; parameters r phi; r = 0.05; phi = 0.0305; model; b = (1 + r - phi)*b(-1); end;");
        assertThat(remedies(bench.experiment("")))
                .extracting(Remedy::label)
                .containsExactly("Lower r to 0.03", "Raise phi to 0.051");
    }
}
