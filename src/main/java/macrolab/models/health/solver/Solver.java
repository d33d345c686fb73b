package macrolab.models.health.solver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Policy;
import macrolab.numerics.Monitor;

/** Solves the steady states first, and then the slower transitions. */
public final class Solver {
    private static final double ARRIVED = 1e-3;
    /** In percent of workers. */
    private static final double NO_MARKET = 0.1;

    private record Route(SteadyState origin, Economy reformed) {}

    private final Recent<Economy, SteadyState> baselines = new Recent<>(8, any -> 1);
    private final Recent<Route, SteadyState> reforms = new Recent<>(32, any -> 1);
    private final Recent<Route, Transition> transitions = new Recent<>(24, any -> 1);

    public void baseline(Solution solution, Monitor monitor) {
        Economy economy = solution.economy();
        solution.attempt(() ->
                keepSteadyState(solution, baselines.get(economy, () -> SteadyState.baseline(economy, monitor))));
    }

    public void reform(Solution baseline, Solution reform, Monitor monitor) {
        if (!baseline.solved()) {
            reform.fail(baseline.status(), "It must pay for the baseline's purchases, and the baseline is not solved.");
            return;
        }
        Policy policy = reform.economy().policy();
        if (policy.of(policy.financedBy()) != baseline.economy().policy().of(policy.financedBy())) {
            reform.warn("The value entered for the " + policy.financedBy().label.toLowerCase(Locale.ROOT)
                    + " has no effect, because it is solved for, to pay for the reform (financedBy).");
        }
        Route route = route(baseline, reform);
        reform.attempt(() -> {
            SteadyState steady =
                    reforms.get(route, () -> SteadyState.reform(route.reformed(), route.origin(), monitor));
            keepSteadyState(reform, steady);
            if (baseline.economy().people().povertyLine()
                    != reform.economy().people().povertyLine()) {
                reform.warn(
                        "The poverty line is the unit of endowments, so this reform changes everyone's. To change only who can get Medicaid, use its limit (medicaidLimit).");
            }
            whyNoWelfare(baseline.economy(), reform.economy())
                    .ifPresentOrElse(
                            reform::withholdWelfare,
                            () -> reform.longRunWelfare = Optional.of(Welfare.inTheLongRun(route.origin(), steady)));
        });
    }

    public boolean lacksTransition(Solution baseline, Solution reform) {
        return hasTransition(baseline, reform) && !transitions.has(route(baseline, reform));
    }

    public void transition(Solution baseline, Solution reform, Monitor monitor) {
        if (!hasTransition(baseline, reform)) {
            return;
        }
        reform.confirmLongRun();
        Route route = route(baseline, reform);
        reform.attempt(() -> {
            Transition path = transitions.get(
                    route,
                    () -> Transition.solve(route.origin(), reform.steady().orElseThrow(), monitor));
            reform.transition = Optional.of(path);
            if (reform.whyNoWelfare().isEmpty()) {
                List.of(Age.values()).forEach(age -> reform.welfare.put(age, Welfare.along(path, age)));
            }
            if (path.left() > ARRIVED) {
                reform.warn("After " + Transition.PERIODS * Economy.YEARS + " years the economy is still "
                        + Format.significant(100 * path.left(), 1)
                        + "% from its new steady state, so the end of the path is approximate.");
            }
        });
    }

    /** Keeps a steady state, and warns if its insurance market has unravelled. */
    private static void keepSteadyState(Solution solution, SteadyState steady) {
        solution.steady = Optional.of(steady);
        if (solution.economy().policy().scheme() != Policy.Scheme.PUBLIC
                && Statistic.covered(steady.allocation(), Cover.PRIVATE) < NO_MARKET) {
            solution.warn(
                    "Almost nobody buys private insurance, so its premium is only what the last few buyers would cost, and no market price.");
        }
    }

    /** Those alive keep the numbers, the savings and the chances of life that they had. */
    private static boolean hasTransition(Solution baseline, Solution reform) {
        Economy before = baseline.economy();
        Economy after = reform.economy();
        return reform.isReform()
                && reform.solved()
                && before.people().growth() == after.people().growth()
                && samePast(before, after);
    }

    private static boolean samePast(Economy before, Economy after) {
        return before.firm().interest() == after.firm().interest()
                && before.health().survivalScale() == after.health().survivalScale()
                && before.health().survivalShape() == after.health().survivalShape();
    }

    private static Route route(Solution baseline, Solution reform) {
        return new Route(baseline.steady().orElseThrow(), reform.economy());
    }

    private static Optional<String> whyNoWelfare(Economy before, Economy after) {
        if (!before.preferences().equals(after.preferences())) {
            return Optional.of("the reform changes preferences");
        }
        if (!before.people().equals(after.people())) {
            return Optional.of("the reform changes who is born");
        }
        return Optional.of(
                        "the reform changes the return on past saving or the chance of having survived, and so has no transition")
                .filter(any -> !samePast(before, after));
    }
}
