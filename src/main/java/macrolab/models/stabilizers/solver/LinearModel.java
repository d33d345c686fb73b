package macrolab.models.stabilizers.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.AggregateBlock;
import macrolab.numerics.sequence.HouseholdJacobians;
import macrolab.numerics.sequence.LinearEconomy;

/** The first-order solution, in sequence space. It exists only for rules that pass the test of determinacy. */
public final class LinearModel {

    /** Indicators are linear in the variables or nearly so, and this small a shock makes them exactly so. */
    private static final double TINY = 1e-4;

    private final SteadyState steady;
    private final HouseholdJacobians households;
    private final Rules rules;
    private final AggregateBlock aggregate;
    private final LinearEconomy economy;

    /** @throws UnsolvedException if there are many solutions or none */
    LinearModel(SteadyState steady, HouseholdJacobians households, Rules rules, Monitor monitor) {
        new Determinacy(steady, households, monitor).require(rules);
        this.steady = steady;
        this.households = households;
        this.rules = rules;
        aggregate = steady.aggregate(rules);
        economy = new LinearEconomy(households, aggregate);
    }

    public SteadyState steady() {
        return steady;
    }

    public HouseholdJacobians households() {
        return households;
    }

    public Rules rules() {
        return rules;
    }

    int horizon() {
        return households.horizon();
    }

    /** The dates to use. Wealth takes centuries to settle, so forcing it home at the horizon bends the last third of a path. */
    int trusted() {
        return 2 * horizon() / 3;
    }

    /**
     * Each indicator's deviation for each unit of the impulse's size.
     *
     * @param ofJobs the households' Jacobians with respect to z
     */
    Response response(Impulse impulse, List<double[][]> ofJobs, Monitor monitor) {
        Impulse tiny = impulse.sized(TINY);
        double[] z = IntStream.range(0, horizon()).mapToDouble(tiny::z).toArray();
        List<double[]> fromJobs = ofJobs.stream()
                .map(jacobian -> Arrays.stream(jacobian)
                        .mapToDouble(row -> Vectors.dot(row, z))
                        .toArray())
                .toList();
        double[] changes = economy.response(tiny.shock().index(), tiny::at, fromJobs, monitor);
        double[] variables = new double[changes.length];
        Arrays.setAll(variables, i -> aggregate.steady()[i % Variables.COUNT] + changes[i]);
        double usualHours = steady().impatientHours();
        double[] hours = Arrays.stream(
                        Vectors.plus(households.response(Flows.HOURS, changes), 1, fromJobs.get(Flows.HOURS)))
                .map(change -> usualHours + change)
                .toArray();
        AggregatePath aggregates = AggregatePath.of(
                steady().snapshot(), steady().economy(), aggregate.calm(), variables, hours, employed(tiny));
        return Response.of(aggregates::deviation).times(1 / TINY);
    }

    /** The share with a job, to first order. Policy never moves it. */
    private double[] employed(Impulse impulse) {
        int count = ShockProcess.STATUSES.size();
        MarkovChain chain = new MarkovChain(
                Tables.folded(steady().economy().risk().employment().toArray(), count));
        double[][] usual = {chain.stationary()};
        double[][] pushed = Tables.transposed(
                Tables.product(usual, Tables.folded(impulse.cyclicality().toArray(), count)));
        double[][] shares = Tables.transposed(usual);
        double[] employed = new double[horizon()];
        for (int t = 0; t < employed.length; t++) {
            employed[t] = shares[ShockProcess.EMPLOYED][0];
            shares = Tables.plus(chain.forward(shares), impulse.z(t), pushed);
        }
        return employed;
    }
}
