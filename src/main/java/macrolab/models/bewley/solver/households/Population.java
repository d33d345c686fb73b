package macrolab.models.bewley.solver.households;

import macrolab.experiment.exhibits.WealthAxis;
import macrolab.models.bewley.economy.Economy;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import macrolab.numerics.sequence.HouseholdDate;

/** The households of one date: their problem, their choices and how many are in each state. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Population(Period period, Rules rules, double[][] mass) {
    /** A share of households that counts as none. */
    public static final double NOBODY = 1e-9;

    public static Population of(HouseholdDate<Plan> date) {
        return new Population(date.decisions().period(), date.decisions().rules(), date.mass());
    }

    public AssetGrid grid() {
        return period.grid();
    }

    /** The share at each asset level. */
    public double[] byWealth() {
        return Tables.columnSums(mass);
    }

    /** On entering the period. */
    public double assets() {
        return Vectors.dot(byWealth(), grid().levels());
    }

    public double saving() {
        return Tables.dot(mass, rules.saving());
    }

    public double consumption() {
        return Tables.dot(mass, rules.consumption());
    }

    /** L, in efficiency units. */
    public double labour() {
        return Tables.dot(mass, period.labour(rules));
    }

    public double hours() {
        return mean((e, i) -> period.hours(e, rules.consumption()[e][i]));
    }

    /** What borrowers owe, per head of all households. */
    public double debts() {
        return Vectors.dot(byWealth(), Vectors.tabulate(grid().size(), i -> Math.max(0, -grid().level(i))));
    }

    /** The share who enter the period at the borrowing limit. */
    public double atLimit() {
        return byWealth()[0];
    }

    /** The share who cannot meet their budget. */
    public double destitute() {
        double share = 0;
        for (int e = 0; e < mass.length; e++) {
            for (int i = 0; i < mass[e].length && rules.consumption()[e][i] <= 10 * Economy.DESTITUTION; i++) {
                share += mass[e][i];
            }
        }
        return share;
    }

    /** The share who save as much as the grid allows, or would save more. */
    public double atTop() {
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

    public WealthAxis.Holdings holdings() {
        return new WealthAxis.Holdings(grid().levels(), byWealth());
    }

    public WeightedSample wealth() {
        return new WeightedSample(grid().levels(), byWealth());
    }

    public WeightedSample spending() {
        return new WeightedSample(Tables.flat(rules.consumption()), Tables.flat(mass));
    }

    public double mean(Tables.Entry amount) {
        return Tables.dot(mass, period.table(amount));
    }

    public Plan plan() {
        return new Plan(period, rules, true);
    }
}
