package macrolab.models.stabilizers.solver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import macrolab.models.stabilizers.economy.Equations;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdJacobians;
import macrolab.numerics.sequence.NonlinearEconomy;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** All equations at all dates of a {@link TransitionProblem}. */
public final class PathEquations extends NonlinearEconomy<Plan> {
    /** A problem with a share of its impulse, and of the distance from its destination to its origin. */
    public record Scaled(TransitionProblem problem, double share, Impulse impulse, Equations equations) {
        static Scaled of(TransitionProblem problem, double share) {
            Impulse impulse = problem.impulse().sized(share * problem.impulse().size());
            Equations equations = problem.end().equations(problem.destination().rules(), problem.lowerBound());
            return new Scaled(problem, share, impulse, equations);
        }

        double[][] firstMass() {
            double[][] fromOrigin = Tables.map(problem.origin().mass(), part -> share * part);
            return Tables.plus(fromOrigin, 1 - share, problem.end().mass());
        }

        public List<SparseGradient> at(int t, SparseGradient[] last, SparseGradient[] now, SparseGradient[] next) {
            return equations.all(last, now, next, DatedSystem.constants(impulse.shocks(t)));
        }

        /** Any equations between the same two ends. */
        public DatedSystem system(DatedSystem.Equations dated) {
            double[] origin =
                    problem.origin().aggregate(problem.destination().rules()).steady();
            double[] end = equations.steady();
            return new DatedSystem(dated, Vectors.plus(Vectors.times(share, origin), 1 - share, end), end);
        }
    }

    public final Scaled scaled;

    /** @param share below 1, an easier problem */
    public PathEquations(TransitionProblem problem, double share, Monitor monitor) {
        this(Scaled.of(problem, share), problem.destination().households(), scaled -> scaled::at, monitor);
    }

    /** The whole problem, with a little more bought in its first quarters. */
    static PathEquations stimulated(TransitionProblem problem, double purchases, int quarters, Monitor monitor) {
        return new PathEquations(
                Scaled.of(problem, 1),
                problem.destination().households(),
                scaled -> (t, last, now, next) -> {
                    double[] shocks = scaled.impulse().shocks(t);
                    shocks[Shock.STIMULUS] = t < quarters ? purchases : 0;
                    return scaled.equations().all(last, now, next, DatedSystem.constants(shocks));
                },
                monitor);
    }

    /** Over the few dates of some Jacobians. Forcing wealth home bends the last of them, and must not set off the bound there. */
    static PathEquations shortened(TransitionProblem problem, double share, HouseholdJacobians few, Monitor monitor) {
        Scaled free = Scaled.of(problem.unbounded(), share);
        return new PathEquations(
                Scaled.of(problem, share),
                few,
                scaled -> (t, last, now, next) -> (2 * t < few.horizon() ? scaled : free).at(t, last, now, next),
                monitor);
    }

    private PathEquations(
            Scaled scaled,
            HouseholdJacobians households,
            Function<Scaled, DatedSystem.Equations> dated,
            Monitor monitor) {
        super(
                scaled.problem().end().impatient(scaled.impulse().cyclicality()),
                households,
                scaled.system(dated.apply(scaled)),
                scaled.firstMass(),
                monitor);
        this.scaled = scaled;
    }

    @Override
    protected double[] exogenous(int t) {
        return new double[] {scaled.impulse().z(t), scaled.impulse().shocks(t)[Shock.THRIFT.index()]};
    }

    /** Whole powers accept negative numbers, and would let a search settle on a root that means nothing. */
    @Override
    protected boolean admissible(double[] now) {
        return now[Variables.I] > -0.5
                && IntStream.of(Variables.C, Variables.N, Variables.W, Variables.PI, Variables.RESET)
                        .allMatch(variable -> now[variable] > 0);
    }
}
