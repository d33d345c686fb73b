package macrolab.models.banking.solver.transition;

import java.util.Optional;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;

/** The reason that an economy has no equilibrium. */
public final class NegativeSpending {
    /** g within this share of GNP of zero is zero. */
    private static final double ROUNDING = 1e-11;

    private NegativeSpending() {}

    /** Why there is no equilibrium, if g is negative in the long run or along the worst path. */
    public static Optional<String> along(Transition transition, SpendingCheck.Trial worst) {
        LongRun longRun = transition.destination();
        String rule = "Government spending cannot be negative, but ";
        double zero = -ROUNDING * Math.abs(longRun.gnp());
        if (longRun.g() < zero) {
            return Optional.of(rule + "it would be " + longRun.ofGnp(longRun.g()) + " in the long run.");
        }
        if (worst.lowest() < zero) {
            return Optional.of(rule + "it would fall to " + longRun.ofGnp(worst.lowest()) + " "
                    + when(worst.lowestAt()) + (worst.name().isEmpty() ? "" : " along " + worst.name())
                    + (worst.lowestAt() == 0 && rushToBuy(transition) ? ", as households rush to buy houses." : "."));
        }
        return Optional.empty();
    }

    /** Whether the jump in housing at the switch takes at least half of what the government used to have. */
    private static boolean rushToBuy(Transition transition) {
        LongRun origin = transition.dynamics().origin();
        return transition.mean(Aggregate.HOUSING).get(0) - origin.mean(Aggregate.HOUSING) > origin.g() / 2;
    }

    private static String when(int period) {
        return period == 0 ? "at once" : "in year " + (period / Economy.PERIODS_A_YEAR + 1);
    }
}
