package macrolab.numerics.sequence;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.numerics.DiscountedSum;
import macrolab.numerics.FakeNews;
import macrolab.numerics.FixedPoint;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.RootSearch;
import macrolab.numerics.StationaryHistogram;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** A household block in the long run, at constant inputs. */
public final class SteadyHouseholds<D extends Decisions> implements FakeNews.Households {
    private static final double TOLERANCE = 1e-12;

    /** An extrapolation that takes anyone's spending below this is rejected. */
    private static final double LEAST_SPENDING = 5e-10;

    private final HouseholdBlock<D> block;
    private final double[] inputs;
    private final HouseholdDate<D> date;
    private final Lotteries lotteries;

    /** For a steady state that is already known. */
    public SteadyHouseholds(HouseholdBlock<D> block, double[] inputs, HouseholdDate<D> date) {
        this.block = block;
        this.inputs = inputs;
        this.date = date;
        lotteries = date.decisions().lotteries();
    }

    /**
     * Finds the decisions and the histogram that reproduce themselves.
     *
     * @param spending a guess of the inverse of the marginal value, which is nearly straight and so extrapolates well
     */
    public static <D extends Decisions> SteadyHouseholds<D> solve(
            HouseholdBlock<D> block, double[] inputs, double[][] spending, Monitor monitor) {
        return solve(block, inputs, spending, new double[spending.length][spending[0].length], monitor);
    }

    /** Finds them from guesses of both. */
    public static <D extends Decisions> SteadyHouseholds<D> solve(
            HouseholdBlock<D> block, double[] inputs, double[][] spending, double[][] mass, Monitor monitor) {
        FixedPoint iteration = new FixedPoint(
                "The households' problem",
                table -> inverse(block.decide(inputs, inverse(table)).marginalValue()),
                Vectors::largestRelativeGap,
                table -> Tables.risesFrom(table, LEAST_SPENDING));
        D plan = block.decide(inputs, inverse(iteration.solve(spending, TOLERANCE, monitor)));
        double[][] stationary = new StationaryHistogram(plan.lotteries(), plan.chain()).from(mass, TOLERANCE, monitor);
        return new SteadyHouseholds<>(block, inputs, new HouseholdDate<>(plan, stationary));
    }

    /** The long run at other inputs, starting from this one. */
    public SteadyHouseholds<D> at(double[] others, Monitor monitor) {
        return solve(block, others, inverse(marginalValue()), mass(), monitor);
    }

    /** The long run that a search ended at. */
    record Fitted<D extends Decisions>(SteadyHouseholds<D> steady, RootSearch.Result root) {}

    /** Searches along a line of inputs for the long run whose totals close a gap, which must rise along it. */
    Fitted<D> fit(
            DoubleFunction<double[]> inputsAt,
            ToDoubleFunction<double[]> gap,
            RootSearch search,
            double start,
            double slope,
            Monitor monitor) {
        AtomicReference<SteadyHouseholds<D>> last = new AtomicReference<>(this);
        RootSearch.Result root = search.find(
                x -> gap.applyAsDouble(last.updateAndGet(before -> before.at(inputsAt.apply(x), monitor))
                        .date
                        .totals()),
                start,
                slope);
        return new Fitted<>(requireNonNull(last.get()), root);
    }

    /** A guess for {@link #solve} on a finer grid. */
    public double[][] spendingOn(double[] own, double[] finer) {
        double[][] spending = inverse(marginalValue());
        return Tables.tabulate(
                spending.length, finer.length, (e, i) -> Vectors.interpolate(own, spending[e], finer[i]));
    }

    /** The same long run, of a block that differs only away from it. */
    public SteadyHouseholds<D> as(HouseholdBlock<D> other) {
        return new SteadyHouseholds<>(other, inputs, date);
    }

    public HouseholdDate<D> date() {
        return date;
    }

    /** Lifetime utility, if all are equally patient. */
    public static double[][] value(SteadyHouseholds<? extends Decisions.Valued> households, Monitor monitor) {
        Decisions.Valued plan = households.date.decisions();
        return DiscountedSum.of(plan.utility(), plan.discount(0), households.lotteries, plan.chain(), monitor);
    }

    /** The households along a path of inputs that ends here. */
    public List<HouseholdDate<D>> simulate(
            int horizon, double[][] firstMass, IntFunction<double[]> inputsAt, Monitor monitor) {
        return HouseholdDate.simulate(
                horizon, firstMass, marginalValue(), (t, next) -> block.decide(inputsAt.apply(t), next), monitor);
    }

    /**
     * To first order, the relative change in something that those who start in each fifth by wealth decide.
     *
     * @param changes the path of each of the first inputs, from its level here
     */
    public List<double[]> responseByWealth(List<double[]> changes, Function<D, double[][]> amount, int dates) {
        double tiny = 1e-6;
        IntFunction<double[]> inputsAt = t ->
                Vectors.tabulate(inputs.length, k -> inputs[k] + (k < changes.size() ? tiny * changes.get(k)[t] : 0));
        List<D> plans = HouseholdDate.plans(
                changes.get(0).length,
                marginalValue(),
                (t, next) -> block.decide(inputsAt.apply(t), next),
                Monitor.NONE);
        return IntStream.range(0, 5)
                .mapToObj(date::fifth)
                .map(members -> {
                    double[] usual = members.totalsAlong(Collections.nCopies(dates, date.decisions()), amount);
                    double[] shocked = members.totalsAlong(plans.subList(0, dates), amount);
                    return Vectors.tabulate(dates, t -> (shocked[t] / usual[t] - 1) / tiny);
                })
                .toList();
    }

    @Override
    public int inputs() {
        return inputs.length;
    }

    @Override
    public double[][] mass() {
        return date.mass();
    }

    @Override
    public double[][] marginalValue() {
        return date.decisions().marginalValue();
    }

    @Override
    public FakeNews.Step step(double[][] nextMarginalValue, double[] shifts) {
        D plan = block.decide(Vectors.plus(inputs, 1, shifts), nextMarginalValue);
        return new FakeNews.Step(
                plan.marginalValue(), plan.outputs(), plan.lotteries().forward(mass(), plan.chain()));
    }

    @Override
    public double[][] expect(double[][] next) {
        return lotteries.expect(next, date.decisions().chain());
    }

    private static double[][] inverse(double[][] table) {
        return Tables.map(table, value -> 1 / value);
    }
}
