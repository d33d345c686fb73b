package macrolab.models.stabilizers.studies;

import static macrolab.models.stabilizers.economy.Variables.BI;
import static macrolab.models.stabilizers.economy.Variables.CI;
import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.NI;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.TI;
import static macrolab.models.stabilizers.economy.Variables.TR;
import static macrolab.models.stabilizers.economy.Variables.W;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.PathEquations;
import macrolab.models.stabilizers.solver.Plan;
import macrolab.models.stabilizers.solver.TransitionProblem;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.Continuation;
import macrolab.numerics.sequence.HouseholdDate;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/**
 * Appendix G's way to a nonlinear path. One stand-in household replaces the impatient, with wedges in its equations
 * that make it act as they did at the last guess. The economy with the stand-in is solved exactly, the guess moves
 * part of the way there, and so on until the wedges settle.
 */
final class WedgeIteration {
    private static final double FIRST_PART = 0.7;

    private final PathEquations equations;
    private final Economy economy;
    private final Monitor monitor;
    /**
     * κ. The appendix has none, but then the stand-in's wealth has a unit root that the real households' lacks, and
     * the wedges take thousands of rounds to settle. It changes the way to the solution, and not the solution.
     */
    private final double firmness;

    private double[] standIn;

    private WedgeIteration(PathEquations equations, Monitor monitor) {
        this.equations = equations;
        this.monitor = monitor;
        economy = equations.scaled.problem().end().economy();
        standIn = equations.firstGuess();
        // Real households' wealth about doubles when the return rises by the gap between the two discount factors.
        firmness = (economy.preferences().patience() - economy.preferences().impatientPatience())
                / (standIn[BI] + standIn[CI]);
    }

    /** @throws NotConvergedException if the wedges do not settle */
    static NonlinearPath solve(TransitionProblem problem, double tolerance, Monitor monitor) {
        PathEquations equations = new PathEquations(problem, 1, monitor);
        WedgeIteration iteration = new WedgeIteration(equations, monitor);
        PathSolver.Result result = new PathSolver("The wedge iteration", iteration::move, tolerance, monitor)
                .damped(equations.firstGuess(), move -> move, FIRST_PART);
        return NonlinearPath.of(equations, result, monitor);
    }

    /** From a guess to the stand-in economy's solution. */
    private double[] move(double[] guess) {
        List<HouseholdDate<Plan>> households = equations.simulate(guess);
        double[] observed = guess.clone();
        for (int t = 0; t < households.size(); t++) {
            System.arraycopy(households.get(t).totals(), 0, observed, t * Variables.COUNT + CI, Flows.IN_EQUATIONS);
        }
        IntFunction<SparseGradient[]> at =
                t -> DatedSystem.constants(equations.aggregate().at(observed, t));
        double[] benefits = Vectors.from(households, date -> benefits(date.mass()));
        List<double[]> wedges = IntStream.range(0, households.size())
                .mapToObj(t -> DatedSystem.values(wedges(at.apply(t - 1), at.apply(t), at.apply(t + 1), benefits[t])))
                .toList();
        DatedSystem system = equations.scaled.system((t, last, now, next) -> {
            List<SparseGradient> all =
                    new ArrayList<>(equations.scaled.at(t, last, now, next).subList(0, CI));
            List<SparseGradient> implied = wedges(last, now, next, benefits[t]);
            IntStream.range(0, implied.size())
                    .forEach(k -> all.add(implied.get(k).subtract(wedges.get(t)[k])));
            all.add(budget(last, now));
            return all;
        });
        Monitor unreported = () -> monitor.checkpoint();
        standIn = new PathSolver("The stand-in economy", system::residuals, Continuation.TOLERANCE, unreported)
                .newton(standIn, paths -> system.jacobian(paths)::solve)
                .paths();
        return Vectors.plus(standIn, -1, guess);
    }

    /** η1, η2 and η3 as some variables imply them, and the transfers, which no price can move. */
    private List<SparseGradient> wedges(
            SparseGradient[] last, SparseGradient[] now, SparseGradient[] next, double benefits) {
        SparseGradient income = now[W].multiply(now[NI])
                .add(last[I].multiply(last[BI]).divide(now[PI]))
                .add(benefits);
        return List.of(
                // (50) 1/cI = η1 β R / cI′, times exp(−κ bI⁺)
                next[CI].divide(now[CI])
                        .multiply(next[PI])
                        .divide(now[I].add(1))
                        .divide(economy.preferences().patience())
                        .multiply(now[BI].multiply(firmness).exp()),
                // (51) w / cI = η2 nI^ψ2
                now[W].divide(now[CI]).divide(now[NI].pow(economy.preferences().workCurvature())),
                // (52) TI = η3 (w nI + I₋ bI₋/π + UI)
                now[TI].divide(income),
                now[TR]);
    }

    /** (53) (1+τc) cI + bI⁺ = (1 + I₋) bI₋/π + w nI + UI + SN − TI. */
    private SparseGradient budget(SparseGradient[] last, SparseGradient[] now) {
        SparseGradient uses =
                now[CI].multiply(1 + economy.taxes().sales()).add(now[BI]).add(now[TI]);
        SparseGradient repaid = last[I].add(1).multiply(last[BI]).divide(now[PI]);
        return uses.subtract(repaid).subtract(now[W].multiply(now[NI])).subtract(now[TR]);
    }

    private double benefits(double[][] mass) {
        return economy.risk().impatientMass()
                * IntStream.range(0, mass.length)
                        .mapToDouble(type -> Vectors.sum(mass[type]) * economy.benefit(type))
                        .sum();
    }
}
