package macrolab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.pages.Verdict;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Target;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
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
    @Tag("slow")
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

    @Test
    void aChangeOfTheRealRateIsSaidAndAKeptOneIsNot() {
        assertThat(bench("banking").outcome("", "inflation=3").summary())
                .endsWith("The real T-bill rate rises from 1% to 2%.");
        assertThat(bench("banking").outcome("billRateResponse=1", "inflation=3").summary())
                .doesNotContain("real T-bill");
    }

    @Test
    void theMainReasonIsWhatMovesMostMoney() {
        Experiment experiment = bench("banking").experiment("", "taxRate=25 reserveRatio=2", "taxRate=20.1 billRate=6");
        Report report = experiment.solve(Progress.NONE);

        assertThat(experiment.reason(report, 1)).startsWith("What moves most: the tax rate rises from 20% to 25%");
        assertThat(experiment.reason(report, 2)).startsWith("What moves most: the real return on deposits");
    }

    @Test
    void yearsOfIncomeChangeTheWordsAndTheAxesAndNoValue() {
        Report inGoods = bench("banking").report("", "inflation=3");
        Report inIncome = bench("banking").report("units=income", "inflation=3");
        Function<Report, LineFigure> wealth =
                report -> (LineFigure) Spelling.find("chart", "wealth-all", report.exhibits(), Exhibit::id);
        ToDoubleFunction<Report> secondBin =
                report -> wealth.apply(report).lines().get(0).x().get(1);

        assertThat(inIncome.reforms().get(0).values())
                .isEqualTo(inGoods.reforms().get(0).values());
        assertThat(inIncome.reforms().get(0).summary())
                .contains(Format.fixed(inGoods.reforms().get(0).value("welfareYears"), 2) + " years of income");
        assertThat(secondBin.applyAsDouble(inGoods) / secondBin.applyAsDouble(inIncome))
                .isCloseTo(8 * inGoods.baseline().value("gnp"), within(1e-9));
    }

    @Test
    void withNoRiskDemandIsStillACurveAndALoneBaselineHasAColour() {
        LineFigure market = (LineFigure)
                bench("aiyagari").report("incomeSd=0 assetPoints=60").exhibits().get(0);

        assertThat(market.lines())
                .filteredOn(line -> line.name().equals("Demand"))
                .singleElement()
                .satisfies(line -> assertThat(
                                line.x().get(line.x().size() - 1) - line.x().get(0))
                        .isGreaterThan(0.1));
        assertThat(market.lines()).allMatch(line -> line.ink().colour() > 0);
    }
}
