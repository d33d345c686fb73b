package macrolab.models.stabilizers;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.NonlinearEconomy;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/** All equations at all dates of a {@link Voyage}. */
final class PathEquations extends NonlinearEconomy<Plan> {
    /** A voyage with a share of its impulse, and of the distance from its destination to its origin. */
    record Scaled(Voyage voyage, double share, Equations equations) {
        Impulse impulse() {
            return voyage.impulse().sized(share * voyage.impulse().size());
        }

        List<SparseGradient> at(int t, SparseGradient[] last, SparseGradient[] now, SparseGradient[] next) {
            return equations.all(
                    last, now, next, DatedSystem.constants(impulse().shocks(t)));
        }

        /** Any equations between the same two ends. */
        DatedSystem system(DatedSystem.Equations dated) {
            double[] origin =
                    voyage.origin().aggregate(voyage.destination().rules()).steady();
            return new DatedSystem(
                    dated,
                    Vectors.plus(Vectors.times(share, origin), 1 - share, equations.steady()),
                    equations.steady());
        }
    }

    final Scaled problem;

    /** @param share below 1, an easier problem */
    PathEquations(Voyage voyage, double share, Monitor monitor) {
        this(
                new Scaled(
                        voyage,
                        share,
                        voyage.end().equations(voyage.destination().rules(), voyage.lowerBound())),
                voyage,
                monitor);
    }

    private PathEquations(Scaled problem, Voyage voyage, Monitor monitor) {
        super(
                voyage.end().impatient(voyage.impulse().cyclicality()),
                voyage.destination().households(),
                problem.system(problem::at),
                Tables.plus(
                        Tables.map(voyage.origin().mass(), part -> problem.share() * part),
                        1 - problem.share(),
                        voyage.end().mass()),
                monitor);
        this.problem = problem;
    }

    @Override
    protected double[] exogenous(int t) {
        return new double[] {problem.impulse().z(t), problem.impulse().shocks(t)[Shock.THRIFT.index()]};
    }

    /** Whole powers accept negative numbers, and would let a search settle on a root that means nothing. */
    @Override
    protected boolean sensible(double[] now) {
        return now[Variables.I] > -0.5
                && IntStream.of(Variables.C, Variables.N, Variables.W, Variables.PI, Variables.RESET)
                        .allMatch(variable -> now[variable] > 0);
    }
}
