package macrolab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import macrolab.experiment.pages.Verdict;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Target;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;

/** Sentences and warnings, against the numbers that they speak of. */
class TrueWordsTest {
    private static Bench bench(String model) {
        return new Bench(Bench.CATALOGUE.model(model));
    }

    @Test
    void roundedPartsSumToTheRoundedTotal() {
        Random random = new Random(1992);
        for (int trial = 0; trial < 200; trial++) {
            double first = random.nextGaussian();
            double second = random.nextGaussian();

            double[] parts = Verdict.summingParts(first, second, 1);

            assertThat(Format.fixed(parts[0] + parts[1], 1)).isEqualTo(Format.fixed(first + second, 1));
            assertThat(parts).containsExactly(new double[] {first, second}, within(0.1));
        }
    }

    @Test
    void aShockToTheRuleThatLowersTheRateSaysSo() {
        Outcome outcome = bench("hank").outcome("rateShock=1 shockPersistence=0.9 inflationResponse=1.25");

        assertThat(outcome.summary()).contains("the nominal rate falls");
    }

    @Test
    void aJumpNamesTheGovernmentsShare() {
        assertThat(bench("banking").outcome("", "priceJump=10").summary())
                .containsPattern("[5-9]\\d% goes to the government");
    }

    @Test
    void negativeValueAddedIsWarnedOf() {
        assertThat(bench("banking").outcome("rentalCost=0.012").warnings())
                .anyMatch(warning -> warning.contains("value added of housing is negative"));
        assertThat(bench("banking").outcome("").warnings()).noneMatch(warning -> warning.contains("value added"));
    }

    @Test
    void theTaxThatBalancesTheBudgetIsGivenToTheEditor() {
        Bench banking = bench("banking");
        Outcome outcome = banking.outcome("", "inflation=2 balancedBy=tax");

        assertThat(banking.model()
                        .solvedFor(banking.settings("balancedBy=tax"), outcome)
                        .get("taxRate")
                        .number())
                .isCloseTo(outcome.value("taxRate"), within(0.01))
                .isNotCloseTo(20, within(0.1));
    }

    @Test
    void aLateTaxOfMoreThanEverythingIsNamedWithItsPeriod() {
        assertThat(bench("huggett")
                        .outcome("", "debtToOutput=120 timing=temporary delay=10 duration=5 persistence=0.5")
                        .summary())
                .contains("in period 15", "more than 100%");
    }

    @Test
    void anInterruptedFitHasGivenUpItsBestPoint() {
        Experiment experiment = bench("banking").experiment("");
        Model model = experiment.model();
        Fit fit = new Fit(
                experiment,
                List.of(model.parameter("retireeWeight")),
                List.of(new Target(model.measure("depositsToGnp"), 1.2)));
        AtomicReference<Fit.Result> best = new AtomicReference<>();

        assertThatThrownBy(() -> fit.run(
                        () -> {
                            if (best.get() != null) {
                                throw new CancellationException();
                            }
                        },
                        best::set))
                .isInstanceOf(CancellationException.class);

        assertThat(best.get().fitted()).containsOnlyKeys("retireeWeight");
        assertThat(best.get().findings().summary()).startsWith("The best point so far");
    }
}
