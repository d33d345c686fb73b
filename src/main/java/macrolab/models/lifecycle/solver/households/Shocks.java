package macrolab.models.lifecycle.solver.households;

import java.util.Arrays;
import macrolab.models.lifecycle.economy.Business;
import macrolab.models.lifecycle.economy.Earnings;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/** What happens to a household's earnings and business on its way into an age. The two are independent. */
public final class Shocks {
    private final StateSpace space;
    private final MarkovChain earnings;
    private final Business business;

    public Shocks(Economy economy, StateSpace space) {
        this.space = space;
        earnings = economy.earnings().draws().chain();
        business = economy.business();
    }

    /** The newborn own nothing, have no business, and draw e from its long-run distribution. */
    public double[][] newborn(double households) {
        double[][] mass = space.table();
        double[] shares = earnings.stationary();
        for (int e = 0; e < shares.length; e++) {
            mass[space.row(false, e, 0)][0] = households * shares[e];
        }
        return mass;
    }

    /** That of one newborn, from a uniform draw. */
    public int newbornRow(double draw) {
        double[] shares = earnings.stationary();
        int e = 0;
        for (double below = shares[0]; below <= draw && e < shares.length - 1; below += shares[e]) {
            e++;
        }
        return space.row(false, e, 0);
    }

    /** The expectation of a table of some age, before that age's shocks. */
    public double[][] expect(double[][] table, int age) {
        return mixed(table, age, false);
    }

    /** Households after the shocks of an age. */
    public double[][] forward(double[][] mass, int age) {
        return mixed(mass, age, true);
    }

    /** A household's next row, from two uniform draws. */
    public int next(int row, int age, double forEarnings, double forBusiness) {
        int e = age <= Earnings.LAST_DRAW ? earnings.next(space.earnings(row), forEarnings) : space.earnings(row);
        boolean entrepreneur = space.entrepreneur(row) ? forBusiness >= business.exit() : forBusiness < entry(age);
        return space.row(entrepreneur, e < 0 ? space.earnings(row) : e, space.home(row));
    }

    private double entry(int age) {
        return age <= Earnings.LAST_DRAW ? business.entry() : 0;
    }

    private double[][] mixed(double[][] table, int age, boolean forward) {
        double[][] mixed = age <= Earnings.LAST_DRAW
                ? overEarnings(table, forward)
                : Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
        double entry = entry(age);
        double exit = business.exit();
        double toWorker = forward ? exit : entry;
        double toEntrepreneur = forward ? entry : exit;
        int half = space.rows() / 2;
        for (int row = 0; row < half; row++) {
            double[] workers = mixed[row];
            double[] entrepreneurs = mixed[half + row];
            for (int i = 0; i < workers.length; i++) {
                double worker = workers[i];
                workers[i] = (1 - entry) * worker + toWorker * entrepreneurs[i];
                entrepreneurs[i] = (1 - exit) * entrepreneurs[i] + toEntrepreneur * worker;
            }
        }
        return mixed;
    }

    private double[][] overEarnings(double[][] table, boolean forward) {
        double[][] mixed = new double[table.length][table[0].length];
        for (int row = 0; row < mixed.length; row++) {
            int e = space.earnings(row);
            for (int other = 0; other < earnings.size(); other++) {
                double chance = forward ? earnings.probability(other, e) : earnings.probability(e, other);
                Vectors.addScaled(
                        mixed[row], chance, table[space.row(space.entrepreneur(row), other, space.home(row))]);
            }
        }
        return mixed;
    }
}
