package macrolab.models.lifecycle;

import java.util.List;
import java.util.Optional;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.models.lifecycle.solver.Inputs;

/** The rules that involve more than one number. */
final class InputRules {
    /** States of one age. A long run of this many takes 90 MB. */
    private static final int MOST_STATES = 53_000;

    private InputRules() {}

    static List<Problem> check(Settings settings) {
        List<Double> houses = settings.numbers(Parameters.HOUSE_SIZES);
        int limit = Parameters.HOUSE_SIZES.shape().along().orElseThrow().limit();
        if (houses.isEmpty() || houses.size() > limit) {
            return List.of(
                    Problem.quoting(Parameters.HOUSE_SIZES, settings, "there must be from 1 to " + limit + " houses"));
        }
        for (int k = 1; k < houses.size(); k++) {
            if (houses.get(k) <= houses.get(k - 1)) {
                return List.of(Problem.quoting(Parameters.HOUSE_SIZES, settings, "the sizes must rise", k));
            }
        }
        int kinds = 2 * settings.whole(Parameters.INCOME_STATES) * (houses.size() + 1);
        return kinds * settings.whole(Parameters.GRID_POINTS) > MOST_STATES
                ? List.of(Problem.quoting(
                        Parameters.GRID_POINTS,
                        settings,
                        "with these income states and houses the limit is " + MOST_STATES / kinds))
                : List.of();
    }

    static List<Problem> checkReform(Settings before, Settings after) {
        Inputs reform = InputReader.of(after);
        Optional<String> change = reform.breakFrom(InputReader.of(before));
        if (reform.announcement().dated() && change.isPresent()) {
            return List.of(Problem.quoting(
                    Parameters.OVER_TIME.dating(after),
                    after,
                    "a reform of " + change.get()
                            + " has no way from the baseline. Make that change in the baseline, or leave this out"));
        }
        if (reform.announcement().timing().unusual()
                && !after.get(Parameters.PUBLIC_DEBT).equals(before.get(Parameters.PUBLIC_DEBT))) {
            return List.of(
                    Problem.quoting(
                            Parameters.PUBLIC_DEBT,
                            after,
                            "a new target for debt holds at once and for good, so it cannot be delayed, phased in or temporary. spendingSmoothing sets how fast debt gets there"));
        }
        return Parameters.OVER_TIME.check(after, Parameters.BALANCED_BY).stream()
                .toList();
    }
}
