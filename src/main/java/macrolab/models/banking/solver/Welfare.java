package macrolab.models.banking.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Compensation;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.WeightedSample;

/**
 * Section 5: what a switch is worth to the households alive when it happens.
 *
 * <p>With aggregate shocks they are the baseline's mean distribution, placed in each z with its long-run probability.
 */
public final class Welfare {
    /** Smaller gains are solver error. */
    private static final double INDIFFERENT = 1e-9;

    /**
     * The households in one state, and their λ − 1 in its private and public parts.
     *
     * @param wealth W of (30)
     */
    public record Gain(int z, Decision before, double mass, double wealth, double fromPrivate, double fromPublic) {
        double total() {
            return fromPrivate + fromPublic;
        }

        boolean positive() {
            return total() > INDIFFERENT;
        }
    }

    /**
     * (35) for a group, as fractions of its wealth: M₁ and M₂. They are NaN for a group with nobody in it.
     *
     * @param households the group's share of all households
     * @param gaining the share of the group who gain
     * @param wealth W for each of its households, on average
     */
    public record Benefit(double households, double fromPrivate, double fromPublic, double gaining, double wealth) {
        /** M. */
        public double total() {
            return fromPrivate + fromPublic;
        }
    }

    /**
     * Total utility (33) under one policy, in its two parts.
     *
     * @param privateValue by the baseline's state
     */
    record Utility(IntToDoubleFunction privateValue, Numbers publicValue) {
        static Utility of(Transition transition) {
            return new Utility(transition.dynamics()::privateValue, Numbers.of(transition.publicValue()));
        }
    }

    private final double[] chanceOfZ;
    private final WeightedSample netWorth;
    private final List<Gain> gains = new ArrayList<>();

    /** @param baseline whose households are compared, under {@code before} and {@code after} */
    Welfare(LongRun baseline, Utility before, Utility after) {
        Economy economy = baseline.economy();
        StateSpace space = baseline.space();
        chanceOfZ = baseline.aggregateShares();
        netWorth = baseline.crossSection().netWorth();
        double[] utilsPerLogUnit = Compensation.utilsPerLogUnit(economy);
        double[] humanCapital = economy.humanCapital();
        for (CrossSection.Entry entry : baseline.crossSection().entries()) {
            for (int z = 0; z < chanceOfZ.length; z++) {
                int e = space.shock(space.s(entry.state()), z);
                int state = space.state(space.positionOf(entry.state()), e);
                double v1 = before.privateValue().applyAsDouble(state);
                double v2 = before.publicValue().get(e);
                double privateChange = after.privateValue().applyAsDouble(state) - v1;
                double publicChange = after.publicValue().get(e) - v2;
                double rate = Compensation.perUtil(
                        economy.preferences(), v1 + v2, privateChange + publicChange, utilsPerLogUnit[e]);
                gains.add(new Gain(
                        z,
                        entry.decision(),
                        entry.mass() * chanceOfZ[z],
                        entry.decision().netWorth() + humanCapital[e], // (30)
                        rate * privateChange,
                        rate * publicChange));
            }
        }
    }

    public List<Gain> gains() {
        return Collections.unmodifiableList(gains);
    }

    public int aggregateStates() {
        return chanceOfZ.length;
    }

    public Benefit overall() {
        return of(gain -> 1);
    }

    public Benefit of(Group group) {
        return of(gain -> group.contains(gain.before()) ? 1 : 0);
    }

    /** Of those in one household state, from 0. */
    public Benefit ofState(int s) {
        return of(gain -> gain.before().s() == s ? 1 : 0);
    }

    /** One of some equally numerous groups, counted from 0 for the lowest net worth. */
    public Benefit ofQuantile(int index, int groups) {
        return of(gain ->
                netWorth.partBetween(gain.before().netWorth(), (double) index / groups, (index + 1.0) / groups));
    }

    /** The mean net worth of one of those groups. */
    public double netWorthOfQuantile(int index, int groups) {
        double held = 0;
        for (Gain gain : gains) {
            double amount = gain.before().netWorth();
            held += amount
                    * gain.mass()
                    * netWorth.partBetween(amount, (double) index / groups, (index + 1.0) / groups);
        }
        return groups * held;
    }

    /** @param membership the part of each state's households that is in the group, from 0 to 1 */
    Benefit of(ToDoubleFunction<Gain> membership) {
        double households = 0;
        double fromPrivate = 0;
        double fromPublic = 0;
        double gaining = 0;
        double wealth = 0;
        for (int z = 0; z < chanceOfZ.length; z++) {
            Benefit benefit = startingIn(z, membership);
            households += benefit.households();
            fromPrivate += chanceOfZ[z] * benefit.fromPrivate();
            fromPublic += chanceOfZ[z] * benefit.fromPublic();
            gaining += chanceOfZ[z] * benefit.gaining();
            wealth += chanceOfZ[z] * benefit.wealth();
        }
        return new Benefit(households, fromPrivate, fromPublic, gaining, wealth);
    }

    /** The benefit of a switch that happens in one aggregate state. */
    public Benefit startingIn(int z, ToDoubleFunction<Gain> membership) {
        double households = 0;
        double wealth = 0;
        double fromPrivate = 0;
        double fromPublic = 0;
        double gaining = 0;
        for (Gain gain : gains) {
            double mass = gain.z() == z ? gain.mass() * membership.applyAsDouble(gain) : 0;
            if (mass > 0) {
                // The trace of weight lets a group with no wealth at all, such as the indigent, count by heads.
                double weight = mass * (gain.wealth() + 1e-100);
                households += mass;
                wealth += weight;
                fromPrivate += weight * gain.fromPrivate();
                fromPublic += weight * gain.fromPublic();
                gaining += gain.positive() ? mass : 0;
            }
        }
        return new Benefit(
                households, fromPrivate / wealth, fromPublic / wealth, gaining / households, wealth / households);
    }
}
