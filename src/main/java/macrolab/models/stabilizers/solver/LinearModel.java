package macrolab.models.stabilizers.solver;

import java.util.Arrays;
import java.util.List;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.Snapshot;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.AggregateBlock;
import macrolab.numerics.sequence.HouseholdJacobians;
import macrolab.numerics.sequence.LinearEconomy;

/** The first-order solution, in sequence space. It exists only for rules that pass the test of determinacy. */
public record LinearModel(SteadyState steady, HouseholdJacobians households, Rules rules, LinearEconomy economy) {

    /** Indicators are linear in the variables or nearly so, and this small a shock makes them exactly so. */
    private static final double TINY = 1e-4;

    /** @throws UnsolvedException if there are many solutions or none */
    static LinearModel of(SteadyState steady, HouseholdJacobians households, Rules rules, Monitor monitor) {
        new Determinacy(steady, households, monitor).require(rules);
        return new LinearModel(steady, households, rules, new LinearEconomy(households, steady.aggregate(rules)));
    }

    int horizon() {
        return households.horizon();
    }

    /** The dates to use. Wealth takes centuries to settle, so forcing it home at the horizon bends the last third of a path. */
    int reliableDates() {
        return 2 * horizon() / 3;
    }

    /**
     * Each indicator's deviation for each unit of the impulse's size.
     *
     * @param ofJobs the households' Jacobians with respect to z
     */
    Response response(Impulse impulse, List<double[][]> ofJobs, Monitor monitor) {
        Impulse tiny = impulse.sized(TINY);
        double[] z = Vectors.tabulate(horizon(), tiny::z);
        List<double[]> fromJobs = ofJobs.stream()
                .map(jacobian -> Vectors.tabulate(jacobian.length, t -> Vectors.dot(jacobian[t], z)))
                .toList();
        double[] changes = economy.response(tiny.shock().index(), tiny::at, fromJobs, monitor);
        AggregateBlock aggregate = steady.aggregate(rules);
        double[] variables =
                Vectors.tabulate(changes.length, i -> aggregate.steady()[i % Variables.COUNT] + changes[i]);
        Snapshot start = steady.snapshot();
        double[] hours = Vectors.plus(households.response(Flows.HOURS, changes), 1, fromJobs.get(Flows.HOURS));
        Arrays.setAll(hours, t -> start.impatientHours() + hours[t]);
        DatedSystem withoutShocks = aggregate.withoutShocks();
        AggregatePath path =
                AggregatePath.of(start, steady.economy(), t -> withoutShocks.at(variables, t), hours, employed(tiny));
        return Response.of(path::deviation).times(1 / TINY);
    }

    /** The share with a job, to first order. Policy never moves it. */
    private double[] employed(Impulse impulse) {
        int count = ShockProcess.STATUSES.size();
        MarkovChain chain = new MarkovChain(
                Tables.folded(steady.economy().risk().employment().toArray(), count));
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
