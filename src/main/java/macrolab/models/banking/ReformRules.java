package macrolab.models.banking;

import java.util.List;
import java.util.Optional;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.experiment.monetary.Announcement;
import macrolab.models.banking.solver.Comparability;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.transition.DatedRules;

/** The ways in which a reform cannot unfold from its baseline. Each is refused with its reason. */
final class ReformRules {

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
                    Parameters.OVER_TIME.response(),
                    after,
                    "the reform changes the number of aggregate states, so its inflation has no distance from the baseline's. Set it to 0");
        }
        if (!announcement.dated()) {
            return List.of();
        }
        Parameter dating = Parameters.OVER_TIME.dating(after);
        Optional<String> change = Comparability.stateSpaceChange(baseline, reform);
        if (change.isPresent()) {
            return refuse(
                    dating,
                    after,
                    Comparability.noTransition(change.get()) + ". Make that change in the baseline, or leave this out");
        }
        Optional<Problem> ofTiming = Parameters.OVER_TIME.check(after, Parameters.BALANCED_BY);
        if (ofTiming.isPresent()) {
            return List.of(ofTiming.get());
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
