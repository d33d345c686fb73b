package macrolab.models.health.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Prices;
import macrolab.numerics.WeightedSample;

/**
 * One period: its terms, its three cohorts and the accounts that they add up to. Totals are for each young household.
 *
 * @param estates what those who died after the last period had saved
 */
public record PeriodAllocation(Prices prices, Cohort young, Cohort middle, Cohort old, double estates) {
    List<Cohort> cohorts() {
        return List.of(young, middle, old);
    }

    public Cohort of(Age age) {
        return cohorts().get(age.index());
    }

    /** A cohort's size at birth against today's young (2.23). */
    public double weight(Age age) {
        return Math.pow(1 + prices.economy.people().growth(), -age.index());
    }

    public double total(ToDoubleFunction<Cohort.Life> amount) {
        return cohorts().stream()
                .mapToDouble(cohort -> weight(cohort.age()) * cohort.total(amount))
                .sum();
    }

    double sum(ToDoubleFunction<Choice> amount) {
        return total(life -> amount.applyAsDouble(life.choice()));
    }

    double amongWorkers(ToDoubleFunction<Cohort.Life> amount) {
        return total(life -> life.situation().age().works() ? amount.applyAsDouble(life) : 0)
                / total(life -> life.situation().age().works() ? 1 : 0);
    }

    double workersMean(ToDoubleFunction<Choice> amount) {
        return amongWorkers(life -> amount.applyAsDouble(life.choice()));
    }

    public double under(Cover cover, ToDoubleFunction<Choice> amount) {
        return total(life -> life.cover() == cover ? amount.applyAsDouble(life.choice()) : 0);
    }

    double population() {
        return total(life -> 1);
    }

    /** (2.16). */
    public double labour() {
        return sum(this::efficientHours);
    }

    double efficientHours(Choice choice) {
        return Math.exp(prices.economy.firm().healthEffect() * choice.health()) * choice.hours();
    }

    /** (2.19): the mean claim of the privately insured. With none to speak of, the premium is whatever it is. */
    double fairPremium() {
        double insured = under(Cover.PRIVATE, choice -> 1);
        return insured > 1e-200 ? under(Cover.PRIVATE, Choice::covered) / insured : prices.premium;
    }

    double topIncome() {
        return lives().mapToDouble(life -> life.choice().income()).max().orElseThrow();
    }

    /** The taxable income below which a share of households lie. */
    double incomeQuantile(double share) {
        ToDoubleFunction<Cohort.Life> count =
                life -> life.mass() * weight(life.situation().age());
        return new WeightedSample(lives().toList(), life -> life.choice().income(), count).quantile(share);
    }

    private Stream<Cohort.Life> lives() {
        return cohorts().stream().flatMap(cohort -> cohort.lives().stream());
    }

    /** (2.21), as the next period's young count them. */
    double estatesLeft() {
        Economy economy = prices.economy;
        return sum(choice -> choice.saving() * (1 - economy.health().survival(choice.health())))
                / (1 + economy.people().growth());
    }

    /** The share of households who could not pay for the care that keeps them alive. */
    double ruined() {
        return sum(choice -> choice.affordable() ? 0 : 1) / population();
    }

    /** (2.18): what is left for G. */
    public double surplus() {
        return Arrays.stream(BudgetItem.values())
                .mapToDouble(item -> item.revenue ? item.of(this) : -item.of(this))
                .sum();
    }
}
