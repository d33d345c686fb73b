package macrolab.models.equations.households;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.experiment.Recent;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.language.contents.HouseholdEntries;
import macrolab.numerics.DiscountedSum;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import macrolab.numerics.sequence.AssetGrid;
import macrolab.numerics.sequence.Savers;
import macrolab.numerics.sequence.SavingStep;
import macrolab.numerics.sequence.SteadyHouseholds;

/** The households of every type in a steady state. */
public final class Population {
    /** The grid's top, in periods of mean income. Its spacing makes a high top cheap. */
    private static final double REACH = 2000;

    private final Situation situation;
    private final double[] grid;
    private final List<SteadyHouseholds<Savers.Plan>> types;

    private final Recent<Integer, double[][]> values = new Recent<>(Integer.MAX_VALUE, any -> 1);
    private final Recent<Integer, double[][]> propensities = new Recent<>(Integer.MAX_VALUE, any -> 1);
    private final Recent<Integer, Experience> undisturbed = new Recent<>(1, any -> 1);

    /** @param near a population to start from, on any grid */
    Population(Situation situation, int points, Optional<Population> near, Monitor monitor) {
        this.situation = situation;
        double poorest = Arrays.stream(situation.incomes()).min().orElseThrow();
        grid = AssetGrid.spanning(
                        0, REACH * situation.meanIncome(), points, (poorest + 0.05 * situation.meanIncome()) / 2)
                .levels();
        SavingStep step = step(situation);
        types = IntStream.range(0, situation.discounts().length)
                .parallel()
                .mapToObj(type -> SteadyHouseholds.solve(
                        step,
                        situation.inputs(type),
                        near.map(other -> other.types.get(type).spendingOn(other.grid, grid))
                                .orElseGet(() -> step.guess(situation.incomes())),
                        near.map(other -> other.massOn(type, grid))
                                .orElseGet(() -> new double[situation.incomes().length][points]),
                        monitor))
                .toList();
    }

    SavingStep step(Situation at) {
        return new SavingStep(grid, at.tastes().chain(), at.tastes().riskAversion());
    }

    public Situation situation() {
        return situation;
    }

    /** Assets above the limit. */
    double[] grid() {
        return grid;
    }

    /** The levels of assets themselves. */
    public double[] levels() {
        return Arrays.stream(grid).map(above -> above + situation.limit()).toArray();
    }

    public int points() {
        return grid.length;
    }

    public List<SteadyHouseholds<Savers.Plan>> types() {
        return types;
    }

    public double share(int type) {
        return situation.tastes().shares()[type];
    }

    /** Reads these households' places on another grid. */
    Lotteries onto(double[] other) {
        return new Lotteries(other, Tables.tabulate(situation.incomes().length, grid.length, (e, i) -> grid[i]));
    }

    double[][] massOn(int type, double[] other) {
        return Arrays.equals(grid, other)
                ? types.get(type).mass()
                : onto(other).spread(types.get(type).mass());
    }

    /** SUM(a) and SUM(c). Consumption comes from the budget, so that Walras's law holds on any grid. */
    double[] totals() {
        double saved = saved();
        return new double[] {saved + situation.limit(), situation.rate() * saved + situation.meanIncome()};
    }

    public double consumption() {
        return totals()[HouseholdEntries.CONSUMPTION];
    }

    /** Mean assets above the limit. */
    double saved() {
        return Vectors.dot(byWealth(), grid);
    }

    /** The share of households at each level. */
    public double[] byWealth() {
        double[] shares = new double[grid.length];
        for (int type = 0; type < types.size(); type++) {
            Vectors.addScaled(
                    shares, share(type), Tables.columnSums(types.get(type).mass()));
        }
        return shares;
    }

    /** A number for a household of some type, earnings and wealth. */
    public interface Amount {
        double of(int type, int e, int i);
    }

    public double mean(Amount amount) {
        return IntStream.range(0, types.size())
                .mapToDouble(type -> share(type) * types.get(type).date().mean((e, i) -> amount.of(type, e, i)))
                .sum();
    }

    /** The part of those at each level who are in one fifth by wealth, from 0 for the poorest. */
    double[] inFifth(int fifth) {
        WeightedSample ranks = new WeightedSample(Vectors.tabulate(grid.length, i -> i), byWealth());
        return Vectors.tabulate(grid.length, i -> ranks.partBetween(i, fifth / 5.0, (fifth + 1) / 5.0));
    }

    public double meanInFifth(int fifth, Amount amount) {
        double[] part = inFifth(fifth);
        return 5 * mean((type, e, i) -> part[i] * amount.of(type, e, i));
    }

    /** From the lowest earnings to the highest. A table may list them in any order. */
    public List<Integer> statesByEarnings() {
        double[] earnings = situation.tastes().earnings();
        return IntStream.range(0, earnings.length)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> earnings[e]))
                .toList();
    }

    public double netSaving(int type, int e, int i) {
        return types.get(type).date().decisions().saving()[e][i] - grid[i];
    }

    /** The part of a small windfall that is spent at once. */
    public double mpc(int type, int e, int i) {
        return propensities.get(type, () -> propensities(type))[e][i];
    }

    private double[][] propensities(int type) {
        double windfall = 1e-6 * situation.meanIncome();
        SteadyHouseholds<Savers.Plan> usual = types.get(type);
        double[] richer = situation.inputs(type);
        Arrays.setAll(richer, k -> richer[k] + (k >= SavingStep.FIRST_INCOME ? windfall : 0));
        double[][] with = step(situation).decide(richer, usual.marginalValue()).consumption();
        double[][] without = step(situation)
                .decide(situation.inputs(type), usual.marginalValue())
                .consumption();
        return Tables.map(Tables.plus(with, -1, without), spent -> spent / windfall);
    }

    /** The mean among those with one level of earnings. */
    public double meanAtEarnings(int state, Amount amount) {
        return mean((type, e, i) -> e == state ? amount.of(type, e, i) : 0)
                / situation.tastes().stationary()[state];
    }

    public WealthAxis.Holdings holdings() {
        return new WealthAxis.Holdings(levels(), byWealth());
    }

    public WeightedSample wealth() {
        return new WeightedSample(levels(), byWealth());
    }

    double[][] utility(Savers.Plan plan) {
        double power = 1 - situation.tastes().riskAversion();
        return Tables.map(plan.consumption(), power == 0 ? Math::log : c -> Math.pow(c, power) / power);
    }

    /** Lifetime utility. */
    public double[][] value(int type, Monitor monitor) {
        Savers.Plan plan = types.get(type).date().decisions();
        return values.get(
                type,
                () -> DiscountedSum.of(
                        utility(plan), situation.discounts()[type], plan.lotteries(), plan.chain(), monitor));
    }

    /** What a path of some length is compared with. It is computed as the path is, so that their rounding cancels. */
    public Experience undisturbed(int periods, Monitor monitor) {
        return undisturbed.get(periods, () -> Lives.undisturbed(this, periods).experience(monitor));
    }
}
