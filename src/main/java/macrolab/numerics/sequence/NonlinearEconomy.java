package macrolab.numerics.sequence;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** Households and aggregate equations together, at every date of a foreseen path that ends in a steady state. */
public class NonlinearEconomy<D extends Decisions> {
    private static final double LINEAR_TOLERANCE = 1e-3;

    private final SteadyHouseholds<D> end;
    private final HouseholdJacobians jacobians;
    private final DatedSystem aggregate;
    private final double[][] firstMass;
    private final Monitor monitor;
    private List<HouseholdDate<D>> dates = List.of();

    /** The Jacobians are the end's. They guide the search, and do not affect its result. */
    public NonlinearEconomy(
            SteadyHouseholds<D> end,
            HouseholdJacobians jacobians,
            DatedSystem aggregate,
            double[][] firstMass,
            Monitor monitor) {
        this.end = end;
        this.jacobians = jacobians;
        this.aggregate = aggregate;
        this.firstMass = firstMass;
        this.monitor = monitor;
    }

    /** The block's inputs at a date that follow the wired ones. */
    protected double[] exogenous(int t) {
        return new double[0];
    }

    /** Whether a date's variables mean anything, for equations that also have roots which do not. */
    protected boolean admissible(double[] variables) {
        return true;
    }

    public final int horizon() {
        return jacobians.horizon();
    }

    public final DatedSystem aggregate() {
        return aggregate;
    }

    /** As of the last simulation. */
    public final List<HouseholdDate<D>> dates() {
        return dates;
    }

    /** The end's variables at every date. */
    public final double[] firstGuess() {
        return Tables.flat(
                Collections.nCopies(horizon(), aggregate.at(new double[0], 0)).toArray(double[][]::new));
    }

    /** The households at the prices of some paths. */
    public final List<HouseholdDate<D>> simulate(double[] paths) {
        // The last simulation's tables are large, and must not outlive their use.
        dates = List.of();
        dates = end.simulate(horizon(), firstMass, t -> inputs(paths, t), monitor);
        return dates;
    }

    /** Newton's method: the aggregate equations are differentiated along the path, bounds and all. */
    public final Optional<PathSolver.Result> solve(double[] guess, double tolerance) {
        return new PathSolver("The nonlinear path", this::residuals, tolerance, monitor).quickly(guess, this::inverse);
    }

    /** From residuals to the changes in the paths that would cause them, nearly. */
    final UnaryOperator<double[]> inverse(double[] paths) {
        HouseholdJacobians.Inverse along = jacobians.factor(aggregate.blocks(paths));
        return residuals -> along.solve(residuals, LINEAR_TOLERANCE, monitor).x();
    }

    final double[] residuals(double[] paths) {
        double[] residuals = aggregate.residuals(paths);
        if (!Double.isFinite(Vectors.sum(residuals))
                || !IntStream.range(0, horizon()).allMatch(t -> admissible(aggregate.at(paths, t)))) {
            Arrays.fill(residuals, Double.NaN);
            return residuals;
        }
        simulate(paths);
        for (int t = 0; t < horizon(); t++) {
            double[] totals = dates.get(t).totals();
            for (int output = 0; output < jacobians.wiring().totals(); output++) {
                residuals[jacobians.wiring().row(t, output)] -= totals[output];
            }
        }
        return residuals;
    }

    private double[] inputs(double[] paths, int t) {
        DoubleStream wired = jacobians.wiring().inputs().stream()
                .mapToDouble(input -> aggregate.at(paths, t - input.lag())[input.variable()]);
        return DoubleStream.concat(wired, Arrays.stream(exogenous(t))).toArray();
    }
}
