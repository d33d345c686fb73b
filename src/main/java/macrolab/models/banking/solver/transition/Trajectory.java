package macrolab.models.banking.solver.transition;

import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.Population;
import macrolab.numerics.Tables;
import org.jspecify.annotations.Nullable;

/** Households on their way through the dates after a switch: by each date's own rules, and then by the long run's. */
public final class Trajectory {
    private final Dynamics dynamics;
    private final boolean replacesTheDead;
    private Population population;
    private @Nullable List<CrossSection.Entry> typical;
    private int t;

    /** @param measure by state, at t = 0 */
    Trajectory(Dynamics dynamics, double[] measure, double estateHouses, boolean replacesTheDead) {
        this.dynamics = dynamics;
        this.replacesTheDead = replacesTheDead;

        population = dated()
                ? new Population(
                        Tables.folded(measure, dynamics.space().shocks()), moves(), estateHouses, replacesTheDead)
                : dynamics.motion().populate(measure, estateHouses, replacesTheDead);
    }

    /** Whether the long run's rules are still to come. */
    boolean dated() {
        return t < dynamics.schedule().periods();
    }

    /** To the expected measure of the next period. */
    public void advance() {
        population.advance(moves());
        turnTheDate();
    }

    /** To the measure of the next period, given its aggregate state. */
    public void advanceTo(int nextZ) {
        population.advanceTo(moves(), nextZ);
        turnTheDate();
    }

    /** For g it is the residual, with what the houses of last night's dead fetch this morning. */
    public double read(Aggregate aggregate) {
        double total = dated() ? total(aggregate::of) : population.total(dynamics.tally(aggregate));
        return aggregate == Aggregate.G ? total + estateSales() : total;
    }

    public double estateSales() {
        return dynamics.schedule().at(t).technology().resaleShare() * population.estateHouses();
    }

    /** While it is dated, its slots are positions; afterwards they are the law of motion's. */
    Population population() {
        return population;
    }

    /** By state. */
    public double[] measure() {
        return dated() ? Tables.flat(population.mass()) : dynamics.motion().measure(population);
    }

    private double total(ToDoubleFunction<Decision> flow) {
        if (typical == null) {
            typical = dynamics.dated().typical(t, population);
        }
        return CrossSection.total(typical, flow);
    }

    private Population.Moves moves() {
        return dated() ? dynamics.dated().moves(t) : dynamics.motion().moves();
    }

    private void turnTheDate() {
        typical = null;
        if (++t == dynamics.schedule().periods()) {
            population = dynamics.motion()
                    .populate(Tables.flat(population.mass()), population.estateHouses(), replacesTheDead);
        }
    }
}
