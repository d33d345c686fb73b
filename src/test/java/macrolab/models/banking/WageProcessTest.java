package macrolab.models.banking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import macrolab.experiment.ChainFacts;
import macrolab.experiment.Settings;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;

class WageProcessTest {
    private final Settings generated = Economies.CALIBRATED
            .with(Parameters.WAGE_PROCESS, Value.of(WageProcess.GENERATED))
            .with(Economies.values("workingStates=5", "wagePersistence=0.8", "wageDeviation=0.5"));
    private final Settings entered = WageProcess.writtenOut(generated);

    @Test
    void workersHaveTheMeanDeviationAndPersistenceAskedFor() {
        Value matrix = entered.get(Parameters.HOUSEHOLD_TRANSITIONS);
        ChainFacts facts = ChainFacts.of(matrix, Dimensions.HOUSEHOLD_STATES, entered);
        double[] shares = Vectors.times(
                1 / (1 - facts.shares().get(5)), facts.shares().first(5).toArray());
        double[] wages = Vectors.tabulate(5, entered.numbers(Parameters.WAGES)::get);
        double meanLog = Vectors.dot(shares, Vectors.tabulate(5, s -> Math.log(wages[s])));
        double[] gaps = Vectors.tabulate(5, s -> Math.log(wages[s]) - meanLog);
        double variance = Vectors.dot(shares, Vectors.tabulate(5, s -> gaps[s] * gaps[s]));
        double[] fromLowest = Vectors.tabulate(5, matrix.items().get(0).numbers()::get);

        assertThat(Vectors.dot(shares, wages)).isCloseTo(0.1165, within(1e-10));
        assertThat(Math.sqrt(variance)).isCloseTo(0.5, within(1e-10));
        assertThat(Math.pow(Vectors.dot(fromLowest, gaps) / Vectors.sum(fromLowest) / gaps[0], 8))
                .isCloseTo(0.8, within(1e-10));
        assertThat(facts.shares().get(5)).isCloseTo(9.5 / (33 + 9.5), within(1e-10));
    }

    @Test
    void theStatesWrittenOutAreTheSameValidEconomy() {
        assertThat(Validation.of(Economies.MODEL, entered)).isEmpty();
        assertThat(InputReader.of(generated)).isEqualTo(InputReader.of(entered));
    }
}
