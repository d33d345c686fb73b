package macrolab.models.banking.solver.transition;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Recent;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.Monitor;
import macrolab.numerics.WeightedSample;

/** What follows a switch, from each aggregate state it may happen in. */
public final class Transition {
    private final Dynamics dynamics;
    private final double[] chanceOfZ;
    private final List<ExpectedPath> byZ;
    private final Recent<Integer, List<Numbers>> fifths = new Recent<>(8, any -> 1);

    public Transition(Dynamics dynamics, Monitor monitor) {
        this.dynamics = dynamics;
        chanceOfZ = dynamics.origin().aggregateShares();
        byZ = IntStream.range(0, chanceOfZ.length)
                .mapToObj(z -> new ExpectedPath(dynamics, z, monitor))
                .toList();
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public LongRun destination() {
        return dynamics.destination();
    }

    public ExpectedPath from(int z) {
        return byZ.get(z);
    }

    /** The expected path, averaged over the starting states with their long-run probabilities. */
    public Numbers mean(Aggregate aggregate) {
        return mean(path -> path.of(aggregate));
    }

    /** A path that ends before another stays where it arrived. */
    public Numbers mean(Function<ExpectedPath, Numbers> part) {
        List<Numbers> paths = byZ.stream().map(part).toList();
        return Numbers.tabulate(paths.stream().mapToInt(Numbers::size).max().orElseThrow(), t -> {
            double mean = 0;
            for (int z = 0; z < chanceOfZ.length; z++) {
                mean += chanceOfZ[z] * paths.get(z).get(Math.min(t, paths.get(z).size() - 1));
            }
            return mean;
        });
    }

    /** A rate that policy sets, in percent a year. */
    public Numbers expected(ToDoubleFunction<Arrangement> rate) {
        return dynamics.schedule().expected(rate, chanceOfZ, ExpectedPath.shown(dynamics.schedule()));
    }

    public Numbers expectedOf(ToDoubleBiFunction<Economy, Integer> amount) {
        return dynamics.schedule().expectedOf(amount, chanceOfZ, ExpectedPath.shown(dynamics.schedule()));
    }

    /** The years that have a distribution. */
    public List<Integer> keptYears() {
        return List.copyOf(byZ.get(0).distributions().keySet());
    }

    /** The expected measure at each position, in the last of those years that is not after this one. */
    public Numbers distribution(int year) {
        int kept = keptYears().stream().filter(known -> known <= year).reduce(0, Math::max);
        return mean(path -> Numbers.of(requireNonNull(path.distributions().get(kept))));
    }

    /**
     * The mean consumption of the survivors of each fifth of the origin's households by net worth, from the poorest.
     */
    public List<Numbers> consumptionByFifth(int periods) {
        WeightedSample netWorth = dynamics.origin().crossSection().netWorth();
        return fifths.get(
                periods,
                () -> IntStream.range(0, 5)
                        .mapToObj(fifth -> dynamics.cohort(household ->
                                netWorth.partBetween(household.netWorth(), fifth / 5.0, (fifth + 1) / 5.0)))
                        .map(cohort -> Numbers.tabulate(periods, t -> {
                            double mean = cohort.read(Aggregate.CONSUMPTION)
                                    / cohort.population().size();
                            cohort.advance();
                            return mean;
                        }))
                        .toList());
    }

    public boolean arrived() {
        return byZ.stream().allMatch(ExpectedPath::arrived);
    }

    public double nearTop() {
        return byZ.stream().mapToDouble(ExpectedPath::nearTop).max().orElseThrow();
    }

    /** v₂(s, y, z), by e. */
    public double[] publicValue() {
        StateSpace space = destination().space();
        double[] value = new double[space.shocks()];
        for (int z = 0; z < byZ.size(); z++) {
            System.arraycopy(
                    byZ.get(z).publicValue(), space.shock(0, z), value, space.shock(0, z), space.householdStates());
        }
        return value;
    }
}
