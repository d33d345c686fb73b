package macrolab.models.twoagents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import macrolab.experiment.Findings;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwoAgentsTest {
    private static final TwoAgentsModel MODEL = (TwoAgentsModel) Bench.CATALOGUE.model("two-agents");
    private static final Bench BENCH = new Bench(MODEL);

    /** The reference's means have a standard error of 0.01, and so have ours. */
    @ParameterizedTest
    @CsvSource({"1, 3.36, 3.59, 6.947", "2, 4.04, 4.43, 8.47", "3, 5.00, 5.54, 10.54"})
    @Tag("slow")
    void meanCapital(int riskAversion, double first, double second, double total) {
        Outcome outcome = BENCH.outcome("riskAversion=" + riskAversion);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(Stream.of("capital1", "capital2", "capital")
                        .mapToDouble(outcome::value)
                        .toArray())
                .containsExactly(new double[] {first, second, total}, within(0.03));
        assertThat(outcome.value("eulerError1")).isLessThan(4e-6);
        assertThat(outcome.value("eulerError1Approximate")).isBetween(1e-4, 1e-2);
        assertThat(outcome.value("risklessCapital")).isCloseTo(5.979, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"0, 1.0522, 0.6656", "1, 0.9409, 0.7682", "2, 1.0518, 0.6598", "3, 0.9376, 0.7651"})
    @Tag("slow")
    void consumptionAtEqualCapital(int state, double first, double second) {
        assertThat(MODEL.solved(Map.of(), Progress.NONE).rule().consumption(state, new double[] {3.5, 3.5}))
                .containsExactly(new double[] {first, second}, within(1e-4));
    }

    @Test
    @Tag("slow")
    void twinsWhoShareTheWorkFollowBrockAndMirman() {
        Solution solution = MODEL.solved(
                BENCH.values("depreciation=100 firstAgentLabour=[0.5,0.5,0.5,0.5] periods=2000"), Progress.NONE);
        assertThat(solution.rule().consumption(2, new double[] {0.1, 0.1})[0])
                .isCloseTo((1 - 0.34 * 0.95) * 1.0593 * Math.pow(0.2, 0.34) / 2, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"periods=2000", "periods=2000 riskAversion=2 depreciation=15"})
    @Tag("slow")
    void theEnclosureShrinksAndHoldsTheFunctionSolution(String economy) {
        Findings findings = BENCH.study("enclosure", BENCH.experiment(economy), "cells=8");
        assertThat(findings.values().get("cellsOutside")).isZero();
        assertThat(findings.values().get("width1"))
                .isLessThan(0.8 * findings.values().get("startingWidth1"));
        assertThat(findings.summary()).contains("too wide");
    }

    @Test
    void sharingTheWorkLowersPrecautionarySaving() {
        Outcome shared = BENCH.outcome("periods=20000 firstAgentLabour=[0.8,0.2,0.8,0.2]");
        assertThat(shared.warnings()).isEmpty();
        assertThat(shared.value("capital")).isBetween(shared.value("risklessCapital"), 6.5);
    }

    @Test
    @Tag("slow")
    void aGridThatBindsIsReported() {
        assertThat(BENCH.outcome("periods=2000 riskAversion=3 cashMax=1.5").warnings())
                .anyMatch(warning -> warning.contains("cashMax"));
    }

    @Test
    @Tag("slow")
    void theManualShowsTheComparison() throws IOException {
        assertThat(BENCH.replicationInTheManual().comparisons()).hasSize(14);
    }

    @Test
    @Tag("slow")
    void theGridOfShadowValuesShrinksFromTheWholeBox() {
        Findings findings = BENCH.study("set", BENCH.experiment(""), "nodes=11 width=5");
        Map<String, Double> values = findings.values();
        assertThat(values.get("startingWidth1")).isGreaterThan(300);
        assertThat(values.get("width1")).isLessThan(5);
        assertThat(values.get("width2")).isLessThan(5);
        assertThat(values.get("outside")).isLessThan(2);
        assertThat(findings.summary()).contains("the whole box");
    }
}
