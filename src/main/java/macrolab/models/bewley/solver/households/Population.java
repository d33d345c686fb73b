package macrolab.models.bewley.solver.households;

import macrolab.experiment.exhibits.WealthAxis;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import macrolab.numerics.sequence.AssetGrid;
import macrolab.numerics.sequence.HouseholdDate;

/**
 * The households of one date: their problem, their choices and how many are in each state.
 *
 * @param equal whether all hold the same, which the histogram can show only by splitting them between grid points
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Population(Period period, Rules rules, double[][] mass, boolean equal) {
    /** A share of households that counts as none. */
    public static final double NOBODY = 1e-9;

    public static Population of(HouseholdDate<Plan> date, boolean equal) {
        return new Population(date.decisions().period(), date.decisions().rules(), date.mass(), equal);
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
        return equal ? all(assets()) : ranks();
    }

    /** For each grid point, the part of its households who are in one of some equal groups by wealth, from the poorest. */
    public double[] partIn(int group, int groups) {
        WeightedSample ranks = ranks();
        return Vectors.tabulate(
                grid().size(),
                i -> ranks.partBetween(grid().level(i), (double) group / groups, (group + 1.0) / groups));
    }

    /** NaN unless households hold something in all. */
    public double wealthGini() {
        return assets() > 1e-5 * consumption() ? wealth().gini() : Double.NaN;
    }

    /** In percent of all wealth. */
    public double topTenth() {
        return Double.isNaN(wealthGini()) ? Double.NaN : 100 * (1 - wealth().lorenz(0.9));
    }

    /** The share of a small windfall that a household consumes at once. The slope is never taken across the kink at the limit. */
    public double propensity(int e, int i) {
        double[] saving = rules.saving()[e];
        double limit = period.nextGrid().bottom();
        int last = saving.length - 1;
        int from = i > 0 && (i == last || (saving[i - 1] > limit) == (saving[i] > limit)) ? i - 1 : i;
        int to = i < last && (from == i || (saving[i + 1] > limit) == (saving[i] > limit)) ? i + 1 : i;
        if (saving[i] <= limit && !period.utility().elastic()) {
            return 1;
        }
        return (rules.consumption()[e][to] - rules.consumption()[e][from])
                / (period.prices().grossReturn() * (grid().level(to) - grid().level(from)));
    }

    /** In percent. */
    public double meanPropensity() {
        return 100 * mean(this::propensity);
    }

    /** The λ of the progressive tax at which it leaves these households' total earnings as they are. */
    public double neutralScale() {
        return period.income().scale() * labour() / Tables.dot(mass, period.retainedLabour(rules));
    }

    /** One permanent type, as if it were everyone. */
    public Population ofType(int type) {
        Income income = period.income();
        return new Population(
                period,
                rules,
                period.table((e, i) -> income.typeOf(e) == type
                        ? mass[e][i] / income.typeShares().get(type)
                        : 0),
                !income.risky());
    }

    private WeightedSample ranks() {
        return new WeightedSample(grid().levels(), byWealth());
    }

    private static WeightedSample all(double amount) {
        return new WeightedSample(new double[] {amount}, new double[] {1});
    }

    public WeightedSample spending() {
        return equal ? all(consumption()) : new WeightedSample(Tables.flat(rules.consumption()), Tables.flat(mass));
    }

    public double mean(Tables.Entry amount) {
        return Tables.dot(mass, period.table(amount));
    }

    public Plan plan() {
        return new Plan(period, rules, true);
    }
}
