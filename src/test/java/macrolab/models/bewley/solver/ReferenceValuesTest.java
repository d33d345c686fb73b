package macrolab.models.bewley.solver;

import static macrolab.models.bewley.Economies.AIYAGARI;
import static macrolab.models.bewley.Economies.HUGGETT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.bewley.Economies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the sequence-jacobian toolkit on 4,000 points, and against closed forms. */
class ReferenceValuesTest {
    @Test
    void theDefaultSteadyState() {
        Outcome outcome = AIYAGARI.outcome("");
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.value("interestRate")).isCloseTo(3.59275, withinPercentage(0.1));
        assertThat(outcome.value("wage")).isCloseTo(1.21058, withinPercentage(0.1));
        assertThat(outcome.value("capital")).isCloseTo(5.87396, withinPercentage(0.1));
        assertThat(outcome.value("wealthGini")).isCloseTo(0.5467, withinPercentage(0.1));
        assertThat(outcome.value("shareAtLimit")).isCloseTo(6.9, within(0.1));
        assertThat(outcome.value("marketError")).isLessThanOrEqualTo(outcome.value("marketTolerance"));
    }

    @ParameterizedTest
    @CsvSource({"1, 5.88378", "5, 5.91355", "10, 5.93599", "20, 5.95600", "50, 5.96550", "100, 5.96598"})
    void capitalAfterARiseInProductivity(int t, double reference) {
        Numbers capital = AIYAGARI.outcome("", "productivity=1.01").series().get("capital");
        assertThat(capital.get(0)).isEqualTo(AIYAGARI.outcome("").value("capital"));
        assertThat(capital.get(t) / capital.get(0)).isCloseTo(reference / 5.87396, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "0.2, 0.6, 3, 7, 3.877", "0.4, 0.9, 3, 7, 1.514", "0.4, 0.9, 5, 7, -0.086",
        "0.2, 0.6, 3, 27, 3.912", "0.4, 0.9, 3, 27, 2.092", "0.4, 0.9, 5, 27, 0.665"
    })
    @Tag("slow")
    void aiyagarisTable(double deviation, double persistence, int riskAversion, int states, double reference) {
        Outcome outcome = AIYAGARI.outcome("incomeMethod=tauchen incomeSd=" + deviation + " incomePersistence="
                + persistence + " riskAversion=" + riskAversion + " incomeStates=" + states);
        assertThat(outcome.value("interestRate")).isCloseTo(reference, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"2, 1.01278", "4, 0.99800", "6, 0.99503", "8, 0.99411"})
    void huggettsBondPrices(int limit, double reference) {
        assertThat(HUGGETT.outcome("borrowingLimit=" + limit).value("bondPrice"))
                .isCloseTo(reference, within(2e-4));
    }

    @Test
    @Tag("slow")
    void theManualShowsBothReplications() throws IOException {
        assertThat(AIYAGARI.replicationInTheManual().comparisons()).hasSize(3);
        assertThat(HUGGETT.replicationInTheManual().comparisons()).hasSize(4);
    }

    /** With log utility, full depreciation and no risk, K′ = αβY (Brock and Mirman). */
    @Test
    void withoutRiskTheTransitionIsTheTextbookOne() {
        Outcome outcome = AIYAGARI.outcome("incomeSd=0 depreciation=100", "initialCapital=50 productivity=1.1");
        Numbers capital = outcome.series().get("capital");
        assertThat(capital.get(0)).isCloseTo(0.5 * Math.pow(0.36 * 0.96, 1 / 0.64), withinPercentage(1e-6));
        for (int t = 0; t < 20; t++) {
            assertThat(capital.get(t + 1))
                    .isCloseTo(0.36 * 0.96 * 1.1 * Math.pow(capital.get(t), 0.36), withinPercentage(1e-3));
        }
        assertThat(outcome.warnings()).anyMatch(warning -> warning.startsWith("Without income risk"));
    }

    /** With no borrowing, productivity only scales the steady state. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 3})
    void theSteadyStateGainFromProductivityIsTheRiseInScale(double riskAversion) {
        Outcome outcome = AIYAGARI.outcome(Economies.SMALL + "riskAversion=" + riskAversion, "productivity=1.05");
        assertThat(outcome.value("welfareSteadyState")).isCloseTo(100 * (Math.pow(1.05, 1 / 0.64) - 1), within(1e-4));
        assertThat(outcome.value("welfare")).isBetween(5.0, outcome.value("welfareSteadyState"));
    }
}
