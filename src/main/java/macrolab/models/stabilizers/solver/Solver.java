package macrolab.models.stabilizers.solver;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Meanwhile;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.numerics.Monitor;

/** Solves a case in three parts, each slower than the last: the steady state, its linear dynamics, and the nonlinear paths. */
public final class Solver {
    private static final double NOBODY = 1e-6;
    private static final double SMALL_TAIL = 0.005;
    private static final double SMALL_DOUBT = 0.1;

    private final Stages stages = new Stages();

    public void solveSteadyState(Solution solution, Monitor monitor) {
        solution.attempt(() -> {
            SteadyState steady = steadyState(solution, monitor);
            solution.steady = Optional.of(steady);
            warnOfGrid(solution, steady.atTop(), "");
        });
    }

    /** Whether {@link #solveDynamics} has its slowest work still to do. */
    public boolean lacksJacobians(Solution solution) {
        return solution.steady()
                .filter(steady -> !stages.hasJacobians(steady, solution.inputs().horizon()))
                .isPresent();
    }

    public void solveDynamics(Solution solution, Monitor monitor) {
        Inputs inputs = solution.inputs();
        solution.steady()
                .ifPresent(steady -> solution.attempt(() -> {
                    LinearModel linear = stages.linear(steady, inputs.rules(), inputs.horizon(), monitor);
                    Cycles cycles = stages.cycles(linear, inputs.shocks(), linear.reliableDates(), monitor);
                    solution.linear = Optional.of(linear);
                    solution.cycles = Optional.of(cycles);
                    solution.confirmLongRun();
                    if (cycles.tail() > SMALL_TAIL) {
                        solution.warn(
                                "Responses have not died out within the horizon of " + inputs.horizon()
                                        + " quarters: the last quarter of their length holds "
                                        + Format.share(cycles.tail())
                                        + " of the variance of GDP, so the variances are unreliable. Lengthen the horizon, or move away from the edge of determinacy.");
                    }
                }));
    }

    /** Whether {@link #solvePaths} has work to do. */
    public boolean lacksPaths(Solution solution) {
        return Stream.concat(episode(solution).stream(), transition(solution).stream())
                .anyMatch(problem -> !stages.hasPath(problem));
    }

    public void solvePaths(Solution solution, boolean withEpisode, boolean withWelfare, Monitor monitor) {
        Optional<TransitionProblem> episode = episode(solution).filter(any -> withEpisode);
        if (withWelfare && solution.isReform() && solution.linear().isPresent()) {
            solution.attempt(() -> compare(solution, monitor));
        }
        episode.ifPresent(problem -> solution.attempt(() -> {
            if (problem.mayFold()) {
                solution.fold = Optional.of(stages.branch(problem, monitor)).filter(EpisodeBranch::folds);
            }
            NonlinearPath path = stages.path(problem, monitor);
            solution.episode = Optional.of(new Solution.Episode(path, Optional.empty()));
            warnOfGrid(solution, path.atTop(), " in the episode");
            if (path.quartersAtZero() > 0) {
                int quarters = path.quartersAtZero();
                Supplier<Double> atBound = Meanwhile.start(() -> stages.multiplier(problem, quarters, monitor));
                NonlinearPath unbounded = stages.path(problem.unbounded(), monitor);
                solution.episode = Optional.of(new Solution.Episode(path, Optional.of(unbounded)));
                solution.multipliers = Optional.of(new Solution.Multipliers(
                                atBound.get(), stages.multiplier(problem.unbounded(), quarters, monitor)))
                        .filter(both -> Double.isFinite(both.atBound() + both.withoutBound()));
            }
        }));
    }

    /** A reform keeps the baseline's purchases and debt in goods, and the patient household's lump sum balances the budget. */
    private SteadyState steadyState(Solution solution, Monitor monitor) {
        Inputs inputs = solution.inputs();
        Optional<SteadyState> before = origin(solution);
        if (before.isPresent() && !solution.movesSteadyState()) {
            return before.get();
        }
        Economy economy =
                before.map(steady -> inputs.economy().anchoredTo(steady.gdp())).orElse(inputs.economy());
        return inputs.keepsRevenue()
                ? stages.withFlatTax(economy, before.orElseGet(() -> stages.steady(economy, monitor)), monitor)
                : stages.steady(economy, monitor);
    }

    public static Optional<TransitionProblem> episode(Solution solution) {
        Inputs inputs = solution.inputs();
        return solution.linear()
                .flatMap(linear -> inputs.episode()
                        .map(impulse -> new TransitionProblem(linear.steady(), linear, impulse, inputs.lowerBound())));
    }

    public static Optional<TransitionProblem> transition(Solution reform) {
        Impulse none = new Impulse(Shock.THRIFT, 0, 0, 0, Numbers.of());
        boolean lowerBound = reform.inputs().lowerBound();
        return reform.linear()
                .filter(any ->
                        reform.movesSteadyState() && whyNoTransition(reform).isEmpty())
                .map(linear -> new TransitionProblem(origin(reform).orElseThrow(), linear, none, lowerBound));
    }

    private static Optional<SteadyState> origin(Solution reform) {
        return reform.baseline().flatMap(Solution::steady);
    }

    private static Optional<String> whyNoTransition(Solution reform) {
        if (origin(reform).isEmpty()) {
            return Optional.of("the baseline has no steady state");
        }
        Economy before = origin(reform).get().economy();
        Economy after = reform.inputs().economy();
        if (!before.grid().equals(after.grid())
                || before.risk().types() != after.risk().types()) {
            return Optional.of("the reform changes the grid or the number of skills, and so has no transition");
        }
        return Optional.of("the reform changes the number of households, and so has no transition")
                .filter(any -> before.risk().impatientMass() != after.risk().impatientMass());
    }

    private void compare(Solution reform, Monitor monitor) {
        whyNoTransition(reform).ifPresent(reform::withholdWelfare);
        transition(reform).ifPresent(problem -> {
            NonlinearPath path = stages.path(problem, monitor);
            reform.transition = Optional.of(path);
            warnOfGrid(reform, path.atTop(), " in the transition");
            Economy before = problem.origin().economy();
            if (before.preferences().equals(reform.inputs().economy().preferences())) {
                reform.welfare = Optional.of(new Welfare(path));
                if (path.welfareDoubt() > SMALL_DOUBT) {
                    reform.warn("The transition is far from over at the horizon, and welfare gains may be off by about "
                            + Format.significant(path.welfareDoubt(), 1) + " points. Lengthen the horizon.");
                }
            } else {
                reform.withholdWelfare("the reform changes preferences");
            }
        });
        if (!reform.movesSteadyState()) {
            reform.welfare = origin(reform).map(Welfare::unchanged);
        }
    }

    private static void warnOfGrid(Solution solution, double atTop, String when) {
        if (atTop > NOBODY) {
            solution.warn("The grid binds" + when + ": " + Format.share(atTop)
                    + " of impatient households would save beyond its top of "
                    + Format.significant(solution.inputs().economy().grid().top(), 4)
                    + ". Raise the grid top (assetMax).");
        }
    }
}
