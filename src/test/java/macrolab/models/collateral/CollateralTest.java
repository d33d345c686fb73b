package macrolab.models.collateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import macrolab.experiment.Findings;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.models.Bench;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollateralTest {
    private static final CollateralModel MODEL = (CollateralModel) Bench.CATALOGUE.model("collateral");
    private static final Bench BENCH = new Bench(MODEL);

    @ParameterizedTest
    @CsvSource({
        "1.02, 1.09, 69.4, 0.9345, 27, 1",
        "1.2, 1.09, 69.3, 0.9589, 0.1, 0.05",
        "2, 1.10, 69.5, 0.9594, 0, 0.01",
        "5, 1.11, 69.7, 0.9597, 0, 0.01"
    })
    @Tag("slow")
    void theMoments(double collateral, double deviation, double share, double bond, double defaults, double rounding) {
        Outcome outcome = BENCH.outcome("collateral=" + collateral);
        assertThat(outcome.value("consumption1")).isCloseTo(5.10, within(0.04));
        assertThat(outcome.value("consumptionSd1")).isCloseTo(deviation, within(0.01));
        assertThat(outcome.value("sharePrice")).isCloseTo(share, within(0.1));
        assertThat(outcome.value("bondPrice")).isCloseTo(bond, within(1e-4));
        assertThat(outcome.value("defaultFrequency")).isCloseTo(defaults, within(rounding));
        assertThat(outcome.value("nodeError")).isLessThan(Market.TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"0, 63.03, 4.716", "1, 70.68, 5.046"})
    @Tag("slow")
    void equalWealthAndItsMirrorImage(int state, double price, double consumption) {
        Equilibrium equilibrium = MODEL.solved(Map.of(), Progress.NONE).equilibrium;
        assertThat(equilibrium.at(state, 0.5).price()).isCloseTo(price, within(0.1));
        assertThat(equilibrium.at(state, 0.5).consumption()).isCloseTo(consumption, within(0.002));
        assertThat(equilibrium.at(state + 2, 0.8).price())
                .isCloseTo(equilibrium.at(state, 0.2).price(), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theThesisBudgetAndCollateralRuleHoldAtEveryNode(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Economy economy = new Economy(BENCH.settings("collateral=" + random.nextDouble(1, 2) + " riskAversion="
                + random.nextDouble(1, 3) + " discountFactor=" + random.nextDouble(0.8, 0.93)));
        Equilibrium equilibrium = new Equilibrium(economy, 21, Monitor.NONE);
        for (int z = 0; z < economy.states(); z++) {
            for (double wealth : equilibrium.nodes) {
                Trade trade = equilibrium.at(z, wealth);
                double bonds = trade.bonds();
                assertThat(economy.endowment(0, z)
                                + wealth * trade.price()
                                + trade.junior() * (economy.dividend(z) - trade.price())
                                - bonds * trade.bondPrice())
                        .isCloseTo(trade.consumption(), within(1e-6));
                assertThat(-economy.collateral * bonds).isLessThanOrEqualTo(trade.price() * trade.junior() + 1e-9);
            }
        }
    }

    @Test
    void aNodeThatDoesNotClearIsAnError() {
        Economy economy = new Economy(BENCH.settings(""));
        assertThatThrownBy(() -> Equilibrium.requireCleared(new double[] {0, Double.NaN, 1e-3}))
                .isInstanceOf(NotConvergedException.class)
                .hasMessageContaining("at 2 of the 3 nodes");
        assertThat(new Equilibrium(economy, 11, Monitor.NONE).largestError()).isLessThan(Market.TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "dividendShare=1 periods=1000 nodes=31"})
    @Tag("slow")
    void theEnclosureHoldsTheFunctionSolutionAndSaysThatItIsWide(String economy) {
        Findings findings = BENCH.study("enclosure", BENCH.experiment(economy), "");
        assertThat(findings.values().get("cellsOutside")).isZero();
        assertThat(findings.summary()).contains("too wide");
        assertThat(findings.values().get("width1")).isLessThan(findings.values().get("startingWidth1"));
    }

    /** With the function solution on the same nodes, interpolation is alike in both, and the set must close in on it. */
    @Test
    @Tag("slow")
    void theGridOfShadowValuesShrinksOntoTheFunctionSolution() {
        Findings findings = BENCH.study("set", BENCH.experiment("nodes=11 periods=5000"), "nodes=11 tube=20 width=1");
        Map<String, Double> values = findings.values();
        assertThat(findings.warnings()).isEmpty();
        assertThat(values.get("startingWidth1")).isGreaterThan(30);
        assertThat(values.get("width1")).isLessThan(1);
        assertThat(values.get("width2")).isLessThan(1);
        assertThat(values.get("furthestOutside")).isLessThan(0.01);
        assertThat(values.get("sharePrice"))
                .isCloseTo(BENCH.outcome("nodes=11 periods=5000").value("sharePrice"), withinPercentage(0.5));
        assertThat(findings.summary()).contains("a tube of 20%", "no proof");
    }

    @Test
    @Tag("slow")
    void theManualShowsTheComparison() throws IOException {
        assertThat(BENCH.replicationInTheManual().comparisons()).hasSize(12);
    }
}
