package macrolab.models.equations.solver;

import java.util.Optional;
import macrolab.models.equations.households.Experience;
import macrolab.models.equations.households.Incidence;
import macrolab.models.equations.households.Lives;
import macrolab.numerics.Monitor;

/** Compares what unequal households live through under a reform with what they would in the baseline. */
final class HouseholdWelfare {
    private HouseholdWelfare() {}

    /** A baseline that has a path of its own is compared with its steady state. */
    static void compare(Solution solution, Solution baseline, Monitor monitor) {
        Optional<Lives> lives = solution.trajectory().flatMap(Trajectory::lives);
        if (lives.isEmpty()) {
            return;
        }
        Lives own = lives.get();
        int periods = own.situations().size();
        Optional<Lives> ofBaseline =
                baseline.trajectory().flatMap(Trajectory::lives).filter(any -> solution.isReform());
        if (ofBaseline
                .filter(other -> other.start().points() != own.start().points())
                .isPresent()) {
            solution.withholdWelfare("the reform and the baseline are solved on different grids");
            return;
        }
        Experience otherwise = ofBaseline
                .map(other -> other.experience(monitor))
                .orElseGet(() -> own.start().undisturbed(periods, monitor));
        Incidence incidence = Incidence.of(own.experience(monitor), otherwise);
        solution.compare(incidence);
        if (!own.comparableWith(ofBaseline.orElseGet(() -> Lives.undisturbed(own.start(), periods)))) {
            solution.compare(incidence.withoutGains());
            solution.withholdWelfare("the households' tastes change");
        }
    }
}
