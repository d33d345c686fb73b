package macrolab.models.stabilizers;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Gmres;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** The first-order solution, in sequence space. It exists only for rules that pass the test of determinacy. */
final class LinearModel {
    private static final double TOLERANCE = 1e-10;
    /** Indicators are linear in the variables or nearly so, and this small a shock makes them exactly so. */
    private static final double TINY = 1e-4;

    private final HouseholdJacobians households;
    private final Rules rules;
    private final Equations equations;
    private final BlockTridiagonal aggregate;

    /** @throws UnsolvedException if there are many solutions or none */
    LinearModel(HouseholdJacobians households, Rules rules, Monitor monitor) {
        Determinacy.require(households, rules, monitor);
        this.households = households;
        this.rules = rules;
        equations = steady().equations(rules, false);
        aggregate = new BlockTridiagonal(Collections.nCopies(horizon(), blocks(equations)));
    }

    /** The derivatives of a date's equations in the steady state. */
    static BlockTridiagonal.Blocks blocks(Equations equations) {
        return calm(equations).blocks(equations.steady(), 0);
    }

    private static DatedSystem calm(Equations equations) {
        SparseGradient[] none = DatedSystem.constants(new double[Shock.COUNT]);
        return new DatedSystem(
                (t, last, now, next) -> equations.all(last, now, next, none), equations.steady(), equations.steady());
    }

    SteadyState steady() {
        return households.steady();
    }

    HouseholdJacobians households() {
        return households;
    }

    Rules rules() {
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
        double[] changes = changes(tiny, fromJobs, monitor);
        double[] steady = equations.steady();
        double[] variables = new double[changes.length];
        Arrays.setAll(variables, i -> steady[i % steady.length] + changes[i]);
        double usualHours = steady().impatientHours();
        double[] hours = Arrays.stream(
                        Vectors.plus(households.response(Flows.HOURS, changes), 1, fromJobs.get(Flows.HOURS)))
                .map(change -> usualHours + change)
                .toArray();
        Course course =
                Course.of(steady().snapshot(), steady().economy(), calm(equations), variables, hours, employed(tiny));
        return Response.of(course::deviation).times(1 / TINY);
    }

    /** The change in every variable at every date. */
    double[] changes(Impulse impulse, List<double[]> fromJobs, Monitor monitor) {
        SparseGradient[] steady = DatedSystem.constants(equations.steady());
        double[] ofShock = DatedSystem.derivatives(
                equations.all(steady, steady, steady, DatedSystem.variables(new double[Shock.COUNT], 0)),
                impulse.shock().index(),
                1)[0];
        double[][] right = new double[horizon()][];
        for (int t = 0; t < right.length; t++) {
            right[t] = Vectors.times(-impulse.at(t), ofShock);
            for (int flow = 0; flow < Flows.IN_EQUATIONS; flow++) {
                right[t][Variables.CI + flow] += fromJobs.get(flow)[t];
            }
        }
        Gmres.Result found = new WholeJacobian(aggregate, households, monitor).solve(Tables.flat(right), TOLERANCE);
        if (!(found.residual() <= TOLERANCE)) {
            throw new NotConvergedException(
                    "The linear system could not be solved to its tolerance. The economy may be too near the edge of determinacy.");
        }
        return found.x();
    }

    /** The share with a job, to first order. Policy never moves it. */
    private double[] employed(Impulse impulse) {
        int count = Risk.STATUSES.size();
        MarkovChain chain = new MarkovChain(
                Tables.folded(steady().economy().risk().employment().toArray(), count));
        double[][] usual = {chain.stationary()};
        double[][] pushed = Tables.transposed(
                Tables.product(usual, Tables.folded(impulse.cyclicality().toArray(), count)));
        double[][] shares = Tables.transposed(usual);
        double[] employed = new double[horizon()];
        for (int t = 0; t < employed.length; t++) {
            employed[t] = shares[Risk.EMPLOYED][0];
            shares = Tables.plus(chain.forward(shares), impulse.z(t), pushed);
        }
        return employed;
    }
}
