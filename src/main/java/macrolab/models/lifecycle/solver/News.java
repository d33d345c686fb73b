package macrolab.models.lifecycle.solver;

import macrolab.models.lifecycle.economy.Contracts;
import macrolab.models.lifecycle.economy.Schedule;
import macrolab.models.lifecycle.solver.households.Decision;
import macrolab.models.lifecycle.solver.households.StateSpace;
import org.apache.commons.lang3.mutable.MutableDouble;
import org.apache.commons.lang3.mutable.MutableInt;

/**
 * The night on which a reform is announced: after the choices of year −1, and before the shocks of year 0.
 *
 * @param resaleShare φ in year 0
 */
record News(LongRun origin, Contracts.Revaluation revaluation, double resaleShare) {
    static News of(LongRun origin, Schedule schedule, Contracts contracts) {
        return new News(
                origin,
                contracts.revaluation(origin.economy(), schedule),
                schedule.at(0).housing().resaleShare());
    }

    /** x in year 0. Whatever would take it below zero is written off. */
    double wealth(Decision last) {
        return Math.max(0, last.nextAssets() + revaluation.of(last.nominal()) + resaleShare * last.house());
    }

    /** What the night brings a household on its old contracts. */
    double gain(Decision last) {
        return wealth(last) - last.nextAssets() - resaleShare * last.house();
    }

    /** Goes through those who survive the night into an age, with their row before its shocks and last year's decision. */
    void forEachSurvivor(int age, LongRun.Visitor visitor) {
        double survival = 1 - origin.economy().lifespan().death(age - 1);
        origin.forEach(
                age - 1,
                (row, mass, decision) ->
                        visitor.visit(origin.space().moved(row, decision.home()), survival * mass, decision));
    }

    /** The survivors of an age on a grid, before their shocks, and their whole gain. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Morning(double[][] mass, double gain) {}

    Morning morning(int age, StateSpace space) {
        double[][] placed = space.table();
        MutableDouble gained = new MutableDouble();
        MutableInt near = new MutableInt();
        forEachSurvivor(age, (row, mass, last) -> {
            double wealth = wealth(last);
            int below = space.below(wealth, near.intValue());
            near.setValue(below);
            double above = space.shareAbove(wealth, below);
            placed[row][below] += mass * (1 - above);
            placed[row][below + 1] += mass * above;
            gained.add(mass * gain(last));
        });
        return new Morning(placed, gained.doubleValue());
    }
}
