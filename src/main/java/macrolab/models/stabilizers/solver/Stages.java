package macrolab.models.stabilizers.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import macrolab.experiment.Recent;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.TaxSchedule;
import macrolab.numerics.Monitor;
import macrolab.numerics.RootSearch;
import macrolab.numerics.sequence.HouseholdJacobians;

/**
 * The stages of a solution, each remembered under just what it depends on. So a new shock costs one linear solve, a
 * new policy rule a test of determinacy and three, and only a new steady state costs everything.
 */
public final class Stages {
    /** Households' Jacobians take over 10 MB, and every later stage holds on to one set. */
    private static final int CASES = 6;

    private static final double REVENUE_TOLERANCE = 1e-8;

    private record Flat(Economy economy, double revenue) {}

    private record Horizon(SteadyState steady, int horizon) {}

    private record Jobs(SteadyState steady, int horizon, Numbers cyclicality) {}

    private record Ruled(HouseholdJacobians households, Rules rules) {}

    private record Stimulated(TransitionProblem episode, int quarters) {}

    private record Shocked(LinearModel model, Impulse unit) {}

    private final Recent<Economy, SteadyState> steadyStates = recent(4);
    private final Recent<Flat, SteadyState> flatTaxes = recent(2);
    private final Recent<Horizon, HouseholdJacobians> jacobians = recent(1);
    private final Recent<Jobs, List<double[][]>> jobs = recent(1);
    private final Recent<Ruled, LinearModel> models = recent(1);
    private final Recent<Shocked, Response> responses = recent(3);
    private final Recent<TransitionProblem, NonlinearPath> paths = recent(2);
    private final Recent<TransitionProblem, EpisodeBranch> branches = recent(2);
    private final Recent<Stimulated, Double> multipliers = recent(2);

    private static <K, V> Recent<K, V> recent(int forEachCase) {
        return new Recent<>(forEachCase * CASES, any -> 1);
    }

    SteadyState steady(Economy economy, Monitor monitor) {
        return steadyStates.get(economy, () -> new SteadyState(economy, monitor));
    }

    /** The steady state under the flat income tax that raises as much as the income tax of another. */
    SteadyState withFlatTax(Economy economy, SteadyState reference, Monitor monitor) {
        return flatTaxes.get(new Flat(economy, reference.incomeTax()), () -> {
            List<SteadyState> tried = new ArrayList<>();
            DoubleUnaryOperator excess = flat -> {
                tried.add(new SteadyState(economy.with(TaxSchedule.Cubic.flat(flat)), monitor));
                return (tried.get(tried.size() - 1).incomeTax() - reference.incomeTax()) / reference.gdp();
            };
            double guess = Math.min(0.8, 1.13 * reference.incomeTax() / reference.gdp());
            RootSearch.Result rate = new RootSearch(-0.5, 0.9, 0.1, REVENUE_TOLERANCE).find(excess, guess, 0.85);
            if (!rate.found()) {
                throw UnsolvedException.noEquilibrium("No flat rate raises as much income tax as the baseline.");
            }
            return tried.get(tried.size() - 1);
        });
    }

    LinearModel linear(SteadyState steady, Rules rules, int horizon, Monitor monitor) {
        HouseholdJacobians households =
                jacobians.get(new Horizon(steady, horizon), () -> steady.jacobians(horizon, monitor));
        return models.get(new Ruled(households, rules), () -> LinearModel.of(steady, households, rules, monitor));
    }

    public Cycles cycles(LinearModel model, List<Impulse> shocks, int quarters, Monitor monitor) {
        Numbers cyclicality = shocks.get(0).cyclicality();
        List<double[][]> ofJobs = jobs.get(
                new Jobs(model.steady(), model.horizon(), cyclicality),
                () -> model.steady().ofJobs(cyclicality, model.horizon(), monitor));
        Function<Impulse, Response> response = impulse -> responses
                .get(new Shocked(model, impulse.sized(1)), () -> model.response(impulse, ofJobs, monitor))
                .first(quarters)
                .times(impulse.size());
        return new Cycles(shocks.parallelStream().collect(Collectors.toMap(Impulse::shock, response)));
    }

    NonlinearPath path(TransitionProblem problem, Monitor monitor) {
        return paths.get(
                problem,
                () -> problem.mayFold()
                        ? PathSearch.solve(branch(problem, monitor), monitor)
                        : PathSearch.solve(problem, monitor));
    }

    EpisodeBranch branch(TransitionProblem episode, Monitor monitor) {
        return branches.get(episode, () -> EpisodeBranch.of(episode, monitor));
    }

    double multiplier(TransitionProblem episode, int quarters, Monitor monitor) {
        return multipliers.get(
                new Stimulated(episode, quarters),
                () -> PathSearch.multiplier(path(episode, monitor), quarters, monitor));
    }

    boolean hasPath(TransitionProblem problem) {
        return paths.has(problem);
    }

    boolean hasJacobians(SteadyState steady, int horizon) {
        return jacobians.has(new Horizon(steady, horizon));
    }
}
