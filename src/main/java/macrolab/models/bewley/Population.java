package macrolab.models.bewley;

import java.util.Arrays;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import macrolab.numerics.sequence.HouseholdDate;

/** The households of one date: their problem, their choices and how many are in each state. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Population(Period period, Rules rules, double[][] mass) {
    /** A share of households that counts as none. */
    static final double NOBODY = 1e-9;

    static Population of(HouseholdDate<Plan> date) {
        return new Population(date.decisions().period(), date.decisions().rules(), date.mass());
    }

    AssetGrid grid() {
        return period.grid();
    }

    /** The share at each asset level. */
    double[] byWealth() {
        return Tables.columnSums(mass);
    }

    /** On entering the period. */
    double assets() {
        return Vectors.dot(byWealth(), grid().levels());
    }

    double saving() {
        return Tables.dot(mass, rules.saving());
    }

    double consumption() {
        return Tables.dot(mass, rules.consumption());
    }

    /** L, in efficiency units. */
    double labour() {
        return Tables.dot(mass, period.labour(rules));
    }

    double hours() {
        return mean((e, i) -> period.hours(e, rules.consumption()[e][i]));
    }

    /** What borrowers owe, per head of all households. */
    double debts() {
        return Vectors.dot(
                byWealth(),
                Arrays.stream(grid().levels())
                        .map(assets -> Math.max(0, -assets))
                        .toArray());
    }

    /** The share who enter the period at the borrowing limit. */
    double atLimit() {
        return byWealth()[0];
    }

    /** The share who cannot meet their budget. */
    double destitute() {
        double share = 0;
        for (int e = 0; e < mass.length; e++) {
            for (int i = 0; i < mass[e].length && rules.consumption()[e][i] <= 10 * Economy.DESTITUTION; i++) {
                share += mass[e][i];
            }
        }
        return share;
    }

    /** The share who save as much as the grid allows, or would save more. */
    double atTop() {
        double share = 0;
        for (int e = 0; e < mass.length; e++) {
            for (int i = mass[e].length - 1;
                    i >= 0 && rules.saving()[e][i] >= period.nextGrid().top();
                    i--) {
                share += mass[e][i];
            }
        }
        return share;
    }

    WealthAxis.Holdings holdings() {
        return new WealthAxis.Holdings(grid().levels(), byWealth());
    }

    WeightedSample wealth() {
        return new WeightedSample(grid().levels(), byWealth());
    }

    WeightedSample spending() {
        return new WeightedSample(Tables.flat(rules.consumption()), Tables.flat(mass));
    }

    double mean(Tables.Entry amount) {
        return Tables.dot(mass, period.table(amount));
    }

    Plan plan() {
        return new Plan(period, rules, true);
    }
}
