package macrolab.models.stabilizers.solver;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.sequence.Branch;
import macrolab.numerics.sequence.HouseholdJacobians;

/**
 * An episode's paths for ever larger shocks. They are followed over a short horizon, on which the first quarters hardly depend.
 *
 * @param followed in shares of the problem's shock
 */
public record EpisodeBranch(TransitionProblem problem, Branch.Followed followed) {
    private static final int SHORTEST = 50;
    /** The horizon lasts until the shock has fallen to this part of itself. */
    private static final double FADED = 0.005;
    /** A shock that most economies solve at once. */
    private static final double EASY = 0.005;
    /** A fold this near the whole shock may be on its other side at the full horizon. */
    private static final double IN_DOUBT = 0.985;

    static EpisodeBranch of(TransitionProblem problem, Monitor monitor) {
        HouseholdJacobians all = problem.destination().households();
        double fading = Math.log(FADED) / Math.log(problem.impulse().persistence());
        HouseholdJacobians few = all.first((int) Math.min(all.horizon(), Math.max(SHORTEST, fading)));
        double first = Math.min(1, EASY / Math.abs(problem.impulse().size()));
        return new EpisodeBranch(
                problem,
                Branch.follow(
                        share -> PathEquations.shortened(problem, share, few, monitor),
                        first,
                        paths -> headsForZero(problem, paths),
                        monitor));
    }

    /** Booms end at the ceiling on inflation, which a short horizon places badly. */
    private static boolean headsForZero(TransitionProblem problem, double[] paths) {
        DoubleSummaryStatistics rates = firstRates(paths);
        double usual = problem.end().of(Variables.I);
        return usual - rates.getMin() > rates.getMax() - usual;
    }

    private static DoubleSummaryStatistics firstRates(double[] paths) {
        return IntStream.range(0, SHORTEST / 4)
                .mapToDouble(t -> paths[t * Variables.COUNT + Variables.I])
                .summaryStatistics();
    }

    public boolean folds() {
        return followed.end() == Branch.End.FOLD
                && firstRates(followed.furthest().paths()).getMin() < PathSearch.NEAR_ZERO;
    }

    boolean surelyEnds() {
        return folds() && followed.furthest().share() < IN_DOUBT;
    }

    /** The short horizon places a fold only to a percent or two. */
    boolean foldsJustBeyond(Monitor monitor) {
        Impulse larger = problem.impulse().sized(1.05 * problem.impulse().size());
        return of(new TransitionProblem(problem.origin(), problem.destination(), larger, problem.lowerBound()), monitor)
                .folds();
    }

    /** In percent. */
    public double shock(Branch.Point point) {
        return 100 * point.share() * problem.impulse().size();
    }

    /** In the first quarter, in percent from the steady state. */
    public double gdp(Branch.Point point) {
        return 100
                * (point.paths()[Variables.Y] - problem.end().of(Variables.Y))
                / problem.end().gdp();
    }

    String whyItEnds() {
        return "At the bound, falling prices raise the real rate and feed the slump. Paths end at a shock of about "
                + Format.typeset(Format.significant(shock(followed.furthest()), 2))
                + "%, where they fold back to deeper slumps from smaller shocks.";
    }
}
