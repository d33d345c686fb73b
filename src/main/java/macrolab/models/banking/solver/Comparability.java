package macrolab.models.banking.solver;

import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.Vectors;

/** Whether a reform can follow its baseline, and whether their utilities can be compared. */
public final class Comparability {
    private Comparability() {}

    /** What the reform changes that leaves the baseline's households no place in it. */
    static Optional<String> stateSpaceChange(Inputs baseline, LongRun longRun, Inputs reform) {
        boolean shorter = reform.grid().fixedTop().isPresent()
                && reform.grid().first(reform.economy()).top() < longRun.grid().top();
        return stateSpaceChange(baseline, reform)
                .or(() -> Optional.of("the top of the asset grid, to below the baseline's")
                        .filter(any -> shorter));
    }

    /** How a reform changes the state space, as far as that is known before the baseline is solved. */
    public static Optional<String> stateSpaceChange(Inputs baseline, Inputs reform) {
        Economy before = baseline.economy();
        Economy after = reform.economy();
        if (before.risk().householdStates() != after.risk().householdStates()) {
            return Optional.of("the number of household states");
        }
        if (before.risk().aggregateStates() != after.risk().aggregateStates()) {
            return Optional.of("the number of aggregate states");
        }
        if (!before.technology().houseSizes().equals(after.technology().houseSizes())) {
            return Optional.of("the house sizes");
        }
        if (baseline.grid().continuous() != reform.grid().continuous()) {
            return Optional.of("how households save");
        }
        if (baseline.grid().step() != reform.grid().step()) {
            return Optional.of("the step of the asset grid");
        }
        // Types that never die out keep the baseline's shares, whatever the reform's newborns would be.
        if (!after.risk().equals(before.risk())
                && Vectors.largestGap(
                                after.risk().populationAfter(before.risk()),
                                after.risk().populationAfter(after.risk()))
                        > 1e-9) {
            return Optional.of("the shares of permanent types, which no transition can change");
        }
        return Optional.empty();
    }

    /** What the reform changes that puts its utilities on another scale. The state spaces must be alike. */
    static Optional<String> utilityChange(Economy before, Economy after) {
        if (!before.preferences().equals(after.preferences())) {
            return Optional.of("preferences");
        }
        if (IntStream.range(0, before.risk().householdStates())
                .anyMatch(s ->
                        before.technology().retired(s) != after.technology().retired(s))) {
            return Optional.of("which states are retired, and so their preferences");
        }
        // Utility has an arbitrary sign, so a longer life, or a longer retirement, would count as a loss or a gain.
        boolean sameLives = before.risk().equals(after.risk())
                || (Vectors.largestGap(before.discountedLifetime(), after.discountedLifetime()) < 1e-6
                        && Vectors.largestGap(retirement(before), retirement(after)) < 1e-6);
        return sameLives
                ? Optional.empty()
                : Optional.of("how long households live or work, which their preferences cannot value");
    }

    private static double[] retirement(Economy economy) {
        return economy.lifetimeSum((s, z) -> economy.technology().retired(s) ? 1 : 0);
    }

    public static String noTransition(String change) {
        return "the reform changes " + change + ", so the baseline's households cannot follow it through time";
    }
}
