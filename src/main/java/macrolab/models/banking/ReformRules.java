package macrolab.models.banking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.experiment.timing.Timing;
import macrolab.models.banking.economy.Announcement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.Comparability;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.transition.DatedRules;

/** The ways in which a reform cannot unfold from its baseline. Each is refused with its reason. */
final class ReformRules {
    /** A fading reform is cut off at the limit if no more than this share of it is left. */
    private static final double FADED = 1e-3;

    private ReformRules() {}

    static List<Problem> check(Settings before, Settings after) {
        Inputs baseline = InputReader.of(before);
        Inputs reform = InputReader.of(after);
        Announcement announcement = reform.announcement();
        int aggregateStates = baseline.economy().risk().aggregateStates();
        if (announcement.billRateResponse() != 0
                && aggregateStates > 1
                && aggregateStates != reform.economy().risk().aggregateStates()) {
            return refuse(
                    Parameters.BILL_RATE_RESPONSE,
                    after,
                    "the reform changes the number of aggregate states, so its inflation has no distance from the baseline's. Set it to 0");
        }
        if (!announcement.dated()) {
            return List.of();
        }
        Parameter dating = Stream.concat(
                        Stream.of(Parameters.INFLATION_PATH, Parameters.BILL_RATE_PATH, Parameters.PRICE_JUMP),
                        Parameters.TIMING.all().stream())
                .filter(parameter -> !after.get(parameter).equals(parameter.defaultValue()))
                .findFirst()
                .orElseThrow();
        Optional<String> change = Comparability.stateSpaceChange(baseline, reform);
        if (change.isPresent()) {
            return refuse(
                    dating,
                    after,
                    Comparability.noTransition(change.get()) + ". Make that change in the baseline, or leave this out");
        }
        if (announcement.timing().temporary() && reform.revenueNeutral()) {
            return refuse(
                    Parameters.BALANCED_BY,
                    after,
                    "that tax keeps long-run spending, which a temporary reform does not move. Pay by spending, and change taxRate if the tax should move for a while");
        }
        Timing timing = announcement.timing();
        int periods = timing.endWithin(FADED) - 1;
        if (periods > Announcement.PERIOD_LIMIT) {
            return refuse(
                    timing.persistence() > 0 ? Parameters.TIMING.persistence() : Parameters.TIMING.duration(),
                    after,
                    "the reform would take " + Timing.span(periods, Economy.PERIODS_A_YEAR)
                            + " to run its course, and the limit is " + Announcement.YEAR_LIMIT + " years");
        }
        AssetGrid grid = reform.grid().first(reform.economy()).through(announcement.jump());
        return DatedRules.tooLarge(StateSpace.of(reform.economy(), grid), announcement.periods())
                .map(reason -> refuse(dating, after, reason))
                .orElse(List.of());
    }

    private static List<Problem> refuse(Parameter parameter, Settings settings, String reason) {
        return List.of(Problem.quoting(parameter, settings, reason));
    }
}
